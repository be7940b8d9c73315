import { isZero, min, ratio, type Fraction } from '../fraction.ts';
import { fitsDoubles, spending, spendingUpTo, type Budget } from './amounts.ts';
import { quickBound, reachable, relaxationsOf, withoutGiants } from './bounds.ts';
import { arrangementAbove } from './cover.ts';
import { descend } from './even/descent.ts';
import { polish } from './polish.ts';
import { emptyPiles, levelOf, stackGreedily, weigh, type Arrangement, type Problem } from './problem.ts';

/** Enough for bin completion to settle most shares, before the methods for nearly even piles start. */
const QUICK_STEPS = 30_000;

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
  const offer = (found: Arrangement): Fraction => {
    const level = levelOf(found, liquid);
    if (level.gt(low)) [arrangement, low] = [found, level];
    return level;
  };

  const reduced = isOpen() ? withoutGiants(problem, high) : undefined;
  for (const relaxation of reduced ? [reduced] : relaxationsOf(problem)) {
    if (!isOpen()) break;
    const relaxed = spending(budget, reduced ? 1 : 1 / 2, (own) => searchLevel(relaxation.problem, own));
    high = min(high, reachable(relaxed.high, problem));
    offer(relaxation.complete(relaxed.arrangement));
  }
  if (isOpen()) offer(spending(budget, 1 / 2, (own) => polish(arrangement, liquid, high, own)));

  const [start, ceiling] = [low, high];
  // Bin completion: each arrangement that it finds raises the level, and finding none proves that it is the highest.
  const climb = (level: Fraction, own: Budget): void => {
    while (low.lt(high) && own.steps > 0) {
      const found = arrangementAbove(problem, level, own);
      if (found) level = offer(spending(own, 1 / 16, (short) => polish(found, liquid, ceiling, short)));
      else if (own.steps > 0) high = level;
    }
  };
  if (isOpen() && piles > 2 && isZero(liquid) && fitsDoubles(weigh(weights))) {
    // These steps are extra, so where the methods for nearly even piles fail, bin completion has lost nothing.
    const extra = { steps: budget.steps };
    spendingUpTo(extra, QUICK_STEPS, (own) => climb(low, own));
    const bounds = { low: Number(low.n), high: Number(high.floor().n) };
    const narrowed = spending(extra, 3 / 4, (own) => descend(weights.map(Number), piles, bounds, own));
    high = ratio(narrowed.high);
    if (narrowed.found) {
      offer(narrowed.found.map((pile) => pile.map(BigInt)));
      spending(extra, 1 / 4, (own) => climb(low, own));
    }
  }
  climb(start, budget);
  return { arrangement, low, high };
}
