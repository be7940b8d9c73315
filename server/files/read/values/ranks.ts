// Ranks, where 1 is the favourite, become points by the Borda count.
import type { ImportedValue, KeyedQuestion } from '../../../../shared/files/import-types.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { Ambiguity, BadFile } from '../../../../shared/files/read/faults.ts';
import { folded, isHeading } from '../../../../shared/files/read/headings.ts';
import { TOP_ROWS, textAt } from '../../../../shared/files/read/sheet.ts';
import { columnsWith, type Table } from '../../../../shared/files/read/table.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import type { ValueTable } from './long-table.ts';

export const RANK_WORDS = /\brank|\brang|preference|classe|排[名序]/;
const ORDINAL = /^(\d{1,4})(?:st|nd|rd|th|er|e|º|ª)(?: \p{L}+)?$/u;
/** `2nd choice`, or a step of a scale such as `5 - love it`. */
export const GRADED = new RegExp(`${ORDINAL.source}|^(\\d{1,2}) ?[-–=:] ?\\p{L}{2}\\D*$`, 'u');
const LEAST_TELLING_ITEMS = 3;

/** A form's `2nd choice` is read as 2, and so is its `2 - not much`. */
export function withoutOrdinals(table: Table): { table: Table; hadOrdinals: boolean } {
  const columns = [...columnsWith(table.roles, 'value'), ...columnsWith(table.roles, 'values')];
  const has = (pattern: RegExp): boolean =>
    table.rows.slice(0, TOP_ROWS).some((row) => columns.some((column) => pattern.test(textAt(row, column))));
  const hadOrdinals = has(ORDINAL);
  if (!has(GRADED)) return { table, hadOrdinals };
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map(
      (cell, column) =>
        (columns.includes(column) && GRADED.exec(textAt(row, column))?.slice(1).join('')) || cell,
    ),
  }));
  return { table: { ...table, rows }, hadOrdinals };
}

function numbersOf({ values }: ValueTable['people'][number]): number[] {
  return [...values.values()].map(({ value }) => Number(value)).filter((number) => number !== 0);
}

function isPermutation(numbers: number[]): boolean {
  return (
    numbers.length >= LEAST_TELLING_ITEMS &&
    numbers.toSorted((a, b) => a - b).every((number, at) => number === at + 1)
  );
}

/** An item that is not ranked stays at 0. */
export function asPoints(
  values: ValueTable,
  { header, roles }: Table,
  hadOrdinals: boolean,
  context: Context,
): ValueTable {
  const all = values.people.map(numbersOf);
  const headings = [...roles.keys()]
    .filter((column) => roles[column])
    .map((column) => folded(textAt(header, column)));
  const isHeaded =
    hadOrdinals || headings.some((heading) => RANK_WORDS.test(heading) || isHeading(heading, 'rank'));
  const question: KeyedQuestion = {
    key: 'numbers',
    text: say('askRanks'),
    choices: [
      { value: 'ranks', label: say('ranksChoice') },
      { value: 'points', label: say('pointsChoice') },
    ],
  };
  const { numbers } = context.options;
  if (numbers === undefined && (isHeaded || all.every(isPermutation))) {
    if (isHeaded) throw new Ambiguity(question);
    context.doubt({ ...question, choices: question.choices.toReversed() });
  }
  if (numbers !== 'ranks') return values;
  if (!all.flat().every((rank) => Number.isInteger(rank) && rank <= LIMITS.goods))
    throw new BadFile(say('notRanks', { most: LIMITS.goods }));
  const most = all.flat().reduce((highest, rank) => Math.max(highest, rank), values.goods.length);
  context.note('ranks', { most }, question);
  const pointsOf = (entry: ImportedValue): ImportedValue =>
    entry.value === '0' ? entry : { ...entry, value: String(most + 1 - Number(entry.value)) };
  return {
    ...values,
    people: values.people.map((person) => ({
      ...person,
      values: new Map([...person.values].map(([name, entry]) => [name, pointsOf(entry)])),
    })),
  };
}
