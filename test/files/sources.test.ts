// Made-up files in the layouts of notaries, auction houses, course tools, forms and calendars.
import { expect, test } from 'vitest';
import { previewOf, summaryOf } from '../support/files.ts';

const WEEK = { from: '2027-01-11', until: '2027-01-17' };

test.each([
  {
    name: 'a German probate inventory',
    kind: 'items',
    text: `Nachlassverzeichnis Erika Muster, verstorben am 03.02.2026;;;;
;;;;
Lfd. Nr.;Bezeichnung des Gegenstands;Anzahl;Wert am Todestag in EUR;Bemerkungen
I. Aktiva;;;;
1;Einfamilienhaus Lindenweg 4;1;420.000,00;laut Gutachten
2;Girokonto Sparkasse;1;12.345,67;
3;Depot bei der DKB;1;30.000,-;
4;Goldmünzen;10;18.000,00;
;Summe Aktiva;;480.345,67;
II. Passiva;;;;
5;Darlehen Volksbank;1;80.000,00;
6;Beerdigung;1;6.500,00;
;Summe Passiva;;86.500,00;
;Reinnachlass;;393.845,67;`,
    reading:
      'Einfamilienhaus Lindenweg 4 420000 laut Gutachten | Girokonto Sparkasse 12345.67 money | Depot bei der DKB 30000 | Goldmünzen 18000 | Darlehen Volksbank -80000 | Beerdigung -6500',
    asks: ['rows'],
  },
  {
    name: 'a French notary’s inventory',
    kind: 'items',
    text: `N°;Désignation;Pièce;Prisée (€);Observations
1;Commode Louis XV;Salon;1 200;
2;Paire de fauteuils;Salon;300;usés
3;Livret A;;22 950;
4;Prêt immobilier;;45 000;
;TOTAL DE LA PRISÉE;;69 450;`,
    reading:
      'Commode Louis XV 1200 | Paire de fauteuils 300 usés | Livret A 22950 money | Prêt immobilier -45000',
  },
  {
    name: 'a Spanish inventory with charges',
    kind: 'items',
    text: `Nº;Descripción del bien;Valoración;Cargas
1;Piso en Calle Mayor 3;180.000 €;40.000 €
2;Cuenta corriente BBVA;9.500 €;
3;Coche Seat León;6.000 €;`,
    reading:
      'Piso en Calle Mayor 3 180000 | Cuenta corriente BBVA 9500 money | Coche Seat León 6000 | Piso en Calle Mayor 3 -40000',
  },
  {
    name: 'an auction list with estimates',
    kind: 'items',
    text: `Lot,Description,Qty,Low Est.,High Est.,Reserve,Hammer Price
12,"A George III mahogany chest",1,300,500,250,
13,"Six dining chairs",6,200,300,180,
13A,"Box of books",1,20,40,,`,
    reading: 'A George III mahogany chest 400 | Six dining chairs 250 | Box of books 30',
  },
  {
    name: 'a German auction list',
    kind: 'items',
    text: `Los;Titel;Schätzpreis von;Schätzpreis bis;Limit
1;Vase;100;150;80
2;Teppich;200;300;150`,
    reading: 'Vase 125 | Teppich 250',
  },
  {
    name: 'an estate’s assets and liabilities',
    kind: 'items',
    text: `Assets,,
Description,Date of death value,Share owned
14 Mill Lane,"£320,000",50%
Nationwide ISA,"£18,200",100%
Car,"£4,000",100%
Gross estate,"£342,200",
Liabilities,,
Funeral,"£4,100",
British Gas,£120,
Net estate,"£337,980",`,
    reading: '14 Mill Lane 320000 | Nationwide ISA 18200 money | Car 4000 | Funeral -4100 | British Gas -120',
    asks: ['columns'],
  },
  {
    name: 'a Chinese inventory',
    kind: 'items',
    text: `遗产清单
序号,财产名称,类别,数量,评估价值（元）,备注
1,朝阳区住房,房产,1,"5,200,000",
2,工商银行存款,存款,1,"300,000",
3,房贷余额,债务,1,"800,000",
,合计,,,"6,300,000",`,
    reading: '朝阳区住房 5200000 | 工商银行存款 300000 money | 房贷余额 -800000',
  },
  {
    name: 'a second table of creditors',
    kind: 'items',
    text: `Item,Value
Piano,400
Clock,30

Creditor,Amount owed
Plumber,120
Visa,300`,
    reading: 'Piano 400 | Clock 30 | Plumber -120 | Visa -300',
  },
  {
    name: 'a count headed No.',
    kind: 'items',
    text: `Item,Value each,No.
Chair,50,6
Table,200,1`,
    reading: 'Chair 300 | Table 200',
  },
  {
    name: 'a Canvas roster with staff',
    kind: 'people',
    text: `Name,Login ID,SIS ID,Section,Role,Last Activity,Total Activity
Ana Silva,asilva@uni.edu,20270001,ECON101,Student,Jan 12 at 3pm,01:20:00
Dr Jo Park,jpark@uni.edu,9001,ECON101,Teacher,Jan 12 at 4pm,11:20:00
Ben Okafor,bok@uni.edu,20270002,ECON101,Student,,
Li Wei,lw@uni.edu,20270009,ECON101,TA,,`,
    reading: 'Ana Silva asilva@uni.edu 20270001 | Ben Okafor bok@uni.edu 20270002',
  },
  {
    name: 'a French Moodle list',
    kind: 'people',
    text: `Prénom,Nom de famille,Numéro d’identification,Institution,Département,Adresse de courriel
Ana,Silva,2201,,,ana@example.org
Ben,Okafor,2202,,,ben@example.org`,
    reading: 'Ana Silva ana@example.org 2201 | Ben Okafor ben@example.org 2202',
  },
  {
    name: 'French form responses',
    kind: 'instance',
    text: `Horodateur,Adresse e-mail,Votre prénom,Quel âge avez-vous ?,Combien de points donnez-vous ? [Piano],Combien de points donnez-vous ? [Horloge],Combien de points donnez-vous ? [Tapis],Commentaires
12/01/2027 10:02:11,ana@example.org,Ana,54,50,30,20,merci
13/01/2027 11:02:11,ben@example.org,Ben,49,10,60,30,`,
    reading: 'Piano, Horloge, Tapis | Ana 50 30 20 | Ben 10 60 30',
  },
  {
    name: 'German form responses',
    kind: 'instance',
    text: `ID;Startzeit;Fertigstellungszeit;E-Mail;Name;Ihr Name;Klavier;Uhr
1;12.01.27 10:00:00;12.01.27 10:02:00;anonymous;;Ana;60;40
2;12.01.27 11:00:00;12.01.27 11:02:00;anonymous;;Ben;30;70`,
    reading: 'Klavier, Uhr | Ana 60 40 | Ben 30 70',
  },
  {
    name: 'Chinese form responses',
    kind: 'instance',
    text: `序号,提交答卷时间,所用时间,来源,来自IP,1、您的姓名,2、钢琴,3、座钟,总分
1,2027/1/12 10:00:00,45秒,微信,1.2.3.4(北京),王明,60,40,100
2,2027/1/12 11:00:00,61秒,微信,1.2.3.5(上海),李红,30,70,100`,
    reading: '钢琴, 座钟 | 王明 60 40 | 李红 30 70',
  },
  {
    name: 'points left and averages',
    kind: 'instance',
    text: `Item,Ana,Ben
Piano,50,10
Clock,40,90
Points left,10,0
Average,45,50`,
    reading: 'Piano, Clock | Ana 50 40 | Ben 10 90',
  },
  {
    name: 'steps of a scale',
    kind: 'instance',
    text: `Timestamp,Name,Piano,Clock
1/12/2027,Ana,5 - love it,1 - not at all
1/12/2027,Ben,3,4`,
    reading: 'Piano, Clock | Ana 5 1 | Ben 3 4',
  },
  {
    name: 'a Chinese timetable grid',
    kind: 'slots',
    term: WEEK,
    text: `2027年春季学期教室空闲表
节次,时间,星期一,星期二,星期三
第1-2节,08:00-09:40,A101,,A101、B202
第3-4节,10:00-11:40,,B202,
午休,12:00-14:00,,,
第5-6节,14:00-15:40,A101,,`,
    reading:
      'A101 01-11 08:00-09:40 | A101 01-13 08:00-09:40 | B202 01-13 08:00-09:40 | B202 01-12 10:00-11:40 | A101 01-11 14:00-15:40',
  },
  {
    name: 'a German Outlook calendar',
    kind: 'slots',
    text: `"Betreff","Beginnt am","Beginnt um","Endet am","Endet um","Ganztägiges Ereignis","Erinnerung Ein/Aus","Erinnerung am","Erinnerung um","Ort","Zeitspanne zeigen als"
"Frei","13.1.2027","09:00:00","13.1.2027","10:00:00","Aus","Ein","13.1.2027","08:45:00","Aula","2"
"Feiertag","18.1.2027","00:00:00","19.1.2027","00:00:00","Ein","Aus","17.1.2027","23:45:00","Aula","3"
"Abgesagt: Probe","14.1.2027","09:00:00","14.1.2027","10:00:00","Aus","Ein","14.1.2027","08:45:00","Aula","2"`,
    reading: 'Aula 01-13 09:00-10:00',
  },
  {
    name: 'a French Outlook calendar',
    kind: 'slots',
    text: `"Objet","Début","Début","Fin","Fin","Journée entière","Emplacement"
"Libre","13/1/2027","09:00:00","13/1/2027","10:00:00","Faux","Salle A"`,
    reading: 'Salle A 01-13 09:00-10:00',
  },
  {
    name: 'a column that says what is available',
    kind: 'slots',
    text: `Room,Date,Start,End,Available
Hall,2027-01-12,09:00,10:00,yes
Hall,2027-01-12,10:00,11:00,no`,
    reading: 'Hall 01-12 09:00-10:00',
  },
  {
    name: 'rooms as sections',
    kind: 'slots',
    term: WEEK,
    text: `Day,Start,End
Main Hall,,
Mon,18:00,20:00
Tue,18:00,20:00
Studio,,
Mon,18:00,20:00`,
    reading: 'Main Hall 01-11 18:00-20:00 | Main Hall 01-12 18:00-20:00 | Studio 01-11 18:00-20:00',
  },
  {
    name: 'Spanish letters for days',
    kind: 'slots',
    term: WEEK,
    text: `Aula;Días;Horario;Aforo
A1;L-V;de 16:00 a 18:00;30
A2;lunes y miércoles;9:30 a 11:00 h;20
A3;L, X;9:30-11:00;20
A4;M, J;9:30-11:00;20`,
    reading:
      'A1 01-11 16:00-18:00 | A1 01-12 16:00-18:00 | A1 01-13 16:00-18:00 | A1 01-14 16:00-18:00 | A1 01-15 16:00-18:00 | A2 01-11 09:30-11:00 | A2 01-13 09:30-11:00 | A3 01-11 09:30-11:00 | A3 01-13 09:30-11:00 | A4 01-12 09:30-11:00 | A4 01-14 09:30-11:00',
  },
  {
    name: 'two rooms in a cell',
    kind: 'slots',
    term: WEEK,
    text: `Rooms,Day,Time
"Hall, Studio",Mon,18:00-20:00
Hall,Tue,18:00-20:00
Studio,Wed,18:00-20:00`,
    reading:
      'Hall 01-11 18:00-20:00 | Studio 01-11 18:00-20:00 | Hall 01-12 18:00-20:00 | Studio 01-13 18:00-20:00',
  },
  {
    name: 'a German period of validity',
    kind: 'slots',
    text: `Raum;Wochentag;Uhrzeit;Gültig von;Gültig bis
Aula;Mo;18:00-20:00;11.01.2027;25.01.2027`,
    reading: 'Aula 01-11 18:00-20:00 weeks 0,1,2',
  },
  {
    name: 'an Outlook calendar with online meetings',
    kind: 'slots',
    text: `BEGIN:VCALENDAR
PRODID:-//Microsoft Corporation//Outlook 16.0 MIMEDIR//EN
VERSION:2.0
BEGIN:VEVENT
UID:1
SUMMARY;LANGUAGE=en-gb:Canceled: Choir
LOCATION:Hall
DTSTART;TZID="W. Europe Standard Time":20270112T180000
DTEND;TZID="W. Europe Standard Time":20270112T200000
END:VEVENT
BEGIN:VEVENT
UID:2
SUMMARY:Open
LOCATION:Microsoft Teams Meeting\\; Hall
DTSTART;TZID="W. Europe Standard Time":20270113T180000
DTEND;TZID="W. Europe Standard Time":20270113T200000
RRULE:FREQ=WEEKLY;COUNT=4;BYDAY=WE,FR
END:VEVENT
END:VCALENDAR`,
    reading: 'Hall 01-13 17:00-19:00 weeks 0,1 | Hall 01-15 17:00-19:00 weeks 0,1',
  },
  {
    name: 'one’s own values beside appraisals',
    kind: 'values',
    text: `Gegenstand;Schätzwert;Mein Wert;Teilbar
Klavier;4000;5000;nein
Garten;900;100;ja`,
    reading: 'Klavier 5000 | Garten 100',
  },
  {
    name: 'assets and debts in two columns',
    kind: 'items',
    text: `Position;Aktiva;Passiva
Haus;300.000,00;
Grundschuld Sparkasse;;80.000,00
Konto;5.000,00;`,
    reading: 'Haus 300000 | Konto 5000 | Grundschuld Sparkasse -80000',
    asks: ['rows'],
  },
  {
    name: 'a column of kinds',
    kind: 'items',
    text: `Description,Type,Value
House,Property,300000
Barclays,Bank,4000
Visa,Credit card,300
Plumber,Bill,100
Halifax,Loan,900
Shares,Investments,900`,
    reading: 'House 300000 | Barclays 4000 money | Halifax 900 | Shares 900 | Visa -300 | Plumber -100',
    asks: ['rows'],
  },
  {
    name: 'an item above its parts',
    kind: 'items',
    text: `Item,Value
Jewellery,900
 - Ring,600
 - Brooch,300
Piano,400`,
    reading: '- Ring 600 | - Brooch 300 | Piano 400',
  },
  {
    name: 'shares in words',
    kind: 'people',
    text: `Beneficiary,Share,Gifts received
Ana,one half,5000
Ben,a quarter,
Cleo,a quarter,`,
    reading: 'Ana 0.5 5000 | Ben 0.25 | Cleo 0.25',
  },
  {
    name: 'students who have withdrawn',
    kind: 'people',
    text: `Name,Student ID,Status
Ana,1,Enrolled
Ben,2,Withdrawn
Cleo,3,Dropped`,
    reading: 'Ana 1',
  },
  {
    name: 'a grid for each room',
    kind: 'slots',
    term: WEEK,
    text: `Hall,,,
Time,Mon,Tue,Wed
18:00-19:00,free,,free
Studio,,,
Time,Mon,Tue,Wed
18:00-19:00,,free,`,
    reading: 'Hall 01-11 18:00-19:00 | Hall 01-13 18:00-19:00 | Studio 01-12 18:00-19:00',
  },
  {
    name: 'an American meeting pattern',
    kind: 'slots',
    text: `Location,Meeting Pattern,Start Date,End Date
B101,MW 2:00pm-3:15pm,1/13/2027,1/27/2027`,
    reading: 'B101 01-13 14:00-15:15 weeks 0,1,2 | B101 01-18 14:00-15:15 weeks 0,1',
  },
])('$name', async ({ kind, text, term, reading, asks = [] }) => {
  const read = await previewOf(kind, text, { ...term, preview: 'true', guesses: 'take' });
  expect([summaryOf(read), (read.questions ?? []).map(({ key }) => key)]).toEqual([reading, asks]);
});
