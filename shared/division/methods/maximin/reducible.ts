import { ZERO, ratio, sum, type Fraction } from '../../fraction.ts';
import { ranked } from '../../share/scale.ts';

/** For each of three agents, each good's value as a part of their share. No part reaches 2/3. */
export type Parts = readonly (readonly Fraction[])[];

export interface Reducible {
  goods: number[];
  /** The rows of `Parts` with respect to which the bundle is reducible. */
  takers: number[];
}

export const THIRD: Fraction = ratio(1, 3);
const TWO_THIRDS = ratio(2, 3);
const FOUR_THIRDS = ratio(4, 3);

/** Definition 3.7, for a bundle worth `worths` to the three agents. */
function takersOf(worths: readonly Fraction[], totals: readonly Fraction[]): number[] {
  return [0, 1, 2].filter((taker) => {
    if (worths[taker].lt(TWO_THIRDS)) return false;
    const left = [1, 2].map((step) => totals[(taker + step) % 3].sub(worths[(taker + step) % 3]));
    return left.some((rest) => rest.gte(2)) && left.every((rest) => rest.gte(FOUR_THIRDS));
  });
}

/**
 * Tries every bundle that the proofs of Lemmas 3.10 and 3.11 rely on not being reducible. Appendix A tests
 * only conditions (i) to (iii), which can all hold while a pair is reducible and line 12 is stuck.
 */
export function findReducible(parts: Parts): Reducible | undefined {
  const totals = parts.map(sum);
  const favourites = parts.map(ranked);
  // Condition (ii) adds an agent's goods from the top; (iii) adds their small goods to their best one.
  const withSmall = favourites.map((goods, row) =>
    goods.filter((good, place) => place === 0 || parts[row][good].lte(THIRD)),
  );
  for (const goods of [...favourites, ...withSmall]) {
    let worths = parts.map(() => ZERO);
    for (const [place, good] of goods.entries()) {
      worths = worths.map((worth, row) => worth.add(parts[row][good]));
      const takers = takersOf(worths, totals);
      if (takers.length > 0) return { goods: goods.slice(0, place + 1), takers };
    }
  }
  // A pair worth 2/3 to someone holds a good worth 1/3 to them.
  const goods = [...parts[0].keys()];
  for (const large of goods.filter((good) => parts.some((row) => row[good].gte(THIRD)))) {
    for (const other of goods.filter((good) => good !== large)) {
      const takers = takersOf(
        parts.map((row) => row[large].add(row[other])),
        totals,
      );
      if (takers.length > 0) return { goods: [large, other], takers };
    }
  }
  return undefined;
}
