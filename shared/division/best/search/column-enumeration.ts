// Column enumeration. At any prices, a split's score is the Lagrangian bound less the reduced costs of its
// bundles. So a split that is within some gap of the bound has only bundles whose reduced cost is within it.
import type { Effort } from '../effort.ts';
import type { Goal } from '../model/goal.ts';
import { FULL } from '../tolerances.ts';
import { groupsOf, type PairRule } from './ryan-foster.ts';

/** Whole cells for one agent of a class. `owner` is the place of the class. */
export interface ClassBundle {
  owner: number;
  cells: readonly number[];
}

/** Agents who are interchangeable: the same values, weight and floor. Their bundles are listed once. */
export function agentClasses({ problem, floors }: Goal): number[][] {
  const classes = new Map<string, number[]>();
  problem.edgesOf.forEach((edges, agent) => {
    const bids = edges.map((edge) => [problem.cell[edge], problem.value[edge]]);
    const key = [floors[agent], problem.weights[agent], bids].join();
    classes.set(key, [...(classes.get(key) ?? []), agent]);
  });
  return [...classes.values()];
}

/**
 * Lists one agent's bundles of whole cells that obey some rules, depth first, with the fractional knapsack as
 * its bound. An item is a group of cells that the rules keep together. Large items are decided first, because
 * the bound is close once only small ones are left.
 */
export class BundleEnumerator {
  private readonly items: number[][];
  /** For each item, those that may not be in the same bundle. */
  private readonly rivals: number[][];
  private readonly worths: Float64Array;
  private readonly costs: Float64Array;
  /** For each item, the utility at which more of it is no longer worth its cost. */
  private readonly wishes: Float64Array;
  /** Row `i` has the items from `i` on, from the best bargain to the worst. */
  private readonly bargains: Uint16Array;
  private readonly weight: number;
  private readonly floor: number;

  constructor(
    private readonly goal: Goal,
    private readonly agent: number,
    rules: readonly PairRule[],
    private readonly effort: Effort,
  ) {
    const { edgesOf, value, cell, size, weights } = goal.problem;
    const worths = new Map(edgesOf[agent].map((edge) => [cell[edge], value[edge] * size[cell[edge]]]));
    const worthOf = (cells: number[]): number =>
      cells.reduce((total, each) => total + (worths.get(each) ?? 0), 0);
    const items = groupsOf([...worths.keys()], rules).sort((a, b) => worthOf(b) - worthOf(a));
    this.items = items;
    this.rivals = items.map(() => []);
    for (const { cells, together } of rules) {
      const [a, b] = cells.map((each) => items.findIndex((item) => item.includes(each)));
      if (!together && a >= 0 && b >= 0) this.rivals[Math.min(a, b)].push(Math.max(a, b));
    }
    this.worths = new Float64Array(items.map(worthOf));
    this.costs = new Float64Array(items.length);
    this.wishes = new Float64Array(items.length);
    this.bargains = new Uint16Array(items.length ** 2);
    this.weight = weights[agent];
    this.floor = goal.floors[agent] * FULL;
    effort.spend(20 * items.length * (1 + rules.length));
  }

  /**
   * Reports each bundle above the floor whose surplus is `least` or more. `found` returns the value of
   * `least` to go on with. False if the steps ran out first.
   */
  list(
    prices: Float64Array,
    least: number,
    end: number,
    found: (cells: number[], surplus: number) => number,
  ): boolean {
    this.setPrices(prices);
    const { items, rivals, worths, costs, effort, goal, agent } = this;
    const chosen: number[] = [];
    const bans = new Uint16Array(items.length);
    const visit = (from: number, utility: number, cost: number): boolean => {
      if (utility >= this.floor) {
        const surplus = goal.termOf(agent, utility) - cost;
        if (surplus >= least) {
          const cells: number[] = [];
          for (const item of chosen) for (const cell of items[item]) cells.push(cell);
          least = found(cells, surplus);
        }
      }
      for (let item = from; item < items.length && this.bound(item, utility, cost) >= least; item++) {
        if (!effort.before(end)) return false;
        effort.spend(20);
        if (bans[item] > 0) continue;
        const banned = rivals[item];
        chosen.push(item);
        for (let at = 0; at < banned.length; at++) bans[banned[at]]++;
        if (!visit(item + 1, utility + worths[item], cost + costs[item])) return false;
        for (let at = 0; at < banned.length; at++) bans[banned[at]]--;
        chosen.pop();
      }
      return true;
    };
    return visit(0, 0, 0);
  }

  private setPrices(prices: Float64Array): void {
    const { items, worths, costs, wishes, bargains } = this;
    const count = items.length;
    // Each row is the next one with one more item put in its place.
    for (let item = count - 1; item >= 0; item--) {
      let cost = 0;
      for (const cell of items[item]) cost += prices[cell];
      costs[item] = cost;
      wishes[item] = (this.weight * worths[item]) / cost;
      let at = item * count;
      const end = at + count - item - 1;
      for (; at < end && wishes[bargains[at + count]] > wishes[item]; at++)
        bargains[at] = bargains[at + count];
      for (bargains[at] = item; at < end; at++) bargains[at + 1] = bargains[at + count];
    }
    this.effort.spend((count * count) / 4);
  }

  /** The highest surplus if any parts of the items from `from` on could be added. */
  private bound(from: number, utility: number, cost: number): number {
    const { worths, costs, wishes, bargains, weight, floor } = this;
    const count = worths.length;
    for (let at = from * count, end = at + count - from; at < end; at++) {
      const item = bargains[at];
      const wish = wishes[item] > floor ? wishes[item] : floor;
      if (utility + worths[item] >= wish) {
        const more = wish > utility ? wish - utility : 0;
        return weight * Math.log(utility + more) - cost - (more * costs[item]) / worths[item];
      }
      utility += worths[item];
      cost += costs[item];
    }
    return utility < floor ? -Infinity : weight * Math.log(utility) - cost;
  }
}
