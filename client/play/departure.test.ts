import { expect, test } from 'vitest';
import { fractionText } from '../../shared/division/fraction.ts';
import { readValuation } from '../../shared/division/json.ts';
import { instanceOf } from '../../test/support/instances.ts';
import { departure } from './departure.ts';

const values = instanceOf('60d 20 20 10').agents[0].valuations.map(readValuation);
const pile = (...goods) => goods.map((good) => ({ good, from: '0', to: '1' }));
const claim = { kind: 'claim', good: 0, from: '0', level: '2/3' };
const trim = (next) => ({ kind: 'trim', good: 0, piles: [pile(), pile(1, 3)], next });
const pick = { kind: 'pick', round: 1, goods: [1, 2, 3] };
const piles = { kind: 'piles', pieces: pile(0, 1, 2, 3), efx: false };

test.each([
  ['a short claim', claim, { to: '1/4' }, { to: '1/2' }, 'less 15 30'],
  ['a long claim', claim, { to: '3/4' }, { to: '1/2' }, 'overbid 30'],
  ['the same claim, written otherwise', claim, { to: '0.5' }, { to: '1/2' }, undefined],
  ['an equally good pick', pick, { good: 2 }, { good: 1 }, undefined],
  ['a worse pick', pick, { good: 3 }, { good: 1 }, 'less 10 20'],
  ['the same piles, swapped', piles, { first: [1, 2, 3] }, { first: [0] }, undefined],
  ['uneven piles', piles, { first: [0, 1] }, { first: [0] }, 'less 30 50'],
  ['too deep a trim', trim('choose'), { at: '1/4' }, { at: '1/2' }, 'less 15 30'],
  ['too slight a trim, where the other chooses', trim('choose'), { at: '3/4' }, { at: '1/2' }, 'uneven 15'],
  ['a slight trim of a pile that one keeps', trim('keep'), { at: '3/4' }, { at: '1/2' }, undefined],
])('the cost of %s', (_, prompt, answer, recommended, expected) => {
  const cost = departure(prompt, answer, recommended, values);
  const told =
    cost && Object.values(cost).map((field) => (typeof field === 'string' ? field : fractionText(field)));
  expect(told?.join(' ')).toBe(expected);
});
