import { Goal } from './goal.ts';
import { rebuild } from './rebuild.ts';
import { Search } from './search.ts';
import { dominates, type Split } from './split.ts';
import { amountsOf, scaled, type Terrain } from './terrain.ts';

/** A gain in the sum of the logarithms that rounding alone cannot explain, for each agent. */
const LEAST_GAIN = 5e-14;

/**
 * A split that leaves nobody worse off and someone better off, if about `steps` steps find one. Of those
 * it takes the one with the highest Nash welfare, to within `slack`.
 */
export function dominating(terrain: Terrain, split: Split, steps: number, slack = 0): Split | undefined {
  const floors = scaled(terrain, split.utilities);
  const goal = new Goal(terrain.problem, 'welfare', floors);
  const leastGain = LEAST_GAIN * floors.length;
  goal.wanted = goal.scoreOf(floors) + leastGain;
  goal.slack = Math.max(slack, leastGain);
  const search = new Search(terrain.market, goal);
  search.start(amountsOf(terrain, split.bundles));
  search.run(steps);
  if (!goal.amounts || goal.score < goal.wanted) return undefined;
  const better = rebuild(terrain, goal.amounts, split.utilities);
  return dominates(better, split) ? better : undefined;
}
