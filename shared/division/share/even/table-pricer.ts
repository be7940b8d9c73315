import type { Budget } from '../amounts.ts';
import { MOST_LISTED_GOODS, type PileList } from './pile-list.ts';
import { PRICE_TOTAL, type Costs, type Pile, type Pricer } from './pricer.ts';
import { total, type Target } from './target.ts';

const UNREACHABLE = 2 * PRICE_TOTAL;
/** An entry of the table takes this many times less time than a step of the other searches. */
const ENTRIES_PER_STEP = 6;

/** Where each good's row starts. It ends at the most that the good can lack, or that the later goods weigh. */
function rowStarts({ goods, least }: Target): number[] {
  const starts = [0];
  let later = total(goods);
  for (const [good, weight] of goods.entries()) {
    later -= weight;
    starts.push(starts[good] + 1 + Math.max(0, Math.min(later, least - weight)));
  }
  return starts;
}

export function tableSize(target: Target): number {
  return rowStarts(target)[target.goods.length];
}

/** Prices piles as a knapsack problem, by dynamic programming over the weights. Their number does not matter to it. */
export class TablePricer implements Pricer {
  /** A row for each good. For each weight, it has the lowest cost of at least that weight in later goods. */
  private readonly table: Int32Array;
  private readonly starts: Int32Array;
  private prices: readonly number[] = [];

  constructor(private readonly target: Target) {
    this.starts = Int32Array.from(rowStarts(target));
    this.table = new Int32Array(this.starts[target.goods.length]);
  }

  setPrices(prices: readonly number[], budget: Budget): number {
    const { goods, least } = this.target;
    this.prices = prices;
    for (let good = goods.length - 1; good > 0; good--) this.fillRowBefore(good);
    budget.steps -= Math.ceil(this.table.length / ENTRIES_PER_STEP);
    return Math.min(...goods.map((_, first) => this.costFrom(first, least)));
  }

  /** For each good, the cheapest pile in which it is the largest. */
  cheapPiles(): Pile[] {
    const { goods, least } = this.target;
    return [...goods.keys()]
      .filter((first) => this.costFrom(first, least) < UNREACHABLE)
      .map((first) => {
        const pile = [first];
        for (let good = first + 1, lacking = least - goods[first]; lacking > 0; good++) {
          if (this.costAfter(good - 1, lacking) === this.costAfter(good, lacking)) continue;
          pile.push(good);
          lacking -= goods[good];
        }
        return pile;
      });
  }

  within({ lowest, spare }: Costs, limit: number, budget: Budget): PileList | undefined {
    const { goods, least, most } = this.target;
    if (goods.length > MOST_LISTED_GOODS) return undefined;
    const { prices } = this;
    const entries: number[] = [];
    const extend = (from: number, lacking: number, left: number, even: number, odd: number): boolean => {
      if (lacking <= 0 && entries.push(spare - left, even, odd) > 3 * limit) return false;
      budget.steps -= 3;
      for (let good = from; good < goods.length; good++) {
        if (goods[good] - lacking > most - least) continue;
        if (from > 0 && this.costAfter(good - 1, lacking) > left) break;
        budget.steps--;
        const lacks = lacking - goods[good];
        const leaves = left - prices[good];
        if (this.costAfter(good, lacks) > leaves) continue;
        const bit = 1 << (good >> 1);
        const isListed =
          good & 1
            ? extend(good + 1, lacks, leaves, even, odd | bit)
            : extend(good + 1, lacks, leaves, even | bit, odd);
        if (!isListed) return false;
      }
      return budget.steps > 0;
    };
    return extend(0, least, lowest + spare, 0, 0) ? { entries: Int32Array.from(entries), spare } : undefined;
  }

  /** The lowest cost of at least `weight` in goods of which `first` is the largest. */
  private costFrom(first: number, weight: number): number {
    return this.prices[first] + this.costAfter(first, weight - this.target.goods[first]);
  }

  private costAfter(good: number, weight: number): number {
    const at = this.starts[good] + Math.max(0, weight);
    return at < this.starts[good + 1] ? this.table[at] : UNREACHABLE;
  }

  private fillRowBefore(good: number): void {
    const { table, starts } = this;
    const row = starts[good - 1];
    const source = starts[good];
    const length = source - row;
    const weight = Math.min(length, this.target.goods[good]) | 0;
    const price = this.prices[good] | 0;
    // Up to this weight, the later goods can do without this one.
    const optional = Math.min(length, starts[good + 1] - source);
    // Costs rise along a row, so bisection finds the weight from which this good alone is the cheapest way.
    let at = 0;
    for (let end = Math.min(weight, optional); at < end;) {
      const middle = (at + end) >> 1;
      if (table[source + middle] < price) at = middle + 1;
      else end = middle;
    }
    table.copyWithin(row, source, source + at).fill(price, row + at, row + weight);
    for (at = weight; at < optional; at++) {
      // The lower of the two costs, without a branch that the processor would keep mispredicting.
      const without = table[source + at];
      const saving = (table[source + at - weight] + price - without) | 0;
      table[row + at] = without + (saving & (saving >> 31));
    }
    for (; at < length; at++) table[row + at] = table[source + at - weight] + price;
  }
}
