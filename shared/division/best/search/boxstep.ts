// The boxstep method: column generation in which the prices stay within a box around the best ones so far.
// When people nearly agree, the relaxation's prices are already close, and an unconfined master would spend
// most of its rounds far from them.
import type { Effort } from '../effort.ts';
import type { Goal } from '../model/goal.ts';
import { COLUMN_GAIN, KNAPSACK_GAP, MASTER_GAP, WIDEST_PRICING_GAP } from '../tolerances.ts';
import { BundleEnumerator, type ClassBundle } from './column-enumeration.ts';
import { obeys, type PairRule } from './ryan-foster.ts';
import { Simplex, type Column } from './simplex.ts';

/** The first box, as a part of the average price. */
const FIRST_RADIUS = 0.0015;
/** If one agent's best bundle takes more steps than this, it is looked for less exactly. */
const MOST_PRICING_STEPS = 500_000;
/** The bundles that each agent adds to the master in a round. */
const BUNDLES_EACH = 3;
/** Pricing may be off by this part of what the master still promises. */
const INEXACTNESS = 0.1;

/** Prices for whole cells, and what they prove. */
export interface DualSolution {
  prices: Float64Array;
  /** For each class of agents, no bundle has a higher surplus. */
  surpluses: number[];
  /** The prices and everyone's surplus, added up. No split scores more. */
  bound: number;
}

export class Boxstep {
  best: DualSolution | undefined;
  state: 'open' | 'converged' | 'too-hard' = 'open';
  /** For each class of agents. */
  readonly enumerators: BundleEnumerator[];
  /** A row for each cell, and then one for each class of agents. */
  private readonly simplex: Simplex<Column>;
  /** For each cell, a column that sells it at the bottom of the box, and one that buys it at the top. */
  private readonly walls: Column[][];
  /** How closely a best bundle can be found within the steps for it. */
  private pricingGap = KNAPSACK_GAP;
  private radius: number;

  constructor(
    private readonly goal: Goal,
    private readonly classes: readonly number[][],
    prices: Float64Array,
    private readonly effort: Effort,
    private readonly rules: readonly PairRule[] = [],
    private bundles: Column[] = [],
  ) {
    this.enumerators = classes.map(([agent]) => new BundleEnumerator(goal, agent, rules, effort));
    const unusable = -1000 * goal.penalty;
    this.simplex = new Simplex([...Array.from(prices, () => 0), ...classes.map(() => unusable)]);
    this.walls = Array.from(prices, (_, cell) =>
      [1, -1].map((use) => ({ earns: 0, rows: [cell], uses: [use] })),
    );
    this.radius = (FIRST_RADIUS * goal.problem.agents) / prices.length;
    this.best = this.evaluate(prices, Infinity);
  }

  /** The bundles of the master's solution, and the part of each that it takes. */
  get mixture(): (ClassBundle & { part: number })[] {
    const { basis, values } = this.simplex;
    return basis.flatMap((column, row) => {
      if (!column || !this.isBundle(column)) return [];
      const cells = column.rows.slice(0, -1);
      return { cells, owner: column.rows[cells.length] - this.walls.length, part: values[row] };
    });
  }

  /** The master for the splits that obey one more rule. It starts from `prices`, and from the bundles that obey. */
  withRule(rule: PairRule, prices: Float64Array): Boxstep {
    const bundles = [...new Set([...this.simplex.basis, ...this.bundles])]
      .filter((column) => column !== undefined)
      .filter((column) => this.isBundle(column) && obeys(column.rows, rule));
    return new Boxstep(this.goal, this.classes, prices, this.effort, [...this.rules, rule], bundles);
  }

  /** Lowers the bound until it converges, passes the goal's cutoff or step `end` is reached. */
  run(end: number): void {
    const { simplex, effort, goal } = this;
    while (this.best && this.state === 'open' && this.best.bound >= goal.cutoff && effort.before(end)) {
      const { prices, bound } = this.best;
      this.walls.forEach(([sell, buy], cell) => {
        sell.earns = prices[cell] - this.radius;
        buy.earns = -prices[cell] - this.radius;
      });
      simplex.reprice();
      simplex.optimise([...this.walls.flat(), ...this.bundles], COLUMN_GAIN);
      const promised = bound - simplex.duals.reduce((total, dual) => total + dual);
      this.bundles = simplex.mostPromising(this.bundles);
      effort.spend(simplex.work);
      simplex.work = 0;
      if (!(promised > MASTER_GAP + 2 * goal.problem.agents * this.pricingGap)) {
        this.state = 'converged';
        return;
      }
      const trial = this.evaluate(
        prices.map((_, cell) => Math.max(0, simplex.duals[cell])),
        promised,
      );
      if (!trial) return;
      const achieved = (bound - trial.bound) / promised;
      // A trust region: the box grows while the master predicts well, and shrinks when it misleads.
      if (achieved > 0) this.best = trial;
      if (achieved > 0.5) this.radius = Math.min(2 * this.radius, goal.penalty);
      else if (achieved < -1) this.radius *= 0.8;
    }
  }

  private isBundle({ rows }: Column): boolean {
    return rows[rows.length - 1] >= this.walls.length;
  }

  /** The bound that some prices prove. The master's progress so far says how exact it needs to be. */
  private evaluate(prices: Float64Array, promised: number): DualSolution | undefined {
    let bound = prices.reduce((total, price) => total + price, 0);
    const surpluses: number[] = [];
    const enough = Math.min((INEXACTNESS * promised) / this.goal.problem.agents, WIDEST_PRICING_GAP);
    for (const [owner, agents] of this.classes.entries()) {
      let surplus: number | undefined;
      while ((surplus = this.price(owner, prices, Math.max(enough, this.pricingGap))) === undefined) {
        this.pricingGap = 10 * Math.max(enough, this.pricingGap);
        if (this.pricingGap <= WIDEST_PRICING_GAP) continue;
        this.state = 'too-hard';
        return undefined;
      }
      surpluses.push(surplus);
      bound += surplus * agents.length;
    }
    return { prices, surpluses, bound };
  }

  /** A bound on a class's best surplus that is at most `gap` too high. The best bundles met join the master. */
  private price(owner: number, prices: Float64Array, gap: number): number | undefined {
    const { effort } = this;
    const agents = this.classes[owner];
    const met: Column[] = [];
    // The class's dual is the best surplus among the master's bundles, so only better ones are of interest.
    const known = this.best ? this.simplex.duals[prices.length + owner] / agents.length : -Number.MAX_VALUE;
    let least = known + gap;
    const isComplete = this.enumerators[owner].list(
      prices,
      least,
      effort.steps + MOST_PRICING_STEPS,
      (cells, surplus) => {
        const earns = cells.reduce((total, cell) => total + prices[cell], surplus);
        met.push({
          earns,
          rows: [...cells, prices.length + owner],
          uses: [...cells.map(() => 1), 1 / agents.length],
        });
        return (least = surplus + gap);
      },
    );
    this.bundles.push(...met.slice(-BUNDLES_EACH * agents.length));
    if (!isComplete) return undefined;
    return least > -Number.MAX_VALUE ? least : -Infinity;
  }
}
