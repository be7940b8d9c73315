import { Auction } from './auction.ts';
import type { Goal } from './goal.ts';
import { alignLots } from './lots.ts';
import type { Market } from './market.ts';
import { Neighbourhoods } from './neighbourhoods.ts';
import { complete, dive } from './rounding.ts';
import { branchAndBound, marketBound } from './tree.ts';

const FIRST_ROUND = 200_000;
/** The auction's simplex is dense, so it takes no more agents and cells than this. */
const LARGEST_AUCTION = 400;

/** One goal, pursued by every means in turn. */
export class Search {
  /** No split scores more than this, or more than the goal's cutoff if that is higher. */
  bound: number;
  private neighbourhoods: Neighbourhoods | undefined;
  private round = FIRST_ROUND;

  constructor(
    private readonly market: Market,
    readonly goal: Goal,
  ) {
    market.floors = goal.floors;
    const solved = market.solve() && (!alignLots(market) || market.solve());
    const most = goal.aim === 'level' ? 1 : 0;
    this.bound = solved ? marketBound(market, goal) : most;
  }

  get closed(): boolean {
    return this.bound < this.goal.cutoff || this.bound === -Infinity;
  }

  /** Tries the best split that keeps what `amounts` has decided; without any, the market's own, rounded. */
  start(amounts?: Float64Array): void {
    if (this.closed) return;
    if (amounts) complete(this.market, this.goal, amounts);
    else dive(this.market, this.goal);
  }

  /** Searches for about `steps` steps, in rounds of growing length, unless it closes sooner. */
  run(steps: number): void {
    const { market, goal } = this;
    const { effort } = market;
    const { agents, cells, edges } = goal.problem;
    const end = effort.steps + steps;
    const spend = (part: number, work: (steps: number) => void): void => {
      if (!this.closed && effort.before(end)) work(Math.min(part * this.round, end - effort.steps));
    };
    const branch = (budget: number, auction?: Auction): void => {
      this.bound = Math.min(this.bound, branchAndBound(market, goal, budget, auction));
    };
    for (; !this.closed && effort.before(end); this.round *= 3) {
      if (this.round < 30 * edges) continue;
      spend(cells > 3 * agents && agents <= 8 ? 1 : 0.3, branch);
      if (agents > 2 && edges > 60) spend(agents > 8 ? 2 : 0.5, (budget) => this.roam(budget));
      const rows = agents + cells;
      if (rows <= LARGEST_AUCTION && this.round > 3 * rows ** 3) {
        spend(cells > 3 * agents ? 1 : 3, (budget) => branch(budget, new Auction(market, goal)));
      }
    }
  }

  private roam(steps: number): void {
    if (!this.neighbourhoods && this.market.solve())
      this.neighbourhoods = new Neighbourhoods(this.market, this.goal);
    this.neighbourhoods?.improve(steps, this.bound);
  }
}
