// Here a priority is a weight, and 2 counts double. Many offices mean a rank by it, with 1 on top.
import type { KeyedQuestion } from '../import-types.ts';
import { say } from '../sayings.ts';
import { roughAmount } from './amounts.ts';
import type { Context } from './context.ts';
import { folded, isHeading } from './headings.ts';
import { textAt } from './sheet.ts';
import { columnName, type Table } from './table.ts';

const PRIORITY = /prio|优先/;

export function byPriority(
  weights: string[] | undefined,
  { header, rows, columns: { share } }: Table,
  context: Context,
): string[] | undefined {
  if (!weights || share === undefined || !PRIORITY.test(folded(textAt(header, share)))) return weights;
  // An export of groups has this column, and means weights.
  if (header?.cells.some((_, column) => isHeading(textAt(header, column), 'sessionsGiven'))) return weights;
  const numbers = weights.map(Number);
  const most = Math.max(...numbers);
  if (!numbers.every(Number.isSafeInteger) || !numbers.includes(1) || most === 1) return weights;
  const question: KeyedQuestion = {
    key: 'numbers',
    text: say('askPriority', { name: columnName(header, share) }),
    choices: [
      { value: 'points', label: say('weightsChoice') },
      { value: 'ranks', label: say('topChoice', { most }) },
    ],
  };
  const answer = context.options.numbers;
  // A 2 among blanks singles a group out, and ranks nobody.
  const isSingledOut = most === 2 && !rows.some((row) => roughAmount(row, share) === 1);
  if (answer ?? !isSingledOut) context.doubt(question, answer);
  else context.note('weights', undefined, question);
  return answer === 'ranks' ? numbers.map((rank) => String(most + 1 - rank)) : weights;
}
