// Whatever the bytes, the reader answers with a preview that a session accepts, a question or a named fault.
import fc from 'fast-check';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { amountSchema, instanceSchema, nameSchema } from '../../shared/division/schemas.ts';
import { importKindSchema, importQuerySchema } from '../../shared/files/import-query.ts';
import { columnLetters } from '../../shared/files/choices.ts';
import { ROLES, UNUSED } from '../../shared/files/roles.ts';
import { spoken } from '../../shared/files/sayings.ts';
import { requestSchema } from '../../shared/timetable/schemas.ts';
import { findOverlap } from '../../shared/schedule/overlap.ts';
import { itemsSchema } from '../../shared/session/commands.ts';
import {
  calendarOf,
  openDocument,
  openRow,
  outcomeOf,
  previewOf,
  rawRow,
  rawWorkbook,
} from '../../test/support/files.ts';

const SEED = 20_270_301;
const RUNS = 100;
const timeZone = 'Europe/Berlin';

const SAMPLES = [
  ['instance', 'person,good,value,divisible\nAna,House,"1,200.5",yes\nBen,House,2/3,no\nBen,Piano,40%,x\n'],
  ['instance', 'Estate\n\ngood;units;Ana;Ben\nHouse;100;90 div;1,5\nPiano;;10;20\nTotal;;100;21,5\n'],
  [
    'instance',
    '{"goods":[{"name":"a","units":4}],\n"agents":[{"name":"b","valuations":[{"value":0.5,"profile":[1,"2/3"]}]}]}',
  ],
  [
    'instance',
    'Timestamp,Name,Want? [Piano],Want? [Clock],Share\n1/12/2027 9:14,Ana,5,3,1/3\n1/12/2027 9:20,Ben,1,4,\n',
  ],
  [
    'instance',
    'Item,Appraisal,Sale price,Ana,Ben\nHouse,900,850,950,0\nSavings,90,,,\nLoan,-40,,,\nShare,,,50%,50%\nCan pay,,,500,0\n',
  ],
  [
    'items',
    'Room,Item,Qty,Price each (£000),Owed\nHALLWAY\nHall,Mirror,2,4-6,\nLoft,Mirror,1,120万,7\nTotal,,,,\n',
  ],
  ['items', '- Piano, £4,000\n- Wine, 1982\n- Mortgage, -£120,000\nSavings: 12k\n'],
  ['people', 'Ana <ana@example.org>; "Okafor, Ben" <ben@example.org>\nCleo, 1/2\n'],
  [
    'people',
    'Group,Priority,Size,Sessions,Length,Rooms,First choice\nChoir,2,40,2,60-90,Hall,"Mon, Wed 6-9pm; Fri evening"\nChoir,,,1,1h,,\n',
  ],
  ['slots', ',Tue 23 Mar 2027,,24/03/2027,\nTime,Hall,Lab,Hall,Lab\n11:00,free,booked,,x\n12:00,,x,x,\n'],
  ['slots', '23 Mar 2027,9-10,10-11\nHall,free,\n24 Mar 2027,9-10,10-11\nLab,,free\n'],
  ['slots', 'Time,Tue 23 Mar 2027,24/03/2027\n11:00,Hall,booked\n12:00,"Hall, Lab",\n1:00,,Lab\n'],
  [
    'slots',
    'Building,Room,Days,Date,Time,Until,Except,Capacity\nN,1,MWF,2027-03-22,1:00-2:30,2027-04-30,29 Mar - 2 Apr 2027,40\nS,1,,,3-4,,,\n',
  ],
  [
    'slots',
    'Room;Date;Time;Until;Except\nHall;2026-12-14;18-19;Mon 11 Jan;21.12.-28.12.\n;15 Dec;18-19;;\nLab;1月11日;18-19;;\n;16.12.;18-19;;\n',
  ],
  [
    'slots',
    'Room,Day,Date,Start,End,Minutes,Holder,Activity,Fixed,Time zone,Status\nHall,,2027-03-23,18:00,19:00,60,Choir,Solo,yes,UTC,Draft\nHall,,2027-03-23,19:00,20:00,60,(kept back),,,UTC,Draft\n',
  ],
  [
    'instance',
    'Round,Table,Student,Computer players,Received,Values\n1,1,Ana,0,Cake,Cake: 30 div (3:1); Rug: 2/3\n1,1,Ben,0,Rug,Cake: 1; Rug: 4\n',
  ],
  [
    'instance',
    '{"title":"A","phase":"done","tables":[{"round":1,"table":1,"goods":["a"],"computers":1,"students":[{"name":"b","result":{"valuations":[{"value":"1"}]}}]}]}',
  ],
  [
    'slots',
    '{"title":"A","phase":"done","goods":[{"name":"a","room":"Hall","start":"2027-03-23T18:00:00Z","end":"2027-03-23T19:00:00Z"}],"bundles":[{"agent":"b","pieces":[{"good":"a","from":"0","to":"1/2"}]}]}',
  ],
  [
    'people',
    'Item,Holder,Percent,Status,Share of the will,Advance\nCar,Ana,100,Draft,,\n,Ana,,Draft,2/3 of it,5\n,Ben,,Draft,1/3 of it,\n',
  ],
  ['items', 'In £000,,,,\nItem,Value,,Debts,Amount\nPiano*,400/600,,Bank,9\nRug,5,,,\n* sold already\n'],
  ['instance', 'Name,Email,Rank the items,Last choice\nAna,a@example.org,Piano;Rug;,Vase\nBen,,Rug;Vase,\n'],
  [
    'slots',
    'Room,星期,Date,Time,Until,Notes\nHall,1-3,11.01,18-19,2027-03-01,not on 18 and 19 Jan\nHall closed 15-19 Feb\n',
  ],
  ['people', 'Name,Accepted\nAna,\n,\nGroup,Priority,Sessions given\nChoir,2,1\n'],
  ['values', 'Piano\t2500\tyes\nClock\t€40\t\n'],
  ['items', 'Item,Description,Appraisal,Money\nPiano,"Upright, black",€2500,\nSavings,,900,x\n'],
  ['people', 'Group,Email\nChess,chess@example.org\nJo <jo@example.org>,\n'],
  [
    'slots',
    'Room;Day;Date;Start;End;Weeks;Except\nHall;Tue;23/03/2027;2pm;16:00;4;06/04/2027\nLab;Sun;21 Mar 2027;01:30;02:30;1-2, 4;\n',
  ],
  [
    'slots',
    'Room,Start,Duration,Repeats,Until,Time zone\nHall,2027-10-31T02:30:00+02:00,45 min,weekly,2027-11-20,UTC\n',
  ],
  [
    'slots',
    calendarOf([
      'UID:1|SUMMARY:Choir|LOCATION:Hall|DTSTART;TZID=Europe/Berlin:20270323T140000|DURATION:PT2H|RRULE:FREQ=WEEKLY;BYDAY=TU,TH;COUNT=6|EXDATE:20270406T120000Z|RDATE;VALUE=PERIOD:20270513T120000Z/PT1H',
      'UID:1|RECURRENCE-ID:20270330T120000Z|DTSTART:20270331T120000Z|DTEND:20270331T130000Z',
    ]),
  ],
];
const SHEET = `${rawRow('Room', 'Date', 'Start', 'End', 'Item', 'Value')}${rawRow('Hall', '<c r="B2" s="1"><v>46450</v></c>', 0.5, 0.75, 'Clock', 1.5)}<mergeCell ref="A2:A3"/>`;
const TABLE = `<table:table table:name="A"><table:table-column table:number-columns-repeated="9"/>${openRow('Room', 'Date', 'Start', 'End', 'Item', 'Value')}${openRow('Hall', '<table:table-cell office:date-value="2027-03-04"><office:annotation><text:p>Sold</text:p></office:annotation></table:table-cell>', '<table:table-cell office:time-value="PT12H00M00S"/>', '18:00', 'Old<text:s text:c="2"/>clock', '<table:table-cell table:number-columns-repeated="2" table:number-rows-spanned="2" office:value="1.5"/>')}</table:table>`;
const TOKENS = [
  ...',;\t\n"-/.:=09 <>{[\\'.split(''),
  '',
  '\0',
  '\ud800',
  'é',
  '1e999',
  '99999999',
  '__proto__',
  'div',
  'Name',
  'MONTHLY',
  '&#xD800;',
];

const edits = fc.array(
  fc.record({
    at: fc.nat(),
    cut: fc.nat(6),
    put: fc.oneof(fc.constantFrom(...TOKENS), fc.record({ copy: fc.nat() })),
  }),
  { minLength: 1, maxLength: 4 },
);

function edited(text, list) {
  return list.reduce((sofar, { at, cut, put }) => {
    const [place, from] = [at, put.copy].map((index) => index % (sofar.length + 1));
    return (
      sofar.slice(0, place) +
      (typeof put === 'string' ? put : sofar.slice(from, from + 12)) +
      sofar.slice(place + cut)
    );
  }, text);
}

/** Gives the first answer to each question. None may come twice. */
async function expectSound(kind, content, answers = {}) {
  const outcome = await outcomeOf(kind, content, importQuerySchema.parse({ timeZone, ...answers }));
  for (const { text } of outcome.reading?.remarks ?? [])
    expect(spoken(text)).not.toMatch(/undefined|NaN|\[object/);
  if (outcome.status === 'question') {
    const { key, choices } = outcome.question;
    // Each answer about a column or a row adds to those before it.
    if (key === 'columns' || key === 'rows') expect(choices[0].value).not.toBe(answers[key]);
    else expect(answers).not.toHaveProperty(key);
    await expectSound(kind, content, { ...answers, [key]: choices[0]?.value ?? '2027-01-04' });
  } else if (outcome.status === 'fault') expect(outcome.fault.message).not.toMatch(/undefined|NaN|\[object/);
  else if (outcome.instance) instanceSchema.parse(outcome.instance);
  else {
    const entries = outcome.items ?? outcome.people ?? outcome.values;
    expect(entries.length + (outcome.debts?.length ?? 0)).toBeGreaterThan(0);
    for (const request of entries.flatMap(({ requests = [] }) => requests)) requestSchema.parse(request);
    if (outcome.items?.length) expect(findOverlap(itemsSchema.parse(entries), timeZone)).toBeUndefined();
    for (const { name, value = 0 } of entries) {
      nameSchema.parse(name);
      amountSchema.parse(value);
    }
  }
}

const check = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: SEED, numRuns: RUNS });
const anyKind = fc.constantFrom(...importKindSchema.options);

test.each(SAMPLES)('%s, sample %#, edited at random', async (kind, text) => {
  await previewOf(kind, text, { timeZone });
  await check(edits, (list) => expectSound(kind, edited(text, list)));
});

test('a sample of another kind', () =>
  check(anyKind, fc.constantFrom(...SAMPLES), edits, (kind, [, text], list) =>
    expectSound(kind, edited(text, list)),
  ));

test('a sheet edited at random', () =>
  check(anyKind, edits, (kind, list) => expectSound(kind, rawWorkbook({ A: edited(SHEET, list) }))));

test('a LibreOffice sheet edited at random', async () => {
  await previewOf('slots', openDocument(TABLE));
  await check(anyKind, edits, (kind, list) => expectSound(kind, openDocument(edited(TABLE, list))));
});

test('comments edited at random never refuse a workbook', () =>
  check(edits, async (list) => {
    const files = {
      'xl/_rels/s0.xml.rels': '<Relationship Type="x/comments" Target="notes.xml"/>',
      'xl/notes.xml': edited(
        '<comments><comment ref="A1"><text><t>Sold &amp; gone</t></text></comment></comments>',
        list,
      ),
    };
    const file = rawWorkbook({ A: rawRow('Clock') }, { files });
    expect((await previewOf('items', file)).items).toEqual([{ name: 'Clock' }]);
  }));

test('a zipped calendar edited at random', () =>
  check(edits, (list) =>
    expectSound('slots', zipSync({ 'a.ics': Buffer.from(edited(SAMPLES.at(-1)[1], list)) })),
  ));

test.each(SAMPLES.filter(([, text]) => !/^(BEGIN|\{)/.test(text)))(
  '%s, table %#, mapped at random',
  (kind, text) => {
    const role = fc.tuple(fc.nat(8), fc.constantFrom(UNUSED, ...ROLES[kind]));
    const row = fc.nat(4).map(String);
    const choices = fc.record(
      {
        columns: fc
          .array(role, { maxLength: 4 })
          .map((roles) => roles.map(([at, its]) => `${columnLetters(at)}:${its}`).join()),
        turn: fc.constantFrom('true', 'false'),
        header: row,
        skip: row,
        keep: row,
        rows: fc
          .tuple(row, fc.constantFrom('entry', 'thing', 'money', 'debt', 'section', 'total', UNUSED))
          .map((each) => each.join(':')),
        guesses: fc.constantFrom('ask', 'take'),
        cells: fc.constantFrom('free', 'booked'),
        blanks: fc.constantFrom('above', 'skip'),
        bookings: fc.constantFrom('all', 'fixed', 'none'),
        year: fc.constantFrom('2000', '2027', '2099'),
      },
      { requiredKeys: [] },
    );
    return check(choices, (chosen) => expectSound(kind, text, { preview: 'true', ...chosen }));
  },
);

test('a workbook with a broken byte', () => {
  const whole = rawWorkbook({ A: SHEET });
  return check(fc.nat(whole.length - 1), fc.nat(255), (at, byte) =>
    expectSound('slots', whole.with(at, byte)),
  );
});

test('any bytes', () => check(anyKind, fc.uint8Array({ min: 9 }), (kind, bytes) => expectSound(kind, bytes)));

test('any long table reads as written, however it is saved', () => {
  const name = fc.string({ unit: fc.constantFrom(...'ab,;|"\'é李=<'.split('')), maxLength: 5 });
  const rows = fc.array(fc.tuple(name, fc.nat(10_000_000), fc.boolean()), { minLength: 1, maxLength: 6 });
  const saving = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    quotes: fc.boolean(),
    locale: fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN'),
    encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
    addBOM: fc.boolean(),
  });
  return check(rows, saving, async (list, { locale, encoding, addBOM, ...layout }) => {
    const expected = list.map(([text, cents, divisible], at) => ({
      name: `g${text}${at}`,
      value: String(cents / 100),
      divisible,
    }));
    const cells = expected.map((row) => [
      row.name,
      Number(row.value).toLocaleString(locale, { minimumFractionDigits: 2 }),
      row.divisible,
    ]);
    const text = Papa.unparse([['Item', 'Value', 'Divisible'], ...cells], layout);
    expect((await previewOf('values', iconv.encode(text, encoding, { addBOM }))).values).toEqual(expected);
  });
});
