import { leastCommonMultiple, type Fraction } from '../fraction.ts';

/** Fractions over one denominator, so that sums and comparisons need no reducing. */
export interface Scaled {
  numerators: bigint[];
  denominator: bigint;
}

export function scale(values: readonly Fraction[]): Scaled {
  let denominator = 1n;
  for (const { d } of values) if (denominator % d !== 0n) denominator = leastCommonMultiple(denominator, d);
  return { numerators: values.map(({ n, d }) => n * (denominator / d)), denominator };
}

export function descending(a: bigint, b: bigint): number {
  return a > b ? -1 : a < b ? 1 : 0;
}

/** The places of the positive values, largest first. Equal ones keep their order. */
export function ranked(values: readonly Fraction[]): number[] {
  const { numerators } = scale(values);
  return [...numerators.keys()]
    .filter((place) => numerators[place] > 0n)
    .sort((a, b) => descending(numerators[a], numerators[b]));
}
