// The configuration LP (Gilmore and Gomory): how many piles that reach a level can the goods make, if parts of
// piles count? If that is too few, no arrangement reaches the level. Column generation solves it.
import { Simplex, type Column } from '../../best/search/simplex.ts';
import type { Budget } from '../amounts.ts';
import { PRICE_TOTAL, type Costs, type Pile, type Pricer } from './pricer.ts';
import { total, type Target } from './target.ts';

/** What the simplex method can tell from 0. It decides only when to stop, and never what is proven. */
const NOISE = 1e-6;
/** Column generation stops when its prices leave at most this many times the spare cost that the best ones would. */
const NEAR_ENOUGH = 2;
/** A multiplication takes this many times less time than a step of the other searches. */
const MULTIPLICATIONS_PER_STEP = 4;

/** Prices in proportion to the duals. */
function pricesFrom(duals: Float64Array): number[] {
  const positive = Array.from(duals, (dual) => Math.max(0, dual));
  const scale = (PRICE_TOTAL - 1) / total(positive);
  return positive.map((dual) => Math.trunc(dual * scale) || 0);
}

function columnOf(pile: Pile): Column {
  return { earns: 1, rows: pile, uses: pile.map(() => 1) };
}

/** Keeps its basis from one level to the next, so each level takes only a few rounds. */
export class ConfigurationLp {
  private readonly simplex: Simplex<Column>;
  /** A good may stand in for the next smaller one. That keeps the prices in order, and saves many rounds. */
  private readonly standIns: Column[];
  private columns: Column[];

  /** `hints` are piles to start from. */
  constructor(
    private readonly goods: readonly number[],
    hints: readonly Pile[] = [],
  ) {
    this.simplex = new Simplex(goods.map(() => 0));
    this.standIns = goods.slice(1).map((_, good) => ({ earns: 0, rows: [good, good + 1], uses: [1, -1] }));
    this.columns = hints.map(columnOf);
  }

  /** The piles of the last solution, those with the largest part in it first. */
  get mixture(): Pile[] {
    const { basis, values } = this.simplex;
    return basis
      .flatMap((column, row) => (column?.earns ? { pile: column.rows, part: values[row] } : []))
      .sort((a, b) => b.part - a.part)
      .map(({ pile }) => pile);
  }

  /** Every pile that it has kept. */
  get piles(): Pile[] {
    return this.columns.map(({ rows }) => rows);
  }

  /**
   * Leaves the pricer at prices that allow few piles, and returns what they prove. For the aim `mixture` it stops
   * as soon as it has enough piles, however weak the prices still are.
   */
  solve({ piles, least }: Target, pricer: Pricer, aim: 'prices' | 'mixture', budget: Budget): Costs {
    const { simplex } = this;
    this.keepReaching(least);
    for (;;) {
      simplex.optimise(this.standIns.concat(this.columns), NOISE / 10);
      budget.steps -= Math.ceil(simplex.work / MULTIPLICATIONS_PER_STEP);
      simplex.work = 0;
      const prices = pricesFrom(simplex.duals);
      const lowest = pricer.setPrices(prices, budget);
      const spare = total(prices) - piles * lowest;
      const surplus = simplex.duals.reduce((all, dual) => all + dual) - piles;
      const isEnough = aim === 'mixture' ? surplus > -NOISE : spare < NEAR_ENOUGH * surplus * lowest;
      if (spare < 0 || isEnough || budget.steps <= 0) return { lowest, spare };
      const gainful = pricer
        .cheapPiles()
        .map(columnOf)
        .filter((column) => simplex.gainOf(column) > NOISE / 5);
      if (gainful.length === 0) return { lowest, spare };
      this.columns = simplex.mostPromising(this.columns).concat(gainful);
    }
  }

  /** A pile that was made for a lower level earns nothing at this one. */
  private keepReaching(level: number): void {
    const reaches = ({ rows }: Column): boolean => total(rows.map((good) => this.goods[good])) >= level;
    this.columns = this.columns.filter(reaches);
    for (const column of this.simplex.basis) if (column && !reaches(column)) column.earns = 0;
    this.simplex.reprice();
  }
}
