// The kinds of layout that the samples stand for, in files that differ from them.
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  calendarOf,
  openDocument,
  openRow,
  outcomeOf,
  previewOf,
  questionOf,
  rawRow,
  rawWorkbook,
  summaryOf,
} from '../support/files.ts';

const WEEK = { from: '2027-01-11', until: '2027-01-17' };
const reads = (kind, options) => async (text, reading) =>
  expect(summaryOf(await outcomeOf(kind, text, options))).toBe(reading);

test.each([
  ['Objeto;Habitación;Valor estimado\nReloj;Salón;1.200,00 €\nTotal;;1.200,00 €', 'Reloj 1200'],
  ['Pos.;Bezeichnung;Versicherungswert (T€)\n1;Haus;350', 'Haus 350000'],
  ['物品名称,评估价（万元）\n房子,120\n汽车,8.5\n合计,128.5', '房子 1200000 | 汽车 85000'],
  ['Ref,What,Where,Roughly\nA1,Mirror,Hall,40\nA2,Lamp,Hall,15', 'Mirror 40 | Lamp 15'],
  ['Item,Qty,Unit price\nChair,6,50\nClock,,120', 'Chair 300 | Clock 120'],
  ['Lot,Title,Estimate\n101,Vase,"£1,000–1,500"\n102,Rug,£4-6k', 'Vase 1250 | Rug 5000'],
  ['Item,Value\nTotal Gym,200\nTV,\nAlbums,\nDesk,50', 'Total Gym 200 | TV | Albums | Desk 50'],
  ['Item,Value\nShed\nSpade,10\nMower,90\nShed total,100\nDesk,50', 'Spade 10 | Mower 90 | Desk 50'],
  ['Item,Piano,Clock\nValue,40,5', 'Piano 40 | Clock 5'],
  [
    'Item,Type,Value\nHouse,Property,900\nBank,Account,70\nVisa,Debt,5',
    'House 900 | Bank 70 money | Visa -5',
  ],
  ['Item,Value\nHouse,900\nDebts:\nPlumber,12\nVisa,(5)', 'House 900 | Plumber -12 | Visa -5'],
  ['Asset,Value,Mortgage\nHouse,900,400\nCar,20,', 'House 900 | Car 20 | House -400'],
  ['Cash register, £40\nSavings account, £900', 'Cash register 40 | Savings account 900 money'],
  ['Lot,Description,Estimate (Low),Estimate (High)\n1,Vase,10,20', 'Vase 15'],
  ['| Item | Est. value |\n|---|---|\n| Fan | c. £5 |', 'Fan 5'],
  ['Kitchen:\nTable, oak, £200\nPans', 'Table, oak 200 | Pans'],
])('items %j', reads('items'));

test.each([
  [
    'Student Name,Student ID,Year\nAna Silva,1001,Senior\nBen Okafor,1002,Junior',
    'Ana Silva 1001 | Ben Okafor 1002',
  ],
  ['Ana Silva,1001,Senior\nBen Okafor,1002,Junior', 'Ana Silva | Ben Okafor'],
  ['Nombre;Apellidos;Correo\nAna;Silva Ruiz;ana@example.org', 'Ana Silva Ruiz ana@example.org'],
  ['姓,名\n王,小明', '王小明'],
  ['Name,Group\nAna,Red\nBen,Red', 'Ana | Ben'],
  ['Club,First name,Last name\nChoir,Ana,Silva\nChess,Ben,Okafor', 'Choir | Chess'],
  ['"Silva, Ana" <a@example.org>, b@example.org', 'Silva, Ana a@example.org | b@example.org b@example.org'],
  ['Erbe;Erbteil;Vorempfang\nAna;1/2;\nBen;;5.000 €\nCleo;;', 'Ana 0.5 | Ben 0.25 5000 | Cleo 0.25'],
  ['Name,Share\nAna,50\nBen,25\nCleo,', 'Ana 0.5 | Ben 0.25 | Cleo 0.25'],
  ['Ana, 2/3\nBen, 1/3', 'Ana 2/3 | Ben 1/3'],
  ['Heir,Share\nAna,1/2\nBen,the rest', 'Ana | Ben'],
])('people %j', reads('people'));

test.each([
  ['Name,Ana,Ben\nPiano,5,1\nClock,3,4', 'Piano, Clock | Ana 5 3 | Ben 1 4'],
  ['Item,Ana estimate,Ben estimate\nVase,9,4', 'Vase | Ana estimate 9 | Ben estimate 4'],
  ['Item,Year bought,Ana\nVase,1999,4', 'Vase | Ana 4'],
  ['Name,Zither,Loom\nAna,5,3\nBen,1,9', 'Which are the people in this table?'],
  ['Zeitstempel,Name,Uhr,Cash\n12.01.2027 09:00,Ana,1,2\n12.01.2027 10:00,Ana,7,8', 'Uhr, Cash | Ana 7 8'],
  [
    'No.,Room,Item,Current value,Ana,Ben\n1,Hall,Clock,40,3,4\n2,Hall,Shares,9,1,0',
    'Clock, Shares | Ana 3 1 | Ben 4 0',
  ],
])('values %j', reads('instance'));

test.each([
  ['Room,Date,Start,End\nHall,2027-01-12,6:00,7:30pm', 'Hall 01-12 18:00-19:30'],
  [
    'Room,Day,Time\nHall,Mon,5-7\nHall,Mon,7-9\nLab,Mon,7-9',
    'Hall 01-11 17:00-19:00 | Hall 01-11 19:00-21:00 | Lab 01-11 07:00-09:00',
  ],
  [
    'Room,Day,Time\nHall,Mon,6:00-7:00\nHall,Mon,18:00-19:00',
    'Hall 01-11 06:00-07:00 | Hall 01-11 18:00-19:00',
  ],
  ['Day,9-10,10-11\nMon,Hall,\nTue,,Lab', 'Hall 01-11 09:00-10:00 | Lab 01-12 10:00-11:00'],
  [',Montag,Dienstag\n09:00,Aula,\n10:30,belegt,Aula', 'Aula 01-11 09:00-10:30 | Aula 01-12 10:30-12:00'],
  ['Room,Time,Mon,Tue\nHall,9-10,Choir,\nLab,9-10,,Chess', 'Hall 01-12 09:00-10:00 | Lab 01-11 09:00-10:00'],
  ['Day,Time,Lab,Studio\nMon,9-10,x,\nTue,9-10,,x', 'Lab 01-11 09:00-10:00 | Studio 01-12 09:00-10:00'],
  ['Salle;Jour;Horaire\nA;samedi et dimanche;9h-10h30', 'A 01-16 09:00-10:30 | A 01-17 09:00-10:30'],
  ['教室,星期,时间\n101,周二、周四,14:00-15:00', '101 01-12 14:00-15:00 | 101 01-14 14:00-15:00'],
  [
    'Day,Time,Hall,Studio\nMon,9-10,Choir,\nTue,9-10,,Chess',
    'Studio 01-11 09:00-10:00 | Hall 01-12 09:00-10:00',
  ],
  ['Room,Mon,Tue\nLab,closed,"9-10, 14-16"', 'Lab 01-12 09:00-10:00 | Lab 01-12 14:00-16:00'],
  ['Room,Time\nTuesday\nHall,9-10\nLab,Fri 9-10', 'Hall 01-12 09:00-10:00 | Lab 01-15 09:00-10:00'],
  ['Room,Days,Time\nA,TTh,9-10', 'A 01-12 09:00-10:00 | A 01-14 09:00-10:00'],
  ['Room,Date,Time,Status\nA,2027-01-12,9-10,Cancelled\nA,2027-01-13,9-10,Confirmed', 'A 01-13 09:00-10:00'],
  ...['2027-01-18 to 2027-01-29', '18-29 Jan 2027', '18/01/2027 - 29/01/2027', '18.01.–29.01.2027'].map(
    (range) => [
      `Room,Date,Time,Until,Except\nA,2027-01-12,9-10,2027-02-09,${range}`,
      'A 01-12 09:00-10:00 weeks 0,3,4',
    ],
  ),
])('slots %j', reads('slots', { ...WEEK, guesses: 'take' }));

test('a form’s ranks become points, and what is not ranked is worth nothing', async () => {
  const text = 'Timestamp,Name,Pick [Piano],Pick [Clock],Pick [Rug]\n1/12/2027,Ana,2nd choice,1st choice,';
  expect((await questionOf('instance', text)).key).toBe('numbers');
  expect(summaryOf(await previewOf('instance', text, { numbers: 'ranks' }))).toBe(
    'Piano, Clock, Rug | Ana 2 3 0',
  );
});

test('an estate’s sheet is a settlement', async () => {
  const text = [
    'Item,Appraisal,Sale price,Fixed to,Ana,Ben',
    'House,900,850,,950,0',
    'Ring,10,,ben,0,20',
    'Savings,90,,,,',
    'Mortgage,400,,,,',
    'Share,,,,2/3,',
    'Advance,,,,,25',
    'Can pay,,,,500,0',
  ].join('\n');
  expect((await previewOf('instance', text)).instance).toMatchObject({
    settlement: { cash: '90', debts: '400' },
    goods: [
      { name: 'House', appraisal: '900', proceeds: '850' },
      { name: 'Ring', appraisal: '10', fixedTo: 'Ben' },
    ],
    agents: [
      { name: 'Ana', entitlement: '2/3', canPay: '500', valuations: [{ value: '950' }, { value: '0' }] },
      { name: 'Ben', entitlement: '1/3', advance: '25', canPay: '0' },
    ],
  });
});

test('an office’s sheet has requests, and its slots have capacities', async () => {
  const text = [
    'Society,Priority,Members,Activity,Sessions per week,Length,Rooms,First choice,Second choice',
    'Choir,2,40,Rehearsal,2,60-90,"Hall, Studio","Mon, Wed 6-9pm; Fri after 17:00",Tuesday evenings',
    'Choir,,8,Soloists,1,1.5 h,any,,',
    'Chess,,12,,,,,,',
  ].join('\n');
  expect((await previewOf('people', text)).people).toEqual([
    {
      name: 'Choir',
      entitlement: '2',
      size: 40,
      requests: [
        {
          activity: 'Rehearsal',
          sessions: 2,
          shortest: 60,
          longest: 90,
          size: 40,
          rooms: ['Hall', 'Studio'],
          times: [
            { days: [1, 3], from: 18 * 60, to: 21 * 60, choice: 1 },
            { days: [5], from: 17 * 60, to: 24 * 60, choice: 1 },
            { days: [2], from: 17 * 60, to: 24 * 60, choice: 2 },
          ],
        },
        { activity: 'Soloists', sessions: 1, shortest: 90, longest: 90, size: 8 },
      ],
    },
    { name: 'Chess', entitlement: '1', size: 12 },
  ]);
  const slots = 'Room,Room capacity,Day,Time\nHall,120,Mon,9-10\nLab,,Mon,9-10';
  expect((await previewOf('slots', slots, WEEK)).rooms).toEqual([{ name: 'Hall', capacity: 120 }]);
});

test('a form’s days and hours are one wish', async () => {
  const text =
    'Name of your society,How long is each session?,Which days suit you?,Preferred times\nChoir,90 minutes,"Monday, Wednesday",Evening';
  expect((await previewOf('people', text)).people[0].requests[0].times).toEqual([
    { days: [1, 3], from: 17 * 60, to: 24 * 60, choice: 1 },
  ]);
});

test('a sheet of requests may have a column for each day, and times to avoid are no wishes', async () => {
  const timesIn = async (text) => (await previewOf('people', text)).people[0].requests[0].times;
  expect(await timesIn('Group,Length,Monday,Tuesday,Friday\nChoir,90,18:00-21:00,no,x')).toEqual([
    { days: [1], from: 18 * 60, to: 21 * 60, choice: 1 },
    { days: [5], from: 0, to: 24 * 60, choice: 1 },
  ]);
  expect(await timesIn('Group,Length,What suits you?\nChoir,90,Mon 18-20')).toHaveLength(1);
  expect(await timesIn('Group,Length,Not available\nChoir,90,Mon 18-20')).toBeUndefined();
});

test('a hidden column is not a person', async () => {
  const sheet = `<cols><col min="3" max="3" hidden="1"/></cols>${rawRow('Item', 'Ana', 'Old')}${rawRow('Clock', 1, 2)}`;
  const preview = await previewOf('instance', rawWorkbook({ A: sheet }));
  expect([summaryOf(preview), ...preview.notes]).toEqual([
    'Clock | Ana 1',
    expect.stringMatching(/^Hidden.*“Old”/),
  ]);
});

describe('LibreOffice', () => {
  const cell = (attributes, inner = '') => `<table:table-cell ${attributes}>${inner}</table:table-cell>`;

  test('has typed cells, merged cells, comments and hidden rows', async () => {
    const comment = '<office:annotation><text:p>ask Jo</text:p></office:annotation>';
    const room = cell(
      'table:number-rows-spanned="2"',
      `${comment}<text:p>Main<text:s/><text:span>Hall</text:span></text:p>`,
    );
    const date = (day) => cell(`office:date-value="2027-03-${day}"`, `<text:p>03/${day}/27</text:p>`);
    const times = ['PT14H00M00S', 'PT15H30M00S'].map((time) => cell(`office:time-value="${time}"`));
    const rows = [
      openRow('Room', 'Date', 'Start', 'End'),
      openRow(room, date('04'), ...times),
      openRow('<table:covered-table-cell/>', date('05'), ...times),
      openRow('Lab', date('06'), ...times).replace('>', ' table:visibility="collapse">'),
    ];
    const preview = await previewOf('slots', openDocument(`<table:table>${rows.join('')}</table:table>`));
    expect(summaryOf(preview)).toBe('Main Hall 03-04 14:00-15:30 | Main Hall 03-05 14:00-15:30');
    expect(preview.notes).toEqual([
      'Left out, as hidden in the workbook: row 4 (“Lab”).',
      'Comments on cells are not imported: “ask Jo” in row 2 (“Main Hall”).',
    ]);
  });

  test('has repeated cells and hidden sheets', async () => {
    const twice = cell('table:number-columns-repeated="2" office:value-type="float" office:value="1.234"');
    const table = (name, style) =>
      `<table:table table:name="${name}" table:style-name="${style}">${openRow('Item', 'Ana', 'Ben')}${openRow(name, twice)}</table:table>`;
    const styles =
      '<style:style style:name="off"><style:table-properties table:display="false"/></style:style>';
    const file = openDocument(table('Old', 'off') + table('Clock', 'on'), styles);
    expect(summaryOf(await previewOf('instance', file))).toBe('Clock | Ana 1.234 | Ben 1.234');
  });
});

test('of several zipped calendars, one or all are read', async () => {
  const calendar = (room) =>
    Buffer.from(calendarOf([`LOCATION:${room}|DTSTART:20270112T090000Z|DURATION:PT1H`]));
  const file = zipSync({ 'hall.ics': calendar('Hall'), 'lab.ics': calendar('Lab') });
  const { key, choices } = await questionOf('slots', file);
  const rooms = choices.map(async ({ value }) =>
    (await previewOf('slots', file, { [key]: value })).items.map(({ room }) => room),
  );
  expect(await Promise.all(rooms)).toEqual([['Hall'], ['Lab'], ['Hall', 'Lab']]);
});

test('a fortnightly series from long ago keeps its weeks', async () => {
  const file = calendarOf([
    'LOCATION:Hall|DTSTART:19990105T090000Z|DURATION:PT1H|RRULE:FREQ=WEEKLY;INTERVAL=2',
  ]);
  // 12 January 2027 is 1,462 weeks after its start.
  const term = { from: '2027-01-04', until: '2027-01-31' };
  expect(summaryOf(await previewOf('slots', file, term))).toBe('Hall 01-12 09:00-10:00 weeks 0,2');
});

test.each([
  ['Item,Ana,Ben,Divisible\nHouse,9,6,no\nCake,1,4,yes', 'Ana 9, 1 div | Ben 6, 4 div'],
  ['Item,Teilbar,Ana,Ben\nHouse,0,9,6 div\nCake,1,1,4', 'Ana 9, 1 div | Ben 6 div, 4 div'],
  ['Item,Ana,Ben,Ben divisible\nHouse,9,6,x\nCake,1,4,', 'Ana 9, 1 | Ben 6 div, 4'],
  ...[
    'Item,Ana,Ana divisible,Ben,Ben divisible',
    'Item,Ana,Divisible,Ben,Divisible',
    ',Ana,,Ben,\nItem,Value,Divisible,Value,Divisible',
    'Item,Ana,,Ben,\n,Value,Divisible,Value,Divisible',
    'Item,Ana,Ana,Ben,Ben\n,Wert,Teilbar,Wert,Teilbar',
  ].map((header) => [`${header}\nHouse,9,no,6,yes\nCake,1,yes,4,no`, 'Ana 9, 1 div | Ben 6 div, 4']),
  ['Item,Values,\n,Ana,Ben\nHouse,9,6\nCake,1,4', 'Ana 9, 1 | Ben 6, 4'],
  ['Item,Ana,Ben\n,Points,Points\nHouse,9,6\nCake,1,4', 'Ana 9, 1 | Ben 6, 4'],
])('the wide table %j needs no question', async (text, expected) => {
  const { instance } = await previewOf('instance', text, { guesses: 'ask' });
  const cardOf = ({ name, valuations }) =>
    `${name} ${valuations.map(({ value, divisible }) => value + (divisible ? ' div' : '')).join(', ')}`;
  expect(instance.agents.map(cardOf).join(' | ')).toBe(expected);
});

test.each([
  ['items', 'Item,Estimate,\n,Low,High\nVase,40,60\nRug,10,20', 'Vase 50 | Rug 15'],
  ['people', 'Name,,Email\nFirst,Last,\nAna,Silva,a@example.org', 'Ana Silva a@example.org'],
  ['slots', 'Room,Date,Time,\n,,Start,End\nHall,2027-01-12,18:00,19:00', 'Hall 01-12 18:00-19:00'],
])('%s under a header of two rows: %j', async (kind, text, expected) => {
  const read = await previewOf(kind, text, { guesses: 'ask' });
  expect([summaryOf(read), read.notes[0]]).toEqual([
    expected,
    expect.stringMatching(/^Row 2 and the row above/),
  ]);
});
