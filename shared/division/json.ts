// The model as it is stored and sent. Free of zod, so that a participant's page stays small.
import { fraction, fractionText, isZero, type Written } from './fraction.ts';
import type { Allocation, Bundle, Good, Instance, Piece, Share, Valuation } from './model.ts';

export interface ValuationJson {
  value: Written;
  divisible: boolean;
  profile?: Written[];
}

/** What becomes of an item that nobody takes. */
export const FATES = ['sold', 'given', 'common'] as const;
export type Fate = (typeof FATES)[number];

/** An estate's money, apart from its items. Both are 0 unless given. */
export interface MoneyJson {
  cash?: Written;
  debts?: Written;
}

/** What a settlement knows of a good. Without `settlement` these mean nothing. */
export interface ItemTermsJson {
  /** What whoever takes it is charged. */
  appraisal?: Written;
  /** What the estate gets if nobody takes it. At most the appraisal. */
  proceeds?: Written;
  /** The heir who takes it at its appraisal, whatever anyone said. */
  fixedTo?: string;
  /** Who is left it by the will, heir or not. It stays outside the accounts and the search. */
  bequeathedTo?: string;
  /** For wording only. Unless given, `sold` if it has proceeds and `given` if not. */
  fate?: Fate;
}

export interface GoodJson extends ItemTermsJson {
  name: string;
  units?: number;
  start?: string;
  end?: string;
}

export interface AgentJson {
  name: string;
  valuations: ValuationJson[];
  /** Above 0, and 1 unless given. Only the ratios matter. */
  entitlement?: Written;
  /** In a settlement: what the heir has already had. */
  advance?: Written;
  /** In a settlement: the most that the heir will pay in. Private. */
  canPay?: Written;
}

export interface InstanceJson {
  name?: string;
  settlement?: MoneyJson;
  goods: GoodJson[];
  agents: AgentJson[];
}

/** A valuation, or only the value of an all-or-nothing good. */
export type ValuationInput = Written | (Omit<ValuationJson, 'divisible'> & { divisible?: boolean });

export interface AgentInput extends Omit<AgentJson, 'valuations'> {
  /** In the order of the goods, or by their names; a name left out is worth 0. Only an heir may have none. */
  valuations?: ValuationInput[] | Record<string, ValuationInput>;
}

/** An instance as people write it. `instanceSchema` turns it into an `InstanceJson`. */
export interface InstanceInput extends Omit<InstanceJson, 'agents'> {
  agents: AgentInput[];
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

export function writeValuation({ value, divisible, profile }: Valuation): ValuationJson {
  return { value: fractionText(value), divisible, ...(profile && { profile: profile.map(fractionText) }) };
}

export function readInstance(json: InstanceJson): Instance {
  return {
    goods: json.goods.map(({ name, units }) => ({ name, units })),
    agents: json.agents.map(({ name, valuations, entitlement }) => ({
      name,
      valuations: valuations.map(readValuation),
      ...(entitlement !== undefined && { entitlement: fraction(entitlement) }),
    })),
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
