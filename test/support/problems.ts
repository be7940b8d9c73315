// Tiny problems as the search sees them, and every split of them by brute force, for testing its bounds.
import { Effort } from '../../shared/division/best/effort.ts';
import { discretise } from '../../shared/division/best/model/discretisation.ts';
import { Goal } from '../../shared/division/best/model/goal.ts';
import type { Problem } from '../../shared/division/best/model/problem.ts';
import type { EisenbergGale } from '../../shared/division/best/search/eisenberg-gale.ts';
import { alignLots } from '../../shared/division/best/search/lots.ts';
import { ratio } from '../../shared/division/fraction.ts';
import { readInstance } from '../../shared/division/json.ts';
import { dice, randomInstance } from './instances.ts';

/** `whole`: nothing is divisible. `units`: goods are cut in halves. `free`: cuts may fall anywhere. */
export type Cuts = 'whole' | 'units' | 'free';

export interface Tiny {
  problem: Problem;
  /** Solved, with the floors set. */
  relaxation: EisenbergGale;
  /** A goal with no split found yet. */
  goal: () => Goal;
  /** Every split with its score, best first. Free cells are cut in halves only. */
  splits: { amounts: Float64Array; score: number }[];
}

function everySplit({ cells, edges, first, size, increment, twin }: Problem): Float64Array[] {
  const splits: Float64Array[] = [];
  const amounts = new Float64Array(edges);
  const deal = (cell: number, edge: number, left: number): void => {
    if (cell === cells) splits.push(amounts.slice());
    else if (edge === first[cell + 1]) {
      if (left === 0) deal(cell + 1, edge, size[cell + 1]);
    } else {
      const earlier = twin[edge] === edge ? edge : twin.indexOf(edge);
      for (let amount = 0; amount <= left; amount += increment[edge] || size[cell] / 2) {
        amounts[edge] = amount;
        if (earlier >= edge || amounts[earlier] > 0 === amount > 0) deal(cell, edge + 1, left - amount);
      }
    }
  };
  deal(0, 0, size[0]);
  return splits;
}

/** Half of them have unequal weights, and some agents have no floor. */
export function tinyProblem(seed: number, aim: Goal['aim'], cuts: Cuts): Tiny {
  const roll = dice(seed + 0xb0d);
  const people = roll.pick([2, 3, 3, 4]);
  const { goods, agents } = readInstance(
    randomInstance({
      people,
      seed,
      goods: roll.int(2, (cuts === 'whole' ? 9 : 7) - people),
      values: roll.pick(['small', 'uniform', 'correlated', 'near-ties', 'cents-and-millions']),
      divisible: cuts === 'whole' ? 0 : 0.4,
      zeros: roll.pick([0, 0.25]),
      profiles: cuts === 'units' ? roll.pick([0, 0.5]) : 0,
      identical: roll.chance(0.15),
    }),
  );
  const isWeighted = roll.chance(0.5);
  const entitled = agents.map((agent) => ({ ...agent, entitlement: ratio(isWeighted ? roll.int(1, 4) : 1) }));
  const grid = cuts === 'units' ? goods.map(() => 2) : [];
  const { problem, relaxation } = discretise({ goods, agents: entitled }, new Effort(), grid);
  const most = aim === 'level' ? 170 : 90;
  const floors = problem.weights.map((weight, agent) =>
    problem.edgesOf[agent].length === 0 || roll.chance(0.3)
      ? 0
      : (weight * roll.int(30, most)) / 101 / people,
  );
  return solved(problem, relaxation, aim, floors);
}

/** Three people, three large goods that nearly tie and are cut in thirds, and three small ones that are not cut. */
export function largeAndSmallProblem(seed: number, aim: Goal['aim']): Tiny {
  const roll = dice(seed + 0x1a5);
  const json = randomInstance({ people: 3, goods: 6 });
  for (const { valuations } of json.agents) {
    valuations.forEach((each, good) => {
      each.value = good < 3 ? roll.int(597, 603) : roll.int(1, 12);
      each.divisible = good < 3 && roll.chance(0.85);
    });
  }
  const { problem, relaxation } = discretise(readInstance(json), new Effort(), [3, 3, 3, 3, 3, 3]);
  const floors = problem.weights.map(() => roll.int(3280, aim === 'level' ? 3400 : 3340) / 10_007);
  return solved(problem, relaxation, aim, floors);
}

/** The best score when no cell is cut: for each set of cells, the best way to share it among the agents so far. */
function bestOverSubsets(goal: Goal): number {
  const { cells, edgesOf, cell, value, size } = goal.problem;
  let best = new Float64Array(2 ** cells).fill(-Infinity).fill(0, 0, 1);
  edgesOf.forEach((edges, agent) => {
    const terms = best.map((_, set) => {
      const held = edges.filter((edge) => (set >> cell[edge]) & 1);
      const utility = held.reduce((total, edge) => total + value[edge] * size[cell[edge]], 0);
      return utility < goal.floors[agent] ? -Infinity : goal.termOf(agent, utility);
    });
    best = best.map((_, set, before) => {
      let most = -Infinity;
      for (let own = set; own > 0; own = (own - 1) & set)
        most = Math.max(most, terms[own] + before[set ^ own]);
      return most;
    });
  });
  return best[best.length - 1];
}

/** Four people who nearly agree on eleven whole goods. A mixture of bundles often beats every real split of those. */
export function nearlyAgreedProblem(seed: number): { relaxation: EisenbergGale; goal: Goal; best: number } {
  const roll = dice(seed + 0x9ee);
  const json = randomInstance({ people: 4, goods: 11 });
  json.goods.forEach((_, good) => {
    const appraisal = roll.int(100, 1000);
    for (const { valuations } of json.agents) {
      const edit = roll.chance(0.3) ? roll.int(-30, 30) : 0;
      valuations[good].value = roll.chance(0.02) ? 0 : appraisal + edit;
    }
  });
  const { problem, relaxation } = discretise(readInstance(json), new Effort());
  relaxation.floors = problem.weights.map(() => roll.int(2200, 2400) / 10_007);
  relaxation.solve();
  const goal = new Goal(problem, 'welfare', relaxation.floors);
  return { relaxation, goal, best: bestOverSubsets(goal) };
}

function solved(problem: Problem, relaxation: EisenbergGale, aim: Goal['aim'], floors: Float64Array): Tiny {
  relaxation.floors = floors;
  if (relaxation.solve() && alignLots(relaxation)) relaxation.solve();
  const goal = (): Goal => new Goal(problem, aim, floors);
  const judge = goal();
  const splits = everySplit(problem).map((amounts) => ({
    amounts,
    score: judge.scoreOf(problem.worth(amounts)),
  }));
  return { problem, relaxation, goal, splits: splits.sort((a, b) => b.score - a.score || 0) };
}
