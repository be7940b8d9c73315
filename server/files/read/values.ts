// Tables of values: everyone's for an instance, or one person's own.
import type { InstanceJson } from '../../../shared/division/json.ts';
import { valuationsSchema } from '../../../shared/division/schemas.ts';
import type { Imported } from '../../../shared/files/import-types.ts';
import type { Context } from './context.ts';
import { Ambiguity, BadFile, quoted } from './faults.ts';
import { LONG_LAYOUT, readLongTable, type ValueTable } from './long-table.ts';
import { plainList } from './plain-list.ts';
import type { TableReader } from './reader.ts';
import type { Row } from './sheet.ts';
import { columnsOf, findHeader, missingColumn, tableUnder } from './table.ts';
import { findWideHeader, readWideTable } from './wide-table.ts';

const SHAPES =
  'Use the columns person, good, value and divisible, or a row for each good and a column for each person.';

/** Two of the headings mark a long table, which then needs the others. */
function findLongHeader(rows: readonly Row[]): Row | undefined {
  return findHeader(
    rows,
    LONG_LAYOUT,
    (columns) => Object.keys(columns).filter((field) => field !== 'units').length > 1,
  );
}

function readUnder(rows: readonly Row[], header: Row, needsPerson: boolean, context: Context): ValueTable {
  if (header !== findLongHeader([header])) return readWideTable(rows, header, context);
  const columns = columnsOf(header, LONG_LAYOUT);
  const needed = needsPerson ? (['person', 'good', 'value'] as const) : (['good', 'value'] as const);
  const missing = needed.find((field) => columns[field] === undefined);
  if (missing) throw missingColumn(header, missing);
  return readLongTable(tableUnder(rows, header, LONG_LAYOUT, context), context);
}

function instanceOf({ goods, people }: ValueTable): InstanceJson {
  const agents = people.map(({ name, values }) => {
    const valuations = goods.map((good) => {
      const { value = '0', divisible = false } = values.get(good.name) ?? {};
      return { value, divisible };
    });
    const hasFractions = valuations.some(({ value }) => value.includes('/'));
    const fault = hasFractions && valuationsSchema.safeParse(valuations).error?.issues[0].message;
    if (fault) throw new BadFile(`The values of ${quoted(name)} ${fault}.`);
    return { name, valuations };
  });
  return { goods, agents };
}

function findValuesHeader(rows: readonly Row[]): Row | undefined {
  return findLongHeader(rows) ?? findWideHeader(rows);
}

export const instanceReader: TableReader<InstanceJson> = {
  header: findValuesHeader,
  read: ({ rows }, header, context) => {
    if (!header) throw new BadFile(`there is no header here or below. ${SHAPES}`, { row: rows[0].number });
    return instanceOf(readUnder(rows, header, true, context));
  },
};

function ownValues({ people }: ValueTable, { options }: Context): Imported['values'] {
  const person = people.length === 1 ? people[0] : people.find(({ name }) => name === options.person);
  if (person) {
    return {
      values: [...person.values.values()].map(({ name, value, divisible }) => ({ name, value, divisible })),
    };
  }
  throw new Ambiguity({
    key: 'person',
    text: 'The table holds the values of several people. Which are yours?',
    choices: people.map(({ name }) => ({ value: name, label: name })),
  });
}

export const valuesReader: TableReader<Imported['values']> = {
  header: findValuesHeader,
  read: (sheet, header, context) => {
    if (header) return ownValues(readUnder(sheet.rows, header, false, context), context);
    const { columns, rows } = plainList(sheet, { value: 'number', divisible: 'flag' }, context);
    if (columns.value === undefined) {
      throw new BadFile('no column of values was found. Use the columns Item and Value.', {
        row: sheet.rows[0].number,
      });
    }
    return ownValues(readLongTable({ columns: { ...columns, good: columns.name }, rows }, context), context);
  },
};
