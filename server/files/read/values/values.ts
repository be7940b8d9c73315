// Tables of values: everyone's for an instance, or one person's own.
import type { InstanceJson } from '../../../../shared/division/json.ts';
import { valuationsSchema } from '../../../../shared/division/schemas.ts';
import type { Imported } from '../../../../shared/files/import-types.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { BadFile, quoted } from '../../../../shared/files/read/faults.ts';
import { itemLines } from '../../../../shared/files/read/lines.ts';
import type { Layout } from '../../../../shared/files/read/mapping.ts';
import { placeOf } from '../../../../shared/files/read/sheet.ts';
import { missingColumn, type Table, type TableReader } from '../../../../shared/files/read/table.ts';
import { ROLES, type Role } from '../../../../shared/files/roles.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { chosenPerson } from './chosen-person.ts';
import { withEstate } from './estate-sheet.ts';
import { readLongTable, type ValueTable } from './long-table.ts';
import { readRankings } from './rankings.ts';
import { asPoints, withoutOrdinals } from './ranks.ts';
import { isWide, longHeader, proposeValues, wideHeader } from './value-columns.ts';
import { doubtfulAnswers, readWideTable, replacedAnswers } from './wide-table.ts';

function readValues(written: Table, needed: Role[], context: Context): ValueTable {
  if (written.columns.ranking !== undefined) return readRankings(written, context);
  const { table, hadOrdinals } = withoutOrdinals(written);
  const { header, columns, rows } = table;
  if (header && columns.values !== undefined)
    return asPoints(readWideTable(table, header, context), table, hadOrdinals, context);
  const missing = needed.find((role) => columns[role] === undefined);
  if (missing && header) throw missingColumn(header, missing);
  if (missing)
    throw new BadFile(say(needed.includes('person') ? 'noValuesHeader' : 'noValues'), placeOf(rows[0]));
  return asPoints(readLongTable(table, context), table, hadOrdinals, context);
}

function instanceOf({ goods, people }: ValueTable): InstanceJson {
  const agents = people.map(({ name, values }) => {
    const valuations = goods.map((good) => {
      const { value = '0', divisible = false } = values.get(good.name) ?? {};
      return { value, divisible };
    });
    const hasFractions = valuations.some(({ value }) => value.includes('/'));
    if (hasFractions && !valuationsSchema.safeParse(valuations).success)
      throw new BadFile(say('manyDenominators', { name: quoted(name) }));
    return { name, valuations };
  });
  return { goods: goods.map(({ name, units }) => ({ name, units })), agents };
}

function layoutOf(kind: 'values' | 'instance'): Layout {
  return {
    roles: ROLES[kind],
    knownHeader: (rows) => longHeader(rows) ?? wideHeader(rows),
    propose: (proposal, context) => proposeValues(proposal, kind === 'instance', context),
    turnsInPlace: (header) => isWide(header, kind === 'instance' ? 1 : 2),
    allowsBareNames: (roles) => !roles.includes('person') || !roles.includes('item'),
    idleRows: (proposal) => replacedAnswers(proposal).map((row) => [row, 'replaced']),
    doubtfulRows: (proposal) => doubtfulAnswers(proposal).map((row) => [row, 'replaced']),
  };
}

export const instanceReader: TableReader<InstanceJson> = {
  ...layoutOf('instance'),
  read: (table, context) => {
    const values = readValues(table, ['person', 'item', 'value'], context);
    return withEstate(instanceOf(values), values, table, context);
  },
};

export const valuesReader: TableReader<Imported['values']> = {
  ...layoutOf('values'),
  splitLines: itemLines,
  read: (table, context) => {
    const { people } = readValues(table, ['item', 'value'], context);
    const person = chosenPerson(people, context);
    if (person.values.size === 0) throw context.flags[0]?.fault ?? new BadFile(say('noRowsLeft'));
    return {
      values: [...person.values.values()].map(({ name, value, divisible }) => ({ name, value, divisible })),
    };
  },
};
