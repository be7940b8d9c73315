import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { PureSession, values } from '../../../test/support/pure-session.ts';
import { exportSession } from '../export.ts';
import { recordWords } from './record-words.ts';

const csvRows = async (view) =>
  Papa.parse((await exportSession(view, 'csv', {})).body, { header: true, skipEmptyLines: true }).data;

/** Ana and Ben keep the house together, the car is sold, and a third of the estate is no whole number of cents. */
function settled(terms = {}) {
  const session = new PureSession({
    currency: 'GBP',
    goods: [
      { name: 'House', appraisal: 90_000 },
      { name: 'Car', appraisal: 4000, proceeds: 3000 },
      { name: 'Stamps', bequeathedTo: 'Mr Price' },
    ],
    settlement: {
      lines: [
        { name: 'Savings', kind: 'account', amount: 27_000 },
        { name: 'Mortgage', kind: 'debt', amount: 20_000, item: 'House' },
      ],
      payBy: '2031-03-31',
      ...terms,
    },
  });
  for (const [name, house] of Object.entries({ Ana: '97311 div', Ben: '97312 div', Cleo: 0 })) {
    session.send(session.join(name), { type: 'submit', valuations: values(house, 0, 0), canPay: 17_313 });
  }
  return session.start();
}

test('a CSV file holds the things, the money and each heir’s cash, to the cent', async () => {
  const rows = await csvRows(settled().view());
  const columns = ['Item', 'Holder', 'Appraised value (GBP)', 'Money', 'Due (GBP)', 'Cash to receive (GBP)'];
  expect(rows.map((row) => columns.map((column) => row[column]).join('|'))).toEqual([
    'House|Ana|45000|||',
    'House|Ben|45000|||',
    'Car|(sold)|4000|||',
    'Stamps|Mr Price||||',
    'Savings||27000|yes||',
    'Mortgage||-20000|yes||',
    '|Ana|||33333.34|-11666.66',
    '|Ben|||33333.33|-11666.67',
    '|Cleo|||33333.33|33333.33',
  ]);
});

test('a workbook says who pays whom, and by when', async () => {
  const { body } = await exportSession(settled().view(), 'xlsx', {});
  const sheets = Object.fromEntries(
    (await readXlsxFile(Buffer.from(body))).map(({ sheet, data }) => [sheet, data]),
  );
  const by = new Date('2031-03-31');
  expect(sheets.Estate.at(-1)).toEqual(['To share out', 100_000]);
  expect(sheets.Payments.slice(1)).toEqual([
    ['Ben', 'Cleo', 11_666.67, by],
    ['Ana', 'Cleo', 11_666.66, by],
    ['The estate', 'Cleo', 10_000, by],
    ['The estate', 'Mortgage', 20_000, null],
  ]);
});

test('JSON holds exact and rounded accounts, and only its own reader’s answers', async () => {
  const session = settled();
  const jsonOf = async (who) => (await exportSession(session.view(who), 'json', {})).body;
  const { settlement, you } = JSON.parse(await jsonOf(session.seatIds[0]));
  expect(settlement.accounts[0].due).toBe('100000/3');
  expect(settlement.rounded.accounts[0].due).toBe('33333.34');
  expect(Number(you.canPay)).toBe(17_313);
  expect(await jsonOf(session.seatIds[0])).not.toContain('97312');
  expect(await jsonOf()).not.toMatch(/9731\d|17313/);
});

test('a result that is held back is in no heir’s export', async () => {
  const session = settled({ holdBack: true });
  const view = session.view(session.seatIds[0]);
  expect((await csvRows(view)).map((row) => row.Holder)).toEqual([
    '',
    '',
    'Mr Price',
    '',
    '',
    'Ana',
    'Ben',
    'Cleo',
  ]);
  expect(JSON.parse((await exportSession(view, 'json', {})).body).settlement.accounts).toBeUndefined();
});

test('headings and answers are in the language asked for', async () => {
  const { columns, yes } = recordWords('de');
  const { body } = await exportSession(settled().view(), 'csv', { lang: 'de' });
  const { data } = Papa.parse(body, { header: true });
  expect(data.find((row) => row[columns.item] === 'Savings')[columns.money]).toBe(yes);
});

test('a language that is not offered is refused', async () => {
  await expect(exportSession(settled().view(), 'csv', { lang: 'tlh' })).rejects.toThrow(/lang/);
});
