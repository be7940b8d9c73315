import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { FILE_LIMITS } from '../../shared/files/limits.ts';
import {
  calendarOf,
  faultOf,
  openDocument,
  openRow,
  previewOf,
  rawRow,
  rawWorkbook,
} from '../../test/support/files.ts';

const lines = (count, write) => Array.from({ length: count }, (_, at) => write(at));
const START = 'DTSTART:20270323T130000Z|DURATION:PT1H';

const repeatedCell = (count) =>
  `<table:table-cell table:number-columns-repeated="${count}" office:value="1"/>`;
const repeatedRow = (count, cell) =>
  `<table:table><table:table-row table:number-rows-repeated="${count}">${cell}</table:table-row></table:table>`;

/** Says in every header that it unpacks to one byte. */
function understated(archive) {
  const bytes = Buffer.from(archive);
  for (const [signature, offset] of [
    ['PK\x03\x04', 22],
    ['PK\x01\x02', 24],
  ]) {
    for (let at = bytes.indexOf(signature); at >= 0; at = bytes.indexOf(signature, at + 1))
      bytes.writeUInt32LE(1, at + offset);
  }
  return bytes;
}

test.each([
  ['larger than 8 MB', 'items', () => Buffer.alloc(FILE_LIMITS.bytes + 1, 'a')],
  [
    'unpacks to more than 40 MB',
    'items',
    () => understated(rawWorkbook({ A: ' '.repeat(FILE_LIMITS.unpackedBytes) })),
  ],
  ['110,000 rows', 'instance', () => 'a\n'.repeat(FILE_LIMITS.rows + 1)],
  ['256 columns', 'instance', () => 'a,'.repeat(300)],
  ['256 columns', 'items', () => rawWorkbook({ A: rawRow('<c r="XFD1048576"><v>1</v></c>') })],
  ['1,000,000 cells', 'instance', () => `${','.repeat(250)}a\n`.repeat(4000)],
  ['100 sheets', 'items', () => rawWorkbook(Object.fromEntries(lines(101, (at) => [`S${at}`, ''])))],
  ['1,000 items', 'items', () => lines(1001, (at) => `Item ${at}`).join('\n')],
  ['1,000 names', 'people', () => lines(1001, (at) => `Club ${at}`).join('\n')],
  ['100 people', 'instance', () => `person,good,value\n${lines(101, (at) => `P${at},a,1`).join('\n')}`],
  ['2,500 slots', 'slots', () => calendarOf(lines(360, () => `${START}|RRULE:FREQ=DAILY;COUNT=7`))],
  ['256 columns', 'items', () => openDocument(repeatedRow(1, repeatedCell(1e9)))],
  ['110,000 rows', 'items', () => openDocument(repeatedRow(1e9, repeatedCell(1)))],
  ['1,000,000 cells', 'items', () => openDocument(repeatedRow(1e9, repeatedCell(200)))],
  ['100 sheets', 'items', () => openDocument('<table:table/>'.repeat(101))],
  [
    'unpacks to more than 8 MB',
    'slots',
    () => zipSync({ 'a.ics': Buffer.alloc(FILE_LIMITS.bytes + 1, 'a') }),
  ],
  [
    '2,500 slots',
    'slots',
    () => `Time,Mon,Tue,Wed\n${lines(900, (at) => `9-10,A${at},B${at},C${at}`).join('\n')}`,
  ],
  ['1,000 items', 'instance', () => `Name,Ranking\nAna,${lines(1001, (at) => `G${at}`).join(';')}`],
  [
    '1,000 items',
    'items',
    () => `Item,Value,Item,Value\n${lines(600, (at) => `A${at},1,B${at},1`).join('\n')}`,
  ],
  ['20,000 events', 'slots', () => calendarOf(lines(20_001, () => START))],
])('a file past a limit is refused: %s (%s)', async (message, kind, make) => {
  expect(await faultOf(kind, make())).toMatchObject({
    code: 'too-large',
    message: expect.stringContaining(message),
  });
});

test('100 people with 1,000 goods fit in a long table', async () => {
  const rows = lines(
    100_000,
    (at) => `Person ${at % 100},Good ${Math.floor(at / 100)},${at},${at % 3 ? 'no' : 'yes'}`,
  );
  const { instance } = await previewOf('instance', `person,good,value,divisible\n${rows.join('\n')}`);
  expect(instance.agents[99].valuations[999]).toEqual({ value: '99999', divisible: true });
});

test('empty rows and columns do not count', async () => {
  const text = `Item${','.repeat(16_383)}\nClock\n${',\n'.repeat(FILE_LIMITS.rows)}`;
  expect((await previewOf('items', text)).items).toEqual([{ name: 'Clock' }]);
});

test('the empty rest of a LibreOffice sheet costs nothing', async () => {
  const blank = '<table:table-cell table:number-columns-repeated="16384"/>';
  const rest = `<table:table-row table:number-rows-repeated="1048570">${blank}</table:table-row>`;
  const file = openDocument(`<table:table>${openRow('Clock', blank)}${rest}</table:table>`);
  expect((await previewOf('items', file)).items).toEqual([{ name: 'Clock' }]);
});

test('a preview shows the top of a long sheet, and whatever is flagged further down', async () => {
  const rows = lines(5000, (at) => `P${at % 10},G${Math.floor(at / 10)},${at === 4321 ? 'lots' : at}`);
  const { sheet } = (
    await previewOf('instance', `person,good,value\n${rows.join('\n')}`, { preview: 'true' })
  ).reading;
  expect([sheet.rows.length, sheet.more]).toEqual([2001, 3000]);
  expect(sheet.rows.at(-1)).toMatchObject({ number: 4323, flags: [{ column: 2 }] });
});

test('JSON with too many entries is refused before it is parsed', async () => {
  expect(await faultOf('instance', `{"goods":[${'{},'.repeat(FILE_LIMITS.jsonEntries)}{}]}`)).toMatchObject({
    code: 'too-large',
    message: 'The file has more than 500,000 entries.',
  });
});
