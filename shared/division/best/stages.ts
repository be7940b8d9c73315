import { ONE, approximate, type Fraction } from '../fraction.ts';
import type { Bundle, Share } from '../model.ts';
import { whole } from '../pieces.ts';
import type { Effort } from './effort.ts';
import { FULL, Goal, LEVEL_TOLERANCE } from './goal.ts';
import { rebuild } from './rebuild.ts';
import { Search } from './search.ts';
import { isOnUnits, levelOf, logWelfare, reaches, servedBy, type Split } from './split.ts';
import { amountsOf, scaled, type Terrain } from './terrain.ts';

/** A split is proven best when none beats its Nash welfare, as a geometric mean, by more than this part. */
export const WELFARE_TOLERANCE = 1e-5;
/** The search first tries for much closer than that, which is enough to finish most small instances. */
const CLOSE_TOLERANCE = 1e-9;
const CLOSE_STEPS = 300_000;
/** Nobody would wait long to close a gap as small as this. */
const TINY_GAP = 3e-4;
const PILE_OWNERS = 3;

export interface Progress {
  stage: 'level' | 'welfare';
  /** The part of their share that everyone gets in the best split so far. */
  level: number;
  /** How far that split's Nash welfare may be from the best, as a part of it. */
  gap?: number;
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
    this.lows = shares.map(({ low }) => low);
  }

  /** The split with the highest level, which is never below the guaranteed one's. */
  highestLevel(terrain: Terrain): { split: Split; level: Fraction; bound: number; proven: boolean } {
    const goal = new Goal(terrain.problem, 'level', scaled(terrain, this.lows));
    this.progress = () => ({ stage: 'level', level: Math.max(0, goal.score) });
    const search = new Search(goal, this.effort);
    search.start();
    this.climb(terrain, search, () => this.guaranteed().bundles);
    let split = goal.amounts ? rebuild(terrain, goal.amounts, this.lows) : this.guaranteed();
    let level = levelOf(split, this.lows);
    if (level.lt(ONE) && level.lt(levelOf(this.guaranteed(), this.lows))) {
      split = this.guaranteed();
      level = levelOf(split, this.lows);
    }
    const reached = approximate(level);
    const bound = terrain.coarse ? 1 : Math.max(search.closed ? goal.score : search.bound, reached);
    const proven = bound <= reached * (1 + LEVEL_TOLERANCE);
    return { split, level, proven, bound: bound >= FULL ? 1 : proven ? reached : bound };
  }

  /** A split on the units that reaches the floors. Without one, `proven` says that there is none. */
  onUnits(terrain: Terrain, free: Split, floors: Fraction[]): { split?: Split; proven: boolean } {
    if (isOnUnits(terrain.instance, free.bundles)) return { split: free, proven: true };
    const level = approximate(levelOf(free, this.lows));
    this.progress = () => ({ stage: 'level', level });
    const goal = new Goal(terrain.problem, 'level', scaled(terrain, floors));
    goal.wanted = FULL;
    const search = new Search(goal, this.effort);
    search.start();
    this.climb(terrain, search, () => free.bundles);
    if (!goal.amounts || goal.score < FULL) return { proven: search.closed && !terrain.coarse };
    const split = rebuild(terrain, goal.amounts, floors);
    return reaches(split, floors) ? { split, proven: true } : { proven: false };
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
    const search = new Search(goal, this.effort);
    search.start(amountsOf(terrain, start.bundles));
    this.progress = () => ({
      stage: 'welfare',
      level,
      gap: gapTo(search.bound, Math.max(goal.score, scoreOf(start))),
    });
    search.start();
    search.run(CLOSE_STEPS);
    if (!search.closed) goal.slack = 0.99 * WELFARE_TOLERANCE * served;
    search.run(this.steps / 10);
    if (gapTo(search.bound, goal.score) > TINY_GAP) search.run(this.steps / 4);
    if (gapTo(search.bound, goal.score) > TINY_GAP) search.run(this.steps / 2);

    const found = goal.amounts && rebuild(terrain, goal.amounts, floors);
    const lead = (split: Split): number =>
      servedBy(split) - servedBy(start) ||
      logWelfare(split, terrain.totals) - logWelfare(start, terrain.totals);
    const bound = terrain.coarse ? 0 : Math.max(search.bound, goal.cutoff);
    return {
      split: found && reaches(found, floors) && lead(found) > -1e-10 ? found : start,
      gapOf: (split) => gapTo(goal.amounts || !search.closed ? bound : 0, scoreOf(split)),
    };
  }
}
