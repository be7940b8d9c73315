// Choosing part of a piece to hand over.
import { min, type Fraction } from '../../shared/division/fraction.ts';
import type { Bundle, Piece } from '../../shared/division/model.ts';

export interface Part {
  length: Fraction;
  side: 'start' | 'end';
}

/** All of a piece. A smaller part comes off the side that touches what the receiver has, so the two join up. */
export function allOf(piece: Piece, receivers: Bundle): Part {
  const touchesEnd = receivers.some(({ good, from }) => good === piece.good && from.equals(piece.to));
  const touchesStart = receivers.some(({ good, to }) => good === piece.good && to.equals(piece.from));
  return { length: piece.to.sub(piece.from), side: touchesStart && !touchesEnd ? 'start' : 'end' };
}

export function partOf(piece: Piece, { length, side }: Part): Piece {
  const taken = min(length, piece.to.sub(piece.from));
  return side === 'start' ? { ...piece, to: piece.from.add(taken) } : { ...piece, from: piece.to.sub(taken) };
}
