// Values with a row for each person and good.
import type { ImportedValue } from '../../../shared/files/import-types.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { looseName } from '../../../shared/text/names.ts';
import { amountReader, cellFault, countAt, flagAt, nameAt } from './cells.ts';
import { listed, type Context } from './context.ts';
import { BadFile, quoted, tooMany } from './faults.ts';
import { textAt, type Row } from './sheet.ts';
import { placeOf, withoutFooter, type Layout, type Table } from './table.ts';

export type LongField = 'good' | 'person' | 'value' | 'divisible' | 'units';

export const LONG_LAYOUT: Layout<LongField> = {
  good: ['item', 'name'],
  person: ['person', 'name'],
  value: ['value'],
  divisible: ['divisible'],
  units: ['units'],
};

/** What a table of values holds, in either shape. A person need not have a value for each good. */
export interface ValueTable {
  goods: { name: string; units?: number }[];
  people: { name: string; values: Map<string, ImportedValue> }[];
}

interface Entry extends ImportedValue {
  person: string;
  row: Row;
}

/** `ana` in one row is the `Ana` of the others, unless the file gives the two a value each for the same thing. */
function unifySpellings(entries: Entry[], field: 'person' | 'name', context: Context): void {
  const first = new Map<string, string>();
  const unified = new Map<string, string>();
  for (const name of new Set(entries.map((entry) => entry[field]))) {
    const key = looseName(name).replace(/\.$/, '');
    const earlier = first.get(key);
    if (earlier === undefined) first.set(key, name);
    else unified.set(name, earlier);
  }
  if (unified.size === 0) return;
  const other = field === 'person' ? 'name' : 'person';
  const pairs = (spell: (name: string) => string): number =>
    new Set(entries.map((entry) => `${spell(entry[field])}\n${entry[other]}`)).size;
  const respelt = (name: string): string => unified.get(name) ?? name;
  if (pairs(respelt) < pairs(String)) return;
  for (const entry of entries) entry[field] = respelt(entry[field]);
  context.notes.push(
    `Taken to be the same: ${listed([...unified].map((pair) => pair.map(quoted).join(' = ')))}.`,
  );
}

function entriesOf({ columns, rows: all }: Table<LongField>, context: Context): Entry[] {
  const { good = 0, value: valueColumn = 0, person, divisible: flagColumn } = columns;
  const rows = withoutFooter(all, context);
  const amountAt = amountReader(rows, [valueColumn], context);
  return rows.map((row) => {
    const names = {
      person: person === undefined ? '' : nameAt(row, person, 'person’s name'),
      name: nameAt(row, good, 'item’s name'),
    };
    const { value = '0', divisible: marked } = amountAt(row, valueColumn);
    const flag = flagColumn === undefined ? undefined : flagAt(row, flagColumn);
    if (marked !== undefined && textAt(row, flagColumn) !== '' && marked !== flag) {
      throw cellFault(row, valueColumn, 'disagrees with the column that says whether it is divisible');
    }
    return { ...names, value, divisible: marked ?? flag, row };
  });
}

/** Without a column for the person, everything belongs to one person with no name. */
export function readLongTable(table: Table<LongField>, context: Context): ValueTable {
  const entries = entriesOf(table, context);
  unifySpellings(entries, 'person', context);
  unifySpellings(entries, 'name', context);
  const goods = new Map<string, number | undefined>();
  const people = new Map<string, Map<string, Entry>>();
  for (const entry of entries) {
    const { person, name, row } = entry;
    const values = people.get(person) ?? new Map<string, Entry>();
    const earlier = values.get(name);
    if (earlier) {
      const whose = person === '' ? '' : ` from ${quoted(person)}`;
      const message = `row ${earlier.row.number} already has a value for ${quoted(name)}${whose}.`;
      throw new BadFile(message, placeOf(row, table.columns.good));
    }
    const units = countAt(row, table.columns.units, LIMITS.units) ?? goods.get(name);
    if (units !== (goods.get(name) ?? units)) {
      throw new BadFile(
        `an earlier row gives ${quoted(name)} other units.`,
        placeOf(row, table.columns.units),
      );
    }
    if (people.set(person, values.set(name, entry)).size > LIMITS.people)
      throw tooMany(LIMITS.people, 'people');
    if (goods.set(name, units).size > LIMITS.goods) throw tooMany(LIMITS.goods, 'items');
  }
  return {
    goods: [...goods].map(([name, units]) => ({ name, units })),
    people: [...people].map(([name, values]) => ({ name, values })),
  };
}
