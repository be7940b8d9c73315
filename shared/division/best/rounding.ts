import type { Goal } from './goal.ts';
import type { Market } from './market.ts';
import type { Problem } from './problem.ts';

/** Amounts from the market are this close to a step when they are on it. */
const MARKET_NOISE = 1e-14;
/** The same for amounts that come from anywhere else. */
export const ROUGH_NOISE = 1e-5;

/** An edge, and the amount between two of its steps that it holds. */
export interface Straddle {
  edge: number;
  amount: number;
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

/** The edge off its steps with most at stake, looking first at the agents who are worst off. */
export function worstStraddle(
  market: Market,
  amounts: Float64Array = market.amounts,
  noise: number = MARKET_NOISE,
): Straddle | undefined {
  const { problem, levels } = market;
  const { choices, step, cell, agent, twin } = problem;
  let worst: Straddle | undefined;
  let most = 0;
  let lowest = 1;
  for (const edge of choices) {
    if (amounts[edge] === 0 && twin[edge] === edge) continue;
    const amount = lotAmount(problem, amounts, edge);
    const part = amount / step[edge] - Math.floor(amount / step[edge]);
    if (part <= noise || part >= 1 - noise) continue;
    let worth = market.price(cell[edge]) * step[edge];
    for (let other = twin[edge]; other !== edge; other = twin[other]) {
      worth += market.price(cell[other]) * step[other];
    }
    const stake = worth * worth * part * (1 - part);
    const level = levels[agent[edge]];
    if (worst && (level > lowest || (level === lowest && stake <= most))) continue;
    worst = { edge, amount };
    most = stake;
    lowest = level;
  }
  market.effort.spend(choices.length);
  return worst;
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

/** Rounds the market's split one edge at a time, letting the rest make up for each, and offers the result. */
export function dive(market: Market, goal: Goal): void {
  const { ranges, problem } = market;
  const start = ranges.mark();
  while (market.solve()) {
    const straddle = worstStraddle(market);
    if (!straddle) {
      goal.offer(market.amounts);
      break;
    }
    const up = isNearerAbove(problem, straddle);
    const mark = ranges.mark();
    if (roundOff(market, straddle, up)) continue;
    ranges.undo(mark);
    if (!roundOff(market, straddle, !up)) break;
  }
  ranges.undo(start);
}

/** Holds the market to the whole steps of `amounts`, and keeps the cells that they pool in the pool. */
export function follow({ problem, ranges, effort }: Market, amounts: Float64Array): void {
  const { choices, step, cell } = problem;
  const attempt = (narrow: () => boolean): void => {
    const mark = ranges.mark();
    if (!narrow()) ranges.undo(mark);
  };
  for (const edge of choices) {
    const steps = Math.floor(lotAmount(problem, amounts, edge) / step[edge] + ROUGH_NOISE);
    if (steps > 0) attempt(() => ranges.raise(edge, steps * step[edge]));
  }
  const pooled = new Uint8Array(problem.cells);
  for (let edge = 0; edge < problem.edges; edge++)
    if (step[edge] === 0 && amounts[edge] > 0) pooled[cell[edge]] = 1;
  for (const edge of choices) {
    if (pooled[cell[edge]] && amounts[edge] < ROUGH_NOISE) attempt(() => ranges.cap(edge, 0));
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
