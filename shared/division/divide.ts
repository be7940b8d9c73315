import { audit, keepsGuarantee, tilingFault, type Audit } from './audit/audit.ts';
import { best, type BestOptions, type BestReport } from './best/best.ts';
import type { MethodName } from './methods/catalogue.ts';
import { playRecommended } from './methods/live.ts';
import type { Announcement, Setup } from './methods/steps.ts';
import type { Allocation } from './model.ts';

export interface Division {
  allocation: Allocation;
  audit: Audit;
  /** The public moves. `best` has none. */
  announcements: Announcement[];
  /** No better split exists. Only `best` looks for one. */
  proven: boolean;
  /** Only from `best`. */
  report?: BestReport;
}

/** Runs a method with every recommended answer. A result that fails its audit is never returned. */
export function divide(method: MethodName, setup: Setup, options: BestOptions = {}): Division {
  const { instance, shares } = setup;
  const run: Omit<Division, 'audit' | 'proven'> =
    method === 'best' ? { ...best(setup, options), announcements: [] } : playRecommended(method, setup);
  const fault = tilingFault(run.allocation, instance.goods.length);
  if (fault) throw new Error(`The result of ${method} failed its audit. ${fault}`);
  const audited = audit(instance, run.allocation, shares);
  const isKept = audited.agents.every((agent) => keepsGuarantee(method, agent, shares.length));
  if (!isKept && method !== 'naive') throw new Error(`The result of ${method} breaks its guarantee.`);
  return { ...run, audit: audited, proven: run.report?.proven === true };
}
