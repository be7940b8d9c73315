// The baseline for shares: Korf's complete greedy search, which places one good at a time, lowest pile first.
import { scale } from '../../shared/division/share/scale.ts';
import type { Valuation } from '../../shared/division/model.ts';

const NODES_BETWEEN_CHECKS = 50_000;

/** `heights` ascend. */
function waterLevel(heights: Float64Array, liquid: number): number {
  let [volume, piles] = [liquid + heights[0], 1];
  while (piles < heights.length && volume > heights[piles] * piles) volume += heights[piles++];
  return volume / piles;
}

/** The share, or nothing if `isLate` says that time ran out. Values are scaled to whole numbers. */
export function completeGreedy(
  valuations: readonly Valuation[],
  people: number,
  isLate: () => boolean,
): number | undefined {
  const { numerators, denominator } = scale(valuations.map(({ value }) => value));
  const worth = (divisible: boolean) =>
    numerators.filter((_, good) => valuations[good].divisible === divisible).map(Number);
  const weights = worth(false).sort((a, b) => b - a);
  const liquid = worth(true).reduce((total, value) => total + value, 0);
  const heightsAt = Array.from({ length: weights.length + 1 }, () => new Float64Array(people));
  let [level, nodes, isOver] = [-1, 0, false];

  function place(good: number, unplaced: number): void {
    if (++nodes % NODES_BETWEEN_CHECKS === 0) isOver = isLate();
    const heights = heightsAt[good];
    const poured = waterLevel(heights, liquid + unplaced);
    const bound = liquid === 0 ? Math.floor(poured) : poured;
    if (good === weights.length) level = Math.max(level, bound);
    for (let pile = 0; pile < people && bound > level && !isOver; pile++) {
      if (pile > 0 && heights[pile] === heights[pile - 1]) continue;
      const next = heightsAt[good + 1];
      const height = heights[pile] + weights[good];
      let at = 0;
      for (; at < pile; at++) next[at] = heights[at];
      for (; at + 1 < people && heights[at + 1] < height; at++) next[at] = heights[at + 1];
      next[at] = height;
      for (at++; at < people; at++) next[at] = heights[at];
      place(good + 1, unplaced - weights[good]);
    }
  }

  place(
    0,
    weights.reduce((total, weight) => total + weight, 0),
  );
  return isOver ? undefined : level / Number(denominator);
}
