// Whatever the bytes, the reader answers with a preview that a session accepts, a question or a named fault.
import fc from 'fast-check';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { amountSchema, instanceSchema, nameSchema } from '../../shared/division/schemas.ts';
import { importKindSchema, importQuerySchema } from '../../shared/files/import-query.ts';
import { overlapFault } from '../../shared/schedule/overlap.ts';
import { itemsSchema } from '../../shared/session/commands.ts';
import { calendarOf, outcomeOf, previewOf, rawRow, rawWorkbook } from '../../test/support/files.ts';

const SEED = 20_270_301;
const RUNS = 250;
const timeZone = 'Europe/Berlin';

const SAMPLES = [
  ['instance', 'person,good,value,divisible\nAna,House,"1,200.5",yes\nBen,House,2/3,no\nBen,Piano,40%,x\n'],
  ['instance', 'Estate\n\ngood;units;Ana;Ben\nHouse;100;90 div;1,5\nPiano;;10;20\nTotal;;100;21,5\n'],
  [
    'instance',
    '{"goods":[{"name":"a","units":4}],\n"agents":[{"name":"b","valuations":[{"value":0.5,"profile":[1,"2/3"]}]}]}',
  ],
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
  if (outcome.status === 'question') {
    const { key, choices } = outcome.question;
    expect(answers).not.toHaveProperty(key);
    await expectSound(kind, content, { ...answers, [key]: choices[0]?.value ?? '2027-01-04' });
  } else if (outcome.status === 'fault') expect(outcome.fault.message).not.toMatch(/undefined|NaN|\[object/);
  else if (outcome.instance) instanceSchema.parse(outcome.instance);
  else {
    const entries = outcome.items ?? outcome.people ?? outcome.values;
    expect(entries.length).toBeGreaterThan(0);
    if (outcome.items) expect(overlapFault(itemsSchema.parse(entries), timeZone)).toBeUndefined();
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
