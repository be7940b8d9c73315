// Rows that may be entries or not. Those of one kind are asked about together.
import { withRowRole, type RowRole } from '../choices.ts';
import type { LeftOutReason } from '../import-types.ts';
import { UNUSED } from '../roles.ts';
import { listed, say } from '../sayings.ts';
import { rowEntry, type Context } from './context.ts';
import type { Row } from './sheet.ts';

export type Suspicion = Extract<LeftOutReason, 'section' | 'total' | 'replaced' | 'twice' | 'gone'>;

/** So many rows are the file's own habit, and no query could list them. */
export const MOST_ASKED = 150;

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
    const numbers = rows.map(({ number }) => number);
    const answer = (role: RowRole): string => withRowRole(context.options.rows, numbers, role);
    const choices = [
      { value: answer('entry'), label: say('keepRowsChoice', { count: rows.length }) },
      {
        value: answer(reason === 'section' || reason === 'total' ? reason : UNUSED),
        label: say('dropRowsChoice', { count: rows.length }),
      },
    ];
    context.doubt({
      key: 'rows',
      text: say('askRows', { reason, list: listed(rows.map(rowEntry)) }),
      choices: isLeftOut(rows[0]) ? choices.toReversed() : choices,
    });
  }
}
