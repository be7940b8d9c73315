// The largest things that a request may hold.
import { LIMITS } from '../../../shared/limits.ts';
import { many } from './meter.ts';

export const HOUR = 3_600_000;
/** Auditing more cuts with long numbers only keeps a worker busy for longer. */
const MOST_CUT = 100;
const LONGEST_POINT_DIGITS = 1990;

export const longName = (place: number) => String(place).padEnd(LIMITS.nameLength, '語');

export const longGoods = () =>
  many(LIMITS.goods, (good) => ({
    name: longName(good),
    description: '語'.repeat(LIMITS.descriptionLength),
  }));

export const shortGoods = (count: number = LIMITS.goods) => many(count, (good) => ({ name: `Item ${good}` }));

export const longNumber = (salt: number) =>
  `${10n ** BigInt(LIMITS.digits) - 1n - BigInt(salt) * 7919n}/1${'0'.repeat(LIMITS.digits - 1)}`;

export const longValuations = (person: number, count: number = LIMITS.goods) =>
  many(count, (good) => ({
    value: longNumber(good * (person + 1)),
    divisible: good < MOST_CUT,
    profile: many(LIMITS.profileLength, (part) => longNumber(person + good + part)),
  }));

export const plainValuations = (person: number, count: number = LIMITS.goods) =>
  many(count, (good) => ({
    value: 1 + ((good * 7919 + person * good * 31 + person) % 997),
    divisible: (good + person) % 3 === 0,
  }));

/** One item is worth claiming, half of the rest are shared by all, and half are left to pick. */
export const contestedValuations = (person: number) =>
  plainValuations(person).map(({ value }, good) => ({
    value: good === 0 ? 20_000 + person : value,
    divisible: good % 2 === 0,
  }));

/** All can share all but a few items, and value each in the most stretches. */
export const stretchedValuations = (person: number) =>
  plainValuations(person).map(({ value }, good) => ({
    value,
    divisible: good >= 20,
    profile: many(LIMITS.profileLength, (part) => 1 + (part % 2)),
  }));

/** All can share the first `count` items, and no others. */
export const sharing = (count: number) => (person: number) =>
  plainValuations(person).map(({ value }, good) => ({ value, divisible: good < count }));

export function slotAt(time: number) {
  return { start: new Date(time).toISOString(), end: new Date(time + HOUR).toISOString() };
}

/** A fraction between `part / parts` and the next such step, with a long denominator of its own. */
export function longPoint(part: number, parts: number) {
  const denominator = 3n ** BigInt(Math.floor(LONGEST_POINT_DIGITS / Math.log10(3))) + BigInt(2 * part);
  return `${(denominator * BigInt(1000 * part + 618)) / BigInt(1000 * parts)}/${denominator}`;
}
