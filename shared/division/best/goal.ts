import type { Problem } from './problem.ts';

/** In floating point, this part of a floor counts as all of it. Exact fractions have the last word. */
export const FULL = 1 - 1e-13;

/** A level is proven when no split beats it by more than this part of it. */
export const LEVEL_TOLERANCE = 1e-10;

/** The smallest part of a freely divisible cell that the search counts on someone getting. */
const CRUMB = 1e-9;

/**
 * What a search is after, and the best that it has found. For `level`, the score is the part of their
 * floor that everyone reaches. For `welfare`, everyone must reach their floor, and the score is the sum
 * of the logarithms of the utilities, less a penalty for each agent who gets nothing.
 */
export class Goal {
  score = -Infinity;
  amounts: Float64Array | undefined;
  /** Scores below this are of no interest, so a search need not rule them out. */
  wanted = -Infinity;
  /** How far short of the bound a welfare score may stay. */
  slack = 0;
  /** The least that each agent has if they have anything. */
  readonly least: Float64Array;
  /** More than any gain in the logarithms, so that serving one more agent comes first. */
  readonly penalty: number;

  constructor(
    readonly problem: Problem,
    readonly aim: 'level' | 'welfare',
    readonly floors: Float64Array,
  ) {
    const { edgesOf, value, step } = problem;
    this.least = floors.map(
      (floor, agent) =>
        floor ||
        edgesOf[agent].reduce((least, edge) => Math.min(least, value[edge] * (step[edge] || CRUMB)), 1),
    );
    this.penalty = this.least.reduce((penalty, least) => penalty - Math.log(least), 2);
  }

  /** A part of the search whose bound is below this holds nothing worth finding. */
  get cutoff(): number {
    return this.cutoffAfter(this.score);
  }

  cutoffAfter(score: number): number {
    if (score < this.wanted) return this.wanted;
    if (this.aim === 'welfare') return score + this.slack;
    return score >= FULL ? Infinity : Math.min(FULL, score * (1 + LEVEL_TOLERANCE));
  }

  levelOf(utilities: Float64Array): number {
    let level = 1;
    for (let agent = 0; agent < utilities.length; agent++) {
      if (utilities[agent] < this.floors[agent] * level) level = utilities[agent] / this.floors[agent];
    }
    return level;
  }

  scoreOf(utilities: Float64Array): number {
    const level = this.levelOf(utilities);
    if (this.aim === 'level') return level;
    if (level < FULL) return -Infinity;
    let score = 0;
    for (let agent = 0; agent < utilities.length; agent++) score += this.termOf(agent, utilities[agent]);
    return score;
  }

  /** One agent's part in the welfare score. */
  termOf(agent: number, utility: number): number {
    if (utility > 0) return Math.log(utility);
    return this.problem.edgesOf[agent].length > 0 ? -this.penalty : 0;
  }

  /** Keeps the split if it is no worse than the best so far. Its amounts must be on their steps but for noise. */
  offer(amounts: Float64Array): void {
    const { step } = this.problem;
    const clean = amounts.slice();
    for (let edge = 0; edge < clean.length; edge++) {
      if (step[edge] > 0) clean[edge] = Math.round(clean[edge] / step[edge]) * step[edge];
    }
    const score = this.scoreOf(this.problem.worth(clean));
    if (score < this.score || score === -Infinity) return;
    this.score = score;
    this.amounts = clean;
  }
}
