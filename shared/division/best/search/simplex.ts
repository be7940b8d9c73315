import { PERTURBATION, RATIO_TEST_SLACK, SMALLEST_PIVOT, ZERO_ENTRY } from '../tolerances.ts';

/** Multiple pricing: between scans of all the columns, only those that gained in the last one are tried. */
const PIVOTS_PER_SCAN = 3;

/** A variable of the program: what a unit of it earns, and what it uses of each of `rows`. */
export interface Column {
  earns: number;
  rows: number[];
  uses: number[];
}

/**
 * The master program of column generation, by a dense revised simplex method: earn the most while using each row exactly once. Columns are brought in
 * one at a time, so they can be made as they are needed.
 */
export class Simplex<Variable extends Column> {
  /** The variable that each row solves for; none stands for the row's own slack. */
  readonly basis: (Variable | undefined)[];
  readonly values: Float64Array;
  readonly duals: Float64Array;
  /** Multiplications since the start. */
  work = 0;
  /** For each place in the basis that holds no column, the row whose slack it holds. */
  private readonly slackRows: number[];
  /** The inverse of the basis, column by column. */
  private readonly inverse: Float64Array;
  private readonly direction: Float64Array;
  private readonly size: number;

  /** `slackEarns` is what leaving each row unused earns. */
  constructor(private readonly slackEarns: number[]) {
    const size = (this.size = slackEarns.length);
    this.basis = slackEarns.map(() => undefined);
    this.slackRows = [...slackEarns.keys()];
    this.duals = Float64Array.from(slackEarns);
    this.direction = new Float64Array(size);
    this.inverse = new Float64Array(size * size);
    this.values = this.duals.map((_, row) => 1 + PERTURBATION * (((row + 1) * 0.618034) % 1));
    for (let row = 0; row < size; row++) this.inverse[row * size + row] = 1;
  }

  gainOf({ earns, rows, uses }: Column): number {
    const { duals } = this;
    for (let at = 0; at < rows.length; at++) earns -= duals[rows[at]] * uses[at];
    this.work += rows.length + 2;
    return earns;
  }

  /** Works out the duals again, after a change to what the columns earn. */
  reprice(): void {
    const { size, inverse, duals } = this;
    duals.fill(0);
    this.basis.forEach((column, row) => {
      const earns = column?.earns ?? this.slackEarns[this.slackRows[row]];
      if (earns !== 0) for (let at = 0; at < size; at++) duals[at] += earns * inverse[at * size + row];
    });
    this.work += (size * size) / 2;
  }

  /** The columns that are nearest to entering, if there are many more than rows. */
  mostPromising(columns: Variable[]): Variable[] {
    const kept = 3 * this.size;
    if (columns.length <= kept) return columns;
    const gains = columns.map((column) => this.gainOf(column));
    const least = new Float64Array(gains).sort()[columns.length - kept];
    const above = columns.filter((_, at) => gains[at] > least);
    return above.concat(columns.filter((_, at) => gains[at] === least).slice(above.length - kept));
  }

  /** Pivots until no column gains more than `tolerance`. */
  optimise(columns: readonly Variable[], tolerance: number): void {
    const { size, slackEarns, duals } = this;
    const shortlist: Variable[] = [];
    for (let pivots = 0, nextScan = 0; pivots < 20 * size; pivots++) {
      let most = tolerance;
      let entering: Variable | undefined;
      let slack = -1;
      for (let row = 0; row < size; row++) {
        const gain = slackEarns[row] - duals[row];
        if (gain <= most) continue;
        most = gain;
        slack = row;
      }
      const isScan = pivots >= nextScan;
      if (isScan) {
        shortlist.length = 0;
        nextScan = pivots + PIVOTS_PER_SCAN;
      }
      for (const column of isScan ? columns : shortlist) {
        const gain = this.gainOf(column);
        if (isScan && gain > tolerance) shortlist.push(column);
        if (gain <= most) continue;
        most = gain;
        entering = column;
      }
      if (!entering && slack < 0) {
        if (isScan) return;
        nextScan = 0;
        continue;
      }
      const row = this.pivot(entering?.rows ?? [slack], entering?.uses ?? [1], most);
      if (row < 0) return;
      this.basis[row] = entering;
      this.slackRows[row] = slack;
    }
  }

  private pivot(rows: number[], uses: number[], gain: number): number {
    const { size, inverse, direction, values, duals } = this;
    direction.fill(0);
    for (let at = 0; at < rows.length; at++)
      addMultiple(direction, 0, uses[at], inverse, rows[at] * size, size);
    let leaving = -1;
    let step = Infinity;
    for (let row = 0; row < size; row++) {
      const rate = direction[row];
      if (rate < SMALLEST_PIVOT || values[row] + RATIO_TEST_SLACK >= step * rate) continue;
      step = (values[row] + RATIO_TEST_SLACK) / rate;
      leaving = row;
    }
    this.work += size * (rows.length + 4);
    if (leaving < 0) return leaving;
    const rate = direction[leaving];
    step = values[leaving] / rate;
    for (let row = 0; row < size; row++) values[row] = Math.max(0, values[row] - step * direction[row]);
    values[leaving] = step;
    for (let at = 0; at < size; at++) {
      const entry = inverse[at * size + leaving] / rate;
      if (Math.abs(entry) >= ZERO_ENTRY) {
        duals[at] += gain * entry;
        addMultiple(inverse, at * size, -entry, direction, 0, size);
        this.work += size / 2;
      }
      inverse[at * size + leaving] = entry;
    }
    return leaving;
  }
}

function addMultiple(
  target: Float64Array,
  to: number,
  factor: number,
  source: Float64Array,
  from: number,
  count: number,
): void {
  let at = 0;
  // Four at a time, since the engine does not unroll the loop in which the method spends most time.
  for (; at + 3 < count; at += 4) {
    target[to + at] += factor * source[from + at];
    target[to + at + 1] += factor * source[from + at + 1];
    target[to + at + 2] += factor * source[from + at + 2];
    target[to + at + 3] += factor * source[from + at + 3];
  }
  for (; at < count; at++) target[to + at] += factor * source[from + at];
}
