// Completes the states of the dynamic programme: fixes what each has decided, and leaves the rest to branch and bound.
import type { Goal } from '../model/goal.ts';
import { branchAndBound } from './branch-and-bound.ts';
import type { Point } from './dominance.ts';
import type { EisenbergGale } from './eisenberg-gale.ts';
import { easedGoal, halved } from './ideal-point.ts';

/** Fewer states are as quickly completed one by one as ruled out together. */
const SMALLEST_CLUSTER = 4;

/** What everyone has so far. States of one group have the same goods left to share. */
export interface State extends Point {
  bound: number;
  parent: State | undefined;
  /** The edges that each got an increment more than in the parent. If the group changed, those that get nothing. */
  edges: readonly number[];
}

function bestFirst(states: readonly State[]): State[] {
  return states.toSorted((a, b) => b.bound - a.bound);
}

/** Works until step `end`. Its methods return a bound on what they left unsearched. */
export class Completion {
  constructor(
    private readonly relaxation: EisenbergGale,
    private readonly goal: Goal,
    private readonly end: number,
  ) {}

  oneByOne(states: readonly State[]): number {
    return this.each(bestFirst(states).map((state) => [state]));
  }

  /** Rules out states that are nearly equal together, by their ideal point. */
  inClusters(states: readonly State[]): number {
    const groups = new Map<number, State[]>();
    for (const state of bestFirst(states)) {
      const group = groups.get(state.group) ?? [];
      group.push(state);
      groups.set(state.group, group);
    }
    return this.each([...groups.values()]);
  }

  private each(clusters: readonly State[][]): number {
    return clusters.reduce((open, cluster) => Math.max(open, this.complete(cluster)), -Infinity);
  }

  /** The first state of a cluster has its highest bound. */
  private complete(cluster: readonly State[]): number {
    const { goal } = this;
    const { effort } = this.relaxation;
    const [first] = cluster;
    if (first.bound < goal.cutoff) return -Infinity;
    if (!effort.before(this.end)) return first.bound;
    const steps = this.end - effort.steps;
    const states = cluster.filter(({ bound }) => bound >= goal.cutoff);
    if (states.length === 1) return Math.min(first.bound, this.search(first, goal, steps));
    effort.spend(20 * goal.problem.agents * states.length);
    const eased = states.length >= SMALLEST_CLUSTER && easedGoal(goal, states);
    if (eased && Math.max(this.search(first, eased, steps / 4), eased.score) < eased.wanted) return -Infinity;
    return this.each(halved(states));
  }

  private search(last: State, goal: Goal, steps: number): number {
    const { relaxation } = this;
    const { problem, domains } = relaxation;
    const mark = domains.mark();
    let isPossible = true;
    for (let state: State | undefined = last; state && isPossible; state = state.parent) {
      const { edges, group, parent } = state;
      isPossible =
        parent && parent.group !== group
          ? edges.every((edge) => domains.cap(edge, 0))
          : edges.length === 0 ||
            domains.raise(edges[0], domains.low[edges[0]] + problem.increment[edges[0]]);
    }
    relaxation.effort.spend(10 * problem.edges);
    relaxation.floors = goal.floors;
    const open = isPossible ? branchAndBound(relaxation, goal, steps) : -Infinity;
    relaxation.floors = this.goal.floors;
    domains.undo(mark);
    return open;
  }
}
