import { fraction, type Fraction } from '../../shared/division/fraction.ts';
import { answerWorth, pilesMade } from '../../shared/division/methods/answers.ts';
import type { Answer, Prompt } from '../../shared/division/methods/steps.ts';
import type { Valuation } from '../../shared/division/model.ts';
import { bundleValue } from '../../shared/division/valuation.ts';

export type Departure =
  | { kind: 'less'; worth: Fraction; could: Fraction }
  | { kind: 'overbid'; enough: Fraction }
  | { kind: 'uneven'; gap: Fraction };

/** What an answer costs beside the recommended one. Nothing, if it is as good by the person's own values. */
export function departure(
  prompt: Prompt,
  answer: Answer,
  recommended: Answer,
  values: readonly Valuation[],
): Departure | undefined {
  const [worth, could] = [answer, recommended].map((each) => answerWorth(prompt, each, values));
  if (worth.lt(could)) return { kind: 'less', worth, could };
  if (prompt.kind === 'claim' && worth.gt(could)) return { kind: 'overbid', enough: could };
  // Too slight a trim leaves the worse pile as it was, so the worth alone does not show it.
  const trimsLess = 'at' in answer && 'at' in recommended && fraction(answer.at).gt(fraction(recommended.at));
  if (prompt.kind === 'trim' && prompt.next === 'choose' && trimsLess) {
    const [first, second] = pilesMade(prompt, answer).map((pile) => bundleValue(values, pile));
    return { kind: 'uneven', gap: first.sub(second) };
  }
  return undefined;
}
