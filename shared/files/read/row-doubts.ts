// Rows that may be entries or not. Those of one kind are asked about together.
import { chosenRowRoles, chosenRows, withRowRole, type RowRole } from '../choices.ts';
import type { KeyedQuestion, LeftOutReason } from '../import-types.ts';
import { UNUSED } from '../roles.ts';
import { listed, say, type Saying } from '../sayings.ts';
import { rowEntry, type Context } from './context.ts';
import type { Row } from './sheet.ts';

export type Suspicion = Extract<LeftOutReason, 'section' | 'total' | 'replaced' | 'twice' | 'gone'>;

/** So many rows are the file's own habit, and no query could list them. */
export const MOST_ASKED = 150;

/** A test for the rows that the person has neither given a role nor ticked in. */
export function undecidedIn({ options }: Context): (row: Row) => boolean {
  const [answers, isKept] = [chosenRowRoles(options.rows), chosenRows(options.keep)];
  return ({ number }) => !answers.has(number) && !isKept(number);
}

/** Whether to import these rows, which is the first choice, or to leave them out as `otherwise`. */
export function rowsQuestion(
  text: Saying,
  rows: readonly Row[],
  { options }: Context,
  otherwise: RowRole = UNUSED,
): KeyedQuestion {
  const numbers = rows.map(({ number }) => number);
  const count = rows.length;
  const choices = [
    { value: withRowRole(options.rows, numbers, 'entry'), label: say('keepRowsChoice', { count }) },
    { value: withRowRole(options.rows, numbers, otherwise), label: say('dropRowsChoice', { count }) },
  ];
  return { key: 'rows', text, choices };
}

export function askAboutRows(
  suspects: readonly [Row, Suspicion][],
  isLeftOut: (row: Row) => boolean,
  context: Context,
): void {
  const groups = new Map<string, { reason: Suspicion; rows: Row[] }>();
  for (const [row, reason] of suspects) {
    const key = `${reason} ${isLeftOut(row)}`;
    if (!groups.get(key)?.rows.push(row)) groups.set(key, { reason, rows: [row] });
  }
  for (const { reason, rows } of groups.values()) {
    if (rows.length > MOST_ASKED) continue;
    const text = say('askRows', { reason, list: listed(rows.map(rowEntry)) });
    const question = rowsQuestion(
      text,
      rows,
      context,
      reason === 'section' || reason === 'total' ? reason : UNUSED,
    );
    context.doubt(isLeftOut(rows[0]) ? { ...question, choices: question.choices.toReversed() } : question);
  }
}
