// What the tools of the week grid do to a group's values.
import { approximate, fraction, type Written } from '../../../shared/division/fraction.ts';
import type { ValuationJson } from '../../../shared/division/json.ts';

export const LEVELS = [0, 1, 2, 3, 4, 5];
const TOP_LEVEL = 5;

/** How many times as much a preferred stretch of a slot counts as another. */
const PREFERENCE = 2;
const MOST_STRETCHES = 6;

export function amountOf({ value }: ValuationJson): number {
  return typeof value === 'number' ? value : approximate(fraction(value));
}

/** What one level is worth: 1, unless values were imported on a larger scale. */
export function levelStep(values: readonly ValuationJson[]): number {
  return Math.max(1, Math.ceil(Math.max(...values.map(amountOf)) / TOP_LEVEL));
}

export function levelOf(valuation: ValuationJson, step: number): number {
  return Math.min(Math.ceil(amountOf(valuation) / step), TOP_LEVEL);
}

/** A slot keeps its own options while it is wanted, and otherwise follows the group's usual choice. */
export function painted(old: ValuationJson, value: Written, usuallyDivisible: boolean): ValuationJson {
  const next = { ...old, value };
  return amountOf(old) > 0 && amountOf(next) > 0 ? next : { value, divisible: usuallyDivisible };
}

export function withDivisible(old: ValuationJson, divisible: boolean): ValuationJson {
  return divisible ? { ...old, divisible } : { value: old.value, divisible };
}

/**
 * The choice for all slots is stored as that of the unpainted ones, which cannot be overridden.
 * With everything painted, it is the choice that most slots have.
 */
export function isUsuallyDivisible(values: readonly ValuationJson[]): boolean {
  const unpainted = values.filter((valuation) => amountOf(valuation) === 0);
  if (unpainted.length > 0) return unpainted.some(({ divisible }) => divisible);
  return values.filter(({ divisible }) => divisible).length * 2 > values.length;
}

/** Which of a slot's equal stretches are preferred. They follow its units where those divide evenly. */
export function preferredStretches({ profile }: ValuationJson, units = 1): boolean[] {
  if (profile) {
    const weights = profile.map((weight) => approximate(fraction(weight)));
    return weights.map((weight) => weight > Math.min(...weights));
  }
  let count = Math.min(units, MOST_STRETCHES);
  while (units % count !== 0) count--;
  return Array.from({ length: Math.max(count, 2) }, () => false);
}

export function withPreferred({ value }: ValuationJson, preferred: readonly boolean[]): ValuationJson {
  if (new Set(preferred).size < 2) return { value, divisible: true };
  return { value, divisible: true, profile: preferred.map((is) => (is ? PREFERENCE : 1)) };
}
