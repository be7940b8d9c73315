import type { Goal } from '../model/goal.ts';
import { branchAndBound, relaxationBound } from './branch-and-bound.ts';
import { DantzigWolfe } from './dantzig-wolfe.ts';
import { complete, dive } from './diving.ts';
import { DynamicProgramme, suitsDynamicProgramme } from './dynamic-programming.ts';
import type { EisenbergGale } from './eisenberg-gale.ts';
import { LargeNeighbourhoodSearch } from './large-neighbourhood-search.ts';
import { alignLots } from './lots.ts';
import { SetPartitioning, isAllOrNothing } from './set-partitioning.ts';

/** The steps of the first round: enough to finish most small instances. */
const FIRST_ROUND = 200_000;
/** The master's simplex is dense, so it takes no more agents and cells than this. */
const MOST_MASTER_ROWS = 400;

/** Pursues one goal with each technique in turn, and keeps the best bound that any of them proves. */
export class Search {
  /** No split scores more than this, or more than the goal's cutoff if that is higher. */
  bound: number;
  private neighbourhoods: LargeNeighbourhoodSearch | undefined;
  private partitioning: SetPartitioning | undefined;
  private round = FIRST_ROUND;

  constructor(
    private readonly relaxation: EisenbergGale,
    readonly goal: Goal,
  ) {
    relaxation.floors = goal.floors;
    const solved = relaxation.solve() && (!alignLots(relaxation) || relaxation.solve());
    const most = goal.aim === 'level' ? 1 : 0;
    this.bound = solved ? relaxationBound(relaxation, goal) : most;
  }

  get closed(): boolean {
    return this.bound < this.goal.cutoff || this.bound === -Infinity;
  }

  /** Tries the best split that keeps what `amounts` has decided; without any, the relaxation's own, rounded. */
  start(amounts?: Float64Array): void {
    if (this.closed) return;
    if (amounts) complete(this.relaxation, this.goal, amounts);
    else dive(this.relaxation, this.goal);
  }

  /**
   * Searches for about `steps` steps, unless it closes sooner. No technique suits every instance, so they
   * take turns, in rounds that triple in length. A tree starts again in each round, with a better cutoff;
   * the rounds before cost at most half as much as the last.
   */
  run(steps: number): void {
    const { relaxation, goal } = this;
    const { effort } = relaxation;
    const { agents, cells, edges } = goal.problem;
    const end = effort.steps + steps;
    // Gives a technique `part` times the round's steps. It returns a bound on what it left unsearched.
    const spend = (part: number, work: (steps: number) => number): void => {
      if (this.closed || !effort.before(end)) return;
      this.bound = Math.min(this.bound, work(Math.min(part * this.round, end - effort.steps)));
    };
    const rows = agents + cells;
    const hasManyCells = cells > 3 * agents;
    for (; !this.closed && effort.before(end); this.round *= 3) {
      // Too short for more than a few solves of the relaxation.
      if (this.round < 30 * edges) continue;
      // The relaxation is tight when few agents have many cells each, so plain branching does best there.
      spend(hasManyCells && agents <= 8 ? 1 : 0.3, (budget) => branchAndBound(relaxation, goal, budget));
      // Few agents have few different states. This closes near ties, which branching cannot tell apart.
      if (suitsDynamicProgramme(goal.problem)) spend(6, (budget) => this.programme(budget));
      // With many agents no tree gets deep enough to find good splits, and neighbourhoods do that.
      // Set partitioning finds them too, once it is under way.
      if (agents > 2 && edges > 60) {
        const isPartitioning = this.partitioning && this.mayPartition;
        spend(agents > 8 && !isPartitioning ? 2 : 0.5, (budget) => this.searchNeighbourhoods(budget));
      }
      // Column generation is tight with few cells each, but one master takes about rows³ steps.
      if (rows > MOST_MASTER_ROWS || this.round < rows ** 3) continue;
      if (this.mayPartition) spend(cells > 5 * agents ? 2 : 10, (budget) => this.partition(budget));
      if (this.round < 3 * rows ** 3) continue;
      spend(hasManyCells || this.mayPartition ? 1 : 3, (budget) =>
        branchAndBound(relaxation, goal, budget, new DantzigWolfe(relaxation, goal)),
      );
    }
  }

  private get mayPartition(): boolean {
    return this.goal.aim === 'welfare' && !this.partitioning?.isStuck && isAllOrNothing(this.goal.problem);
  }

  private programme(steps: number): number {
    return this.relaxation.solve() ? new DynamicProgramme(this.relaxation, this.goal).run(steps) : Infinity;
  }

  private partition(steps: number): number {
    if (!this.partitioning && this.relaxation.solve())
      this.partitioning = new SetPartitioning(this.relaxation, this.goal);
    return this.partitioning?.run(steps) ?? Infinity;
  }

  private searchNeighbourhoods(steps: number): number {
    if (!this.neighbourhoods && this.relaxation.solve())
      this.neighbourhoods = new LargeNeighbourhoodSearch(this.relaxation, this.goal);
    this.neighbourhoods?.improve(steps, this.bound);
    return Infinity;
  }
}
