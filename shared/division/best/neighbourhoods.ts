import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { Goal } from './goal.ts';
import { alignLots } from './lots.ts';
import { Market } from './market.ts';
import { Problem, type Cell } from './problem.ts';
import { complete } from './rounding.ts';
import { branchAndBound } from './tree.ts';

const STEPS_EACH = 150_000;
const LEAST_GAIN = 1e-9;

/** Improves a large split by letting a few agents at a time divide afresh what they hold between them. */
export class Neighbourhoods {
  private readonly generator = xoroshiro128plus(1);
  /** Each agent's edges, the best bargains in the market first. */
  private readonly wishes: number[][];
  private groupSize = 3;

  /** The market must have been solved. */
  constructor(
    private readonly market: Market,
    private readonly goal: Goal,
  ) {
    const { edgesOf, value, cell } = market.problem;
    const bargains = value.map((each, edge) => each / market.price(cell[edge]));
    this.wishes = edgesOf.map((edges) => edges.toSorted((a, b) => bargains[b] - bargains[a]));
  }

  /** Works for about `steps` steps, or until the goal's cutoff passes `bound`. */
  improve(steps: number, bound: number): void {
    const { goal, market } = this;
    const { problem, effort } = market;
    if (!goal.amounts) return;
    const amounts = goal.amounts.slice();
    const utilities = problem.worth(amounts);
    const end = effort.steps + steps;
    while (effort.before(end)) {
      const group = this.gather(amounts, utilities);
      if (!this.redivide(group, amounts, utilities)) continue;
      if (bound < goal.cutoffAfter(goal.scoreOf(utilities))) break;
    }
    goal.offer(amounts);
    complete(market, goal, amounts);
  }

  private random(): number {
    return uniformFloat64(this.generator);
  }

  private pick(among: readonly number[]): number {
    return among[Math.floor(this.random() * among.length)];
  }

  /** Someone who is badly off, then the holders of what those in the group would like. */
  private gather(amounts: Float64Array, utilities: Float64Array): number[] {
    const { agents, cells, cell, first, agent } = this.market.problem;
    const { aim, floors } = this.goal;
    const everyone = [...utilities.keys()].filter((each) => this.wishes[each].length > 0);
    const level = this.goal.levelOf(utilities) * (1 + LEAST_GAIN);
    const needy = everyone.filter((each) =>
      aim === 'level' ? utilities[each] < level * floors[each] : utilities[each] === 0,
    );
    const group = [
      this.pick(needy.length > 0 && this.random() < (aim === 'level' ? 0.8 : 0.3) ? needy : everyone),
    ];
    const size = Math.min(agents - 1, 2 + Math.floor(this.random() * (this.groupSize - 1) + 0.5));
    for (let tries = 0; group.length < size && tries < 20 * size; tries++) {
      const wishes = this.wishes[this.random() < 0.5 ? group[group.length - 1] : this.pick(group)];
      const rank = Math.floor(-Math.log(1 - this.random()) * (2 + cells / agents + tries));
      const wished = cell[wishes[rank % wishes.length]];
      for (let edge = first[wished]; edge < first[wished + 1] && group.length < size; edge++) {
        if (amounts[edge] > 0 && !group.includes(agent[edge])) group.push(agent[edge]);
      }
    }
    this.market.effort.spend(20 * agents * size);
    return group;
  }

  /** The cells that the group holds, as a problem of its own, and the edge that each of its edges stands for. */
  private extract(group: number[], amounts: Float64Array): { part: Problem; origins: number[] } {
    const { edgesOf, cell, value, step, twin, size } = this.market.problem;
    const held = new Map<number, Cell & { origins: number[] }>();
    for (const edge of group
      .flatMap((member) => edgesOf[member].filter((each) => amounts[each] > 0))
      .sort((a, b) => a - b)) {
      const portion = held.get(cell[edge]) ?? { size: 0, bids: [], origins: [] };
      portion.size += amounts[edge];
      held.set(cell[edge], portion);
    }
    for (const [each, portion] of held)
      if (portion.size > size[each] * (1 - 1e-14)) portion.size = size[each];
    const isAvailable = (edge: number): boolean => (held.get(cell[edge])?.size ?? 0) >= step[edge];
    group.forEach((member, agent) => {
      for (const edge of edgesOf[member]) {
        const portion = held.get(cell[edge]);
        if (!portion || !isAvailable(edge)) continue;
        let lot = edge;
        let other = twin[edge];
        for (; other !== edge && isAvailable(other); other = twin[other]) lot = Math.min(lot, other);
        if (other !== edge) continue;
        portion.bids.push({ agent, value: value[edge], step: step[edge], lot });
        portion.origins.push(edge);
      }
      this.market.effort.spend(15 * edgesOf[member].length + 3000);
    });
    const portions = [...held.values()];
    return { part: new Problem(group.length, portions), origins: portions.flatMap(({ origins }) => origins) };
  }

  private redivide(group: number[], amounts: Float64Array, utilities: Float64Array): boolean {
    const { part, origins } = this.extract(group, amounts);
    const floors = Float64Array.from(group, (member) => this.goal.floors[member]);
    const local = new Goal(part, this.goal.aim, floors);
    local.slack = Math.max(this.goal.slack / 100, 1e-13);
    local.offer(Float64Array.from(origins, (edge) => amounts[edge]));
    const before = local.score;
    const market = new Market(part, this.market.effort);
    market.floors = floors;
    if (market.solve()) alignLots(market);
    const open = branchAndBound(market, local, STEPS_EACH);
    const resized = this.groupSize + (open < local.cutoff ? 0.2 : -0.4);
    this.groupSize = Math.min(this.market.problem.agents, Math.max(2, resized));
    if (!local.amounts || local.score <= before) return false;
    local.amounts.forEach((amount, edge) => (amounts[origins[edge]] = amount));
    part.worth(local.amounts).forEach((utility, agent) => (utilities[group[agent]] = utility));
    return true;
  }
}
