import { FULL, type Goal } from './goal.ts';
import type { Market } from './market.ts';
import { Shopper } from './shopper.ts';
import { Simplex, type Column } from './simplex.ts';

const WORTHWHILE = 1e-8;
/** How far the prices stay with the best ones so far. Left alone, they swing wildly from round to round. */
const STEADINESS = 0.7;
const FACTOR_TOLERANCE = 1e-6;

/** A bundle that one agent could really be given. */
export interface Basket {
  agent: number;
  utility: number;
  edges: number[];
  amounts: number[];
}

export interface Sale {
  /** No split within the ranges scores more. */
  bound: number;
  /** A mixture of baskets that comes near the bound. */
  amounts: Float64Array;
  /** Those worth starting from further down the search. */
  baskets: Basket[];
}

interface Offer extends Column {
  basket: Basket;
}

/**
 * A bound that knows what is indivisible. At any prices, no split beats the sum of the prices and of each
 * agent's best surplus from a real bundle. Column generation finds the prices that make this sum least.
 * For a level, it asks whether everyone can afford a bundle that reaches the cutoff.
 */
export class Auction {
  private shoppers: Shopper[] = [];
  private readonly rowOf: Int32Array;
  private openCells: number[] = [];

  constructor(
    private readonly market: Market,
    private readonly goal: Goal,
  ) {
    this.rowOf = new Int32Array(market.problem.cells);
  }

  /** The market must have been solved: its prices are the first to be tried. */
  hold(inherited: Basket[], end: number): Sale {
    const { market, goal } = this;
    const { problem, effort } = market;
    const welfare = goal.aim === 'welfare';
    const cutoff = welfare ? goal.cutoff : -WORTHWHILE;
    const slackEarns = this.open();
    const simplex = new Simplex<Offer>(slackEarns);
    const offers = inherited.filter((basket) => this.allows(basket)).map((basket) => this.offerOf(basket));
    let steady = this.pricesFrom((cell) => Math.min(market.price(cell), goal.penalty / problem.size[cell]));
    if (welfare && inherited.length === 0 && this.shoppers.every(({ copies }) => copies)) {
      steady = this.bestMultiple(steady);
    }
    let bound = this.callForBids(steady, offers);
    let steadiness = STEADINESS;
    while (bound >= cutoff) {
      simplex.optimise(offers, WORTHWHILE / 10);
      effort.spend(simplex.work);
      simplex.work = 0;
      const earned = simplex.duals.reduce((total, dual) => total + dual);
      const settled = welfare
        ? bound - earned < Math.max(10 * WORTHWHILE, (earned - cutoff) / 5)
        : earned > cutoff;
      if (settled || !effort.before(end)) break;
      const prices = this.pricesFrom((cell) => {
        const dual = Math.max(0, simplex.duals[this.rowOf[cell]]) / market.ranges.free[cell];
        return steadiness * steady[cell] + (1 - steadiness) * dual;
      });
      const bids: Offer[] = [];
      const total = this.callForBids(prices, bids);
      if (total < bound) [bound, steady] = [total, prices];
      const gainful = bids.filter((offer) => simplex.gainOf(offer) > WORTHWHILE);
      if (gainful.length === 0 && steadiness === 0) break;
      steadiness = gainful.length > 0 ? STEADINESS : 0;
      offers.push(...gainful);
      if (offers.length > 6 * slackEarns.length) this.keepBest(offers, simplex);
    }
    if (!welfare) bound = bound < cutoff ? goal.cutoff * (1 - Number.EPSILON) : Infinity;
    this.keepBest(offers, simplex);
    return { bound, amounts: this.mixture(simplex), baskets: offers.map(({ basket }) => basket) };
  }

  /** Sets up a row for each agent and each cell that is still open. Returns what leaving each unused earns. */
  private open(): number[] {
    const { goal } = this;
    const { problem, ranges, effort } = this.market;
    const welfare = goal.aim === 'welfare';
    const level = welfare ? FULL : goal.cutoff;
    this.shoppers = Array.from(
      goal.floors,
      (floor, agent) => new Shopper(problem, ranges, agent, floor * level, welfare),
    );
    this.openCells = [];
    for (let cell = 0; cell < problem.cells; cell++) {
      this.rowOf[cell] = problem.agents + this.openCells.length;
      if (ranges.free[cell] > 0) this.openCells.push(cell);
    }
    effort.spend(10 * problem.edges + 2000);
    const failure = welfare
      ? Math.min(0, Math.max(goal.cutoff, -problem.agents * goal.penalty)) - goal.penalty
      : -1;
    const idle = this.shoppers.map((_, agent) => Math.max(failure, this.idleEarns(agent)));
    return [...idle, ...this.openCells.map(() => 0)];
  }

  /** What an agent earns by going without, if they may. */
  private idleEarns(agent: number): number {
    if (this.goal.floors[agent] > 0 || this.shoppers[agent].held.length > 0) return -Infinity;
    return this.goal.aim === 'welfare' ? this.goal.termOf(agent, 0) : 0;
  }

  private pricesFrom(priceOf: (cell: number) => number): Float64Array {
    const prices = new Float64Array(this.market.problem.cells);
    for (const cell of this.openCells) prices[cell] = priceOf(cell);
    return prices;
  }

  /** Among goods that are alike, the market's prices are right but for one factor. The bound is convex in it. */
  private bestMultiple(prices: Float64Array): Float64Array {
    const times = (factor: number): Float64Array => prices.map((price) => price * factor);
    let [low, high] = [0.5, 1.5];
    while (high - low > FACTOR_TOLERANCE) {
      const middle = (low + high) / 2;
      const [here, above] = [middle, middle + FACTOR_TOLERANCE / 4].map((factor) =>
        this.callForBids(times(factor), []),
      );
      if (above < here) low = middle;
      else high = middle;
    }
    return times(low);
  }

  /** Adds each agent's best purchase to `offers`, and returns the bound that the prices prove. */
  private callForBids(prices: Float64Array, offers: Offer[]): number {
    const { problem, ranges, effort } = this.market;
    let bound = 0;
    for (const cell of this.openCells) bound += prices[cell] * ranges.free[cell];
    this.shoppers.forEach((shopper, agent) => {
      bound += Math.max(shopper.shop(prices), this.idleEarns(agent));
      effort.spend(shopper.work + 150);
      shopper.work = 0;
      if (shopper.surplus === -Infinity) return;
      const basket: Basket = { agent, utility: 0, edges: [], amounts: [] };
      for (const [edge, amount] of shopper.purchase()) {
        basket.utility += amount * problem.value[edge];
        basket.edges.push(edge);
        basket.amounts.push(amount);
      }
      offers.push(this.offerOf(basket));
    });
    return bound;
  }

  private allows({ agent, utility, edges, amounts }: Basket): boolean {
    const { low, high } = this.market.ranges;
    const { floor, held } = this.shoppers[agent];
    let kept = 0;
    for (let at = 0; at < edges.length; at++) {
      if (amounts[at] < low[edges[at]] || amounts[at] > high[edges[at]]) return false;
      if (low[edges[at]] > 0) kept++;
    }
    return kept === held.length && utility >= floor * FULL;
  }

  private offerOf(basket: Basket): Offer {
    const { problem, ranges } = this.market;
    const earns = this.goal.aim === 'welfare' ? Math.log(basket.utility) : 0;
    const offer = { basket, earns, rows: [basket.agent], uses: [1] };
    basket.edges.forEach((edge, at) => {
      const extra = basket.amounts[at] - ranges.low[edge];
      if (extra <= 0) return;
      offer.rows.push(this.rowOf[problem.cell[edge]]);
      offer.uses.push(extra / ranges.free[problem.cell[edge]]);
    });
    return offer;
  }

  private keepBest(offers: Offer[], simplex: Simplex<Offer>): void {
    const kept = 3 * simplex.basis.length;
    if (offers.length <= kept) return;
    const ranked = offers
      .map((offer) => ({ offer, gain: simplex.gainOf(offer) }))
      .sort((a, b) => b.gain - a.gain);
    offers.length = kept;
    for (let at = 0; at < kept; at++) offers[at] = ranked[at].offer;
  }

  private mixture({ basis, values }: Simplex<Offer>): Float64Array {
    const { low } = this.market.ranges;
    const mixed = low.slice();
    basis.forEach((offer, row) => {
      const { edges = [], amounts = [] } = offer?.basket ?? {};
      edges.forEach((edge, at) => (mixed[edge] += Math.min(1, values[row]) * (amounts[at] - low[edge])));
    });
    return mixed;
  }
}
