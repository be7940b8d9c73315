import { ONE, approximate, type Fraction } from '../fraction.ts';
import type { Bundle, Share } from '../model.ts';
import { whole } from '../pieces.ts';
import type { Effort } from './effort.ts';
import { reaching, searchFor } from './floors.ts';
import { FULL, Goal, LEVEL_TOLERANCE } from './goal.ts';
import { rebuild } from './rebuild.ts';
import { Search } from './search.ts';
import { isOnUnits, levelOf, logWelfare, lowsOf, reaches, servedBy, type Split } from './split.ts';
import { amountsOf, scaled, type Terrain } from './terrain.ts';

/** A split is proven best when none beats its Nash welfare, as a geometric mean, by more than this part. */
export const WELFARE_TOLERANCE = 1e-5;
/** The search first tries for much closer than that, which is enough to finish most small instances. */
const CLOSE_TOLERANCE = 1e-9;
const CLOSE_STEPS = 300_000;
/** Nobody would wait long to close a gap as small as this. */
const TINY_GAP = 3e-4;
/** Up to this size, a little more searching often ends in a proof. */
const PROVABLE_EDGES = 1000;
const PILE_OWNERS = 3;

export interface Progress {
  stage: 'level' | 'welfare';
  /** The part of their share that everyone gets in the best split so far. */
  level: number;
  /** How far that split's Nash welfare may be from the best, as a part of it. */
  gap?: number;
}

export interface Highest {
  split: Split;
  level: Fraction;
  /** No split reaches a higher level. */
  bound: number;
  proven: boolean;
}

/** The piles behind an agent's share, each with whoever likes it most. With like values, that is a full share for all. */
function dealPiles({ instance, totals }: Terrain, { piles }: Share, owner: number): Bundle[] {
  const worth = instance.agents.map(({ valuations }, agent) =>
    piles.map(
      (pile) =>
        pile.reduce((total, good) => total + approximate(valuations[good].value), 0) / (totals[agent] || 1),
    ),
  );
  const left = new Set(piles.keys());
  const bundles: Bundle[] = [];
  for (const agent of [...worth.keys()].filter((each) => each !== owner).concat(owner)) {
    const pile = [...left].reduce((liked, each) => (worth[agent][each] > worth[agent][liked] ? each : liked));
    left.delete(pile);
    bundles[agent] = piles[pile].map(whole);
  }
  return bundles;
}

/** For floors that leave nothing to spare, where rounding can hide every split from the search. */
function boundWithoutFloors({ problem, market }: Terrain, known: Split): number {
  if (servedBy(known) < problem.agents) return 0;
  return new Search(market, new Goal(problem, 'welfare', new Float64Array(problem.agents))).bound;
}

/** The searches that `best` runs one after another, and the progress of whichever is under way. */
export class Stages {
  progress: () => Progress = () => ({ stage: 'level', level: 0 });
  private readonly lows: Fraction[];

  constructor(
    private readonly shares: readonly Share[],
    private readonly guaranteed: () => Split,
    private readonly effort: Effort,
    private readonly steps: number,
  ) {
    this.lows = lowsOf(shares);
  }

  /** A full share for all, if rounding the market gives one. It mostly does, and spares every other search for a level. */
  fullShares(terrain: Terrain): Highest | undefined {
    const split = reaching(terrain, searchFor(terrain, this.lows), this.lows);
    return split && { split, level: ONE, bound: 1, proven: true };
  }

  /** The split with the highest level, which is never below the guaranteed one's. */
  highestLevel(terrain: Terrain): Highest {
    const { lows } = this;
    const search = searchFor(terrain, lows);
    const { goal } = search;
    this.progress = () => ({ stage: 'level', level: Math.max(0, goal.score) });
    this.climb(terrain, search, () => this.guaranteed().bundles);
    let split = goal.amounts ? rebuild(terrain, goal.amounts, lows) : this.guaranteed();
    const consider = (other: Split | undefined): void => {
      if (other && levelOf(other, lows).gt(levelOf(split, lows))) split = other;
    };
    if (!reaches(split, lows)) consider(this.guaranteed());
    // Values too long for floating point can hide a shortfall from the search.
    if (!reaches(split, lows) && goal.score >= FULL) consider(this.dealt(terrain));

    const level = levelOf(split, lows);
    const reached = approximate(level);
    const bound = terrain.coarse ? 1 : Math.max(search.closed ? goal.score : search.bound, reached);
    if (bound >= FULL) return { split, level, bound: 1, proven: level.equals(ONE) };
    const proven = bound <= reached * (1 + LEVEL_TOLERANCE);
    return { split, level, proven, bound: proven ? reached : bound };
  }

  private dealt(terrain: Terrain): Split | undefined {
    const goal = new Goal(terrain.problem, 'level', scaled(terrain, this.lows));
    new Search(terrain.market, goal).start(amountsOf(terrain, dealPiles(terrain, this.shares[0], 0)));
    return goal.amounts && rebuild(terrain, goal.amounts, this.lows);
  }

  /** A split on the units that reaches the floors. Without one, `proven` says that there is none. */
  onUnits(terrain: Terrain, free: Split, floors: Fraction[]): { split?: Split; proven: boolean } {
    if (isOnUnits(terrain.instance, free.bundles)) return { split: free, proven: true };
    const level = approximate(levelOf(free, this.lows));
    this.progress = () => ({ stage: 'level', level });
    const search = searchFor(terrain, floors, FULL);
    this.climb(terrain, search, () => free.bundles);
    if (search.goal.score < FULL) return { proven: search.closed && !terrain.coarse };
    const split = reaching(terrain, search, floors);
    return { split, proven: split !== undefined };
  }

  private climb(terrain: Terrain, search: Search, known: () => readonly Bundle[]): void {
    const isOpen = (): boolean => !search.closed && !this.effort.halt;
    search.run(CLOSE_STEPS);
    if (isOpen()) search.start(amountsOf(terrain, known()));
    for (const [owner, share] of this.shares.slice(0, PILE_OWNERS).entries()) {
      if (isOpen()) search.start(amountsOf(terrain, dealPiles(terrain, share, owner)));
    }
    search.run(this.steps);
  }

  /** The split above the floors that serves most and has the highest welfare; and how far any split is from the bound. */
  highestWelfare(
    terrain: Terrain,
    start: Split,
    floors: Fraction[],
  ): { split: Split; gapOf: (split: Split) => number } {
    const goal = new Goal(terrain.problem, 'welfare', scaled(terrain, floors));
    const served = Math.max(1, servedBy(start));
    const level = approximate(levelOf(start, this.lows));
    const scoreOf = (split: Split): number => goal.scoreOf(scaled(terrain, split.utilities));
    const gapTo = (bound: number, score: number): number =>
      Math.max(0, -Math.expm1((score - bound) / served));
    this.progress = () => ({ stage: 'welfare', level });
    goal.slack = CLOSE_TOLERANCE * served;
    const search = new Search(terrain.market, goal);
    search.start(amountsOf(terrain, start.bundles));
    this.progress = () => ({
      stage: 'welfare',
      level,
      gap: gapTo(search.bound, Math.max(goal.score, scoreOf(start))),
    });
    search.start();
    search.run(CLOSE_STEPS);
    if (!search.closed) goal.slack = 0.8 * WELFARE_TOLERANCE * served;
    search.run(this.steps / 10);
    const isWide = (): boolean => gapTo(search.bound, goal.score) > TINY_GAP;
    if (isWide() || terrain.problem.edges <= PROVABLE_EDGES) search.run(this.steps / 4);
    if (isWide()) search.run(this.steps / 4);

    const found = goal.amounts && rebuild(terrain, goal.amounts, floors);
    const lead = (split: Split): number =>
      servedBy(split) - servedBy(start) ||
      logWelfare(split, terrain.totals) - logWelfare(start, terrain.totals);
    const isBounded = goal.amounts || !search.closed;
    const bound = isBounded ? Math.max(search.bound, goal.cutoff) : boundWithoutFloors(terrain, start);
    return {
      split: found && reaches(found, floors) && lead(found) > -1e-10 ? found : start,
      gapOf: (split) => gapTo(terrain.coarse ? 0 : bound, scoreOf(split)),
    };
  }
}
