// A false "impossible" would give a share that is too low and call it exact, so each method is held against brute force.
import { describe, expect, test } from 'vitest';
import { dice } from '../../../../test/support/instances.ts';
import { ZERO, ratio } from '../../fraction.ts';
import { arrangementAbove } from '../cover.ts';
import { ConfigurationLp } from './configuration-lp.ts';
import { descend } from './descent.ts';
import { coverByListedPiles } from './exact-cover.ts';
import { ListPricer } from './list-pricer.ts';
import { goodsIn, listPiles, type PileList } from './pile-list.ts';
import { TablePricer } from './table-pricer.ts';
import { targetOf, type Target, type Verdict } from './target.ts';

const plenty = () => ({ steps: 1e9 });
const sum = (goods: number[]) => goods.reduce((total, good) => total + good, 0);

function drawn(seed: number, count: number, most: number) {
  const roll = dice(seed);
  return Array.from({ length: count }, () => roll.int(1, most)).sort((a, b) => b - a);
}

function bruteLevel(goods: number[], heights: number[], at = 0): number {
  if (at === goods.length) return Math.min(...heights);
  const distinct = [...new Set(heights)].map((height) => heights.indexOf(height));
  return Math.max(
    ...distinct.map((pile) => bruteLevel(goods, heights.with(pile, heights[pile] + goods[at]), at + 1)),
  );
}

const CASES = Array.from({ length: 300 }, (_, seed) => {
  const piles = 2 + (seed % 3);
  const goods = drawn(seed, 5 + (seed % 5), [6, 30, 200, 900][seed % 4]);
  return { goods, piles, level: bruteLevel(goods, Array(piles).fill(0)) };
});

function expectPiles(verdict: Verdict | undefined, goods: number[], piles: number, level: number) {
  expect(verdict, goods.join()).toHaveLength(piles);
  const found = verdict as number[][];
  expect(found.flat().sort((a, b) => b - a)).toEqual(goods);
  expect(Math.min(...found.map(sum))).toBe(level);
}

test('listed piles reach the best level and no more, and claim nothing when cut short', () => {
  for (const { goods, piles, level } of CASES) {
    const cover = (least: number, budget = plenty()) => {
      const target = targetOf(goods, piles, least);
      return coverByListedPiles(target, listPiles(target, Infinity, plenty())!, budget);
    };
    expectPiles(cover(level), goods, piles, level);
    expect(cover(level + 1), goods.join()).toBe('impossible');
    expect(cover(level, { steps: 300 }), goods.join()).not.toBe('impossible');
  }
});

describe.each([
  ['a table', (target: Target) => new TablePricer(target)],
  ['a list', (target: Target) => new ListPricer(listPiles(target, Infinity, plenty())!, target.goods.length)],
])('pricing by %s', (_, pricerFor) => {
  const written = ({ entries }: PileList) =>
    Array.from({ length: entries.length / 3 }, (_, pile) => {
      const [excess, even, odd] = entries.subarray(3 * pile);
      return `${goodsIn(even, odd).join()}: ${excess}`;
    });

  test('lists exactly the piles within a cost, and none is below its lowest', () => {
    for (const [seed, { goods, piles, level }] of CASES.entries()) {
      const roll = dice(seed);
      const target = targetOf(goods, piles, level);
      const prices = goods.map(() => roll.int(0, 9));
      const pricer = pricerFor(target);
      const costs = { lowest: pricer.setPrices(prices, plenty()), spare: roll.int(0, 12) };
      const expected = Array.from({ length: 2 ** goods.length }, (_, bits) =>
        [...goods.keys()].filter((good) => (bits >> good) & 1),
      )
        .filter((pile) => {
          const weight = sum(pile.map((good) => goods[good]));
          return target.least <= weight && weight <= target.most;
        })
        .map((pile) => ({ pile, excess: sum(pile.map((good) => prices[good])) - costs.lowest }));
      expect(Math.min(...expected.map(({ excess }) => excess))).toBeGreaterThanOrEqual(0);
      expect(written(pricer.within(costs, Infinity, plenty())!).sort(), goods.join()).toEqual(
        expected
          .filter(({ excess }) => excess <= costs.spare)
          .map(({ pile, excess }) => `${pile.join()}: ${excess}`)
          .sort(),
      );
    }
  });

  test('at any prices, the cheap piles reach the best level and no more', () => {
    for (const [seed, { goods, piles, level }] of CASES.entries()) {
      const roll = dice(seed);
      // Equal goods get different prices, which must not upset the rule that treats them as interchangeable.
      const prices = goods.map((weight) => weight + roll.int(0, 3));
      const cover = (least: number) => {
        const target = targetOf(goods, piles, least);
        const pricer = pricerFor(target);
        const lowest = pricer.setPrices(prices, plenty());
        const spare = sum(prices) - piles * lowest;
        return spare < 0
          ? 'impossible'
          : coverByListedPiles(target, pricer.within({ lowest, spare }, Infinity, plenty())!, plenty());
      };
      expectPiles(cover(level), goods, piles, level);
      if (piles * (level + 1) <= sum(goods)) expect(cover(level + 1), goods.join()).toBe('impossible');
    }
  });

  test('the configuration LP never rules out the best level, and mostly the next, in any order of levels', () => {
    const open = CASES.filter(({ goods, piles, level }) => piles * (level + 1) <= sum(goods));
    const ruledOut = open.filter(({ goods, piles, level }) => {
      const lp = new ConfigurationLp(goods);
      const [lower, next, best] = [Math.ceil(level / 2), level + 1, level].map((least) => {
        const target = targetOf(goods, piles, least);
        return lp.solve(target, pricerFor(target), 'prices', plenty()).spare;
      });
      expect(Math.min(lower, best), goods.join()).toBeGreaterThanOrEqual(0);
      return next < 0;
    });
    expect(ruledOut.length).toBeGreaterThan(0.8 * open.length);
  });
});

test('with dozens of goods, the descent ends where bin completion does', () => {
  for (let seed = 0; seed < 24; seed++) {
    const piles = 11 + (seed % 4);
    const goods = drawn(seed, 33 + (seed % 3), seed % 2 ? 25 : 300);
    const { high, found } = descend(goods, piles, { low: 0, high: Math.floor(sum(goods) / piles) }, plenty());
    expectPiles(found, goods, piles, high);
    const budget = plenty();
    expect(
      arrangementAbove({ weights: goods.map(BigInt), piles, liquid: ZERO }, ratio(high), budget),
    ).toBeUndefined();
    expect(budget.steps).toBeGreaterThan(0);
  }
});

test('with round weights, and more goods than can be listed, the descent finds even piles that were shuffled', () => {
  for (let seed = 0; seed < 12; seed++) {
    const roll = dice(seed);
    const piles = [10, 16, 18][seed % 3];
    const goods = Array.from({ length: piles }, () => {
      const some = [10 * roll.int(1, 30), 50 * roll.int(1, 8), roll.int(1, 200)];
      return [...some, 1000 - sum(some)];
    })
      .flat()
      .sort((a, b) => b - a);
    const { high, found } = descend(goods, piles, { low: 900, high: 1000 }, plenty());
    expect(high).toBe(1000);
    expectPiles(found, goods, piles, 1000);
  }
});
