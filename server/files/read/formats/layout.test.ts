// What a workbook says besides its cells' values: merged cells and number formats.
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import {
  calendarOf,
  openDocument,
  openRow,
  previewOf,
  questionOf,
  rawRow,
  rawWorkbook,
  summaryOf,
} from '../../../../test/support/files.ts';

const WEEK = { from: '2027-01-11', until: '2027-01-17' };
const merged = (rows, ...ranges) =>
  rawWorkbook({
    A: [...rows.map((row) => rawRow(...row)), ...ranges.map((range) => `<mergeCell ref="${range}"/>`)].join(
      '',
    ),
  });
const openSheet = (...rows) =>
  openDocument(`<table:table>${rows.map((row) => openRow(...row)).join('')}</table:table>`);
const spanned = (text, columns, rows) =>
  `<table:table-cell table:number-columns-spanned="${columns}" table:number-rows-spanned="${rows}"><text:p>${text}</text:p></table:table-cell>`;
const covered = (count) => `<table:covered-table-cell table:number-columns-repeated="${count}"/>`;
const readAs = async (kind, file, options) =>
  summaryOf(await previewOf(kind, file, options)).replaceAll(' weeks 0', '');

test('a booking that is merged across a grid takes all of its days and hours', async () => {
  const [header, early, late] = [['Time', 'Mon', 'Tue', 'Wed'], '09:00-10:00', '10:00-11:00'];
  for (const file of [
    merged([header, [early, 'booked'], [late, '', '', 'booked']], 'B2:C3'),
    openSheet(header, [early, spanned('booked', 2, 2), covered(1)], [late, covered(2), 'booked']),
  ])
    expect(await readAs('slots', file, WEEK)).toBe('01-13 09:00-10:00');
});

test('neighbouring cells that are merged down keep their own texts in ODS', async () => {
  const file = openSheet(
    ['Day', 'Room', 'Time'],
    [spanned('Mon', 1, 2), spanned('Hall', 1, 2), '09:00-10:00'],
    [covered(2), '14:00-15:00'],
  );
  expect(await readAs('slots', file, WEEK)).toBe('Hall 01-11 09:00-10:00 | Hall 01-11 14:00-15:00');
});

test('a value that is merged across people is that of each', async () => {
  const file = merged(
    [
      ['Item', 'Ana', 'Ben'],
      ['Piano', 60, 20],
      ['Savings', 500],
    ],
    'B3:C3',
  );
  expect(await readAs('instance', file)).toBe('Piano, Savings | Ana 60 500 | Ben 20 500');
});

test('people may stand under one merged heading', async () => {
  const rows = [
    ['Item', 'Heirs'],
    ['', 'Ana', 'Ben'],
    ['Piano', 60, 20],
    ['Clock', 10, 40],
  ];
  expect(await readAs('instance', merged(rows, 'A1:A2', 'B1:C1'))).toBe(
    'Piano, Clock | Ana 60 10 | Ben 20 40',
  );
});

test('a day may be the date again, formatted as a weekday', async () => {
  const date = '<c s="1"><v>46399</v></c>';
  const file = merged([
    ['Date', 'Day', 'Room', 'Time'],
    [date, date, 'Hall', '18:00-20:00'],
  ]);
  expect(await readAs('slots', file)).toBe('Hall 01-12 18:00-20:00');
});

test('an appraisal that is merged down counts once', async () => {
  const rows = [
    ['Item', 'Description', 'Value'],
    ['Table', '', 1200],
    ['Chairs'],
    ['Piano', 'Upright', 4000],
    ['', 'Needs tuning'],
  ];
  const read = await previewOf('items', merged(rows, 'C2:C3', 'A4:A5', 'C4:C5'));
  expect(summaryOf(read)).toBe('Table 1200 | Chairs | Piano 4000 Upright');
  expect(read.notes.join()).toMatch(/remark: row 5.*counts only in the first.*row 3/);
});

test('it also counts once in the second of two tables side by side', async () => {
  const rows = [
    ['Item', 'Value', 'Item', 'Value'],
    ['Piano', 4000, 'Table', 1200],
    ['Clock', 300, 'Chairs'],
  ];
  expect(await readAs('items', merged(rows, 'D2:D3'))).toBe('Piano 4000 | Clock 300 | Table 1200 | Chairs');
});

test('currencies that only the number formats show are asked about', async () => {
  const codes = ['&quot;£&quot;#,##0', '[Red][$€-407]\\ #,##0', '[$-409]#,##0\\ _$'];
  const formats = codes.map((code, at) => `<numFmt numFmtId="17${at}" formatCode="${code}"/>`).join('');
  const styles = `<styleSheet>${formats}<cellXfs>${codes.map((_, at) => `<xf numFmtId="17${at}"/>`).join('')}</cellXfs></styleSheet>`;
  const rows = ['House', 'Flat', 'Car'].map((name, at) => rawRow(name, `<c s="${at}"><v>900</v></c>`));
  const priced = (currency) =>
    `<table:table-cell office:value-type="currency" office:currency="${currency}" office:value="900"/>`;
  for (const file of [
    rawWorkbook({ A: rawRow('Item', 'Value') + rows.join('') }, { files: { 'xl/styles.xml': styles } }),
    openSheet(['Item', 'Value'], ['House', priced('GBP')], ['Flat', priced('EUR')]),
  ])
    expect((await questionOf('items', file, { guesses: 'ask' })).text).toContain('in GBP and EUR,');
});

test('a third is exact, although a workbook stores it as a decimal', async () => {
  const file = merged([
    ['Heir', 'Share'],
    ['Ana', 1 / 3],
    ['Ben', 2 / 3],
  ]);
  expect(await readAs('people', file)).toBe('Ana 1/3 | Ben 2/3');
});

test('an ODS formula with no saved result is flagged', async () => {
  const file = openSheet(
    ['Item', 'Value'],
    ['Piano', '4'],
    ['Clock', '<table:table-cell table:formula="of:=B2"/>'],
  );
  expect((await previewOf('items', file)).notes.join()).toContain('a formula with no saved result');
});

test('zipped calendars are offered by name, which is the room of events that have none', async () => {
  const calendar = (name) =>
    Buffer.from(calendarOf(['DTSTART:20270112T180000Z|DURATION:PT1H'], `X-WR-CALNAME:${name}`));
  const file = zipSync({ 'c_1@group.ics': calendar('Hall'), 'c_2@group.ics': calendar('Studio') });
  const { choices } = await questionOf('slots', file);
  expect(choices.map(({ label }) => label)).toEqual(['Hall', 'Studio', 'All of them']);
  expect(await readAs('slots', file, { sheet: '*' })).toBe(
    'Hall 01-12 18:00-19:00 | Studio 01-12 18:00-19:00',
  );
});

const LISTED = [
  ['Item', 'Value'],
  ['Piano', '4000'],
  ['Clock', '300'],
];
const commented = (notes, threads = '<ThreadedComments/>') =>
  rawWorkbook(
    { A: LISTED.map((row) => rawRow(...row)).join('') },
    {
      files: {
        'xl/_rels/s0.xml.rels': `<Relationships>${'<Relationship Type="x/hyperlink" Target="mailto:a"/>'.repeat(2000)}<Relationship Type="x/comments" Target="../xl/notes.xml"/><Relationship Type="x/threadedComment" Target="threads.xml"/></Relationships>`,
        'xl/notes.xml': `<comments>${notes}</comments>`,
        'xl/threads.xml': threads,
      },
    },
  );

test('comments on cells are quoted, and one that bears on the result is asked about', async () => {
  const annotated = (text, ...lines) =>
    `<table:table-cell><office:annotation><dc:creator>Jo</dc:creator>${lines.map((line) => `<text:p>${line}</text:p>`).join('')}</office:annotation><text:p>${text}</text:p></table:table-cell>`;
  for (const file of [
    commented(
      '<comment ref="A2"><text><r><t>Needs </t></r><r><t>tuning</t></r></text></comment><comment ref="B3"><text><t>[Threaded comment]</t></text></comment>',
      '<ThreadedComments><threadedComment ref="B3"><text>Where?</text></threadedComment><threadedComment ref="B3"><text>Sold</text></threadedComment></ThreadedComments>',
    ),
    openSheet(
      LISTED[0],
      [annotated('Piano', 'Needs tuning'), '4000'],
      ['Clock', annotated('300', 'Where?', 'Sold')],
    ),
  ]) {
    const read = await previewOf('items', file);
    expect(summaryOf(read)).toBe('Piano 4000 | Clock 300');
    expect(read.notes[0]).toBe(
      'Comments on cells are not imported: “Needs tuning” in row 2 (“Piano”) and “Where? Sold” in row 3 (“Clock”).',
    );
    const { text, choices } = await questionOf('items', file, { guesses: 'ask' });
    expect(text).toContain('Should row 3 (“Clock”) still be imported?');
    const answered = choices.map(({ value }) => readAs('items', file, { guesses: 'ask', rows: value }));
    expect(await Promise.all(answered)).toEqual(['Piano 4000 | Clock 300', 'Piano 4000']);
  }
});

test.each(['<comment ref="A2"><text>', '<comment ref="?"/>'])(
  'damaged comments do not refuse the file: %s',
  async (notes) => {
    const read = await previewOf('items', commented(notes));
    expect(summaryOf(read)).toBe('Piano 4000 | Clock 300');
    expect(read.notes).toEqual(['The comments on cells are damaged, and could not be read.']);
  },
);

test('zeros that a format puts in front stay in a name, and do not change an amount', async () => {
  const styles =
    '<styleSheet><numFmt numFmtId="170" formatCode="000"/><cellXfs><xf/><xf numFmtId="170"/></cellXfs></styleSheet>';
  const header = ['Item', 'Value'];
  const inWorkbook = (number) => `<c s="1"><v>${number}</v></c>`;
  const inDocument = (number) =>
    `<table:table-cell office:value-type="float" office:value="${number}"><text:p>0${number}</text:p></table:table-cell>`;
  for (const file of [
    rawWorkbook(
      { A: rawRow(...header) + rawRow(...[17, 40].map(inWorkbook)) },
      { files: { 'xl/styles.xml': styles } },
    ),
    openSheet(header, [17, 40].map(inDocument)),
  ])
    expect(await readAs('items', file)).toBe('017 40');
});
