// When the piles must be nearly equal, few sets of goods can be a pile at all. This lists them, by meeting in
// the middle (Horowitz and Sahni).
import type { Budget } from '../amounts.ts';
import { WORD, lowestBit } from './bits.ts';
import type { Target } from './target.ts';

export const MOST_LISTED_GOODS = 2 * WORD;

export interface PileList {
  /**
   * Three numbers for each pile: its excess, and two words with a bit for each of its goods. The first word is
   * for the goods at even places, and the second for those at odd places.
   */
  entries: Int32Array;
  /** What the excesses of any arrangement's piles add up to. They are weights, or else costs. */
  spare: number;
}

export function goodsIn(even: number, odd: number): number[] {
  const goods: number[] = [];
  for (let bits = even | odd; bits !== 0; bits &= bits - 1) {
    const bit = lowestBit(bits);
    if ((even >> bit) & 1) goods.push(2 * bit);
    if ((odd >> bit) & 1) goods.push(2 * bit + 1);
  }
  return goods;
}

/** Subsets of half of the goods, lightest first. */
interface Subsets {
  weights: Float64Array;
  words: Int32Array;
}

/** The subsets of every other good, from `first` on, that are not too heavy for a pile. */
function subsetsOf(
  { goods, most }: Target,
  first: number,
  limit: number,
  budget: Budget,
): Subsets | undefined {
  let weights = new Float64Array(1);
  let words = new Int32Array(1);
  for (let good = first; good < goods.length; good += 2) {
    const weight = goods[good];
    const bit = 1 << (good >> 1);
    let fitting = 0;
    while (fitting < weights.length && weights[fitting] + weight <= most) fitting++;
    const count = weights.length + fitting;
    if (count > limit) return undefined;
    const mergedWeights = new Float64Array(count);
    const mergedWords = new Int32Array(count);
    for (let at = 0, plain = 0, grown = 0; at < count; at++) {
      if (grown === fitting || (plain < weights.length && weights[plain] <= weights[grown] + weight)) {
        mergedWeights[at] = weights[plain];
        mergedWords[at] = words[plain++];
      } else {
        mergedWeights[at] = weights[grown] + weight;
        mergedWords[at] = words[grown++] | bit;
      }
    }
    weights = mergedWeights;
    words = mergedWords;
    budget.steps -= 100 + count;
  }
  return { weights, words };
}

/** For each even subset, where the odd ones that make a pile with it start and end. */
function matches(
  { least, most }: Target,
  even: Float64Array,
  odd: Float64Array,
): { starts: Int32Array; ends: Int32Array; count: number } {
  const starts = new Int32Array(even.length);
  const ends = new Int32Array(even.length);
  let count = 0;
  for (let at = 0, start = odd.length, end = odd.length; at < even.length; at++) {
    while (end > 0 && even[at] + odd[end - 1] > most) end--;
    while (start > 0 && even[at] + odd[start - 1] >= least) start--;
    starts[at] = start;
    ends[at] = end;
    count += Math.max(0, end - start);
  }
  return { starts, ends, count };
}

/** Every set of goods that could be a pile, or nothing if that takes a list longer than `limit`. */
export function listPiles(target: Target, limit: number, budget: Budget): PileList | undefined {
  const { goods, least, most } = target;
  if (goods.length > MOST_LISTED_GOODS || most - least >= 2 ** 31 || budget.steps <= 0) return undefined;
  const even = subsetsOf(target, 0, limit, budget);
  const odd = even && subsetsOf(target, 1, limit, budget);
  if (!even || !odd) return undefined;
  const { starts, ends, count } = matches(target, even.weights, odd.weights);
  if (count > limit) return undefined;
  const entries = new Int32Array(3 * count);
  for (let at = 0, end = 0; at < starts.length; at++) {
    for (let other = starts[at]; other < ends[at]; other++) {
      entries[end++] = even.weights[at] + odd.weights[other] - least;
      entries[end++] = even.words[at];
      entries[end++] = odd.words[other];
    }
  }
  budget.steps -= count;
  return { entries, spare: most - least };
}
