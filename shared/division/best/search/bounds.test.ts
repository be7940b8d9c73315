// A bound that is too low gives a false "proven", which no audit can see. So each is held against brute force.
import { describe, expect, test } from 'vitest';
import { dice } from '../../../../test/support/instances.ts';
import {
  largeAndSmallProblem,
  tinyProblem,
  type Cuts,
  type Tiny,
} from '../../../../test/support/problems.ts';
import { Effort } from '../effort.ts';
import { decisionsOf } from '../model/decisions.ts';
import type { Goal } from '../model/goal.ts';
import { branchAndBound, relaxationBound } from './branch-and-bound.ts';
import { DantzigWolfe } from './dantzig-wolfe.ts';
import { undominated } from './dominance.ts';
import { DynamicProgramme } from './dynamic-programming.ts';
import { easedGoal } from './ideal-point.ts';
import { LagrangianBound, joined } from './lagrangian-bound.ts';
import { fixByReducedCost } from './reduced-cost-fixing.ts';
import { SetPartitioning } from './set-partitioning.ts';

const SEEDS = 80;
const NOISE = 1e-9;
const CUTS: Cuts[] = ['whole', 'units', 'free'];
const KINDS = (['level', 'welfare'] as const).flatMap((aim) => CUTS.map((cuts) => [aim, cuts] as const));

/** Runs a check on each problem that has a split, and counts those for which it returns true. */
function countOver(aim: Goal['aim'], cuts: Cuts, check: (tiny: Tiny, seed: number) => boolean | void) {
  let count = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const tiny = tinyProblem(seed, aim, cuts);
    if (tiny.problem.cells > 0 && tiny.splits[0].score > -Infinity && check(tiny, seed)) count++;
  }
  return count;
}

function within({ relaxation: { domains }, splits }: Tiny) {
  return splits.filter(({ amounts }) =>
    amounts.every((amount, edge) => domains.low[edge] <= amount && amount <= domains.high[edge]),
  );
}

/** Branches at random a few times, as a tree would, and returns the best score that is left. */
function descend(tiny: Tiny, seed: number) {
  const roll = dice(seed);
  const { problem, relaxation } = tiny;
  const { domains } = relaxation;
  for (let depth = seed % 3; depth > 0 && problem.choices.length > 0; depth--) {
    const edge = roll.pick(problem.choices);
    domains.attempt(() =>
      roll.chance(0.5) ? domains.raise(edge, problem.increment[edge]) : domains.cap(edge, 0),
    );
  }
  expect(relaxation.solve()).toBe(true);
  return within(tiny)[0]?.score ?? -Infinity;
}

function expectAtLeast(bound: number, score: number, seed: number) {
  expect(bound, `seed ${seed}`).toBeGreaterThanOrEqual(score - NOISE);
}

describe.each(KINDS)('for %s with %s cuts', (aim, cuts) => {
  test('the Eisenberg–Gale relaxation bounds every split within the domains', () => {
    const tight = countOver(aim, cuts, (tiny, seed) => {
      const best = descend(tiny, seed);
      const bound = relaxationBound(tiny.relaxation, tiny.goal());
      expectAtLeast(bound, best, seed);
      return bound < best + 0.1;
    });
    expect(tight).toBeGreaterThan(10);
  });

  test('the Dantzig–Wolfe bound never rules out the best split, and rules out more than the relaxation', () => {
    const tighter = countOver(aim, cuts, (tiny, seed) => {
      const best = descend(tiny, seed);
      if (best === -Infinity || best === 0) return false;
      const boundAbove = (wanted: number) =>
        new DantzigWolfe(tiny.relaxation, Object.assign(tiny.goal(), { wanted })).solve([], Infinity).bound;
      expectAtLeast(boundAbove(best - NOISE), best, seed);
      const halfway = (best + relaxationBound(tiny.relaxation, tiny.goal())) / 2;
      return halfway > best + 1e-6 && boundAbove(halfway) < halfway;
    });
    expect(tighter).toBeGreaterThan(5);
  });

  test('the Lagrangian bound of a partial split holds for every way to complete it', () => {
    const checked = countOver(aim, cuts, ({ problem, relaxation, goal, splits }, seed) => {
      const bound = new LagrangianBound(goal(), relaxation.multipliers);
      const open = decisionsOf(problem).slice(seed % 3);
      const nothing = bound.supplyOfParts([]);
      const rest = open.map((decision) => bound.supplyOf(decision)).reduce(joined, nothing);
      const firstOpen = problem.first[open[0]?.cells[0] ?? problem.cells];
      for (const { amounts, score } of splits.slice(0, 30)) {
        const held = problem.worth(amounts.slice().fill(0, firstOpen));
        expectAtLeast(bound.of([...held], nothing, rest), score, seed);
      }
      return true;
    });
    expect(checked).toBeGreaterThan(SEEDS / 2);
  });

  const searches: [string, (tiny: Tiny, goal: Goal, steps: number) => number][] = [
    ['branch and bound', ({ relaxation }, goal, steps) => branchAndBound(relaxation, goal, steps)],
    [
      'branch and price',
      ({ relaxation }, goal, steps) =>
        branchAndBound(relaxation, goal, steps, new DantzigWolfe(relaxation, goal)),
    ],
    [
      'dynamic programming',
      ({ relaxation }, goal, steps) => new DynamicProgramme(relaxation, goal).run(steps),
    ],
  ];
  if (aim === 'welfare' && cuts === 'whole') {
    searches.push([
      'set partitioning',
      ({ relaxation }, goal, steps) => new SetPartitioning(relaxation, goal).run(steps),
    ]);
  }

  test.each(searches)(
    '%s alone proves the best score, and keeps a true bound when cut short',
    (_, search) => {
      const unfinished = countOver(aim, cuts, (tiny, seed) => {
        const best = tiny.splits[0].score;
        const short = tiny.goal();
        const open = search(tiny, short, 300 * (1 + (seed % 10)));
        expectAtLeast(Math.max(open, short.score), best, seed);

        const goal = tiny.goal();
        tiny.relaxation.solve();
        expect(search(tiny, goal, 1e8), `seed ${seed}`).toBeLessThan(goal.cutoff);
        expectAtLeast(goal.score, best, seed);
        if (cuts !== 'free') expectAtLeast(best, goal.score, seed);
        return open >= short.cutoff;
      });
      expect(unfinished).toBeGreaterThan(2);
    },
  );
});

test.each(CUTS)('reduced-cost fixing with %s cuts keeps every split above the cutoff', (cuts) => {
  const narrowed = countOver('welfare', cuts, (tiny, seed) => {
    const wanted = tiny.splits.slice(0, 1 + (seed % 5)).filter(({ score }) => score > -Infinity);
    const cutoff = wanted[wanted.length - 1].score - NOISE;
    const margin = relaxationBound(tiny.relaxation, tiny.goal()) - cutoff;
    expect(fixByReducedCost(tiny.relaxation, margin), `seed ${seed}`).toBe(true);
    expect(within(tiny).slice(0, wanted.length), `seed ${seed}`).toEqual(wanted);
    return within(tiny).length < tiny.splits.length;
  });
  expect(narrowed).toBeGreaterThan(10);
});

test.each(['level', 'welfare'] as const)(
  'for %s among large goods that nearly tie, no ideal point or order of units loses the best split',
  (aim) => {
    let feasible = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      const { relaxation, goal: goalOf, splits } = largeAndSmallProblem(seed, aim);
      const best = splits[0].score;
      if (best === -Infinity) continue;
      feasible++;
      // With a cutoff just below the best score, any bound that is slightly too low loses it.
      for (const wanted of [-Infinity, best - NOISE]) {
        const goal = Object.assign(goalOf(), { wanted });
        relaxation.solve();
        expect(new DynamicProgramme(relaxation, goal).run(1e8), `seed ${seed}`).toBeLessThan(goal.cutoff);
        expect(goal.score, `seed ${seed}`).toBeCloseTo(best, 9);
      }
    }
    expect(feasible).toBeGreaterThan(SEEDS / 2);
  },
);

test('dominance keeps exactly the points that no other of their group matches for everyone', () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const roll = dice(seed);
    const points = Array.from({ length: 60 }, () => {
      const utilities = Array.from({ length: 1 + (seed % 6) }, () => roll.int(0, seed % 4 ? 7 : 999) / 1024);
      return { group: roll.int(0, 1), utilities, wealth: utilities.reduce((all, each) => all + each) };
    });
    const written = ({ group, utilities }: (typeof points)[number]) => `${group}: ${utilities.join()}`;
    const expected = points.filter((point) =>
      points.every(
        (other) =>
          other.group !== point.group ||
          other.wealth === point.wealth ||
          other.utilities.some((utility, agent) => utility < point.utilities[agent]),
      ),
    );
    expect(
      undominated([...points], 1, new Effort())
        .map(written)
        .sort(),
      `seed ${seed}`,
    ).toEqual([...new Set(expected.map(written))].sort());
  }
});

test.each(['level', 'welfare'] as const)(
  'for %s, what takes any point of a cluster to the cutoff takes the first to the eased goal',
  (aim) => {
    const eased = countOver(aim, 'whole', ({ goal: goalOf }, seed) => {
      const [roll, goal] = [dice(seed), goalOf()];
      const points = Array.from({ length: 4 }, () => ({
        group: 0,
        wealth: 0,
        utilities: Array.from(goal.floors, (floor) => (floor * roll.int(0, 50)) / 10_000),
      }));
      const rest = goal.floors.map((floor) => (floor * roll.int(9980, 10_000)) / 10_000);
      const completed = points.map(({ utilities }) => rest.map((each, agent) => each + utilities[agent]));
      goal.wanted = Math.max(...completed.map((utilities) => goal.scoreOf(utilities))) - NOISE;
      const easier = easedGoal(goal, points);
      if (easier) expect(easier.scoreOf(completed[0]), `seed ${seed}`).toBeGreaterThanOrEqual(easier.wanted);
      return easier !== undefined;
    });
    expect(eased).toBeGreaterThan(15);
  },
);
