// For indivisible goods: takes the prices of the Dantzig–Wolfe bound, lists every bundle whose reduced cost
// is within a small gap, and searches those for the best partition. If there is none, the bound falls by
// that gap, and the gap grows. When that gets slow, Ryan–Foster branching divides the splits in two, and each
// half gets prices of its own.
import type { Effort } from '../effort.ts';
import type { Goal } from '../model/goal.ts';
import type { Problem } from '../model/problem.ts';
import { INTEGRALITY_NOISE, MASTER_GAP } from '../tolerances.ts';
import { Boxstep, type DualSolution } from './boxstep.ts';
import { agentClasses, type ClassBundle } from './column-enumeration.ts';
import type { EisenbergGale } from './eisenberg-gale.ts';
import { ExactCover, type CoverColumn } from './exact-cover.ts';
import { branchingPair } from './ryan-foster.ts';

/** No search through more columns than this would finish. */
const MOST_COLUMNS = 60_000;
const GAP_GROWTH = 2;
/** About what it takes to solve a master, and so the most that is worth spending on one gap before branching. */
const STEPS_FOR_A_GAP = 3_000_000;
/** Branching helps less as the tree gets deeper, so each half may spend this much more on a gap. */
const STEPS_GROWTH = 1.3;
const MOST_STEPS_FOR_A_GAP = 100_000_000;

export function isAllOrNothing({ increment, size, cell, twin }: Problem): boolean {
  return increment.every((each, edge) => each === size[cell[edge]] && twin[edge] === edge);
}

/** The splits that obey a master's rules. */
interface Branch {
  master: Boxstep;
  /** Of those that have not been searched, none scores more. */
  bound: number;
  stepsForAGap: number;
}

/** Keeps its branches from one run to the next, and always works on the highest. The goal must be welfare. */
export class SetPartitioning {
  /** Whether the highest branch has more near ties than it can list, and nothing to branch on. */
  isStuck = false;
  private branches: Branch[];
  private readonly classes: number[][];
  private readonly effort: Effort;

  /** The relaxation must have been solved. */
  constructor(
    relaxation: EisenbergGale,
    private readonly goal: Goal,
    stepsForAGap: number = STEPS_FOR_A_GAP,
  ) {
    this.effort = relaxation.effort;
    this.classes = agentClasses(goal);
    const prices = goal.problem.size.map((size, cell) =>
      Math.min(relaxation.price(cell) * size, goal.penalty),
    );
    const master = new Boxstep(goal, this.classes, prices, this.effort);
    this.branches = [{ master, bound: Infinity, stepsForAGap }];
  }

  /** Searches for about `steps` steps. No split scores more than the result, or than the goal's cutoff if that is higher. */
  run(steps: number): number {
    const end = this.effort.steps + steps;
    for (;;) {
      this.branches = this.branches.filter(({ bound }) => bound >= this.goal.cutoff && bound > -Infinity);
      if (this.branches.length === 0) return -Infinity;
      const branch = this.branches.reduce((highest, each) => (each.bound > highest.bound ? each : highest));
      if (this.isStuck || !this.effort.before(end)) return branch.bound;
      const { state, best } = branch.master;
      if (!best || state === 'too-hard') this.isStuck = true;
      else if (state === 'open') this.solveMaster(branch, end);
      else if (!this.widenGap(branch, best, end) && this.effort.before(end)) this.divide(branch, best);
    }
  }

  private solveMaster(branch: Branch, end: number): void {
    const { master } = branch;
    master.run(end);
    branch.bound = Math.min(branch.bound, master.best?.bound ?? Infinity);
    this.offer(master.mixture.filter(({ part }) => part > 1 - INTEGRALITY_NOISE));
  }

  /** Searches the splits within a wider gap. False if the next gap would probably take too long. */
  private widenGap(branch: Branch, dual: DualSolution, end: number): boolean {
    const { goal, effort } = this;
    const searched = Math.max(MASTER_GAP, dual.bound - branch.bound);
    const gap = Math.min(GAP_GROWTH * searched, dual.bound - goal.cutoff);
    const start = effort.steps;
    const limit = Math.min(end, start + branch.stepsForAGap);
    const columns = this.columnsWithin(branch.master, dual, gap, limit);
    if (!columns || !this.partition(columns, dual.bound, gap, limit)) return false;
    branch.bound = dual.bound - goal.cutoff <= gap ? -Infinity : dual.bound - gap;
    return branch.bound < goal.cutoff || effort.steps - start < branch.stepsForAGap / 2;
  }

  private divide(branch: Branch, { prices }: DualSolution): void {
    const cells = branchingPair(branch.master.mixture, prices);
    if (!cells) {
      branch.stepsForAGap *= 4;
      this.isStuck = branch.stepsForAGap > MOST_STEPS_FOR_A_GAP;
      return;
    }
    const halves = [true, false].map((together) => ({
      ...branch,
      stepsForAGap: branch.stepsForAGap * STEPS_GROWTH,
      master: branch.master.withRule({ cells, together }, prices),
    }));
    this.branches = this.branches.filter((each) => each !== branch).concat(halves);
  }

  private columnsWithin(
    { enumerators }: Boxstep,
    { prices, surpluses }: DualSolution,
    gap: number,
    end: number,
  ): CoverColumn[] | undefined {
    const columns: CoverColumn[] = [];
    const isListed = enumerators.every((enumerator, owner) => {
      const best = surpluses[owner];
      return enumerator.list(prices, best - gap, end, (cells, surplus) => {
        columns.push({ owner, cells, cost: best - surplus });
        return columns.length > MOST_COLUMNS ? Infinity : best - gap;
      });
    });
    return isListed && columns.length <= MOST_COLUMNS ? columns : undefined;
  }

  private partition(columns: CoverColumn[], bound: number, gap: number, end: number): boolean {
    const { goal, classes } = this;
    const found = (chosen: readonly CoverColumn[]): number => {
      this.offer(chosen);
      return Math.min(gap, bound - goal.cutoff);
    };
    const counts = classes.map(({ length }) => length);
    return new ExactCover(columns, goal.problem.cells, counts, this.effort, found).search(gap, end);
  }

  /** Offers the bundles to the goal, if they hand out each cell once. */
  private offer(bundles: readonly ClassBundle[]): void {
    const { edges, edgesOf, cell, cells, size } = this.goal.problem;
    const held = bundles.flatMap((bundle) => bundle.cells);
    if (held.length !== cells || new Set(held).size !== cells) return;
    const amounts = new Float64Array(edges);
    const waiting = this.classes.map((agents) => [...agents]);
    for (const bundle of bundles) {
      for (const edge of edgesOf[waiting[bundle.owner].shift() ?? 0]) {
        if (bundle.cells.includes(cell[edge])) amounts[edge] = size[cell[edge]];
      }
    }
    this.goal.offer(amounts);
    this.effort.spend(10 * edges);
  }
}
