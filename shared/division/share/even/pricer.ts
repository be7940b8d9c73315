// Give each good a price. The piles of any arrangement together cost what all the goods cost, so if even the
// cheapest pile costs more than its part of that, there is no arrangement. Otherwise the difference is all that
// the piles may cost above the cheapest, and mostly very few piles are that cheap.
import type { Budget } from '../amounts.ts';
import type { PileList } from './pile-list.ts';

/** Prices are whole numbers, so that a proof from them is exact. None is negative, and they add up to less than this. */
export const PRICE_TOTAL = 2 ** 27;

/** The places of a pile's goods, ascending. */
export type Pile = number[];

export interface Costs {
  /** No pile costs less. */
  lowest: number;
  /** What the piles of an arrangement cost above that, in all. If it is negative, there is no arrangement. */
  spare: number;
}

/** Finds the cheap piles among those that reach one target. */
export interface Pricer {
  /** Returns a cost that no pile is below. */
  setPrices(prices: readonly number[], budget: Budget): number;
  /** The cheapest pile, and some other cheap ones. */
  cheapPiles(): Pile[];
  /** The piles that cost at most `spare` more than `lowest`, or nothing if there are more than `limit`. */
  within(costs: Costs, limit: number, budget: Budget): PileList | undefined;
}
