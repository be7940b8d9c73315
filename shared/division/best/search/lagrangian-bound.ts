import { worthOf, type Decision } from '../model/decisions.ts';
import type { Goal } from '../model/goal.ts';
import { FULL } from '../tolerances.ts';

/** Goods that are still to be handed out. */
export interface Supply {
  /** Their worth at the highest bids: the most that they can add to the utilities times the multipliers. */
  price: number;
  /** The most that they can add to each agent's utility. */
  reach: number[];
}

export function joined(first: Supply, second: Supply): Supply {
  return {
    price: first.price + second.price,
    reach: first.reach.map((each, agent) => each + second.reach[agent]),
  };
}

/**
 * Bounds the score of any split that completes a partial one. Each agent buys utility at their multiplier,
 * and the price of the supply is credited. That is valid for any positive multipliers.
 */
export class LagrangianBound {
  /** The utility that each agent would buy if nothing limited them, and its part in the welfare score. */
  private readonly wishes: Float64Array;
  private readonly wishTerms: Float64Array;

  constructor(
    private readonly goal: Goal,
    private readonly multipliers: Float64Array,
  ) {
    const { least, problem } = goal;
    this.wishes = least.map((each, agent) =>
      Math.max(each * FULL, problem.weights[agent] / multipliers[agent]),
    );
    this.wishTerms = this.wishes.map((wish, agent) => goal.termOf(agent, wish));
  }

  /** `pool` and `rest` are the supply between them. */
  of(utilities: readonly number[], pool: Supply, rest: Supply): number {
    return this.goal.aim === 'level'
      ? this.level(utilities, pool, rest)
      : this.welfare(utilities, pool, rest);
  }

  /** Some cells, each given by the edges that may share it: `units` of each, or all. */
  supplyOfParts(parts: readonly number[][], units?: number): Supply {
    const { agents, agent, value, size, cell } = this.goal.problem;
    const supply = { price: 0, reach: Array.from({ length: agents }, () => 0) };
    for (const edges of parts) {
      let price = 0;
      for (const edge of edges) {
        const worth = value[edge] * (units ?? size[cell[edge]]);
        supply.reach[agent[edge]] += worth;
        price = Math.max(price, this.multipliers[agent[edge]] * worth);
      }
      supply.price += price;
    }
    return supply;
  }

  supplyOf({ wholes, parts }: Decision): Supply {
    const { problem } = this.goal;
    const supply = this.supplyOfParts(parts);
    for (const edges of wholes) {
      const agent = problem.agent[edges[0]];
      supply.reach[agent] = worthOf(problem, edges);
      supply.price = Math.max(supply.price, this.multipliers[agent] * supply.reach[agent]);
    }
    return supply;
  }

  /** The highest level that the supply can pay for, by Newton's method from above. */
  private level(utilities: readonly number[], pool: Supply, rest: Supply): number {
    const { floors } = this.goal;
    const { multipliers } = this;
    let level = Infinity;
    for (let agent = 0; agent < utilities.length; agent++) {
      const most = utilities[agent] + pool.reach[agent] + rest.reach[agent];
      if (most < level * floors[agent]) level = most / floors[agent];
    }
    for (;;) {
      let wealth = pool.price + rest.price;
      let owed = 0;
      for (let agent = 0; agent < utilities.length; agent++) {
        if (!(utilities[agent] < level * floors[agent])) continue;
        wealth += multipliers[agent] * utilities[agent];
        owed += multipliers[agent] * floors[agent];
      }
      if (!(wealth / owed < level)) return level;
      level = wealth / owed;
    }
  }

  private welfare(utilities: readonly number[], pool: Supply, rest: Supply): number {
    const { goal, multipliers, wishes, wishTerms } = this;
    const { floors } = goal;
    let bound = pool.price + rest.price;
    for (let agent = 0; agent < utilities.length; agent++) {
      const held = utilities[agent];
      const most = held + pool.reach[agent] + rest.reach[agent];
      if (most < floors[agent] * FULL) return -Infinity;
      const utility = Math.min(most, Math.max(held, wishes[agent]));
      const term = utility === wishes[agent] ? wishTerms[agent] : goal.termOf(agent, utility);
      const surplus = term - multipliers[agent] * (utility - held);
      bound += held > 0 || floors[agent] > 0 ? surplus : Math.max(surplus, goal.termOf(agent, 0));
    }
    return bound;
  }
}
