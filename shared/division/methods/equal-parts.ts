import { ONE, ZERO, ratio, type Fraction } from '../fraction.ts';
import type { Instance, Piece, Valuation } from '../model.ts';

/** Enough for 100 people who share each of 1,000 goods in six stretches. More would not fit in memory. */
export const MOST_SHARED_PIECES = 600_000;

/** The points between which nobody's profile changes, from 0 to 1. */
function breakpoints(valuations: readonly Valuation[]): Fraction[] {
  const points = new Map<number, Fraction>([
    [0, ZERO],
    [1, ONE],
  ]);
  for (const { profile = [] } of valuations) {
    for (let stretch = 1; stretch < profile.length; stretch++) {
      // Profiles are short, so two points are the same double only if they are the same fraction.
      const key = stretch / profile.length;
      if (!points.has(key) && !profile[stretch].equals(profile[stretch - 1])) {
        points.set(key, ratio(stretch, profile.length));
      }
    }
  }
  return [...points].sort(([a], [b]) => a - b).map(([, point]) => point);
}

/** One part of a good for each valuation, such that each of them values all the parts alike. */
export function equalParts(good: number, valuations: readonly Valuation[]): Piece[][] {
  const count = valuations.length;
  const parts = valuations.map((): Piece[] => []);
  const points = breakpoints(valuations);
  let from = ZERO;
  for (let stretch = 1; stretch < points.length; stretch++) {
    const width = points[stretch].sub(from).div(count);
    for (let turn = 0; turn < count; turn++) {
      // Every other stretch runs backwards, so that the part at the turn needs no cut.
      const part = parts[stretch % 2 === 1 ? turn : count - 1 - turn];
      const to = from.add(width);
      const joined = turn === 0 ? part.pop() : undefined;
      part.push({ good, from: joined?.from ?? from, to });
      from = to;
    }
  }
  return parts;
}

/** Whether sharing every common good, stretch by stretch, would take more than `most` pieces. */
export function needsTooManyPieces({ goods, agents }: Instance, most: number = MOST_SHARED_PIECES): boolean {
  let pieces = 0;
  return goods.some((_, good) => {
    const sharers = agents.map(({ valuations }) => valuations[good]).filter(({ divisible }) => divisible);
    if (sharers.length > 1) pieces += sharers.length * (breakpoints(sharers).length - 1);
    return pieces > most;
  });
}
