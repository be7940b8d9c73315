// Comments on a workbook's cells. The preview's sheet does not show them, so they are quoted.
import { listed, say } from '../sayings.ts';
import { rowEntry, type Context } from './context.ts';
import { quoted } from './faults.ts';
import { MOST_FOOTNOTES, bearsOnResult } from './footnotes.ts';
import { rowsQuestion, undecidedIn } from './row-doubts.ts';
import type { Row, Sheet } from './sheet.ts';

export function noteComments({ rows, hasDamagedComments }: Sheet, context: Context): void {
  if (hasDamagedComments) context.note('damagedComments');
  const entries = rows
    .filter(({ hidden, comments }) => comments && !hidden)
    .map((row) => say('commentEntry', { comment: row.comments!.map(quoted), row: rowEntry(row) }));
  if (entries.length > 0) context.note('comments', { list: listed(entries) });
}

export function askAboutComments(rows: readonly Row[], context: Context): void {
  const isUndecided = undecidedIn(context);
  let asked = 0;
  for (const row of rows) {
    const comment = row.comments?.find(bearsOnResult);
    if (!comment || !isUndecided(row)) continue;
    const text = say('askCommented', { comment: quoted(comment), row: rowEntry(row) });
    context.doubt(rowsQuestion(text, [row], context));
    if (++asked === MOST_FOOTNOTES) return;
  }
}
