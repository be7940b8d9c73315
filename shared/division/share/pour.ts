import { ZERO, max, min, sum, type Fraction } from '../fraction.ts';
import type { Share, Valuation } from '../model.ts';
import { totalValue } from '../valuation.ts';

export interface Pouring {
  /** Each pile's whole goods, and the value of divisible goods poured on top. */
  piles: { goods: number[]; poured: Fraction }[];
}

/** The level that `liquid` reaches when it is poured over the piles, lowest first. */
export function waterLevel(heights: readonly Fraction[], liquid: Fraction): Fraction {
  let volume = liquid;
  return heights
    .toSorted((a, b) => a.compare(b))
    .map((height, lower) => {
      volume = volume.add(height);
      return volume.div(lower + 1);
    })
    .reduce(min);
}

/** The arrangement that proves a share, as a person is shown it. */
export function pour(valuations: readonly Valuation[], share: Share): Pouring {
  const heights = share.piles.map((pile) => sum(pile.map((good) => valuations[good].value)));
  const level = waterLevel(heights, totalValue(valuations.filter(({ divisible }) => divisible)));
  return {
    piles: share.piles.map((goods, pile) => ({
      goods: [...goods],
      poured: max(ZERO, level.sub(heights[pile])),
    })),
  };
}
