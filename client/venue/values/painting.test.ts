import { expect, test } from 'vitest';
import {
  isUsuallyDivisible,
  levelOf,
  levelStep,
  painted,
  preferredStretches,
  withDivisible,
  withPreferred,
} from './painting.ts';

const whole = (value) => ({ value, divisible: false });
const part = (value) => ({ value, divisible: true });

test('a slot keeps its own options when repainted, and loses them when cleared', () => {
  const own = { ...part(2), profile: [2, 1] };
  expect(painted(own, 5, false)).toEqual({ ...own, value: 5 });
  expect(painted(own, 0, false)).toEqual(whole(0));
  expect(painted(whole(0), 3, true)).toEqual(part(3));
  expect(withDivisible(own, false)).toEqual(whole(2));
});

test('exceptions do not change the choice for all slots', () => {
  expect(isUsuallyDivisible([part(3), part(3), whole(0)])).toBe(false);
  expect(isUsuallyDivisible([whole(3), whole(3), part(0)])).toBe(true);
  expect(isUsuallyDivisible([whole(3), part(3), part(1)])).toBe(true);
});

test('a slot that the host adds later follows the choice for all', () => {
  expect(isUsuallyDivisible([part(3), part(0), whole(0)])).toBe(true);
});

test('the levels stretch to values imported on another scale', () => {
  const values = [whole(100), whole('45'), whole('1/3'), whole(0)];
  expect(values.map((valuation) => levelOf(valuation, levelStep(values)))).toEqual([5, 3, 1, 0]);
  expect(levelStep([whole(2), whole(0)])).toBe(1);
});

test('the parts to prefer lie on the units of the slot, and there are at least two', () => {
  expect([8, 6, 12, 4, 1].map((units) => preferredStretches(part(1), units).length)).toEqual([4, 6, 6, 4, 2]);
});

test('preferring some parts makes a profile, and preferring all or none does not', () => {
  const valuation = withPreferred(part(4), [false, true, true, false]);
  expect(valuation.profile).toEqual([1, 2, 2, 1]);
  expect(preferredStretches(valuation, 8)).toEqual([false, true, true, false]);
  expect(withPreferred(valuation, [true, true, true, true])).toEqual(part(4));
});
