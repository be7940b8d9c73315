// Values every bundle for one agent. There can be ten million holdings to value, so this works in integers.
import { ratio, sum, type Fraction } from '../fraction.ts';
import type { Bundle, Valuation } from '../model.ts';
import { byGood, isWhole, tidy } from '../pieces.ts';
import { scale } from '../share/scale.ts';

/** All that one bundle has of one good. */
interface Holding {
  good: number;
  whole: boolean;
  /** The ends of its pieces, in pairs, over the bundle's denominator. */
  ends: bigint[];
  /** By the length of a profile, how much of each stretch it covers. Filled in as needed. */
  coverage: bigint[][];
}

export interface Holdings {
  holdings: Holding[];
  denominator: bigint;
}

/** A bundle through one agent's eyes. Where no good qualifies, a value is 0. */
export interface Appraisal {
  value: Fraction;
  dearest: Fraction;
  dearestIndivisible: Fraction;
  /** The least that any good in it adds, of those that add something. */
  cheapest: Fraction;
  hasDivisible: boolean;
  hasWorthless: boolean;
}

export function holdingsOf(bundle: Bundle): Holdings {
  const pieces = tidy(bundle);
  const { numerators, denominator } = scale(pieces.flatMap(({ from, to }) => [from, to]));
  let read = 0;
  const holdings = [...byGood(pieces)].map(([good, parts]): Holding => {
    const ends = numerators.slice(read, (read += 2 * parts.length));
    return { good, whole: isWhole(parts[0]), ends, coverage: [] };
  });
  return { holdings, denominator };
}

function coverageOf({ ends }: Holding, stretches: number, denominator: bigint): bigint[] {
  const covered = Array.from({ length: stretches }, () => 0n);
  for (let end = 0; end < ends.length; end += 2) {
    let from = ends[end] * BigInt(stretches);
    const to = ends[end + 1] * BigInt(stretches);
    while (from < to) {
      const stretch = from / denominator;
      const border = (stretch + 1n) * denominator;
      covered[Number(stretch)] += (to < border ? to : border) - from;
      from = border;
    }
  }
  return covered;
}

function stretchValues({ value, profile }: Valuation): Fraction[] {
  if (!profile) return [value];
  const perWeight = value.div(sum(profile));
  return profile.map((weight) => perWeight.mul(weight));
}

export function appraiser(valuations: readonly Valuation[]): (bundle: Holdings) => Appraisal {
  const stretches = valuations.map(stretchValues);
  const scaled = scale(stretches.flat());
  let read = 0;
  const rates = stretches.map(({ length }) => scaled.numerators.slice(read, (read += length)));

  return ({ holdings, denominator }) => {
    let [value, dearest, dearestIndivisible, cheapest] = [0n, 0n, 0n, 0n];
    let [hasDivisible, hasWorthless] = [false, false];
    for (const holding of holdings) {
      const { divisible } = valuations[holding.good];
      const rate = rates[holding.good];
      hasDivisible ||= divisible;
      if (!divisible && (!holding.whole || rate[0] === 0n)) {
        hasWorthless = true;
        continue;
      }
      const covered = (holding.coverage[rate.length] ??= coverageOf(holding, rate.length, denominator));
      let worth = rate[0] * covered[0];
      for (let stretch = 1; stretch < rate.length; stretch++) worth += rate[stretch] * covered[stretch];
      value += worth;
      if (worth > dearest) dearest = worth;
      if (!divisible && worth > dearestIndivisible) dearestIndivisible = worth;
      if (cheapest === 0n || worth < cheapest) cheapest = worth;
    }
    const exact = (amount: bigint): Fraction => ratio(amount, denominator * scaled.denominator);
    return {
      value: exact(value),
      dearest: exact(dearest),
      dearestIndivisible: exact(dearestIndivisible),
      cheapest: exact(cheapest),
      hasDivisible,
      hasWorthless,
    };
  };
}
