// Looks among listed piles for some that use each good exactly once. See Schreiber and Korf, "Cached Iterative
// Weakening for Optimal Multi-Way Number Partitioning".
import type { Budget } from '../amounts.ts';
import { WORD, bitCount, lowestBit, transpose } from './bits.ts';
import { goodsIn, type PileList } from './pile-list.ts';
import type { Target, Verdict } from './target.ts';

/** The words of the index for each 32 piles: one for each good at an even place, then one for each at an odd place. */
const BLOCK = 2 * WORD;
/** Piles are sorted into this many ranks for each good that they hold. */
const RANKS_PER_GOOD = 4;

/** Piles with few goods and little excess come first, since they leave the most ways to go on. */
function ranked({ entries, spare }: PileList, { goods, piles }: Target): Int32Array {
  const perExcess = piles / (spare + piles / 2);
  const ranks = new Int32Array(entries.length / 3);
  const starts = new Int32Array(RANKS_PER_GOOD * (goods.length + piles) + 2);
  for (let pile = 0, at = 0; pile < ranks.length; pile++, at += 3) {
    ranks[pile] =
      RANKS_PER_GOOD * (bitCount(entries[at + 1]) + bitCount(entries[at + 2]) + perExcess * entries[at]);
    starts[ranks[pile] + 1] += 3;
  }
  for (let rank = 1; rank < starts.length; rank++) starts[rank] += starts[rank - 1];
  const sorted = new Int32Array(entries.length);
  for (let at = 0, pile = 0; pile < ranks.length; pile++) {
    for (let part = 0; part < 3; part++) sorted[starts[ranks[pile]]++] = entries[at++];
  }
  return sorted;
}

/** The piles that can still be used at one depth of the search. */
class Candidates {
  count = 0;
  /** For each good, a bit for each pile that holds it. With this, 32 piles are tested for a clash at once. */
  holders = new Int32Array(0);
  private blocks = 0;

  constructor(public list: Int32Array = new Int32Array(0)) {
    this.count = list.length / 3;
  }

  index(): void {
    const { list, count } = this;
    const blocks = (this.blocks = (count + WORD - 1) >> 5);
    if (this.holders.length < blocks * BLOCK) this.holders = new Int32Array(2 * blocks * BLOCK);
    const { holders } = this;
    for (let block = 0, pile = 0; block < blocks * BLOCK; block += BLOCK) {
      for (let row = block; row < block + WORD; row++, pile++) {
        holders[row] = pile < count ? list[3 * pile + 1] : 0;
        holders[row + WORD] = pile < count ? list[3 * pile + 2] : 0;
      }
      transpose(holders, block);
      transpose(holders, block + WORD);
    }
  }

  /** Of the goods in `rows`, the one that the fewest piles hold. Branching on it keeps the tree small. */
  scarcest(rows: Int32Array, goods: number): number {
    const { holders } = this;
    const end = this.blocks * BLOCK;
    let scarcest = 0;
    let fewest = this.count + 1;
    for (let good = 0; good < goods; good++) {
      let piles = 0;
      for (let at = rows[good]; at < end && piles < fewest; at += BLOCK) piles += bitCount(holders[at]);
      if (piles >= fewest) continue;
      fewest = piles;
      scarcest = rows[good];
    }
    return scarcest;
  }

  /**
   * Copies to `next` the piles that hold none of the goods in `rows` and have an excess of at most `spare`.
   * Returns how many different goods those piles hold.
   */
  narrow(next: Candidates, rows: Int32Array, goods: number, spare: number): number {
    const { list, holders, count } = this;
    if (next.list.length < 3 * count) next.list = new Int32Array(6 * count);
    const kept = next.list;
    let end = 0;
    let even = 0;
    let odd = 0;
    for (let first = 0, block = 0; first < count; first += WORD, block += BLOCK) {
      let clashes = count - first < WORD ? -1 << (count - first) : 0;
      for (let good = 0; good < goods; good++) clashes |= holders[block + rows[good]];
      for (let bits = ~clashes; bits !== 0; bits &= bits - 1) {
        const at = 3 * (first + lowestBit(bits));
        // All ones if the pile fits. The processor would keep mispredicting a branch here.
        const fits = ~((spare - list[at]) >> 31);
        kept[end] = list[at];
        even |= (kept[end + 1] = list[at + 1]) & fits;
        odd |= (kept[end + 2] = list[at + 2]) & fits;
        end += 3 & fits;
      }
    }
    next.count = (end / 3) | 0;
    return bitCount(even) + bitCount(odd);
  }
}

class PileCover {
  readonly chosen: [even: number, odd: number][] = [];
  /** For each number of piles still to fill. */
  private readonly candidates: Candidates[];
  private readonly rows = new Int32Array(BLOCK);
  /** The goods that weigh the same as the one before them. */
  private readonly repeats = new Int32Array(2);

  constructor(
    { goods, piles }: Target,
    list: Int32Array,
    private readonly budget: Budget,
  ) {
    this.candidates = [...Array.from({ length: piles }, () => new Candidates()), new Candidates(list)];
    goods.forEach((weight, good) => {
      if (weight === goods[good - 1]) this.repeats[good & 1] |= 1 << (good >> 1);
    });
  }

  /** Fills `piles` piles with the goods in `even` and `odd`, whose excesses may add up to `spare`. */
  fill(piles: number, even: number, odd: number, spare: number): boolean {
    // The goods that are left include a listed pile, so they weigh enough.
    if (piles === 1) {
      this.chosen.push([even, odd]);
      return true;
    }
    const { budget, rows, repeats } = this;
    const candidates = this.candidates[piles];
    const next = this.candidates[piles - 1];
    candidates.index();
    const { list, holders, count } = candidates;
    const goodsLeft = bitCount(even) + bitCount(odd);
    // Equal goods are interchangeable, so a pile takes only the first of those that are left.
    const laterEven = repeats[0] & (odd << 1);
    const laterOdd = repeats[1] & even;
    const scarcest = candidates.scarcest(rows, this.findRows(even & ~laterEven, odd & ~laterOdd));
    budget.steps -= 40 + 2 * count;
    for (let first = 0; first < count; first += WORD) {
      for (let bits = holders[2 * first + scarcest]; bits !== 0; bits &= bits - 1) {
        if (budget.steps <= 0) return false;
        const at = 3 * (first + lowestBit(bits));
        const ownEven = list[at + 1];
        const ownOdd = list[at + 2];
        const restEven = even & ~ownEven;
        const restOdd = odd & ~ownOdd;
        if ((((ownEven & repeats[0]) >>> 1) & restOdd) | (ownOdd & repeats[1] & restEven)) continue;
        const left = spare - list[at];
        const taken = this.findRows(ownEven, ownOdd);
        const covered = candidates.narrow(next, rows, taken, left);
        budget.steps -= 8 + (count >> 5) + (next.count >> 1);
        if (covered === 0 || covered < goodsLeft - taken) continue;
        if (!this.fill(piles - 1, restEven, restOdd, left)) continue;
        this.chosen.push([ownEven, ownOdd]);
        return true;
      }
    }
    return false;
  }

  /** Puts the index's rows for some goods in `rows`, and returns their number. */
  private findRows(even: number, odd: number): number {
    const { rows } = this;
    let count = 0;
    for (; even !== 0; even &= even - 1) rows[count++] = lowestBit(even);
    for (; odd !== 0; odd &= odd - 1) rows[count++] = WORD + lowestBit(odd);
    return count;
  }
}

export function coverByListedPiles(target: Target, list: PileList, budget: Budget): Verdict {
  const { goods, piles } = target;
  const [even, odd] = [(goods.length + 1) >> 1, goods.length >> 1].map((count) => (2 ** count - 1) | 0);
  const cover = new PileCover(target, ranked(list, target), budget);
  budget.steps -= 200 + list.entries.length;
  if (!cover.fill(piles, even, odd, list.spare | 0)) return budget.steps > 0 ? 'impossible' : 'unknown';
  return cover.chosen.map((words) => goodsIn(...words).map((good) => goods[good]));
}
