// Local search: evening out two piles never lowers the level. With many goods to a pile it reaches the bound.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Fraction } from '../fraction.ts';
import { arithmeticFor, type Amount, type Budget } from './amounts.ts';
import { levelOf, weigh, type Arrangement } from './problem.ts';

/** How many goods of a pair of piles may move at once. The work doubles with every two. */
const FEWEST_LOOSE = 8;
const MOST_LOOSE = 32;

interface Pile {
  goods: Amount[];
  height: Amount;
}

/** The sum of every subset, ascending, with the subset's bits beside it. */
function subsetSums(goods: readonly Amount[], zero: Amount): { sums: Amount[]; subsets: number[] } {
  let [sums, subsets] = [[zero], [0]];
  goods.forEach((good, place) => {
    const merged: Amount[] = [];
    const mergedSubsets: number[] = [];
    for (let plain = 0, grown = 0; grown < sums.length;) {
      const takePlain = plain < sums.length && sums[plain] <= sums[grown] + good;
      const sum = takePlain ? sums[plain] : sums[grown] + good;
      const subset = takePlain ? subsets[plain++] : subsets[grown++] | (1 << place);
      if (merged.length > 0 && sum === merged[merged.length - 1]) continue;
      merged.push(sum);
      mergedSubsets.push(subset);
    }
    [sums, subsets] = [merged, mergedSubsets];
  });
  return { sums, subsets };
}

/**
 * Deals `loose` out again between two piles, as evenly as can be, by meeting in the middle (Horowitz and
 * Sahni). Returns the number of sums that it tried.
 */
function deal(first: Pile, second: Pile, loose: readonly Amount[], zero: Amount): number {
  const half = loose.length >> 1;
  const front = subsetSums(loose.slice(0, half), zero);
  const back = subsetSums(loose.slice(half), zero);
  const lead = first.height - second.height - loose.reduce((total, good) => total + good, zero);
  let best = { gap: lead < zero ? -lead : lead, subset: 0 };
  for (let up = 0, down = back.sums.length - 1; up < front.sums.length && down >= 0;) {
    const taken = front.sums[up] + back.sums[down];
    const ahead = lead + taken + taken;
    const gap = ahead < zero ? -ahead : ahead;
    if (gap < best.gap) best = { gap, subset: front.subsets[up] | (back.subsets[down] << half) };
    if (ahead < zero) up++;
    else down--;
  }
  loose.forEach((good, place) => {
    const pile = (best.subset >>> place) & 1 ? first : second;
    pile.goods.push(good);
    pile.height += good;
  });
  return front.sums.length + back.sums.length;
}

/** Evens out pairs of piles until the level reaches `bound`, nothing improves or the budget is spent. */
export function polish(start: Arrangement, liquid: Fraction, bound: Fraction, budget: Budget): Arrangement {
  const { of, cost } = arithmeticFor(weigh(start.flat()));
  const [zero, one, ceiling] = [of(0n), of(1n), of(bound.ceil().n)];
  const piles = start.map((pile): Pile => ({ goods: pile.map(of), height: of(weigh(pile)) }));
  const arrangement = (): Arrangement => piles.map(({ goods }) => goods.map(BigInt));
  // Only here to vary the choices. The seed is fixed, so the result depends on the values alone.
  const random = xoroshiro128plus(1);
  const anyOf = (choices: Pile[]): Pile => choices[uniformInt(random, 0, choices.length - 1)];

  const loosen = (pile: Pile, count: number): Amount[] =>
    Array.from({ length: Math.min(count, pile.goods.length) }, () => {
      const [good] = pile.goods.splice(uniformInt(random, 0, pile.goods.length - 1), 1);
      pile.height -= good;
      return good;
    });

  const patience = 2 * piles.length + 4;
  let [width, failures, sinceCheck] = [FEWEST_LOOSE, 0, 0];
  while (budget.steps > 0) {
    const lowest = piles.reduce((low, pile) => (pile.height < low.height ? pile : low));
    if (lowest.height >= ceiling) break;
    if (++sinceCheck > piles.length) {
      if (levelOf(arrangement(), liquid).gte(bound)) break;
      sinceCheck = 0;
    }
    const low = failures % 2 === 0 ? lowest : anyOf(piles.filter(({ height }) => height < ceiling));
    const taller = piles.filter(({ height }) => height > low.height + one);
    const before = low.height;
    let isImproved = false;
    if (taller.length > 0) {
      const tall = anyOf(taller);
      const loose = loosen(low, width / 2);
      loose.push(...loosen(tall, width - loose.length));
      budget.steps -= 4 * cost * deal(low, tall, loose, zero);
      isImproved = low.height > before && tall.height > before;
    }
    budget.steps -= 200 + 4 * piles.length;
    failures = isImproved ? 0 : failures + 1;
    if (failures < patience) continue;
    if (width >= MOST_LOOSE || piles.every(({ goods }) => goods.length <= width / 2)) break;
    [width, failures] = [width + 4, 0];
  }
  return arrangement();
}
