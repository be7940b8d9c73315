// The parts of set partitioning, each held against brute force. bounds.test.ts runs it whole, beside the other searches.
import { expect, test, vi } from 'vitest';
import { dice } from '../../../../test/support/instances.ts';
import { nearlyAgreedProblem, tinyProblem, type Tiny } from '../../../../test/support/problems.ts';
import { Boxstep } from './boxstep.ts';
import { BundleEnumerator, agentClasses } from './column-enumeration.ts';
import type { PairRule } from './ryan-foster.ts';
import { SetPartitioning } from './set-partitioning.ts';

const SEEDS = 80;
const NOISE = 1e-9;

const tinies = Array.from({ length: SEEDS }, (_, seed) => ({
  seed,
  ...tinyProblem(seed, 'welfare', 'whole'),
})).filter(({ problem, splits }) => problem.cells > 1 && splits[0].score > -Infinity);

function randomRules({ problem }: Pick<Tiny, 'problem'>, seed: number): PairRule[] {
  const roll = dice(seed + 0x2f);
  return Array.from({ length: seed % 4 }, () => {
    const first = roll.int(0, problem.cells - 1);
    const second = (first + roll.int(1, problem.cells - 1)) % problem.cells;
    return { cells: [first, second], together: roll.chance(0.5) };
  });
}

test('column enumeration lists exactly the bundles that obey the rules and reach a surplus', () => {
  const several = tinies.filter(({ problem, relaxation, goal: goalOf, seed }) => {
    const [roll, goal, rules] = [dice(seed), goalOf(), randomRules({ problem }, seed)];
    const prices = problem.size.map(() => roll.int(0, 10) / 7);
    const edges = problem.edgesOf[0];
    const least = -roll.int(10, 50) / 11;
    const expected = Array.from({ length: 2 ** edges.length }, (_, bits) =>
      edges.filter((_edge, at) => (bits >> at) & 1),
    )
      .filter((held) => {
        const utility = held.reduce((total, edge) => total + problem.value[edge], 0);
        const cost = held.reduce((total, edge) => total + prices[problem.cell[edge]], 0);
        return utility >= goal.floors[0] && goal.termOf(0, utility) - cost >= least;
      })
      .map((held) => held.map((edge) => problem.cell[edge]))
      .filter((held) =>
        rules.every(({ cells, together }) => {
          const count = cells.filter((cell) => held.includes(cell)).length;
          return count !== (together ? 1 : 2);
        }),
      );
    const listed: string[] = [];
    new BundleEnumerator(goal, 0, rules, relaxation.effort).list(prices, least, Infinity, (cells) => {
      listed.push(cells.toSorted((a, b) => a - b).join());
      return least;
    });
    expect(listed.sort(), `seed ${seed}`).toEqual(expected.map(String).sort());
    return listed.length > 2 && rules.length > 0;
  });
  expect(several.length).toBeGreaterThan(10);
});

test('the boxstep method bounds every split that obeys its rules, from any prices', () => {
  const tight = tinies.filter(({ problem, relaxation, goal, splits, seed }) => {
    const [roll, rules] = [dice(seed), randomRules({ problem }, seed)];
    const prices = problem.size.map(() => roll.int(0, 100) / 50);
    const obeying = splits.find(({ amounts }) => {
      const holderOf = (cell: number) =>
        problem.agent[amounts.findIndex((amount, edge) => amount > 0 && problem.cell[edge] === cell)];
      return rules.every(({ cells: [a, b], together }) => (holderOf(a) === holderOf(b)) === together);
    });
    const best = obeying?.score ?? -Infinity;
    let master = new Boxstep(goal(), agentClasses(goal()), prices, relaxation.effort);
    for (const rule of rules) {
      master.run(1e7);
      master = master.withRule(rule, prices);
    }
    expect(master.best!.bound, `seed ${seed}`).toBeGreaterThanOrEqual(best - NOISE);
    master.run(1e7);
    expect(master.best!.bound, `seed ${seed}`).toBeGreaterThanOrEqual(best - NOISE);
    return master.best!.bound < best + 1e-3;
  });
  expect(tight.length).toBeGreaterThan(SEEDS / 3);
});

test('with branching forced on, every bound on the way is true and the best split is proven', () => {
  const withRule = vi.spyOn(Boxstep.prototype, 'withRule');
  let branched = 0;
  for (let seed = 0; seed < 5 * SEEDS; seed++) {
    const { relaxation, goal, best } = nearlyAgreedProblem(seed);
    if (best === -Infinity) continue;
    withRule.mockClear();
    goal.slack = NOISE;
    const search = new SetPartitioning(relaxation, goal, 1);
    let bound = Infinity;
    for (let steps = 500; bound >= goal.cutoff && steps < 1e8; steps *= 1.5) {
      bound = search.run(steps);
      expect(Math.max(bound, goal.score), `seed ${seed}`).toBeGreaterThanOrEqual(best - NOISE);
    }
    expect(bound, `seed ${seed}`).toBeLessThan(goal.cutoff);
    expect(goal.score, `seed ${seed}`).toBeCloseTo(best, 8);
    if (withRule.mock.calls.length > 0) branched++;
  }
  withRule.mockRestore();

  expect(branched).toBeGreaterThan(12);
});
