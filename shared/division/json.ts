// The model as it is stored and sent. Free of zod, so that a participant's page stays small.
import { fraction, fractionText, isZero, type Written } from './fraction.ts';
import type { Allocation, Bundle, Good, Instance, Piece, Share, Valuation } from './model.ts';

export interface ValuationJson {
  value: Written;
  divisible: boolean;
  profile?: Written[];
}

export interface InstanceJson {
  name?: string;
  goods: { name: string; units?: number; start?: string; end?: string }[];
  agents: { name: string; valuations: ValuationJson[] }[];
}

export interface PieceJson {
  good: number;
  from: string;
  to: string;
}

/** A piece as results show it, with its good by name. */
export interface NamedPiece {
  good: string;
  from: string;
  to: string;
}

export interface AllocationJson {
  bundles: PieceJson[][];
  unallocated: PieceJson[];
}

export interface ShareJson {
  low: string;
  high: string;
  piles: number[][];
}

export function readValuation(json: ValuationJson): Valuation {
  const value = fraction(json.value);
  const divisible = json.divisible && !isZero(value);
  const profile = divisible ? json.profile?.map(fraction) : undefined;
  const uneven = profile?.some((weight) => !weight.equals(profile[0]));
  return uneven ? { value, divisible, profile } : { value, divisible };
}

export function readInstance(json: InstanceJson): Instance {
  return {
    goods: json.goods.map(({ name, units }) => ({ name, units })),
    agents: json.agents.map(({ name, valuations }) => ({ name, valuations: valuations.map(readValuation) })),
  };
}

export function readPiece({ good, from, to }: PieceJson): Piece {
  return { good, from: fraction(from), to: fraction(to) };
}

export function writePiece({ good, from, to }: Piece): PieceJson {
  return { good, from: fractionText(from), to: fractionText(to) };
}

export function readBundle(json: readonly PieceJson[]): Piece[] {
  return json.map(readPiece);
}

export function writeBundle(bundle: Bundle): PieceJson[] {
  return bundle.map(writePiece);
}

export function namePieces(pieces: readonly PieceJson[], goods: readonly Good[]): NamedPiece[] {
  return pieces.map(({ good, from, to }) => ({ good: goods[good].name, from, to }));
}

export function readAllocation(json: AllocationJson): Allocation {
  return { bundles: json.bundles.map(readBundle), unallocated: readBundle(json.unallocated) };
}

export function writeAllocation(allocation: Allocation): AllocationJson {
  return { bundles: allocation.bundles.map(writeBundle), unallocated: writeBundle(allocation.unallocated) };
}

export function readShare({ low, high, piles }: ShareJson): Share {
  return { low: fraction(low), high: fraction(high), piles };
}

export function writeShare({ low, high, piles }: Share): ShareJson {
  return { low: fractionText(low), high: fractionText(high), piles: piles.map((pile) => [...pile]) };
}
