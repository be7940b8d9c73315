import { Fraction } from 'fraction.js';

export { Fraction };

/** A number as it is written in JSON: `40`, `0.6`, `"0.6"` or `"2/3"`. */
export type Written = number | string;

export const ZERO: Fraction = new Fraction(0);
export const ONE: Fraction = new Fraction(1);

const RATIO = /^(-?\d+)\/(\d*[1-9]\d*)$/;
const DECIMAL = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i;

/** For terms that have no common divisor. The constructor would spend most of its time checking that. */
function inLowestTerms(numerator: bigint, denominator: bigint): Fraction {
  const made = Object.create(Fraction.prototype) as Fraction;
  made.s = numerator < 0n ? -1n : 1n;
  made.n = numerator < 0n ? -numerator : numerator;
  made.d = denominator;
  return made;
}

export function ratio(numerator: number | bigint, denominator: number | bigint = 1): Fraction {
  if (denominator === 1) return inLowestTerms(BigInt(numerator), 1n);
  return new Fraction(BigInt(numerator), BigInt(denominator));
}

/** Reads the decimal that was written. fraction.js alone would approximate a JavaScript number. */
export function tryFraction(written: Written): Fraction | undefined {
  if (Number.isSafeInteger(written)) return ratio(written as number);
  const text = String(written);
  const asRatio = RATIO.exec(text);
  if (asRatio) return ratio(BigInt(asRatio[1]), BigInt(asRatio[2]));
  const asDecimal = DECIMAL.exec(text);
  if (!asDecimal) return undefined;
  const [, whole, places = '', exponent = '0'] = asDecimal;
  const shift = Number(exponent) - places.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  const digits = BigInt(whole + places);
  return shift >= 0 ? ratio(digits * scale) : ratio(digits, scale);
}

export function fraction(written: Written): Fraction {
  const read = tryFraction(written);
  if (!read) throw new RangeError('Not an exact number.');
  return read;
}

/** `"2/3"` or `"45"`: the form of every fraction in JSON. */
export function fractionText(value: Fraction): string {
  return value.toFraction();
}

/** For display and for guiding a search; `valueOf` gives NaN once the terms pass 1e308. */
export function approximate(value: Fraction): number {
  const quick = Number(value.s * value.n) / Number(value.d);
  if (Number.isFinite(quick) && (quick !== 0 || value.n === 0n)) return quick;
  return Number(((value.s * value.n) << 256n) / value.d) / 2 ** 256;
}

export function isZero(value: Fraction): boolean {
  return value.n === 0n;
}

/**
 * Adds as Knuth does (The Art of Computer Programming, 4.5.1), taking only divisors of each term's own
 * denominator. Reducing the whole sum at each step would take cubic time where the denominators differ.
 */
export function sum(values: Iterable<Fraction>): Fraction {
  let [top, bottom] = [0n, 1n];
  for (const { s, n, d } of values) {
    if (d === 1n) {
      top += s * n * bottom;
      continue;
    }
    const common = greatestCommonDivisor(bottom, d);
    const raised = top * (d / common) + s * n * (bottom / common);
    const spare = greatestCommonDivisor(raised < 0n ? -raised : raised, common);
    [top, bottom] = [raised / spare, (bottom / common) * (d / spare)];
  }
  return inLowestTerms(top, bottom);
}

export function min(a: Fraction, b: Fraction): Fraction {
  return b.lt(a) ? b : a;
}

export function max(a: Fraction, b: Fraction): Fraction {
  return b.gt(a) ? b : a;
}

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export function leastCommonMultiple(a: bigint, b: bigint): bigint {
  return (a / greatestCommonDivisor(a, b)) * b;
}
