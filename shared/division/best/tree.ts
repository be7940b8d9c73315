import type { Auction, Basket } from './auction.ts';
import { FULL, type Goal } from './goal.ts';
import type { Market } from './market.ts';
import { ROUGH_NOISE, complete, isNearerAbove, roundOff, straddles, type Straddle } from './rounding.ts';

const DEEPEST = 1500;

/** No split within the solved market's ranges scores more than this. */
export function marketBound({ utilities, weights, levels }: Market, goal: Goal): number {
  let level = 1;
  for (const each of levels) if (each < level) level = each;
  if (goal.aim === 'level') return level;
  if (level < FULL) return -Infinity;
  let bound = 0;
  for (let agent = 0; agent < utilities.length; agent++) {
    const utility = Math.max(0, utilities[agent]);
    if (goal.floors[agent] > 0) bound += Math.log(utility);
    else {
      // Someone without a floor gets nothing, or at least the least thing: never a crumb.
      const real = Math.max(utility, goal.least[agent]);
      const served = Math.log(real) - weights[agent] * (real - utility);
      bound += Math.max(served, goal.termOf(agent, 0) + weights[agent] * utility);
    }
  }
  return bound;
}

/** Rules out the steps that would cost more, at the market's prices, than the `margin` above the cutoff. */
function ruleOutDearSteps(market: Market, margin: number): boolean {
  const { problem, ranges, weights } = market;
  const { step, cell, agent, value } = problem;
  const { low, high } = ranges;
  market.effort.spend(2 * problem.choices.length);
  for (const edge of problem.choices) {
    if (low[edge] === high[edge]) continue;
    const price = market.price(cell[edge]);
    const gain = weights[agent[edge]] * value[edge] - price;
    const cost = Math.abs(gain) - 1e-11 * price;
    if (cost * (high[edge] - low[edge]) <= margin) continue;
    const reach = Math.floor(margin / cost / step[edge]) * step[edge];
    if (!(gain < 0 ? ranges.cap(edge, low[edge] + reach) : ranges.raise(edge, high[edge] - reach)))
      return false;
  }
  return true;
}

class Tree {
  /** The highest bound among the parts that were left unsearched. */
  open = -Infinity;

  constructor(
    private readonly market: Market,
    private readonly goal: Goal,
    private readonly end: number,
    private readonly auction: Auction | undefined,
  ) {}

  visit(bound: number, baskets: Basket[], depth: number): void {
    const { market, goal, auction } = this;
    if (bound < goal.cutoff) return;
    if (depth > DEEPEST || !market.effort.before(this.end) || !market.solve()) {
      this.open = Math.max(this.open, bound);
      return;
    }
    const relaxed = marketBound(market, goal);
    if (relaxed < goal.cutoff || relaxed === -Infinity) return;
    bound = Math.min(bound, relaxed);
    let straddle = straddles(market).at(0);
    if (!straddle) return goal.offer(market.amounts);
    if (goal.aim === 'welfare' && !ruleOutDearSteps(market, relaxed - goal.cutoff)) return;
    if (auction) {
      const sale = auction.hold(baskets, this.end);
      if (sale.bound < goal.cutoff) return;
      bound = Math.min(bound, sale.bound);
      baskets = sale.baskets;
      const contested = straddles(market, sale.amounts, ROUGH_NOISE).at(0);
      if (!contested || depth === 0) complete(market, goal, sale.amounts);
      straddle = contested ?? straddle;
    }
    this.branch(straddle, bound, baskets, depth + 1);
  }

  private branch(straddle: Straddle, bound: number, baskets: Basket[], depth: number): void {
    const { market } = this;
    const mark = market.ranges.mark();
    const upFirst = isNearerAbove(market.problem, straddle);
    if (roundOff(market, straddle, upFirst)) this.visit(bound, baskets, depth);
    market.ranges.undo(mark);
    if (roundOff(market, straddle, !upFirst)) this.visit(bound, baskets, depth);
    market.ranges.undo(mark);
  }
}

/**
 * Branch and bound, depth first, for about `steps` steps. Returns a bound on whatever it had to leave
 * unsearched; if that is below the goal's cutoff, the search is complete.
 */
export function branchAndBound(market: Market, goal: Goal, steps: number, auction?: Auction): number {
  const tree = new Tree(market, goal, market.effort.steps + steps, auction);
  const mark = market.ranges.mark();
  tree.visit(Number.MAX_VALUE, [], 0);
  market.ranges.undo(mark);
  return tree.open;
}
