import { describe, expect, test } from 'vitest';
import { VALUE_KINDS, dice, instanceOf, randomInstance } from '../../../test/support/instances.ts';
import { ZERO, fractionText, max, min, ratio, sum, type Fraction } from '../fraction.ts';
import { readInstance, type InstanceJson } from '../json.ts';
import type { Share, Valuation } from '../model.ts';
import { arrangementAbove } from './cover.ts';
import { pour } from './pour.ts';
import { levelOf } from './problem.ts';
import { maximinShare, maximinShares } from './shares.ts';

const valuationsOf = (json: InstanceJson) => readInstance(json).agents[0].valuations;
const valueOf = (valuations: readonly Valuation[], divisible: boolean) =>
  valuations.filter((each) => each.divisible === divisible).map(({ value }) => value);

function exactShare(row: string, people: number): string {
  const { low, high } = maximinShare(valuationsOf(instanceOf(row)), people);
  expect(high).toEqual(low);
  return fractionText(low);
}

/** Leaves out piles that stand above the average until none does. */
function levelReached(heights: Fraction[], liquid: Fraction): Fraction {
  const average = sum([...heights, liquid]).div(heights.length);
  const under = heights.filter((height) => height.lte(average));
  return under.length === heights.length ? average : levelReached(under, liquid);
}

function exhaustiveShare(valuations: readonly Valuation[], people: number): Fraction {
  const liquid = sum(valueOf(valuations, true));
  function highest([good, ...rest]: Fraction[], heights: Fraction[], used: number): Fraction {
    if (!good) return levelReached(heights, liquid);
    return heights
      .slice(0, used + 1)
      .map((height, pile) => highest(rest, heights.with(pile, height.add(good)), Math.max(used, pile + 1)))
      .reduce(max);
  }
  return highest(valueOf(valuations, false), Array(people).fill(ZERO), 0);
}

/** The piles hold each valued whole good once, use up the divisible value, and the lowest reaches `low`. */
function expectProof(valuations: readonly Valuation[], people: number, share: Share) {
  const { piles } = pour(valuations, share);
  const whole = [...valuations.keys()].filter(
    (good) => !valuations[good].divisible && valuations[good].value.gt(0),
  );
  const heights = piles.map(({ goods, poured }) =>
    sum([poured, ...goods.map((good) => valuations[good].value)]),
  );
  expect(piles).toHaveLength(people);
  expect(piles.flatMap(({ goods }) => goods).sort((a, b) => a - b)).toEqual(whole);
  expect(sum(piles.map(({ poured }) => poured))).toEqual(sum(valueOf(valuations, true)));
  expect(heights.reduce(min)).toEqual(share.low);
}

describe('a share', () => {
  test.each([
    ['greedy piles miss it', '3 3 2 2 2', 2, '6'],
    ['one good towers over the rest', '100 4 3 2 1', 3, '5'],
    ['there are fewer goods than piles', '5 5', 3, '0'],
    ['there are no goods', '', 2, '0'],
    ['one person is alone', '1 2 3d', 1, '6'],
    ['everything is divisible', '1d 1d:5,1', 3, '2/3'],
    ['the poured value does not reach the tallest pile', '10 2 3d', 3, '5/2'],
    ['0.1 and 0.2 must make 0.3', '0.1 0.2 0.3', 2, '3/10'],
    [
      'the values differ beyond a double',
      '100000000000000000001 100000000000000000000 1',
      2,
      '100000000000000000001',
    ],
    ['five goods of 60 have crumbs beside them', '60d 60 60 60 60 1 1 1 1', 3, '92'],
  ])('is exact when %s', (_, row, people, share) => {
    expect(exactShare(row, people)).toBe(share);
  });

  test('is the same with zeros added or in another order, and counts repeated values', () => {
    const rows = ['7 7 7 5 5 4 1d', '1d 5 7 4 7 5 7', '0 7 7 0d 7 5 5 4 0 1d'];
    expect(rows.map((row) => exactShare(row, 3))).toEqual(['12', '12', '12']);
  });
});

describe.each(VALUE_KINDS)('with %s values', (values) => {
  test('the search agrees with exhaustive search, and any budget gives true bounds', () => {
    for (let seed = 1; seed <= 60; seed++) {
      const roll = dice(seed);
      const people = roll.int(2, 4);
      const recipe = { people, goods: roll.int(people, 12 - people), divisible: roll.pick([0, 0, 0.1, 0.3]) };
      const valuations = valuationsOf(randomInstance({ ...recipe, values, seed, zeros: 0.05 }));
      const truth = exhaustiveShare(valuations, people);
      expect(maximinShare(valuations, people), `seed ${seed}`).toMatchObject({ low: truth, high: truth });
      for (const steps of [0, 40, 300, 2000, undefined]) {
        const share = maximinShare(valuations, people, { steps });
        expect(share.low.lte(truth) && share.high.gte(truth), `seed ${seed}, ${steps} steps`).toBe(true);
        expectProof(valuations, people, share);
      }
    }
  });

  test('the search finds piles that were made level and then shuffled', () => {
    for (let seed = 1; seed <= 10; seed++) {
      const drawn = valuationsOf(randomInstance({ people: 1, goods: 14, values, seed }));
      const pairs = Array.from({ length: 7 }, (_, pile) => drawn[pile].value.add(drawn[pile + 7].value));
      const level = pairs.reduce(max).add(1);
      const toppings = pairs.map((pair) => ({ value: level.sub(pair), divisible: false }));
      expect(maximinShare([...drawn, ...toppings], 7)).toMatchObject({ low: level, high: level });
    }
  });
});

// The cheaper means settle most small cases first, so the pile-by-pile search is also tried by itself.
test('pile-by-pile search beats any level just under the share, and never the share', () => {
  for (let seed = 1; seed <= 400; seed++) {
    const roll = dice(seed);
    const [piles, largest] = [roll.int(2, 4), roll.pick([6, 30, 1000])];
    const values = Array.from({ length: roll.int(piles, 11 - piles) }, () => roll.int(1, largest));
    const liquid = ratio(roll.pick([0, roll.int(1, largest)]), 3);
    const truth = exhaustiveShare(
      valuationsOf(instanceOf(`${values.join(' ')} ${fractionText(liquid)}d`)),
      piles,
    );
    const problem = { weights: values.sort((a, b) => b - a).map(BigInt), piles, liquid };
    const found = arrangementAbove(problem, truth.sub(ratio(1, 1000)), { steps: Infinity });
    expect(found && levelOf(found, liquid), `seed ${seed}`).toEqual(truth);
    expect(arrangementAbove(problem, truth, { steps: Infinity }), `seed ${seed}`).toBeUndefined();
  }
});

describe('when the budget runs out', () => {
  const hard = readInstance(randomInstance({ people: 10, goods: 30, values: 'millions' }));
  const [{ valuations }] = hard.agents;

  test('the bounds stay apart, hold the true share, and repeat', () => {
    const truth = maximinShare(valuations, 10);
    const share = maximinShare(valuations, 10, { steps: 5000 });
    expect(truth.high).toEqual(truth.low);
    expect(share.low.lte(truth.low) && truth.low.lt(share.high)).toBe(true);
    expectProof(valuations, 10, share);
    expect(maximinShare(valuations, 10, { steps: 5000 })).toEqual(share);
  });

  test('the search ends with it, even among hundreds of tiny goods beside huge ones', () => {
    const recipe = { people: 3, goods: 1000, values: 'cents-and-millions', divisible: 0.02 } as const;
    for (const agent of readInstance(randomInstance(recipe)).agents) {
      expectProof(agent.valuations, 100, maximinShare(agent.valuations, 100));
    }
  });

  test('stopping gives greedy bounds to those who remain', () => {
    const progress: number[] = [];
    const shares = maximinShares(hard, {
      onProgress: (done) => progress.push(done),
      shouldStop: () => progress.length > 0,
    });
    expect(shares.map(({ low, high }) => low.equals(high))).toEqual([true, ...Array(9).fill(false)]);
    expect(progress.at(-1)).toBe(1);
  });
});

test('people whose values differ only in order or scale get piles of their own goods', () => {
  const instance = readInstance(instanceOf('3 3 2 2 2', '20 30 20 30 20'));
  const shares = maximinShares(instance);
  expect(shares.map(({ low }) => low)).toEqual([ratio(6), ratio(60)]);
  shares.forEach((share, agent) => expectProof(instance.agents[agent].valuations, 2, share));
});

// The bounds are those of bin completion alone. Each of these once lost steps to a method that did not help.
test.each([
  [{ people: 20, goods: 61, values: 'millions', seed: 1 }, '16490638', '16602533'],
  [{ people: 50, goods: 102, values: 'cents-and-millions', seed: 7 }, '1201/10', '6059/50'],
  [{ people: 100, goods: 302, values: 'correlated', seed: 0 }, '1418', '1418'],
  [{ people: 20, goods: 61, values: 'cents-and-millions', seed: 1 }, '20017/100', '20023/100'],
] as const)('the methods for nearly even piles never loosen a share: %o', (recipe, low, high) => {
  const share = maximinShare(valuationsOf(randomInstance(recipe)), recipe.people, { steps: 1e6 });
  expect([share.low.gte(low), share.high.lte(high)]).toEqual([true, true]);
});
