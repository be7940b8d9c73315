import { spending, type Budget } from '../amounts.ts';
import { ConfigurationLp } from './configuration-lp.ts';
import { reach } from './reach.ts';
import { targetOf, total } from './target.ts';

/** The first stride, as a part of the distance between the bounds, and how each grows from the one before. */
const FIRST_STRIDE = 1 / 64;
const GROWTH = 1.3;

/**
 * Narrows the bounds on the level of indivisible goods. Levels near the upper bound leave few possible piles
 * and are quick to settle, so this starts there and goes down in growing strides. Returns the new upper bound,
 * and the best piles that it found above `low`.
 */
export function descend(
  goods: readonly number[],
  piles: number,
  { low, high }: { low: number; high: number },
  budget: Budget,
): { high: number; found?: number[][] } {
  // Solving the LP once takes about this many steps.
  if (goods.length ** 3 > budget.steps) return { high };
  const lp = new ConfigurationLp(goods);
  let found: number[][] | undefined;
  // The highest level that is still worth trying. It is below `high` once a level has stayed unsettled.
  let top = high;
  for (let stride = 0.3 + FIRST_STRIDE * (high - low); low < top && budget.steps > 0;) {
    const level = Math.max(low + 1, top - Math.floor(stride));
    const verdict = spending(budget, 1 / 2, (own) => reach(targetOf(goods, piles, level), lp, own));
    if (verdict === 'unsuited') break;
    if (Array.isArray(verdict)) {
      found = verdict;
      low = Math.min(...found.map(total));
      stride = Math.min(stride, (top - low) / 2);
    } else {
      top = level - 1;
      stride *= GROWTH;
      if (verdict === 'impossible') high = top;
    }
  }
  return { high, found };
}
