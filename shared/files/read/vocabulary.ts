// What columns are called in English, German, French, Spanish and Chinese. Of two headings for one purpose,
// the one that is listed first is used. Case, accents, spacing and anything in brackets make no difference.

export const VOCABULARY = {
  item: 'good, item, item name, good name, goods, items, asset, assets, object, article, thing, things, possession, slot, slot name, gegenstand, gegenstände, artikel, objekt, bezeichnung, posten, objet, objets, désignation, bien, biens, libellé, objeto, objetos, artículo, bienes, concepto, 物品, 物品名称, 品名, 财产, 资产, 遗产, 项目',
  person:
    'person, agent, person name, heir, beneficiary, participant, student, student name, player, lecturer, respondent, your name, people, persons, agents, heirs, beneficiaries, participants, students, erbe, erben, erbin, teilnehmer, personne, héritier, héritiers, bénéficiaire, étudiant, élève, persona, heredero, herederos, beneficiario, participante, estudiante, alumno, 姓名, 继承人, 学生, 人员, 参与者',
  group:
    'group, group name, club, society, team, organisation, organization, groups, clubs, societies, gruppe, verein, groupe, association, grupo, asociación, 社团, 团体, 小组',
  name: 'name, full name, names, display name, vollständiger name, nom, nom complet, nombre, nombre completo, 名称, 名字',
  title: 'title, subject, event, label, titel, betreff, titre, título, asunto, 标题, 主题',
  firstName: 'first name, given name, forename, vorname, prénom, nombre de pila, 名',
  lastName:
    'last name, surname, family name, nachname, familienname, nom de famille, apellidos, apellido, 姓',
  email:
    'email, email address, contact email, mail, e-mail-adresse, courriel, adresse de courriel, adresse e-mail, correo, correo electrónico, dirección de correo, 邮箱, 电子邮件, 电子邮箱',
  studentNumber:
    'student number, student id, student no, id number, sis user id, sis id, id-nummer, numéro d’identification, número de id, matriculation number, matrikelnummer, numéro étudiant, numéro d’étudiant, número de estudiante, matrícula, 学号',
  description:
    'description, details, notes, note, comments, comment, remarks, remark, beschreibung, bemerkung, bemerkungen, anmerkung, notiz, kommentar, remarque, remarques, observations, commentaires, kommentare, commentaire, descripción, notas, observaciones, comentarios, 描述, 说明, 备注',
  appraisal:
    'appraisal, appraised value, appraised, estimated value, estimate, market value, current value, probate value, schätzwert, verkehrswert, zeitwert, schätzung, schätzpreis, estimation, prisée, valeur estimée, valeur vénale, tasación, valoración, valor tasado, valor estimado, valor de tasación, 估价, 估值, 评估价, 评估值, 评估价值',
  value:
    'value, my value, your value, values, valuation, worth, amount, balance, mein wert, wert, betrag, aktiva, ma valeur, valeur, montant, mi valor, valor, importe, 我的估值, 价值, 金额',
  points: 'points, bid, utility, score, rating, punkte, bewertung, puntos, puntuación, 分数, 评分, 分值',
  rank: 'rank, ranking, preference, order of preference, rang, rangfolge, platz, classement, rango, preferencia, 排名, 排序',
  price: 'price, cost, preis, prix, precio, 价格',
  oldPrice:
    'purchase price, price paid, original cost, kaufpreis, neupreis, prix d’achat, precio de compra, 原价, 购买价格',
  unitPrice:
    'unit price, price each, value each, each, unit value, unit cost, price per item, value per item, einzelpreis, stückpreis, einzelwert, prix unitaire, valeur unitaire, precio unitario, valor unitario, 单价',
  total:
    'total, total value, line total, total price, sum, gesamt, gesamtwert, gesamtpreis, summe, valeur totale, valor total, 合计, 总分, 总价, 总计',
  quantity:
    'quantity, qty, count, pieces, how many, anzahl, anz, menge, stück, quantité, qté, cantidad, 数量, 件数',
  low: 'low estimate, estimate low, low, lower estimate, untere schätzung, estimation basse, estimación baja, 最低估价',
  high: 'high estimate, estimate high, high, upper estimate, obere schätzung, estimation haute, estimación alta, 最高估价',
  proceeds:
    'sale price, proceeds, net proceeds, selling price, sale value, if sold, verkaufspreis, verkaufserlös, erlös, prix de vente, precio de venta, 售价, 出售价格, 变卖价',
  debt: 'debt, debts, owed, amount owed, liability, liabilities, mortgage, schuld, schulden, verbindlichkeiten, passiva, dette, dettes, passif, pasivo, deuda, deudas, cargas, 债务, 负债',
  owned: 'share owned, owned, ownership, eigentumsanteil, miteigentumsanteil, titularidad, 产权份额',
  currency: 'currency, währung, devise, moneda, divisa, 币种, 货币',
  securedOn: 'secured on, goes with, gehört zu, garanti par, garantizada por, 抵押物',
  money: 'money, is money, cash, geld, argent, dinero, 现金',
  kind: 'kind, type, category, art, typ, kategorie, nature, catégorie, tipo, categoría, 类型, 类别',
  fixedTo: 'fixed to, reserved for, fest zugeteilt, attribué à, asignado a, 指定给',
  bequeathedTo:
    'bequeathed to, bequest, left to, vermächtnis, vermacht an, légué à, legs, legado a, legado, 遗赠给, 遗赠',
  fate: 'fate, if nobody takes it, if unwanted',
  divisible:
    'divisible, div, is divisible, divisibility, part is useful, parts useful, splittable, teilbar, 可分, 可分割',
  units: 'units, einheiten, unités, unidades, 份数',
  holder:
    'holder, booked by, booked for, gebucht von, belegt durch, réservé par, reservado por, 预订人, inhaber, titulaire, titular, 持有人',
  fixed: 'fixed',
  role: 'role, roles, rolle, rollen, rôle, rôles, rol, 角色',
  percent: 'percent, prozent, pourcentage, porcentaje, 百分比',
  share:
    'share, shares, entitlement, share of estate, priority, weight, anteil, erbteil, erbquote, quote, priorität, quote-part, part, priorité, cuota, parte, prioridad, 份额, 继承份额, 优先级',
  advance:
    'advance, advances, already received, lifetime gifts, gifts received, gifts, vorempfang, zuwendung, zuwendungen, schenkung, schenkungen, vorschuss, avance, donation, donations, donación, donaciones, anticipo, adelanto, 预支, 已得',
  canPay: 'can pay, can pay in, most to pay in, kann zahlen, peut payer, puede pagar, 可支付',
  size: 'size, group size, members, attendance, headcount, number of people, größe, gruppengröße, mitglieder, teilnehmerzahl, anzahl personen, personenzahl, how many people, nombre de personnes, número de personas, effectif, taille, membres, tamaño, miembros, 人数',
  activity: 'activity, aktivität, activité, actividad, 活动',
  sessions:
    'sessions, sessions per week, sessions a week, times per week, times a week, number of sessions, how often, wie oft, combien de fois, cuántas veces, termine, termine pro woche, séances, séances par semaine, sesiones, sesiones por semana, 次数, 每周次数',
  sessionsGiven: 'sessions given',
  shortest:
    'shortest, min length, minimum length, min duration, mindestdauer, durée minimale, duración mínima, 最短时长',
  longest:
    'longest, max length, maximum length, max duration, höchstdauer, durée maximale, duración máxima, 最长时长',
  differentDays: 'different days, verschiedene tage, jours différents, días distintos, 不同日期',
  firstChoice:
    'first choice, 1st choice, choice 1, preferred times, preferred time, availability, erstwunsch, wunschtermin, wunschzeit, créneau souhaité, horario preferido, 1. wunsch, premier choix, choix 1, primera opción, opción 1, 第一志愿, 首选',
  secondChoice:
    'second choice, 2nd choice, choice 2, alternative, zweitwunsch, ausweichtermin, 2. wunsch, deuxième choix, choix 2, segunda opción, opción 2, 第二志愿, 次选',
  thirdChoice:
    'third choice, 3rd choice, choice 3, last resort, drittwunsch, 3. wunsch, troisième choix, choix 3, tercera opción, opción 3, 第三志愿',
  room: 'room, room name, rooms, location, venue, hall, place, space, raum, räume, zimmer, saal, ort, standort, salle, salles, emplacement, pièce, lieu, aula, sala, salas, lugar, habitación, ubicación, 教室, 房间, 场地, 地点, 位置',
  building: 'building, bldg, venue, site, area, campus, gebäude, bâtiment, edificio, 教学楼, 楼',
  capacity: 'capacity, seats, kapazität, plätze, capacité, places, capacidad, aforo, 容量, 座位数',
  roomNotes: 'room notes, facilities, equipment, ausstattung, équipement, equipamiento, 设备',
  parts: 'parts, divides into',
  date: 'date, start date, first date, from date, date from, first day, term start, valid from, gültig von, gültig ab, valable du, du, vom, válido desde, datum, startdatum, beginnt am, date de début, fecha, fecha de inicio, fecha inicio, 日期, 开始日期',
  day: 'day, weekday, days, weekdays, day of week, day of the week, tag, tage, wochentag, jour, jours, día, días, 星期, 周几',
  start:
    'start, start time, starts, from, begin, begins, time from, start date time, starts at, earliest, beginn, von, anfang, startzeit, beginnt um, début, heure de début, inicio, hora inicio, hora de inicio, desde, 开始时间, 开始',
  end: 'end, end time, ends, to, finish, finish time, time to, end date time, ends at, latest, ende, bis, endzeit, endet um, fin, heure de fin, hora fin, hora de fin, hasta, 结束时间, 结束',
  time: 'time, times, time slot, when, meeting pattern, meeting time, meeting times, days and times, zeit, uhrzeit, heure, horaire, créneau, hora, horario, 时间, 时段',
  endDate:
    'end date, to date, date to, enddatum, endet am, date de fin, au, fecha de fin, fecha fin, 结束日期',
  length:
    'duration, length, session length, minutes, mins, hours, dauer, minuten, stunden, durée, heures, duración, minutos, horas, 时长, 分钟',
  repeats:
    'repeats, repeat, weekly, repeats weekly, repeat weekly, recurring, recurrence, frequency, wiederholung, rhythmus, répétition, fréquence, repetición, frecuencia, 重复',
  weeks: 'weeks, number of weeks, no of weeks, teaching weeks, term weeks, wochen, semaines, semanas, 周数',
  week: 'week, week pattern, woche, semaine, semana, 周次, 单双周',
  until:
    'until, last date, repeat until, repeats until, last day, term end, valid until, valid to, gültig bis, valable jusqu’au, válido hasta, letzter termin, jusqu’au, dernière date, última fecha, 截止日期',
  except: 'except, exceptions, except on, skip, not on, außer, ausnahmen, sauf, excepto, 除外',
  timeZone: 'time zone, zone, zeitzone, fuseau horaire, zona horaria, 时区',
  status: 'status, cancelled, canceled, abgesagt, statut, état, annulé, estado, cancelado, 状态',
  available: 'available, free, frei, verfügbar, disponible, libre, 可用, 空闲',
  allDay: 'all day, all day event, ganztägig, ganztägiges ereignis, journée entière, todo el día, 全天',
  timestamp:
    'timestamp, completion time, submitted, last modified time, zeitstempel, horodateur, marca temporal, fertigstellungszeit, heure de fin de saisie, hora de finalización, 时间戳记, 提交时间, 提交答卷时间',
  aside:
    'id, no, nr, number, row, index, ref, reference, lot, lot no, lot number, item no, item number, serial number, source, average, year, phone, nummer, pos, lfd nr, numéro, número, 序号, 编号',
} satisfies Record<string, string>;

export type Term = keyof typeof VOCABULARY;
