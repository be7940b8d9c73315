import type { Budget } from '../amounts.ts';
import { lowestBit } from './bits.ts';
import { goodsIn, type PileList } from './pile-list.ts';
import { PRICE_TOTAL, type Costs, type Pile, type Pricer } from './pricer.ts';

const BYTE = 256;

/** Prices piles by going through a list of them all. The size of the weights does not matter to it. */
export class ListPricer implements Pricer {
  private readonly costs: Int32Array;
  /** For each of the eight bytes of a pile's two words, and each value of it, what those goods cost. */
  private readonly byteCosts = new Int32Array(8 * BYTE);
  /** For each good, the cheapest pile in which it is the largest, or -1. */
  private readonly cheapest: Int32Array;
  private readonly largest: Uint8Array;

  constructor(
    private readonly list: PileList,
    goods: number,
  ) {
    const { entries } = list;
    this.costs = new Int32Array(entries.length / 3);
    this.cheapest = new Int32Array(goods);
    this.largest = new Uint8Array(this.costs.length);
    for (let pile = 0; pile < this.costs.length; pile++) {
      const bit = lowestBit(entries[3 * pile + 1] | entries[3 * pile + 2]);
      this.largest[pile] = 2 * bit + 1 - ((entries[3 * pile + 1] >> bit) & 1);
    }
  }

  setPrices(prices: readonly number[], budget: Budget): number {
    const { costs, byteCosts, cheapest, largest } = this;
    const { entries } = this.list;
    prices.forEach((price, good) => {
      const start = BYTE * (4 * (good & 1) + (good >> 4));
      const bit = 1 << ((good >> 1) & 7);
      for (let at = start; at < start + bit; at++) byteCosts[at + bit] = byteCosts[at] + price;
    });
    const lowest = new Int32Array(cheapest.fill(-1).length).fill(PRICE_TOTAL);
    for (let pile = 0; pile < costs.length; pile++) {
      const cost = this.costOf(entries[3 * pile + 1], 0) + this.costOf(entries[3 * pile + 2], 4 * BYTE);
      costs[pile] = cost;
      if (cost >= lowest[largest[pile]]) continue;
      lowest[largest[pile]] = cost;
      cheapest[largest[pile]] = pile;
    }
    budget.steps -= 500 + (costs.length >> 1);
    return Math.min(...lowest);
  }

  cheapPiles(): Pile[] {
    const { entries } = this.list;
    return [...this.cheapest]
      .filter((pile) => pile >= 0)
      .map((pile) => goodsIn(entries[3 * pile + 1], entries[3 * pile + 2]));
  }

  within({ lowest, spare }: Costs, limit: number): PileList | undefined {
    const { costs } = this;
    const { entries } = this.list;
    const kept: number[] = [];
    for (let pile = 0; pile < costs.length; pile++) {
      if (costs[pile] - lowest > spare) continue;
      if (kept.push(costs[pile] - lowest, entries[3 * pile + 1], entries[3 * pile + 2]) > 3 * limit)
        return undefined;
    }
    return { entries: Int32Array.from(kept), spare };
  }

  private costOf(word: number, start: number): number {
    const { byteCosts } = this;
    return (
      byteCosts[start + (word & 255)] +
      byteCosts[start + BYTE + ((word >> 8) & 255)] +
      byteCosts[start + 2 * BYTE + ((word >> 16) & 255)] +
      byteCosts[start + 3 * BYTE + (word >>> 24)]
    );
  }
}
