import { ZERO, min, sum } from '../fraction.ts';
import type { Instance, Share, Valuation } from '../model.ts';
import { totalValue } from '../valuation.ts';
import { waterLevel } from './pour.ts';
import { ranked } from './scale.ts';

export interface ShareOptions {
  /** The search budget for one person. With 0 there is no search, only greedy bounds. */
  steps?: number;
}

export interface SharesOptions extends ShareOptions {
  onProgress?(done: number): void;
  shouldStop?(): boolean;
}

export function maximinShare(
  valuations: readonly Valuation[],
  people: number,
  _options: ShareOptions = {},
): Share {
  const goods = ranked(valuations.map(({ value, divisible }) => (divisible ? ZERO : value)));
  const liquid = totalValue(valuations.filter(({ divisible }) => divisible));
  const piles = Array.from({ length: people }, (): number[] => []);
  const heights = piles.map(() => ZERO);
  for (const good of goods) {
    const lowest = heights.indexOf(heights.reduce(min));
    piles[lowest].push(good);
    heights[lowest] = heights[lowest].add(valuations[good].value);
  }
  const high = piles
    .map((_, taken) =>
      liquid.add(sum(goods.slice(taken).map((good) => valuations[good].value))).div(people - taken),
    )
    .reduce(min);
  return { low: waterLevel(heights, liquid), high, piles };
}

export function maximinShares({ agents }: Instance, options: SharesOptions = {}): Share[] {
  return agents.map(({ valuations }) => maximinShare(valuations, agents.length, options));
}
