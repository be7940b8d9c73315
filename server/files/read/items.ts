import { fraction, sum } from '../../../shared/division/fraction.ts';
import type { Imported } from '../../../shared/files/import-types.ts';
import { LIMITS } from '../../../shared/limits.ts';
import type { ItemInput } from '../../../shared/session/commands.ts';
import { writtenText } from '../../../shared/text/numbers.ts';
import { amountReader, countAt, descriptionAt, flagAt, nameAt, repeatGuard } from './cells.ts';
import { listed, type Context } from './context.ts';
import { tooMany } from './faults.ts';
import { plainList } from './plain-list.ts';
import type { TableReader } from './reader.ts';
import { textAt, type Row } from './sheet.ts';
import { findHeader, tableUnder, type Layout, type Table } from './table.ts';

type Field = 'name' | 'description' | 'appraisal' | 'money' | 'units' | 'holder' | 'percent';

const LAYOUT: Layout<Field> = {
  name: ['item', 'name', 'title', 'description'],
  description: ['description'],
  appraisal: ['appraisal', 'value'],
  money: ['money'],
  units: ['units'],
  holder: ['holder'],
  percent: ['percent'],
};

/** `$` and `¥` are left as they are: each stands for several currencies. */
const CODES: Partial<Record<string, string>> = { '€': 'EUR', '£': 'GBP', '₹': 'INR' };
const KNOWN_CODES = new Set(Intl.supportedValuesOf('currency'));

function currencyOf(rows: readonly Row[], column: number | undefined, context: Context): string | undefined {
  const signs = rows.flatMap(
    (row) => textAt(row, column).match(/\p{Sc}|(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])/gu) ?? [],
  );
  const found = [...new Set(signs.map((sign) => CODES[sign] ?? sign))].filter(
    (sign) => sign.length === 1 || KNOWN_CODES.has(sign),
  );
  if (found.length > 1)
    context.notes.push(`The appraisals are in ${listed(found)}. They have not been converted.`);
  return found.length === 1 && KNOWN_CODES.has(found[0]) ? found[0] : undefined;
}

function itemsOf({ columns, rows }: Table<Field>, context: Context): ItemInput[] {
  const { name: nameColumn = 0, appraisal: appraisalColumn } = columns;
  // An exported agreement has a row for each holder's part of an item.
  const hasParts = columns.holder !== undefined && columns.percent !== undefined;
  const amountAt = amountReader(rows, appraisalColumn === undefined ? [] : [appraisalColumn], context);
  const once = repeatGuard();
  const items: ItemInput[] = [];
  for (const row of rows) {
    const name = nameAt(row, nameColumn, 'item’s name');
    const appraisal = appraisalColumn === undefined ? undefined : amountAt(row, appraisalColumn).value;
    const previous = items.at(-1);
    if (hasParts && previous?.name === name) {
      previous.appraisal &&= writtenText(sum([previous.appraisal, appraisal ?? 0].map(fraction)));
      continue;
    }
    if (items.length === LIMITS.goods) throw tooMany(LIMITS.goods, 'items');
    items.push({
      name: once(name, row, nameColumn),
      description: descriptionAt(row, columns.description),
      appraisal,
      money: flagAt(row, columns.money) || undefined,
      units: countAt(row, columns.units, LIMITS.units),
    });
  }
  return items;
}

export const itemsReader: TableReader<Imported['items']> = {
  header: (rows) => findHeader(rows, LAYOUT, ({ name }) => name !== undefined),
  read: (sheet, header, context) => {
    const table: Table<Field> = header
      ? tableUnder(sheet.rows, header, LAYOUT, context)
      : plainList(sheet, { description: 'text', appraisal: 'number' }, context);
    const items = itemsOf(table, context);
    return {
      items,
      currency: currencyOf(header ? [header, ...table.rows] : table.rows, table.columns.appraisal, context),
    };
  },
};
