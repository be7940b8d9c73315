// Many states of the dynamic programme differ only slightly. If the goods that are left cannot complete even
// their ideal point, which has the most that each agent has in any of them, then they complete none of them.
import { Goal } from '../model/goal.ts';
import type { Point } from './dominance.ts';

/** The ideal point is seldom ruled out if it is ahead of the states by more than this part of a floor. */
const WIDEST_LEAD = 0.01;

function idealOf(points: readonly Point[]): number[] {
  return points[0].utilities.map((_, agent) =>
    points.reduce((most, { utilities }) => Math.max(most, utilities[agent]), 0),
  );
}

/**
 * A goal that the first point can reach if any of the points, which are of one group, can reach the cutoff of
 * `goal`. It lowers the floors by the ideal point's lead. Nothing if the points are too far apart for that to pay.
 */
export function easedGoal(goal: Goal, points: readonly Point[]): Goal | undefined {
  const { problem, aim, floors, cutoff } = goal;
  const level = aim === 'level' ? cutoff : 1;
  const leads = idealOf(points).map((most, agent) => most - points[0].utilities[agent]);
  if (cutoff === -Infinity) return undefined;
  if (!leads.every((lead, agent) => lead < WIDEST_LEAD * level * floors[agent])) return undefined;
  const lowered = floors.map((floor, agent) => floor - leads[agent] / level);
  const eased = new Goal(problem, aim, lowered);
  // A lead adds most to a logarithm at the lowest utility, which is the floor.
  const gain = lowered.reduce(
    (all, floor, agent) => all + problem.weights[agent] * Math.log(floors[agent] / floor),
    0,
  );
  eased.wanted = aim === 'level' ? cutoff : cutoff - gain;
  // One split that reaches it settles the question.
  eased.slack = Infinity;
  return eased;
}

/** Splits points in the middle of the range of the agent who differs most. The part with the first point comes first. */
export function halved<Each extends Point>(points: readonly Each[]): Each[][] {
  const ideal = idealOf(points);
  const ranges = ideal.map((most, agent) =>
    points.reduce((range, { utilities }) => Math.max(range, most - utilities[agent]), 0),
  );
  const agent = ranges.indexOf(Math.max(...ranges));
  const isHigh = ({ utilities }: Each): boolean => utilities[agent] >= ideal[agent] - ranges[agent] / 2;
  const [first] = points;
  const isWithFirst = (point: Each): boolean => isHigh(point) === isHigh(first);
  const others = points.filter((point) => !isWithFirst(point));
  return others.length > 0 ? [points.filter(isWithFirst), others] : [[first], points.slice(1)];
}
