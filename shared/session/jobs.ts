// The work that is too slow for the event loop. Jobs and their results are JSON, to cross into a worker.
import { auditAgent, keepsGuarantee, tilingFault } from '../division/audit/audit.ts';
import { best } from '../division/best/best.ts';
import { improve } from '../division/best/improve.ts';
import { ONE, fractionText, isZero, min, type Fraction } from '../division/fraction.ts';
import {
  readAllocation,
  readInstance,
  readShare,
  writeAllocation,
  writeShare,
  type AllocationJson,
  type InstanceJson,
  type ShareJson,
} from '../division/json.ts';
import { lotteryOrder } from '../division/lottery.ts';
import type { MethodName } from '../division/methods/catalogue.ts';
import { playRecommended } from '../division/methods/live.ts';
import type { Setup } from '../division/methods/steps.ts';
import type { Allocation } from '../division/model.ts';
import { maximinShares } from '../division/share/shares.ts';
import { bundleValue } from '../division/valuation.ts';
import type { Progress, Result, SearchReport } from './types.ts';

/** Nobody is waiting for a comparison, but it should not hold a worker for long. */
const COMPARISON_TIME_LIMIT_MS = 3000;

interface Problem {
  instance: InstanceJson;
  shares: ShareJson[];
}

export type Job =
  | { kind: 'shares'; instance: InstanceJson }
  | ({ kind: 'best'; seed: number } & Problem)
  | ({ kind: 'audit'; allocation: AllocationJson; method: MethodName; followed: boolean[] } & Problem)
  | ({ kind: 'compare'; seed: number; improveOn?: AllocationJson } & Problem);

export type JobResult =
  | { kind: 'shares'; shares: ShareJson[] }
  | { kind: 'result'; result: Result }
  | { kind: 'rejected' }
  | { kind: 'comparison'; best?: { level: number; utilities: string[] }; improvement?: AllocationJson };

export interface JobControl {
  /** After a crash or a hang: do no search, and settle for what is guaranteed. */
  fallback: boolean;
  shouldStop?: () => boolean;
  onProgress?: (progress: Progress) => void;
}

function setupOf({ instance, shares }: Problem, seed: number): Setup {
  const order = lotteryOrder(instance.agents.length, seed);
  return { instance: readInstance(instance), shares: shares.map(readShare), order };
}

function utilitiesOf({ instance }: Setup, { bundles }: Allocation): Fraction[] {
  return instance.agents.map(({ valuations }, agent) => bundleValue(valuations, bundles[agent]));
}

function levelOf(setup: Setup, allocation: Allocation): Fraction {
  return utilitiesOf(setup, allocation).reduce((level, utility, agent) => {
    const { low } = setup.shares[agent];
    return isZero(low) ? level : min(level, utility.div(low));
  }, ONE);
}

function roundedDown(level: Fraction): number {
  return Number((level.n * 1000n) / level.d) / 1000;
}

/** A bound below 1 stays below 1, because that is what says a full share for all is impossible. */
function roundedUp(bound: number): number {
  return bound < 1 ? Math.min(0.999, Math.ceil(bound * 1000 - 1e-6) / 1000) : 1;
}

/** Rejects pieces that do not tile the goods, and a broken promise to anyone who followed the advice. */
function audited(
  setup: Setup,
  allocation: Allocation,
  method: MethodName,
  followed: boolean[],
): Result | undefined {
  const { agents, goods } = setup.instance;
  if (tilingFault(allocation, goods.length)) return undefined;
  const kept = agents.map(({ valuations }, agent) =>
    keepsGuarantee(method, auditAgent(valuations, agent, allocation, setup.shares[agent]), agents.length),
  );
  if (method !== 'naive' && kept.some((holds, agent) => !holds && followed[agent])) return undefined;
  return {
    allocation: writeAllocation(allocation),
    guaranteeHeld: kept.every(Boolean),
    fullShares: levelOf(setup, allocation).equals(ONE),
  };
}

function concluded(result: Result | undefined, search?: SearchReport): JobResult {
  return result ? { kind: 'result', result: { ...result, search } } : { kind: 'rejected' };
}

function guaranteedSplit(setup: Setup): JobResult {
  const { allocation } = playRecommended('maximin', setup);
  const level = roundedDown(levelOf(setup, allocation));
  const result = audited(
    setup,
    allocation,
    'best',
    setup.order.map(() => true),
  );
  return concluded(result, {
    proven: false,
    ended: 'failed',
    level,
    levelBound: 1,
    levelProven: level === 1,
    gap: 1,
    onUnits: false,
    byLottery: true,
  });
}

function bestSplit(setup: Setup, { shouldStop, onProgress }: JobControl): JobResult {
  const { allocation, report } = best(setup, {
    shouldStop,
    onProgress: ({ stage, level, gap }) =>
      onProgress?.({ stage, level: Math.floor(level * 1000) / 1000, gap }),
  });
  const result = audited(
    setup,
    allocation,
    'best',
    setup.order.map(() => true),
  );
  if (!result) return guaranteedSplit(setup);
  const { proven, ended, levelProven, onUnits, byLottery } = report;
  const levels = { level: roundedDown(report.level), levelBound: roundedUp(report.levelBound) };
  const gap = Math.ceil(report.gap * 1e4) / 1e4;
  return concluded(result, { proven, ended, ...levels, levelProven, gap, onUnits, byLottery });
}

function comparison(
  setup: Setup,
  improveOn: AllocationJson | undefined,
  { shouldStop }: JobControl,
): JobResult {
  const limit = { timeLimitMs: COMPARISON_TIME_LIMIT_MS };
  const improved = improveOn && improve(setup.instance, readAllocation(improveOn), limit);
  const { allocation, report } = best(setup, { ...limit, shouldStop });
  return {
    kind: 'comparison',
    best: { level: roundedDown(report.level), utilities: utilitiesOf(setup, allocation).map(fractionText) },
    improvement: improved && writeAllocation(improved),
  };
}

export function runJob(job: Job, control: JobControl): JobResult {
  switch (job.kind) {
    case 'shares': {
      const shares = maximinShares(readInstance(job.instance), {
        steps: control.fallback ? 0 : undefined,
        shouldStop: control.shouldStop,
        onProgress: (done) => control.onProgress?.({ stage: 'shares', done }),
      });
      return { kind: 'shares', shares: shares.map(writeShare) };
    }
    case 'best':
      return control.fallback
        ? guaranteedSplit(setupOf(job, job.seed))
        : bestSplit(setupOf(job, job.seed), control);
    case 'audit':
      return concluded(audited(setupOf(job, 0), readAllocation(job.allocation), job.method, job.followed));
    case 'compare':
      return control.fallback
        ? { kind: 'comparison' }
        : comparison(setupOf(job, job.seed), job.improveOn, control);
  }
}
