import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import type { Card, Scenario } from './scenarios.ts';

const THINGS = [
  'Orchard',
  'Piano',
  'Wine cellar',
  'Sailing boat',
  'Library',
  'Meadow',
  'Record collection',
  'Workshop',
  'Tea set',
  'Camper van',
  'Stamp album',
  'Garden',
  'Beehives',
  'Telescope',
  'Firewood',
  'Dining chairs',
  'Beach hut',
  'Paintings',
  'Silverware',
  'Tandem',
];

export const MOST_RANDOM_GOODS = THINGS.length;

export function randomGoods(count: number): Scenario['goods'] {
  return THINGS.slice(0, count).map((name) => ({ name }));
}

/** Values run from 5 to 100 in fives. People roughly agree on them, so that there is something to contest. */
export function randomCards(people: number, goods: number, seed: number): Card[] {
  const random = mersenne(seed);
  const common = Array.from({ length: goods }, () => uniformInt(random, 5, 16));
  return Array.from({ length: people }, () =>
    common.map((worth) => ({
      value: 5 * (worth + uniformInt(random, -4, 4)),
      divisible: uniformInt(random, 0, 1) === 1,
    })),
  );
}

export function randomScenario(people: number, goods: number, seed: number): Scenario {
  return { goods: randomGoods(goods), cards: randomCards(people, goods, seed) };
}
