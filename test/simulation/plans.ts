// Seeded sessions of every preset and method, and values by which a leak can be recognised.
import type { Dice } from '../support/instances.ts';

export const METHODS = ['best', 'maximin', 'no-envy', 'draft', 'naive'];
export const PRESETS = ['plain', 'estate', 'venue'];
export const HOUR = 3_600_000;

const FIRST_SLOT = Date.UTC(2027, 2, 22, 9);

export function itemFor(preset: string, index: number, roll: Dice) {
  const name = `Item ${index}`;
  if (preset === 'plain') return { name, units: roll.pick([undefined, 4]) };
  if (preset === 'estate') return { name, appraisal: roll.int(1, 900), money: roll.chance(0.2) };
  const [start, end] = [0, 1].map((hours) => new Date(FIRST_SLOT + (index + hours) * HOUR).toISOString());
  return { name, start, end, room: 'Hall' };
}

export function peopleFor(method: string, roll: Dice): number {
  return method === 'no-envy' || method === 'naive' ? 2 : roll.int(2, 4);
}

export function planFor(preset: string, method: string, roll: Dice, now: number) {
  return {
    title: `${preset} by ${method}`,
    preset,
    method,
    goods: Array.from({ length: roll.int(1, 7) }, (_, index) => itemFor(preset, index, roll)),
    timeZone: 'Europe/London',
    stepSeconds: roll.pick([undefined, 60]),
    deadline: roll.pick([undefined, now + 2 * HOUR]),
    autoStart: roll.chance(0.2),
  };
}

/** Every value of the person with this mark is seven digits that end in it. */
export function markedValuation(mark: number, roll: Dice) {
  if (roll.chance(0.15)) return { value: 0, divisible: false };
  const valuation = { value: roll.int(10, 99) * 100_000 + 77_000 + mark, divisible: roll.chance(0.4) };
  return valuation.divisible && roll.chance(0.3) ? { ...valuation, profile: [1, roll.int(1, 5)] } : valuation;
}

/** The marks of the values in a message. A cut point is public, and may have a value as its denominator. */
export function marksIn(message: unknown): number[] {
  const found = JSON.stringify(message).matchAll(/(?<![\w/.-])\d\d77(\d{3})(?![\w/.-])/g);
  return [...new Set(Array.from(found, ([, mark]) => Number(mark)))];
}

/** A view without its holder's share and utility: they are sums of values, and can look like anyone's. */
export function withoutSums(view: any) {
  const { share, utility: _, bestUtility: __, ...you } = view.you ?? {};
  return { ...view, you: { ...you, share: share && { ...share, low: '', high: '' } } };
}
