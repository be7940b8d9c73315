import type { Effort } from '../effort.ts';
import type { ClassBundle } from './column-enumeration.ts';

/** A bundle, and its reduced cost. */
export interface CoverColumn extends ClassBundle {
  cost: number;
}

/**
 * Set partitioning: one column for each agent, each cell in exactly one of them, at a low total cost. It is a
 * depth-first search that branches on the cell with the fewest columns left, cheapest column first.
 */
export class ExactCover {
  private readonly columns: CoverColumn[];
  private readonly words: number;
  private readonly masks: Int32Array;
  private readonly costs: Float64Array;
  private readonly owners: Int32Array;
  /** The cells of column `c` are `members` from `starts[c]` up to `starts[c + 1]`. */
  private readonly starts: Int32Array;
  private readonly members: Int32Array;
  /** For each depth, the columns that still fit. */
  private readonly live: Int32Array[] = [];
  private readonly counts: Int32Array;
  private readonly cheapest: Float64Array;
  private readonly covered: Uint8Array;
  private readonly chosen: CoverColumn[] = [];
  private limit = 0;
  private end = 0;

  /** `waiting` is the number of agents in each class. `found` returns the limit to go on with. */
  constructor(
    columns: readonly CoverColumn[],
    cells: number,
    private readonly waiting: number[],
    private readonly effort: Effort,
    private readonly found: (chosen: readonly CoverColumn[]) => number,
  ) {
    this.columns = columns.toSorted((a, b) => a.cost - b.cost);
    this.words = Math.ceil(cells / 32);
    this.masks = new Int32Array(columns.length * this.words);
    this.costs = new Float64Array(columns.length);
    this.owners = new Int32Array(columns.length);
    this.starts = new Int32Array(columns.length + 1);
    this.members = new Int32Array(columns.reduce((count, column) => count + column.cells.length, 0));
    this.columns.forEach((column, at) => {
      this.costs[at] = column.cost;
      this.owners[at] = column.owner;
      this.members.set(column.cells, this.starts[at]);
      this.starts[at + 1] = this.starts[at] + column.cells.length;
      for (const cell of column.cells) this.masks[at * this.words + (cell >> 5)] |= 1 << (cell & 31);
    });
    this.counts = new Int32Array(cells);
    this.covered = new Uint8Array(cells);
    this.cheapest = new Float64Array(waiting.length);
    effort.spend(100 * columns.length);
  }

  /** Reports the partitions that cost at most `limit`. False if the steps ran out first. */
  search(limit: number, end: number): boolean {
    this.limit = limit;
    this.end = end;
    this.live[0] = Int32Array.from(this.columns.keys());
    return this.visit(0, this.columns.length, 0);
  }

  private visit(depth: number, count: number, spent: number): boolean {
    const { costs, owners, masks, words, waiting, cheapest, covered } = this;
    const live = this.live[depth];
    cheapest.fill(Infinity);
    for (let at = count - 1; at >= 0; at--) cheapest[owners[live[at]]] = costs[live[at]];
    let least = spent;
    for (let owner = 0; owner < waiting.length; owner++)
      if (waiting[owner] > 0) least += waiting[owner] * cheapest[owner];
    this.effort.spend(count + 10 + waiting.length);
    if (least > this.limit) return true;
    if (!covered.includes(0)) {
      // Whoever is still waiting has only the empty bundle left, and `least` has counted it.
      this.limit = this.found(this.chosen);
      return true;
    }
    count = this.keepAffordable(live, count, this.limit - least);
    const cell = this.scarcestCell();
    if (this.counts[cell] === 0) return true;
    const next = (this.live[depth + 1] ??= new Int32Array(this.columns.length));
    for (let at = 0; at < count; at++) {
      const column = live[at];
      if ((masks[column * words + (cell >> 5)] & (1 << (cell & 31))) === 0) continue;
      if (spent + costs[column] > this.limit) break;
      if (!this.effort.before(this.end)) return false;
      this.take(column, true);
      const kept = this.compatible(live, count, column, this.limit - spent - costs[column], next);
      const isComplete = this.visit(depth + 1, kept, spent + costs[column]);
      this.take(column, false);
      if (!isComplete) return false;
    }
    return true;
  }

  /** Drops the columns that cost more than `spare` above their class's cheapest, and counts the rest by cell. */
  private keepAffordable(live: Int32Array, count: number, spare: number): number {
    const { costs, owners, cheapest, counts, starts, members } = this;
    counts.fill(0);
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const column = live[at];
      if (costs[column] - cheapest[owners[column]] > spare) continue;
      live[kept++] = column;
      for (let member = starts[column]; member < starts[column + 1]; member++) counts[members[member]]++;
    }
    this.effort.spend(count + 3 * kept + counts.length);
    return kept;
  }

  private scarcestCell(): number {
    const { counts, covered } = this;
    let scarcest = -1;
    for (let cell = 0; cell < counts.length; cell++) {
      if (!covered[cell] && (scarcest < 0 || counts[cell] < counts[scarcest])) scarcest = cell;
    }
    return scarcest;
  }

  private take(column: number, isTaken: boolean): void {
    const taken = this.columns[column];
    for (const cell of taken.cells) this.covered[cell] = Number(isTaken);
    this.waiting[taken.owner] += isTaken ? -1 : 1;
    if (isTaken) this.chosen.push(taken);
    else this.chosen.pop();
  }

  /** Copies the columns that can go with `column` to `next`, and returns their number. */
  private compatible(
    live: Int32Array,
    count: number,
    column: number,
    most: number,
    next: Int32Array,
  ): number {
    const { costs, owners, masks, words, waiting } = this;
    let kept = 0;
    let at = 0;
    for (; at < count && costs[live[at]] <= most; at++) {
      const other = live[at];
      let shared = 0;
      for (let word = 0; word < words; word++)
        shared |= masks[column * words + word] & masks[other * words + word];
      if (shared === 0 && waiting[owners[other]] > 0) next[kept++] = other;
    }
    this.effort.spend(at);
    return kept;
  }
}
