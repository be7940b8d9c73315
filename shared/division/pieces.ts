import { ONE, ZERO, max, min, sum, type Fraction } from './fraction.ts';
import type { Allocation, Bundle, Piece } from './model.ts';

export function whole(good: number): Piece {
  return { good, from: ZERO, to: ONE };
}

export function isWhole(piece: Piece): boolean {
  return piece.from.n === 0n && piece.to.n === piece.to.d;
}

export function lengthOf(pieces: Bundle): Fraction {
  return sum(pieces.map((piece) => piece.to.sub(piece.from)));
}

/** Sorts the pieces, drops empty ones and joins those that touch. */
export function tidy(pieces: Bundle): Piece[] {
  const joined: Piece[] = [];
  const sorted = pieces
    .filter((piece) => piece.from.lt(piece.to))
    .sort((a, b) => a.good - b.good || a.from.compare(b.from));
  for (const piece of sorted) {
    const last = joined.at(-1);
    if (last?.good === piece.good && piece.from.lte(last.to)) {
      joined[joined.length - 1] = { ...last, to: max(last.to, piece.to) };
    } else joined.push(piece);
  }
  return joined;
}

export function byGood(pieces: Bundle): Map<number, Piece[]> {
  const groups = new Map<number, Piece[]>();
  for (const piece of pieces) {
    const group = groups.get(piece.good);
    if (group) group.push(piece);
    else groups.set(piece.good, [piece]);
  }
  return groups;
}

export function without(pieces: Bundle, removed: Bundle): Piece[] {
  const holes = byGood(tidy(removed));
  return pieces.flatMap((piece) => {
    const kept: Piece[] = [];
    let from = piece.from;
    for (const hole of holes.get(piece.good) ?? []) {
      const to = min(hole.from, piece.to);
      if (from.lt(to)) kept.push({ good: piece.good, from, to });
      from = max(from, hole.to);
    }
    if (from.lt(piece.to)) kept.push({ good: piece.good, from, to: piece.to });
    return kept;
  });
}

export function contains(pieces: Bundle, wanted: Bundle): boolean {
  return without(wanted, pieces).length === 0;
}

/** Tidies the bundles and lists whatever they leave over. */
export function allocationOf(bundles: readonly Bundle[], goodCount: number): Allocation {
  const everything = Array.from({ length: goodCount }, (_, good) => whole(good));
  return { bundles: bundles.map(tidy), unallocated: without(everything, bundles.flat()) };
}
