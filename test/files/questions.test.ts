// A guess that could change who gets what is a question. An ordinary file needs none.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readTypedList } from '../../shared/files/typed-list.ts';
import { outcomeOf, previewOf, questionOf, summaryOf } from '../support/files.ts';

const PREVIEW = { preview: 'true' };
const WEEK = { from: '2027-01-11', until: '2027-01-17' };

/** What each choice of the file's one question leads to. */
async function readings(kind, text, options) {
  const { key, choices } = await questionOf(kind, text, options);
  const read = choices.map(({ value }) => previewOf(kind, text, { ...options, [key]: value }));
  return (await Promise.all(read)).map((each) => summaryOf(each));
}

describe.each([
  [
    'items',
    'Item,Value\nMortgage calculator book,8',
    ['Mortgage calculator book 8', 'Mortgage calculator book 8 money', 'Mortgage calculator book -8'],
  ],
  ['items', 'Item,Value\nLoan to Ben,900', ['Loan to Ben 900', 'Loan to Ben 900 money', 'Loan to Ben -900']],
  ['items', 'Item,Qty,Price\nChair,6,50', ['Chair 50', 'Chair 300']],
  ['items', 'Item,Qty,Value\nChair,6,50', ['Chair 50', 'Chair 300']],
  ['items', 'Item,Value\nDesk,5\nPIANO,\nRug,9', ['Desk 5 | Rug 9', 'Desk 5 | PIANO | Rug 9']],
  ['items', 'Item,Value\nKitchen\nPan,5\nGarage\nSaw,9', ['Pan 5 | Garage | Saw 9', 'Pan 5 | Saw 9']],
  ['items', 'Item,Value\nBed,5\nTotal upstairs,7', ['Bed 5 | Total upstairs 7', 'Bed 5']],
  ['items', 'Item,Value,Status\nBed,5,\nCar,7,Sold', ['Bed 5 | Car 7', 'Bed 5']],
  ['items', 'Item,Grams\nRing,12', ['Ring 12', 'Ring']],
  ['items', 'Item,Purchase price\nSofa,900', ['Sofa 900', 'Sofa']],
  ['items', 'Item,Valuation (Smith),Valuation (Jones)\nPiano,40,52', ['Piano 40', 'Piano 52']],
  ['items', 'Item,Value,Share owned\nFlat,300,50%\nCar,4,100%', ['Flat 300 | Car 4', 'Flat 150 | Car 4']],
  ['people', 'Name\nAna\nBen\nAna', ['Ana | Ben | Ana (2)', 'Ana | Ben']],
  ['people', 'Heir,Share\nAna,1/2\nBen,1/4', ['Ana 0.5 | Ben 0.25', 'Ana | Ben']],
  [
    'items',
    'Item,Value\nPiano,€25\nClock,£40',
    ['Piano 25 | Clock 40', 'Piano 25 | Clock', 'Piano | Clock 40'],
  ],
  [
    'items',
    'Item,Value,Currency\nPiano,25,USD\nClock,40,CHF',
    ['Piano 25 | Clock 40', 'Piano 25 | Clock', 'Piano | Clock 40'],
  ],
  [
    'items',
    'Item,Value (EUR)\nPiano,25\nClock,$40',
    ['Piano 25 | Clock 40', 'Piano 25 | Clock', 'Piano | Clock 40'],
  ],
  ['people', 'Heir,Advance\nAna,€5\nBen,£7', ['Ana 5 | Ben 7', 'Ana 5 | Ben', 'Ana | Ben 7']],
  [
    'instance',
    'Item,Ana,Ben\nVase,€4,£3',
    ['Vase | Ana 4 | Ben 3', 'Vase | Ana 4 | Ben 0', 'Vase | Ana 0 | Ben 3'],
  ],
  ...['fortnightly', 'Odd weeks only', '14-tägig', 'une semaine sur deux', 'semanas impares', '单周'].map(
    (remark) => [
      'slots',
      `Room,Date,Time,Until,Notes\nA,2027-01-12,18-19,2027-02-02,${remark}`,
      ['A 01-12 18:00-19:00 weeks 0,1,2,3', 'A 01-12 18:00-19:00 weeks 0,2'],
    ],
  ),
  ...Object.entries({
    'Not on 19 Jan (exams)': '0,2,3',
    'except 19 and 26 January': '0,3',
    'closed from 18 Jan to 29 Jan': '0,3',
    'only on 12 Jan and 26 Jan': '0,2',
    'fortnightly; not on Tue 19th Jan': '0,2',
    'nicht am 19.01': '0,2,3',
    'sauf le 19/01': '0,2,3',
    'hasta el 20 de enero': '0,1',
    '1月19日除外': '0,2,3',
  }).flatMap(([remark, weeks]) =>
    [`Weeks,Notes\nA,2027-01-12,18-19,4,${remark}`, `Weeks\nA,2027-01-12,18-19,4\n${remark}`].map((rest) => [
      'slots',
      `Room,Date,Time,${rest}`,
      ['A 01-12 18:00-19:00 weeks 0,1,2,3', `A 01-12 18:00-19:00 weeks ${weeks}`],
    ]),
  ),
  [
    'slots',
    'Room,Date,Time\nHall,2027-01-12,18-19\nLab,2027-01-12,18-19\nHall closed 11-15 Jan',
    ['Hall 01-12 18:00-19:00 | Lab 01-12 18:00-19:00', 'Lab 01-12 18:00-19:00'],
  ],
  ['items', 'Item,Value\nHouse,420\nAll values in £000', ['House 420', 'House 420000']],
  [
    'people',
    'Amounts in thousands\nHeir,Share,Advance\nAna,2,5\nBen,1,',
    ['Ana 2 5 | Ben 1', 'Ana 2 5000 | Ben 1'],
  ],
  ['items', 'Item,Value\nPiano,4\nRug,8\nThe piano is promised to Ben', ['Piano 4 | Rug 8', 'Rug 8']],
  ['items', 'Item,Value\nPiano*,4\nRug,8\n* on loan', ['Piano* 4 | Rug 8', 'Rug 8']],
  ['instance', 'Item,Ana,Ben\nVase,4,3\nNote: Ben has withdrawn', ['Vase | Ana 4 | Ben 3', 'Vase | Ana 4']],
  [
    'instance',
    'Item,Bin,Qty,Ana,Ben\nVase,5,1,4,3',
    ['Vase | Bin 5 | Ana 4 | Ben 3', 'Vase | Ana 4 | Ben 3'],
  ],
  [
    'instance',
    'Item,Ana,Ben,Shipping\nVase,4,3,5',
    ['Vase | Ana 4 | Ben 3 | Shipping 5', 'Vase | Ana 4 | Ben 3'],
  ],
  ['people', 'Club,Priority\nChoir,2\nChess,', ['Choir 2 | Chess 1', 'Choir 1 | Chess 2']],
  ['people', 'Club,Priority\nChoir,1\nChess,', ['Choir 1 | Chess 1', 'Choir 2 | Chess 1']],
  ['people', 'Club,Priority\nChoir,10\nChess,30', ['Choir 10 | Chess 30', 'Choir 30 | Chess 10']],
  ['items', 'Item,Value,,Object,Price\nVase,4,,Rug,9', ['Vase 4', 'Vase 4', 'Rug 9', 'Vase 4 | Rug 9']],
  ...[
    'first Tuesday of the month',
    'nicht in den Ferien',
    'not on 19 Jan or in the holidays',
    'not on 01/02',
  ].map((remark) => [
    'slots',
    `Room,Date,Time,Weeks,Notes\nA,2027-01-12,18-19,2,${remark}\nB,2027-01-12,18-19,1,`,
    ['A 01-12 18:00-19:00 weeks 0,1 | B 01-12 18:00-19:00', 'B 01-12 18:00-19:00'],
  ]),
  ['people', 'Club,Priority\nChoir,1\nChess,2', ['Choir 1 | Chess 2', 'Choir 2 | Chess 1']],
  ['people', 'Club,Priority\nChoir,1\nChess,3', ['Choir 1 | Chess 3', 'Choir 3 | Chess 1']],
  [
    'instance',
    'Item,Made,Ana\nVase,1923,4\nRug,1887,5',
    ['Vase, Rug | Made 1923 1887 | Ana 4 5', 'Vase, Rug | Ana 4 5'],
  ],
  [
    'instance',
    'Item,Ana,Bin,Ben\nVase,60,2,30\nRug,40,7,70',
    ['Vase, Rug | Ana 60 40 | Bin 2 7 | Ben 30 70', 'Vase, Rug | Ana 60 40 | Ben 30 70'],
  ],
  [
    'instance',
    'Item,Guide,Ana,Ben\nVase,£9,4,3\nRug,£7,5,8',
    ['Vase, Rug | Guide 9 7 | Ana 4 5 | Ben 3 8', 'Vase, Rug | Ana 4 5 | Ben 3 8'],
  ],
  [
    'instance',
    'Person,Cohort,Vase\nAna,2024,4\nBen,2026,5',
    ['Cohort, Vase | Ana 2024 4 | Ben 2026 5', 'Vase | Ana 4 | Ben 5'],
  ],
  [
    'instance',
    'Timestamp,Name,Vase\n1/12/2027,Ana,4\n1/13/2027,Ana,5',
    ['Vase | Ana 5', 'Vase | Ana 4 | Ana (2) 5'],
  ],
  [
    'instance',
    'Item,Grams,Ana,Ben\nVase,900,4,3\nRug,7000,5,8',
    ['Vase, Rug | Grams 900 7000 | Ana 4 5 | Ben 3 8', 'Vase, Rug | Ana 4 5 | Ben 3 8'],
  ],
  ['instance', 'Item,Ana,Photo\nVase,4,', ['Vase | Ana 4 | Photo 0', 'Vase | Ana 4']],
  ['slots', 'Room,Date,Time\nA,2027-01-12,7-9', ['A 01-12 07:00-09:00', 'A 01-12 19:00-21:00']],
  ['slots', 'Room,Date,Time\nA,2027-01-12,6-8', ['A 01-12 18:00-20:00', 'A 01-12 06:00-08:00']],
])('%s %j', (kind, text, expected) => {
  test('is asked about in a preview, and of a script that wants to be', async () => {
    expect(await readings(kind, text, PREVIEW)).toEqual(expected);
    expect(await readings(kind, text, { guesses: 'ask' })).toEqual(expected);
  });

  test('is still read for any other script, which gets the question beside the reading', async () => {
    const read = await previewOf(kind, text);
    expect(summaryOf(read)).toBe(expected[0]);
    expect(read.questions).toEqual([await questionOf(kind, text, PREVIEW)]);
  });
});

test.each([
  [
    'slots',
    'Room,Day,Time\nHall,Mon,9-10\n,Tue,9-10',
    ['Hall 01-11 09:00-10:00 | Hall 01-12 09:00-10:00', 'Hall 01-11 09:00-10:00'],
  ],
  ['slots', 'Room,Weekday,Time\nHall,3,9-10', ['Hall 01-13 09:00-10:00', 'Hall 01-12 09:00-10:00']],
  ['slots', 'Room,Weekday,Time\nHall,0,9-10', ['Hall 01-17 09:00-10:00', 'Hall 01-11 09:00-10:00']],
  ['slots', 'Room,Time,Mon,Tue\nHall,9-10,Choir,', ['Hall 01-12 09:00-10:00', 'Hall 01-11 09:00-10:00']],
  ['slots', 'Time,Mon,Tue\n9-10,Orangery,', ['01-12 09:00-10:00', 'Orangery 01-11 09:00-10:00']],
  [
    'instance',
    'Item,Appraisal,Sale price,Ana\nCar,9,8,9\nMortgage guide,5,,1',
    ['Car, Mortgage guide | Ana 9 1', 'Car | Ana 9', 'Car | Ana 9'],
  ],
])('%s %j is always asked about, unless guesses are to be taken', async (kind, text, expected) => {
  expect(await readings(kind, text, WEEK)).toEqual(expected);
  expect(summaryOf(await previewOf(kind, text, { ...WEEK, guesses: 'take' }))).toBe(expected[0]);
});

test.each([
  [
    'items',
    'Item,Value\nHalifax mortgage,9\nFuneral costs,4\nSavings (Halifax),7\nCash box,1',
    'Savings (Halifax) 7 money | Cash box 1 | Halifax mortgage -9 | Funeral costs -4',
  ],
  ['items', 'Item,Qty,Value\nChair,6,50\nRug,1,9\nTotal,,59', 'Chair 50 | Rug 9'],
  ['items', 'Item,Value (USD)\nPiano,$25\nClock,40', 'Piano 25 | Clock 40'],
  ['instance', 'Item,BOB,RON\nVase,4,3', 'Vase | BOB 4 | RON 3'],
  ['people', 'Club,Weight\nChoir,2\nChess,', 'Choir 2 | Chess 1'],
  ['items', 'Item,Value\nPiano,4\nNote: the piano was tuned in 2019', 'Piano 4'],
  ['items', 'Item,Value,,Item,Value\nPan,2,,Bed,30\n,,,Lamp,5', 'Pan 2 | Bed 30 | Lamp 5'],
  ['items', 'Assets,Value,,Liabilities,Amount\nHouse,300,,Halifax,90', 'House 300 | Halifax -90'],
  ['instance', 'Item,Ana,Ben,,Item,Ana,Ben\nVase,4,3,,Car,9,7', 'Vase, Car | Ana 4 9 | Ben 3 7'],
  [
    'slots',
    'Hall,,,Lab,\nDay,Time,,Day,Time\nMon,18-19,,Tue,18-20',
    'Hall 01-11 18:00-19:00 | Lab 01-12 18:00-20:00',
  ],
  ['slots', 'Raum;Datum;Von;Bis\nAula;11.01;9.30;11.10', 'Aula 01-11 09:30-11:10'],
  ['slots', 'Time,Mo 11.01,Di 12.01\n18-19,Hall,Lab', 'Hall 01-11 18:00-19:00 | Lab 01-12 18:00-19:00'],
  ['slots', '教室,星期,时间\nA,3,18-19', 'A 01-13 18:00-19:00'],
  [
    'slots',
    'Salle;Jour;Horaire;Du;Au;Sauf\nA;lundi;18h-19h;11/01/2027;25/01/2027;du 16/01/2027 au 20/01/2027',
    'A 01-11 18:00-19:00 weeks 0,2',
  ],
  ['slots', '时间,周一,周二\n下午2:00-4:00,A101,', 'A101 01-11 14:00-16:00'],
  ['people', 'Name,Email\nAna,a@x.org\nTotal students: 1', 'Ana a@x.org'],
  ['instance', 'Item,Ana,Max,Divisible,Cleo\nVase,4,3,no,5', 'Vase | Ana 4 | Max 3 | Cleo 5'],
  [
    'instance',
    'Timestamp,Name,Piano,Rug,First choice,Second choice\n1/13/2027,Ana,60,40,Piano,Rug\n1/14/2027,Ben,30,70,Rug,Piano',
    'Piano, Rug | Ana 60 40 | Ben 30 70',
  ],
  ['items', 'Item,Value\nPiano,4\nPiano stool given by May', 'Piano 4 | Piano stool given by May'],
  ['items', 'Item,Estimate\nChest,£400/600', 'Chest 500'],
  ['people', 'Heir,Advance (£)\nAna,"10,000"', 'Ana 10000'],
  [
    'people',
    'To: "Silva, Ana" <a@x.org>, b@x.org, Cleo <c@x.org>',
    'Silva, Ana a@x.org | b@x.org b@x.org | Cleo c@x.org',
  ],
  [
    'instance',
    'Timestamp,Name,First choice,Second choice\n1/13/2027,Ana,Piano,Clock\n1/14/2027,Ben,clock,Rug',
    'Piano, Clock, Rug | Ana 3 2 0 | Ben 0 3 2',
  ],
  [
    'instance',
    'ID,Name,Rank the items\n1,Ana,Piano;Rug;\n2,Ben,Rug;Piano;',
    'Piano, Rug | Ana 2 1 | Ben 1 2',
  ],
  [
    'slots',
    'Room,Date,Time,Weeks,Notes\nA,2027-01-12,18-19,2,Open until 22:00; no drinks except water',
    'A 01-12 18:00-19:00 weeks 0,1',
  ],
  [
    'slots',
    'Room,Date,Time,Until,Repeats,Notes\nA,2027-01-12,18-19,2027-02-02,fortnightly,odd weeks',
    'A 01-12 18:00-19:00 weeks 0,2',
  ],
  ['items', 'Lot,Item,Qty,Estimate\n7,Chair,6,50', 'Chair 50'],
  ['items', 'Item,Value\nTOOLS\nSaw,5\nCHINA\nCup,9', 'Saw 5 | Cup 9'],
  ['people', 'Name,Email\nAna,a@example.org\nAna,a@example.org', 'Ana a@example.org'],
  [
    'instance',
    'Item,Ana,Ben,Cleo\nHouse,450000,0,0\nPiano,0,4500,3200\nAlbums,100,200,900',
    'House, Piano, Albums | Ana 450000 0 100 | Ben 0 4500 200 | Cleo 0 3200 900',
  ],
  ['people', 'Heir,Share\nAna,33%\nBen,33%\nCleo,33%', 'Ana 0.33 | Ben 0.33 | Cleo 0.33'],
  [
    'instance',
    'Item,Ana,Ben,Cleo\nCar,2000,900,4000\nRug,1900,0,50',
    'Car, Rug | Ana 2000 1900 | Ben 900 0 | Cleo 4000 50',
  ],
  [
    'slots',
    'Room,Day,Time\nA,Mon,9-10\n,Tue,9-10\nB,Mon,9-10\n,Tue,9-10',
    'A 01-11 09:00-10:00 | A 01-12 09:00-10:00 | B 01-11 09:00-10:00 | B 01-12 09:00-10:00',
  ],
])('%s %j needs no question', async (kind, text, reading) => {
  expect(summaryOf(await outcomeOf(kind, text, { ...PREVIEW, ...WEEK }))).toBe(reading);
});

test.each(
  'Weight,Year,Lot,Shelf,Gewicht,Baujahr,Los,Regal,Poids,Année,Étagère,Peso,Año,Lote,Estante,重量,年份,批号,货架'.split(
    ',',
  ),
)('a column %s is no person, and a note says so', async (heading) => {
  const read = await previewOf('instance', `Item,${heading},Ana\nVase,3,4`);
  expect([summaryOf(read), read.notes]).toEqual(['Vase | Ana 4', [`Column not used: “${heading}”.`]]);
});

test('a column that nothing gives away is named among those that were read as people', async () => {
  const { notes } = await previewOf('instance', 'Item,Bin,Ana,Ben\nVase,5,4,3', PREVIEW);
  expect(notes).toEqual(['These columns were read as people: “Bin”, “Ana” and “Ben”.']);
});

test('numbers that stand in for missing names get a note', async () => {
  const { notes } = await previewOf('instance', 'Item,Ana,Ben\n,5,4\n,7,3');
  expect(notes).toContain('The numbers in column B were taken to be names.');
});

test('a request may have numbers for days, a rough size and a count in words', async () => {
  const text = 'Club,Size,Sessions,Length,Weekday\nChess,10-15,twice a week,90,"1,3"';
  const { people } = await previewOf('people', text, { monday: '1' });
  expect(people).toMatchObject([{ size: 15, requests: [{ sessions: 2, times: [{ days: [1, 3] }] }] }]);
});

test('an answer can be changed, and the earlier answers stay', async () => {
  const text = 'Item,Value\nLoan to Ben,9\nGas bill,4';
  const { reading } = await previewOf('items', text, { ...PREVIEW, rows: '2:money,3:debt' });
  expect(reading.remarks[0].question.choices[0].value).toBe('2:thing,3:debt');
});

test('a typed list takes the guess, and says so', () => {
  const { items, notes } = readTypedList('items', 'Mortgage calculator book, £8');
  expect([items[0].name, notes]).toEqual([
    'Mortgage calculator book',
    [expect.stringMatching(/Assumed: A thing/)],
  ]);
});

test('a typed debt that names its lender is still a debt', () => {
  expect(readTypedList('items', 'Piano, £8\nMortgage Nationwide, £90').debts).toEqual([
    { name: 'Mortgage Nationwide', amount: '90' },
  ]);
});

test('odd and even weeks in a column that is not used share a room, once the remarks are followed', async () => {
  const text = 'Room,Day,Time,Misc\nA,Tue,18-19,odd weeks\nA,Tue,18-19,even weeks';
  expect(await questionOf('slots', text, { ...PREVIEW, ...WEEK, until: '2027-02-07' })).toMatchObject({
    key: 'remarks',
  });
  expect(summaryOf(await previewOf('slots', text, { ...WEEK, until: '2027-02-07', remarks: 'follow' }))).toBe(
    'A 01-12 18:00-19:00 weeks 0,2 | A 01-19 18:00-19:00 weeks 0,2',
  );
});

describe('dates with no year', () => {
  afterEach(() => vi.useRealTimers());
  const table = (...dates) => ['Room;Date;Time', ...dates.map((date) => `A;${date};18-19`)].join('\n');
  const daysOf = ({ items }) => items.map(({ start }) => start.slice(0, 10));

  test.each([
    [['Mon 11 Jan'], ['2027-01-11']],
    [['Tue 11 Jan'], ['2028-01-11']],
    [
      ['11.1.', '15.12.'],
      ['2027-01-11', '2026-12-15'],
    ],
    [
      ['January 12', '3 Nov'],
      ['2027-01-12', '2026-11-03'],
    ],
    [
      ['mar. 12/1', 'mer. 13/1'],
      ['2027-01-12', '2027-01-13'],
    ],
    [['1月11日（周一）'], ['2027-01-11']],
    [['29 Feb'], ['2028-02-29']],
  ])('%j are asked about, with the guess first', async (dates, days) => {
    vi.useFakeTimers({ now: Date.UTC(2026, 11, 1), toFake: ['Date'] });
    const { key, choices } = await questionOf('slots', table(...dates));
    expect(daysOf(await previewOf('slots', table(...dates), { [key]: choices[0].value }))).toEqual(days);
  });

  test('need no question where the term or another date gives the year', async () => {
    expect(daysOf(await previewOf('slots', table('11 Jan'), { from: '2030-10-01' }))).toEqual(['2031-01-11']);
    const text = 'Room,Date,Time,Until,Except\nA,2030-12-17,18-19,14 Jan,23-31 Dec';
    expect(summaryOf(await previewOf('slots', text))).toBe('A 12-17 18:00-19:00 weeks 0,3,4');
  });

  test('are marked where the weekday does not fit the year', async () => {
    const { notes } = await previewOf('slots', table('Mon 11 Jan', 'Mon 12 Jan'), { year: '2027' });
    expect(notes[0]).toMatch(/^Row 3, column B: “Mon 12 Jan” is not a date/);
  });
});
