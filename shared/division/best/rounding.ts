import type { Goal } from './goal.ts';
import type { Market } from './market.ts';
import type { Problem } from './problem.ts';

/** Amounts from the market are this close to a step when they are on it. */
const MARKET_NOISE = 1e-14;
/** The same for amounts that come from anywhere else. */
export const ROUGH_NOISE = 1e-5;
const EDGES_FOR_EACH_ROUNDING = 4000;

/** An edge, and the amount between two of its steps that it holds. */
export interface Straddle {
  edge: number;
  amount: number;
  /** The level of its agent, and how much rounding it would upset. */
  level: number;
  stake: number;
}

/** The amount of an edge; for a lot, as if it were spread evenly over the lot's cells. */
function lotAmount({ twin, size, cell }: Problem, amounts: Float64Array, edge: number): number {
  if (twin[edge] === edge) return amounts[edge];
  let held = amounts[edge];
  let all = size[cell[edge]];
  for (let other = twin[edge]; other !== edge; other = twin[other]) {
    held += amounts[other];
    all += size[cell[other]];
  }
  return (held / all) * size[cell[edge]];
}

/** The edges that are off their steps: first those of the agents who are worst off, then by what is at stake. */
export function straddles(
  market: Market,
  amounts: Float64Array = market.amounts,
  noise: number = MARKET_NOISE,
): Straddle[] {
  const { problem, levels, ranges } = market;
  const { edges, step, cell, agent, twin } = problem;
  const found: Straddle[] = [];
  for (let edge = 0; edge < edges; edge++) {
    if (amounts[edge] === 0 || step[edge] === 0 || ranges.low[edge] === ranges.high[edge]) continue;
    const amount = lotAmount(problem, amounts, edge);
    const part = amount / step[edge] - Math.floor(amount / step[edge]);
    if (part <= noise || part >= 1 - noise) continue;
    let worth = market.price(cell[edge]) * step[edge];
    for (let other = twin[edge]; other !== edge; other = twin[other]) {
      worth += market.price(cell[other]) * step[other];
    }
    found.push({ edge, amount, level: levels[agent[edge]], stake: worth * worth * part * (1 - part) });
  }
  market.effort.spend(edges / 2 + 20 * found.length);
  return found.sort((a, b) => a.level - b.level || b.stake - a.stake);
}

/** Narrows the edge's range to the steps above its amount, or below. */
export function roundOff({ ranges, problem }: Market, { edge, amount }: Straddle, up: boolean): boolean {
  const step = problem.step[edge];
  const below = Math.floor(amount / step) * step;
  return up ? ranges.raise(edge, below + step) : ranges.cap(edge, below);
}

export function isNearerAbove({ step }: Problem, { edge, amount }: Straddle): boolean {
  return (amount / step[edge]) % 1 >= 0.5;
}

function roundToNearest(market: Market, straddle: Straddle): boolean {
  const up = isNearerAbove(market.problem, straddle);
  return (
    market.ranges.attempt(() => roundOff(market, straddle, up)) ||
    market.ranges.attempt(() => roundOff(market, straddle, !up))
  );
}

/** The first few straddles that share no agent and no cell. Only a large market is worth rounding in batches. */
function batchOf({ edges, agent, cell }: Problem, open: Straddle[]): Straddle[] {
  const most = Math.min(edges / EDGES_FOR_EACH_ROUNDING, open.length / 4);
  const batch = [open[0]];
  for (let at = 1; at < open.length && batch.length < most; at++) {
    const { edge } = open[at];
    if (batch.every((other) => agent[other.edge] !== agent[edge] && cell[other.edge] !== cell[edge])) {
      batch.push(open[at]);
    }
  }
  return batch;
}

/** Rounds the market's split a little at a time, letting the rest make up for it, and offers the result. */
export function dive(market: Market, goal: Goal): void {
  const start = market.ranges.mark();
  while (market.solve()) {
    const open = straddles(market);
    if (open.length === 0) {
      goal.offer(market.amounts);
      break;
    }
    const [first, ...others] = batchOf(market.problem, open);
    if (!roundToNearest(market, first)) break;
    for (const straddle of others) roundToNearest(market, straddle);
  }
  market.ranges.undo(start);
}

/** Holds the market to the whole steps of `amounts`, and keeps the cells that they pool in the pool. */
export function follow({ problem, ranges, effort }: Market, amounts: Float64Array): void {
  const { choices, step, cell } = problem;
  for (const edge of choices) {
    const steps = Math.floor(lotAmount(problem, amounts, edge) / step[edge] + ROUGH_NOISE);
    if (steps > 0) ranges.attempt(() => ranges.raise(edge, steps * step[edge]));
  }
  const pooled = new Uint8Array(problem.cells);
  for (let edge = 0; edge < problem.edges; edge++)
    if (step[edge] === 0 && amounts[edge] > 0) pooled[cell[edge]] = 1;
  for (const edge of choices) {
    if (pooled[cell[edge]] && amounts[edge] < ROUGH_NOISE) ranges.attempt(() => ranges.cap(edge, 0));
  }
  effort.spend(10 * problem.edges);
}

/** Offers the best split that keeps what `amounts` has decided. */
export function complete(market: Market, goal: Goal, amounts: Float64Array): void {
  const mark = market.ranges.mark();
  follow(market, amounts);
  dive(market, goal);
  market.ranges.undo(mark);
}
