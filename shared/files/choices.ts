// A person's corrections to a mapping, as a query and the command line spell them.
import { UNUSED, isRepeatable } from './roles.ts';

export const COLUMNS_PATTERN = /^([a-z]{1,2}[:=][a-z]+(,[a-z]{1,2}[:=][a-z]+)*)?$/i;
export const ROWS_PATTERN = /^(\d{1,7}(-\d{1,7})?(,\d{1,7}(-\d{1,7})?)*)?$/;
export const ROW_ROLES_PATTERN = /^(\d{1,7}:(entry|thing|money|debt|section|total|ignore)(,(?=\d)|$))*$/;

/** An `entry` is read like any other row, and a `thing` is neither money nor a debt. */
export type RowRole = 'entry' | 'thing' | 'money' | 'debt' | 'section' | 'total' | typeof UNUSED;

export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

export function columnIndex(letters: string): number {
  return (
    [...letters.toUpperCase().matchAll(/./g)].reduce((sum, [each]) => sum * 26 + each.charCodeAt(0) - 64, 0) -
    1
  );
}

/** From `A:item,C:ignore`, in the order given. */
export function chosenRoles(columns: string = ''): [column: number, role: string][] {
  return columns
    .split(',')
    .filter(Boolean)
    .map((entry) => entry.split(/[:=]/))
    .map(([letters, role]) => [columnIndex(letters), role]);
}

/** A role that only one column can have leaves the column that had it. */
export function withRole(columns: string | undefined, column: number, role: string): string {
  const isShared = role === UNUSED || isRepeatable(role);
  return [
    ...chosenRoles(columns).filter(([each, its]) => each !== column && (isShared || its !== role)),
    [column, role] as const,
  ]
    .map(([each, its]) => `${columnLetters(each)}:${its}`)
    .join();
}

/** From `4,7-9`. */
export function chosenRows(rows: string = ''): (row: number) => boolean {
  const ranges = rows
    .split(',')
    .filter(Boolean)
    .map((range) => range.split('-').map(Number));
  return (row) => ranges.some(([first, last = first]) => row >= first && row <= last);
}

/** From `4:section,7:debt`. */
export function chosenRowRoles(rows: string = ''): Map<number, RowRole> {
  const entries = rows
    .split(',')
    .filter(Boolean)
    .map((entry) => entry.split(':'));
  return new Map(entries.map(([row, role]) => [Number(row), role as RowRole]));
}

export function withRowRole(rows: string | undefined, numbers: readonly number[], role: RowRole): string {
  const roles = chosenRowRoles(rows);
  for (const number of numbers) roles.set(number, role);
  return [...roles].map((entry) => entry.join(':')).join();
}
