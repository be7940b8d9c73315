// Among items of nearly the same worth, a knapsack's usual bound says nothing. How many are bought says nearly all.

/** Items count as alike when none is worth more than this many times another. */
const ALIKE = 1.02;
const MOST_COPIES = 200;

export interface Ware {
  worth: number;
  cost: number;
  whole: boolean;
  most: number;
}

/** Each ware as often as it can be bought, dearest to its buyer first; nothing unless all are whole and alike. */
export function copiesIfAlike<Each extends Ware>(wares: readonly Each[]): Each[] | undefined {
  const [first] = wares;
  const isAlike = ({ whole, worth }: Ware): boolean =>
    whole && worth < ALIKE * first.worth && first.worth < ALIKE * worth;
  if (!wares.every(isAlike) || wares.reduce((count, { most }) => count + most, 0) > MOST_COPIES) return;
  return wares
    .flatMap((ware) => Array.from({ length: Math.ceil(ware.most) }, () => ware))
    .sort((a, b) => b.worth - a.worth);
}

/**
 * For each number of copies that can reach the floor: a bound on the surplus, and the copies that come
 * nearest to it. The logarithm lies below its tangent, so the best copies are simply the top few.
 */
export function* byCount<Each extends Ware>(
  copies: readonly Each[],
  base: number,
  floor: number,
  logarithmic: boolean,
): Generator<{ bound: number; chosen: Each[] }> {
  const ranked = [...copies];
  for (let count = 0, most = base; count <= copies.length; most += copies[count++]?.worth) {
    if (most < floor) continue;
    const slope = logarithmic && most > 0 ? 1 / most : 0;
    const gainOf = ({ worth, cost }: Ware): number => worth * slope - cost;
    const chosen = ranked.sort((a, b) => gainOf(b) - gainOf(a)).slice(0, count);
    const start = logarithmic ? Math.log(most) + (base - most) * slope : 0;
    yield { bound: chosen.reduce((bound, copy) => bound + gainOf(copy), start), chosen };
  }
}
