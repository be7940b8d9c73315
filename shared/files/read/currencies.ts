// The currencies that a table's amounts are written in. None is ever converted.
import type { KeyedQuestion } from '../import-types.ts';
import type { Role } from '../roles.ts';
import { listed, say } from '../sayings.ts';
import { rowEntry, type Context } from './context.ts';
import { isHeading } from './headings.ts';
import { textAt, withCell, type Row } from './sheet.ts';
import type { Table } from './table.ts';
import { withRows } from './with-rows.ts';

const AMOUNT_ROLES = new Set<Role | undefined>([
  'appraisal',
  'unitPrice',
  'low',
  'high',
  'proceeds',
  'debt',
  'advance',
  'canPay',
  'value',
  'values',
]);
const SIGN = /\p{Sc}|[美欧日港]?元|(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])/gu;
/** `$` and `¥` are left as they are: each stands for several currencies. */
const CODES: Partial<Record<string, string>> = {
  '€': 'EUR',
  '£': 'GBP',
  '₹': 'INR',
  元: 'CNY',
  美元: 'USD',
  欧元: 'EUR',
  日元: 'JPY',
  港元: 'HKD',
};
const KNOWN_CODES = new Set(Intl.supportedValuesOf('currency'));
const AS_WRITTEN = 'as-written';

interface Priced {
  row: Row;
  column: number;
  currency: string;
}

function currencyIn(text: string): string | undefined {
  const signs = text.match(SIGN)?.map((sign) => CODES[sign.normalize('NFKC')] ?? sign.normalize('NFKC'));
  return signs?.find((sign) => KNOWN_CODES.has(sign)) ?? signs?.find((sign) => sign.length === 1);
}

function signOf(currency: string): string | undefined {
  return new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' })
    .formatToParts(0)
    .find(({ type }) => type === 'currency')?.value;
}

/** A cell's own sign counts first, then its row's currency, its number format and the heading. */
function pricedCells({ header, rows, roles }: Table): Priced[] {
  const named = header?.cells.findIndex((_, each) => isHeading(textAt(header, each), 'currency'));
  const cells: Priced[] = [];
  for (const [column, role] of roles.entries()) {
    if (!AMOUNT_ROLES.has(role)) continue;
    // BOB and RON are currencies, but more often people.
    const usual = currencyIn(textAt(header, column).replace(role === 'values' ? /^[\p{L} ]+/u : '', ''));
    for (const row of rows) {
      const text = textAt(row, column);
      const cell = row.cells[column];
      const unit = (typeof cell === 'object' && cell.unit) || '';
      const currency = currencyIn(text) ?? currencyIn(textAt(row, named)) ?? currencyIn(unit) ?? usual;
      if (currency && /\d/.test(text)) cells.push({ row, column, currency });
    }
  }
  // Beside USD, `$` is the same.
  const headed = roles.flatMap((role, column) =>
    AMOUNT_ROLES.has(role) && role !== 'values' ? (currencyIn(textAt(header, column)) ?? []) : [],
  );
  const codes = [...headed, ...currenciesOf(cells)].filter((each) => KNOWN_CODES.has(each));
  const meant = new Map(codes.toReversed().map((code) => [signOf(code), code]));
  return cells.map((cell) => ({ ...cell, currency: meant.get(cell.currency) ?? cell.currency }));
}

function currenciesOf(cells: readonly Priced[]): string[] {
  return [...new Set(cells.map(({ currency }) => currency))];
}

/** The ISO 4217 code of the amounts, if it is certain. */
export function currencyOf(table: Table): string | undefined {
  const [only = currencyIn(textAt(table.header, table.columns.appraisal)), other] = currenciesOf(
    pricedCells(table),
  );
  return only && !other && KNOWN_CODES.has(only) ? only : undefined;
}

/** Asks about a table in several currencies. If one is chosen, the amounts in the others are left blank. */
export function inOneCurrency(table: Table, context: Context): Table {
  const cells = pricedCells(table);
  const found = currenciesOf(cells);
  if (found.length < 2) return table;
  const question: KeyedQuestion = {
    key: 'currency',
    text: say('askCurrency', { list: listed(found) }),
    choices: [
      { value: AS_WRITTEN, label: say('asWrittenChoice') },
      ...found.map((currency) => ({ value: currency, label: say('currencyChoice', { currency }) })),
    ],
  };
  const answer = question.choices.find(({ value }) => value === context.options.currency)?.value;
  context.doubt(question, answer);
  if (answer === undefined || answer === AS_WRITTEN) return table;
  const blanked = new Map<Row, Row>();
  for (const { row, column } of cells.filter(({ currency }) => currency !== answer)) {
    blanked.set(row, withCell(blanked.get(row) ?? row, column, ''));
    context.noteEntry('otherCurrency', rowEntry(row), { currency: answer });
  }
  return withRows(table, (row) => [blanked.get(row) ?? row]);
}
