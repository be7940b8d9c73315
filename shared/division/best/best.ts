import { ONE, approximate, type Fraction } from '../fraction.ts';
import { playRecommended } from '../methods/live.ts';
import type { Setup } from '../methods/steps.ts';
import type { Allocation, Instance, Share } from '../model.ts';
import { allocationOf } from '../pieces.ts';
import { unbroken, withFewerCuts } from './cuts.ts';
import { Effort, type Halt, type Limits } from './effort.ts';
import { dominating } from './pareto.ts';
import { isOnUnits, levelOf, splitOf, type Split } from './split.ts';
import { Stages, WELFARE_TOLERANCE, type Progress } from './stages.ts';
import { survey, unitsThatMatter } from './terrain.ts';
import { settleTies } from './ties.ts';

const DEFAULT_TIME_LIMIT_MS = 20_000;
const PROGRESS_EVERY_MS = 100;

export interface BestOptions extends Limits {
  onProgress?: (progress: Progress) => void;
}

export interface BestReport {
  /** No split is better: in level to 1 part in 10^10, and in Nash welfare to 1 part in 100,000. */
  proven: boolean;
  /** `failed`: the search broke down, and this is the result that `maximin` guarantees. */
  ended: 'finished' | 'failed' | Halt;
  /** Everyone gets at least this part of the `low` end of their share. */
  level: Fraction;
  /** No split reaches a higher level. Below 1, a full share for all is impossible. */
  levelBound: number;
  levelProven: boolean;
  /** How far the Nash welfare, as a geometric mean, may be below the best at this level; 0 when proven. */
  gap: number;
  /** Whether every cut lies on its good's units. */
  onUnits: boolean;
  /** Whether the lottery order chose between splits that were equally good. */
  byLottery: boolean;
}

type Outcome = Omit<BestReport, 'level' | 'onUnits'> & { split: Split };

/** The steps that each stage may take: larger instances need more, but people are waiting. */
function stepsFor({ agents, goods }: Instance): number {
  return Math.min(900_000_000, 300_000_000 + 10_000 * agents.length * goods.length);
}

function unsearched(split: Split, shares: readonly Share[], ended: BestReport['ended']): Outcome {
  const levelProven = levelOf(
    split,
    shares.map(({ low }) => low),
  ).equals(ONE);
  return { split, ended, proven: false, levelBound: 1, levelProven, gap: 1, byLottery: false };
}

function search(
  instance: Instance,
  shares: readonly Share[],
  guaranteed: () => Split,
  options: BestOptions,
): Outcome {
  let nextReport = 0;
  const effort = new Effort({ ...options, timeLimitMs: options.timeLimitMs ?? DEFAULT_TIME_LIMIT_MS }, () => {
    if (!options.onProgress || performance.now() < nextReport) return;
    nextReport = performance.now() + PROGRESS_EVERY_MS;
    options.onProgress(stages.progress());
  });
  const steps = stepsFor(instance);
  const stages: Stages = new Stages(shares, guaranteed, effort, steps);
  effort.check();
  if (effort.halt) return unsearched(guaranteed(), shares, effort.halt);

  const free = survey(instance);
  const highest = stages.highestLevel(free);
  const floors = shares.map(({ low }) => low.mul(highest.level));

  const units = unitsThatMatter(instance);
  const stepped = units && survey(instance, units);
  const onUnits = stepped && stages.onUnits(stepped, highest.split, floors);
  const [terrain, grid] = stepped && onUnits?.split ? [stepped, units] : [free, []];

  const welfare = stages.highestWelfare(terrain, onUnits?.split ?? highest.split, floors);
  const undominated = dominating(terrain, welfare.split, effort, steps / 20) ?? welfare.split;
  const { split, byLottery } = settleTies(
    instance,
    withFewerCuts(instance, undominated, grid, effort),
    floors,
    effort,
  );

  const gap = welfare.gapOf(split);
  const proven = highest.proven && (onUnits?.proven ?? true) && gap <= WELFARE_TOLERANCE;
  const level = levelOf(
    split,
    shares.map(({ low }) => low),
  );
  return {
    split: unbroken(instance, split, grid),
    proven,
    ended: effort.halt ?? 'finished',
    levelBound: Math.max(highest.bound, approximate(level)),
    levelProven: highest.proven || level.equals(ONE),
    gap: proven ? 0 : gap,
    byLottery,
  };
}

/**
 * The best split that exists. In order: the highest level of everyone's share, up to 1; cuts on the units,
 * if they keep that level; the most people served; the highest Nash welfare. However the search ends,
 * the result is exact and its level is no lower than `maximin`'s.
 */
export function best(
  setup: Setup,
  options: BestOptions = {},
): { allocation: Allocation; report: BestReport } {
  // The search sees the agents in lottery order, so no tie can fall to someone's place in the list.
  const { order } = setup;
  const instance = { ...setup.instance, agents: order.map((agent) => setup.instance.agents[agent]) };
  const shares = order.map((agent) => setup.shares[agent]);
  let maximin: Split | undefined;
  const guaranteed = (): Split => {
    if (maximin) return maximin;
    const { bundles } = playRecommended('maximin', setup).allocation;
    return (maximin = splitOf(
      instance,
      order.map((agent) => bundles[agent]),
    ));
  };

  let outcome: Outcome;
  try {
    outcome = search(instance, shares, guaranteed, options);
  } catch {
    outcome = unsearched(guaranteed(), shares, 'failed');
  }
  const { split, ...report } = outcome;
  const bundles = order.map((_, agent) => split.bundles[order.indexOf(agent)]);
  return {
    allocation: allocationOf(bundles, instance.goods.length),
    report: {
      ...report,
      level: levelOf(
        split,
        shares.map(({ low }) => low),
      ),
      onUnits: isOnUnits(instance, split.bundles),
    },
  };
}
