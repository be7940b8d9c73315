import { min, type Fraction } from '../fraction.ts';
import { spending, type Budget } from './amounts.ts';
import { quickBound, reachable, relaxationsOf, withoutGiants } from './bounds.ts';
import { arrangementAbove } from './cover.ts';
import { polish } from './polish.ts';
import { emptyPiles, levelOf, stackGreedily, type Arrangement, type Problem } from './problem.ts';

/** `arrangement` reaches `low`, and none passes `high`. */
export interface Solution {
  arrangement: Arrangement;
  low: Fraction;
  high: Fraction;
}

/** Closes in on the highest level from both sides, cheapest means first, until they meet or the budget ends. */
export function searchLevel(problem: Problem, budget: Budget): Solution {
  const { weights, piles, liquid } = problem;
  let arrangement = stackGreedily(emptyPiles(piles), weights);
  let low = levelOf(arrangement, liquid);
  let high = quickBound(problem);
  const isOpen = (): boolean => low.lt(high) && budget.steps > 0;
  const offer = (found: Arrangement): void => {
    const level = levelOf(found, liquid);
    if (level.gt(low)) [arrangement, low] = [found, level];
  };
  const polished = (start: Arrangement, part: number): Arrangement =>
    spending(budget, part, (own) => polish(start, liquid, high, own));

  const reduced = isOpen() ? withoutGiants(problem, high) : undefined;
  for (const relaxation of reduced ? [reduced] : relaxationsOf(problem)) {
    if (!isOpen()) break;
    const relaxed = spending(budget, reduced ? 1 : 1 / 2, (own) => searchLevel(relaxation.problem, own));
    high = min(high, reachable(relaxed.high, problem));
    offer(relaxation.complete(relaxed.arrangement));
  }
  if (isOpen()) offer(polished(arrangement, 1 / 2));

  while (isOpen()) {
    const found = arrangementAbove(problem, low, budget);
    if (found) offer(polished(found, 1 / 16));
    else if (budget.steps > 0) high = low;
  }
  return { arrangement, low, high };
}
