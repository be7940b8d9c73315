// Who holds what, in the figures that both the agreement's page and its exports show.
import { ZERO, fraction, ratio, type Fraction } from '../division/fraction.ts';
import { readBundle, type AllocationJson } from '../division/json.ts';
import type { Piece } from '../division/model.ts';
import { byGood, lengthOf, tidy } from '../division/pieces.ts';
import type { Item } from '../session/types.ts';
import { apportion, percentages } from '../text/percentages.ts';

/** All that one holder has of one item. */
export interface Holding {
  /** An index into the bundles, or `null` for what nobody gets. */
  agent: number | null;
  pieces: Piece[];
  part: Fraction;
  /** To one decimal place. An item's percentages add up to 100. */
  percent: number;
  /** This part of the item's appraisal, to the cent. An item's parts add up to its appraisal. */
  appraised?: Fraction;
}

function appraisedParts(appraisal: Fraction, parts: Fraction[]): Fraction[] {
  const cents = appraisal.mul(100);
  if (cents.d !== 1n) return parts.map((part) => part.mul(appraisal));
  return apportion(parts, cents.n).map((share) => ratio(share, 100));
}

/** For each item, its holders in the order of the bundles, and last what is left over. */
export function holdingsByItem(
  goods: readonly Pick<Item, 'appraisal'>[],
  allocation: AllocationJson,
): Holding[][] {
  const held = goods.map((): Pick<Holding, 'agent' | 'pieces'>[] => []);
  [...allocation.bundles, allocation.unallocated].forEach((bundle, index) => {
    const agent = index < allocation.bundles.length ? index : null;
    for (const [good, pieces] of byGood(tidy(readBundle(bundle)))) held[good].push({ agent, pieces });
  });
  return held.map((holders, good) => {
    const { appraisal } = goods[good];
    const parts = holders.map(({ pieces }) => lengthOf(pieces));
    const percents = percentages(parts);
    const amounts = appraisal === undefined ? [] : appraisedParts(fraction(appraisal), parts);
    return holders.map((holder, at) => ({
      ...holder,
      part: parts[at],
      percent: percents[at],
      appraised: amounts[at],
    }));
  });
}

/** The appraised worth of each bundle, and of what nobody gets. Items with no appraisal count as 0. */
export function appraisedTotals(
  holdings: readonly Holding[][],
  people: number,
): { bundles: Fraction[]; unallocated: Fraction } {
  const totals = Array.from({ length: people + 1 }, () => ZERO);
  for (const { agent, appraised = ZERO } of holdings.flat()) {
    totals[agent ?? people] = totals[agent ?? people].add(appraised);
  }
  return { bundles: totals.slice(0, people), unallocated: totals[people] };
}
