// The students, items and cards of a class, from its JSON export or its sheet of students.
import { z } from 'zod';
import type { InstanceJson, ValuationJson } from '../../../../shared/division/json.ts';
import { listOf, nameSchema, valuationsSchema } from '../../../../shared/division/schemas.ts';
import type { Imported } from '../../../../shared/files/import-types.ts';
import { FILE_LIMITS } from '../../../../shared/files/limits.ts';
import { cellFault } from '../../../../shared/files/read/cells.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { Ambiguity, BadFile, tooMany } from '../../../../shared/files/read/faults.ts';
import { textAt, type Row } from '../../../../shared/files/read/sheet.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { chosenPerson } from '../values/chosen-person.ts';
import type { OwnSheet } from './own-sheets.ts';
import { namedValues } from './own-values.ts';

const studentSchema = z.object({
  name: nameSchema,
  result: z.object({ valuations: valuationsSchema.optional() }).optional(),
});

const tableSchema = z
  .object({
    round: z.int(),
    table: z.int(),
    goods: listOf(nameSchema, LIMITS.goods, 'goods').refine((names) => new Set(names).size === names.length),
    units: listOf(z.int().min(1).max(LIMITS.units).nullable(), LIMITS.goods, 'units').default([]),
    computers: z.int(),
    computerCards: listOf(
      z.object({ name: nameSchema, valuations: valuationsSchema }),
      LIMITS.people,
      'cards',
    ).default([]),
    students: listOf(studentSchema, LIMITS.people, 'students'),
  })
  .refine(({ goods, students, computerCards }) =>
    [...students.map(({ result }) => result), ...computerCards].every(
      (card) => (card?.valuations ?? goods).length === goods.length,
    ),
  );

const classSchema = z.object({ phase: z.string(), tables: listOf(tableSchema, FILE_LIMITS.rows, 'tables') });

export type ClassTable = z.output<typeof tableSchema>;

/** `Cake: 30 div (3:1); Piano: 2/3` */
const CARD_ENTRY = /(.{1,200}?): (\d[\d./]*)( div)?(?: \(([\d:./]+)\))?(?:; |$)/gy;
const COMPUTER_CARD = /^(.{1,200}?) = (.+)$/gm;

/** Undefined unless the JSON is the export of a class. */
export function tablesInJson(json: unknown): ClassTable[] | undefined {
  return classSchema.safeParse(json).data?.tables;
}

function cardAt(
  row: Row,
  column: number | undefined,
  text = textAt(row, column),
): { goods: string[]; valuations: ValuationJson[] } {
  const entries = [...text.matchAll(CARD_ENTRY)];
  if (entries.map(([entry]) => entry).join('') !== text) throw cellFault(row, column, 'notCard');
  return {
    goods: entries.map(([, name]) => name),
    valuations: entries.map(([, , value, mark, profile]) => ({
      value,
      divisible: Boolean(mark),
      profile: profile?.split(':'),
    })),
  };
}

function tableAt(row: Row, { columns }: OwnSheet): ClassTable {
  const { goods: valued, valuations } = cardAt(row, columns.values);
  const goods = valued.length > 0 ? valued : textAt(row, columns.items).split(/\r?\n/).filter(Boolean);
  const cut = cardAt(row, columns.units);
  const units = goods.map((name) => Number(cut.valuations[cut.goods.indexOf(name)]?.value) || null);
  // A row with no card of its own may not list the goods.
  const lines = goods.length > 0 ? [...textAt(row, columns.computerCards).matchAll(COMPUTER_CARD)] : [];
  const computerCards = lines.map(([, name, text]) => ({
    name,
    valuations: cardAt(row, columns.computerCards, text).valuations,
  }));
  const [round, table, computers] = [columns.round, columns.table, columns.computers].map((column) =>
    Number(textAt(row, column)),
  );
  const student = {
    name: textAt(row, columns.student),
    result: valued.length > 0 ? { valuations } : undefined,
  };
  const parsed = tableSchema.safeParse({
    round,
    table,
    computers,
    goods,
    units,
    computerCards,
    students: [student],
  });
  if (parsed.success) return parsed.data;
  throw cellFault(row, columns.values, 'notCard');
}

export function tablesInSheet(sheet: OwnSheet, context: Context): ClassTable[] {
  const tables = new Map<string, ClassTable>();
  for (const table of context.each(sheet.rows.slice(1), (row) => tableAt(row, sheet))) {
    const key = JSON.stringify([table.round, table.table, table.goods]);
    if (!tables.get(key)?.students.push(...table.students)) tables.set(key, table);
  }
  return [...tables.values()];
}

/** Tables of which `read` gives the same are one choice. */
function chosen<Read>(
  tables: readonly ClassTable[],
  read: (table: ClassTable) => Read[],
  context: Context,
): [ClassTable, Read[]] {
  const keyOf = ({ round, table }: ClassTable): string => `${round}/${table}`;
  const full = tables.filter((table) => read(table).length > 0);
  if (full.length === 0) throw new BadFile(say('notInRecord'));
  const distinct = new Map<string, ClassTable>();
  for (const table of full) {
    const key = JSON.stringify(read(table));
    if (!distinct.has(key)) distinct.set(key, table);
  }
  const table = distinct.size === 1 ? full[0] : full.find((each) => keyOf(each) === context.options.table);
  if (table) return [table, read(table)];
  throw new Ambiguity({
    key: 'table',
    text: say('askTable'),
    choices: [...distinct.values()].map((each) => ({
      value: keyOf(each),
      label: say('classTable', { round: String(each.round), table: String(each.table) }),
    })),
  });
}

function goodsAt({ goods, units }: ClassTable): { name: string; units?: number }[] {
  return goods.map((name, good) => ({ name, units: units[good] ?? undefined }));
}

function cardsAt({ students }: ClassTable): InstanceJson['agents'] {
  return students.flatMap(({ name, result }) =>
    result?.valuations ? [{ name, valuations: result.valuations }] : [],
  );
}

export function classPeople(tables: readonly ClassTable[]): Imported['people'] {
  const names = new Set(tables.flatMap(({ students }) => students.map(({ name }) => name)));
  if (names.size === 0) throw new BadFile(say('notInRecord'));
  if (names.size > LIMITS.students) throw tooMany(LIMITS.students, 'names');
  return { people: [...names].map((name) => ({ name })) };
}

export function classItems(tables: readonly ClassTable[], context: Context): Imported['items'] {
  return { items: chosen(tables, goodsAt, context)[1] };
}

export function classCards(tables: readonly ClassTable[], context: Context): InstanceJson {
  const [table, agents] = chosen(tables, (each) => [...cardsAt(each), ...each.computerCards], context);
  if (table.computers > table.computerCards.length || agents.length === 1) context.note('someCards');
  return { goods: goodsAt(table), agents };
}

export function classValues(tables: readonly ClassTable[], context: Context): Imported['values'] {
  const [{ goods }, cards] = chosen(tables, cardsAt, context);
  return { values: namedValues(chosenPerson(cards, context).valuations, goods) };
}
