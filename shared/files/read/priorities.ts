// Here a priority is a weight, and 2 counts double. Many offices mean a rank by it, with 1 on top.
import type { KeyedQuestion } from '../import-types.ts';
import { UNUSED } from '../roles.ts';
import { say } from '../sayings.ts';
import { roughAmount } from './amounts.ts';
import { columnQuestion, isColumnChosen, type ColumnChoice } from './column-doubts.ts';
import type { Context } from './context.ts';
import { textsIn } from './contents.ts';
import { folded, isHeading } from './headings.ts';
import { respelt, textAt, type Row } from './sheet.ts';
import { columnName, type Table } from './table.ts';

const PRIORITY = /prio|优先/;

/** From the lowest up. */
const LEVELS = [
  'low|niedrig|gering|basse?|faible|baj[oa]|低',
  'medium|med|mid|middle|normale?|standard|mittel|moyen(ne)?|medi[oa]|中等?|普通|一般',
  'high|hoch|haute?|elevee?|alt[oa]|高',
].map((words) => new RegExp(`^(${words})( priority|优先级)?$`));

/** The weight that `low`, `medium` or `high` stands for. */
export function speltPriority(text: string): string | undefined {
  const level = LEVELS.findIndex((pattern) => pattern.test(folded(text)));
  return level < 0 ? undefined : String(level + 1);
}

/** The rows with weights for their words, if priorities are in words. Those give only an order, so it asks. */
export function wordedPriorities(
  { header, rows, columns: { share } }: Table,
  context: Context,
): Row[] | undefined {
  const texts = textsIn(rows, share);
  if (share === undefined || !texts.some(speltPriority) || texts.some((text) => /\p{N}/u.test(text)))
    return undefined;
  const name = columnName(header, share);
  const choices: ColumnChoice[] = [
    [share, 'share', say('levelsChoice')],
    [share, UNUSED, say('unusedChoice')],
  ];
  const question = columnQuestion(say('askLevels', { name }), choices, context);
  context.doubt(question, isColumnChosen(share, context) ? question.choices[0].value : undefined);
  return rows.map((row) => respelt(row, share, (text) => speltPriority(text) ?? text));
}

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
