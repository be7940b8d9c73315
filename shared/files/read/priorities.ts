// Here a priority is a weight, and 2 counts double. Many offices mean a rank by it, with 1 on top.
import type { KeyedQuestion } from '../import-types.ts';
import { say } from '../sayings.ts';
import { roughAmount } from './amounts.ts';
import type { Context } from './context.ts';
import { folded, isHeading } from './headings.ts';
import { textAt } from './sheet.ts';
import { columnName, type Table } from './table.ts';

const PRIORITY = /prio|优先/;

/** The table has one row for each weight. */
export function byPriority(
  weights: string[] | undefined,
  { header, rows, columns: { share } }: Table,
  context: Context,
): string[] | undefined {
  if (!weights || share === undefined || !PRIORITY.test(folded(textAt(header, share)))) return weights;
  // An export of groups has this column, and means weights.
  if (header?.cells.some((_, column) => isHeading(textAt(header, column), 'sessionsGiven'))) return weights;
  const isBlank = rows.map((row) => roughAmount(row, share) === 0);
  const written = weights.map(Number);
  const hasOne = written.some((number, at) => number === 1 && !isBlank[at]);
  // Where the top rank is written out, a blank comes last.
  const ranks = written.map((number, at) => (hasOne && isBlank[at] ? Math.max(...written) + 1 : number));
  const [least, most] = [Math.min(...ranks), Math.max(...ranks)];
  if (!ranks.every(Number.isSafeInteger) || least === most) return weights;
  const question: KeyedQuestion = {
    key: 'numbers',
    text: say('askPriority', { name: columnName(header, share) }),
    choices: [
      { value: 'points', label: say('weightsChoice') },
      { value: 'ranks', label: say('topChoice', { least, most }) },
    ],
  };
  const answer = context.options.numbers;
  context.doubt(question, answer);
  return answer === 'ranks' ? ranks.map((rank) => String(least + most - rank)) : weights;
}
