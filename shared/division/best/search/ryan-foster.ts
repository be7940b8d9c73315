// Ryan–Foster branching: two cells are either in the same bundle or in different ones. When people nearly
// agree, that lowers the bound far more than ruling out one holder of a cell, whose place another would take.
import { INTEGRALITY_NOISE } from '../tolerances.ts';

export interface PairRule {
  cells: readonly [number, number];
  together: boolean;
}

export function obeys(cells: readonly number[], { cells: [a, b], together }: PairRule): boolean {
  return together ? cells.includes(a) === cells.includes(b) : !(cells.includes(a) && cells.includes(b));
}

/** Puts cells in the groups that the rules keep together. A group that no bundle of these cells may hold is left out. */
export function groupsOf(cells: readonly number[], rules: readonly PairRule[]): number[][] {
  let groups = cells.map((cell) => [cell]);
  for (const { cells: pair, together } of rules) {
    if (!together) continue;
    const isTouched = (group: number[]): boolean => pair.some((cell) => group.includes(cell));
    const joined = groups.filter(isTouched).flat();
    groups = groups.filter((group) => !isTouched(group));
    if (joined.length > 0) groups.push(joined);
  }
  return groups.filter((group) => rules.every((rule) => obeys(group, rule)));
}

/**
 * Two cells that a mixture of bundles has partly together. Dear ones are preferred, because cheap ones only
 * fill gaps, and others would fill them as well.
 */
export function branchingPair(
  mixture: readonly { cells: readonly number[]; part: number }[],
  prices: Float64Array,
): PairRule['cells'] | undefined {
  const held = new Float64Array(prices.length);
  const together = new Map<number, number>();
  for (const { cells, part } of mixture) {
    for (const a of cells) {
      held[a] += part;
      for (const b of cells) {
        const pair = a * prices.length + b;
        if (a < b) together.set(pair, (together.get(pair) ?? 0) + part);
      }
    }
  }
  let best: PairRule['cells'] | undefined;
  let most = 0;
  for (const [pair, part] of together) {
    const [a, b] = [Math.floor(pair / prices.length), pair % prices.length];
    const apart = (held[a] + held[b]) / 2 - part;
    const doubt = Math.min(part, apart);
    const merit = doubt * prices[a] * prices[b] * Math.min(prices[a], prices[b]);
    if (doubt > INTEGRALITY_NOISE && merit > most) [best, most] = [[a, b], merit];
  }
  return best;
}
