import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import type { Job, JobResult } from '../../shared/session/jobs.ts';
import type { Monitor } from '../app/monitor.ts';
import { WORKER_FILE } from '../app/paths.ts';
import { inSlices } from '../hub/slices.ts';
import { parseOwn, stringify } from '../hub/json.ts';
import { SharedProgress } from './shared-progress.ts';
import type { Listener, Search, Searches } from './searches.ts';
import type { Reply, Task } from './worker.ts';

const LOOK_EVERY_MS = 400;
const IDLE_WORKER_MS = 60_000;
const WORKER_HEAP = { maxOldGenerationSizeMb: 768, maxYoungGenerationSizeMb: 12 };
export const LANE_WIDTH = Math.min(Math.max(availableParallelism(), 2), 6);

export interface PoolOptions {
  workerFile?: string;
  /** A worker that shows no sign of life for this long has hung. */
  patienceMs?: number;
}

interface Lane {
  waiting: Entry[];
  running: number;
}

interface Entry {
  job: Job;
  listener: Listener;
  /** The lowest goes first. */
  rank: number;
  lane: Lane;
  fallback: boolean;
  stopAsked: boolean;
  stopTimer(): void;
  attempt?: Attempt;
}

interface Attempt {
  sharedProgress: SharedProgress;
  abort: AbortController;
  looks: NodeJS.Timeout;
  pulse: number;
  silentMs: number;
  reported?: string;
}

/** Small jobs first, and last of all the comparisons, for which nobody is waiting. */
function rankOf(job: Job): number {
  if (job.kind === 'week') return 0;
  if (job.kind === 'timetable') return job.term.groups.length * job.term.venue.slots.length;
  return job.instance.agents.length * job.instance.goods.length + (job.kind === 'compare' ? 2e6 : 0);
}

/**
 * Runs searches in worker threads. Each begins in the quick lane, and has to leave it after a moment:
 * for the slow lane if that has room, and otherwise for its queue. So no small search waits for a long one.
 */
export class Pool implements Searches {
  readonly #piscina: Piscina<Task, Reply>;
  readonly #monitor: Monitor;
  readonly #patienceMs: number;
  readonly #quick: Lane = { waiting: [], running: 0 };
  readonly #slow: Lane = { waiting: [], running: 0 };

  constructor(monitor: Monitor, { workerFile = WORKER_FILE, patienceMs = 45_000 }: PoolOptions = {}) {
    this.#monitor = monitor;
    this.#patienceMs = patienceMs;
    this.#piscina = new Piscina({
      filename: workerFile,
      minThreads: 1,
      maxThreads: 2 * LANE_WIDTH,
      idleTimeout: IDLE_WORKER_MS,
      resourceLimits: WORKER_HEAP,
      recordTiming: false,
    });
    this.#piscina.on('error', (error) => monitor.fault('A worker failed', error));
    const lanes = [this.#quick, this.#slow];
    monitor.gauge('evenhand_searches', 'Searches that are running or waiting', () =>
      lanes.reduce((sum, { running, waiting }) => sum + running + waiting.length, 0),
    );
  }

  start(job: Job, listener: Listener): Search {
    const stopTimer = this.#monitor.searches.startTimer();
    const lane = this.#quick;
    const entry: Entry = {
      job,
      listener,
      rank: rankOf(job),
      lane,
      fallback: false,
      stopAsked: false,
      stopTimer,
    };
    this.#queue(entry, lane);
    return {
      stop: () => {
        entry.stopAsked = true;
        entry.attempt?.sharedProgress.askToStop();
        if (this.#slow.waiting.includes(entry)) this.#queue(entry, this.#quick);
      },
      cancel: () => {
        this.#withdraw(entry);
        this.#admit();
      },
    };
  }

  close(): Promise<void> {
    return this.#piscina.destroy();
  }

  #queue(entry: Entry, lane: Lane): void {
    this.#withdraw(entry);
    entry.lane = lane;
    lane.waiting.splice(lane.waiting.findLastIndex(({ rank }) => rank <= entry.rank) + 1, 0, entry);
    this.#admit();
  }

  /** Takes it out of its queue, or ends the worker that is running it. */
  #withdraw(entry: Entry): void {
    const place = entry.lane.waiting.indexOf(entry);
    if (place >= 0) entry.lane.waiting.splice(place, 1);
    this.#release(entry)?.abort.abort();
  }

  #release(entry: Entry): Attempt | undefined {
    const { attempt } = entry;
    if (!attempt) return undefined;
    clearInterval(attempt.looks);
    entry.attempt = undefined;
    entry.lane.running--;
    return attempt;
  }

  #admit(): void {
    for (const lane of [this.#quick, this.#slow]) {
      for (const entry of lane.waiting.splice(0, LANE_WIDTH - lane.running)) this.#run(entry);
    }
  }

  #run(entry: Entry): void {
    const sharedProgress = new SharedProgress();
    if (entry.stopAsked) sharedProgress.askToStop();
    const looks = setInterval(() => this.#look(entry, attempt), LOOK_EVERY_MS);
    const attempt: Attempt = { sharedProgress, abort: new AbortController(), looks, pulse: 0, silentMs: 0 };
    entry.attempt = attempt;
    entry.lane.running++;
    this.#work(entry, attempt).then(
      ([result, faults]) => entry.attempt === attempt && this.#finish(entry, result, faults),
      (error: unknown) => entry.attempt === attempt && this.#fail(entry, error),
    );
  }

  async #work({ job, fallback }: Entry, { sharedProgress, abort }: Attempt): Promise<[JobResult, Error[]]> {
    const json = await inSlices(stringify(job));
    const task = { json, fallback, cells: sharedProgress.cells };
    const reply = await this.#piscina.run(task, { signal: abort.signal });
    return [(await inSlices(parseOwn(reply.json))) as JobResult, reply.faults];
  }

  #look(entry: Entry, attempt: Attempt): void {
    const { pulse } = attempt.sharedProgress;
    const hasRunAWhile = attempt.pulse > 0;
    attempt.silentMs = pulse === attempt.pulse ? attempt.silentMs + LOOK_EVERY_MS : 0;
    attempt.pulse = pulse;
    if (attempt.silentMs > this.#patienceMs) return this.#fail(entry, new Error('The worker hung'));
    const progress = attempt.sharedProgress.progress();
    const text = JSON.stringify(progress);
    if (progress && text !== attempt.reported) entry.listener.progressed(progress);
    attempt.reported = text;
    if (hasRunAWhile && entry.lane === this.#quick) this.#leaveQuickLane(entry);
  }

  #leaveQuickLane(entry: Entry): void {
    if (this.#slow.running < LANE_WIDTH) {
      this.#quick.running--;
      this.#slow.running++;
      entry.lane = this.#slow;
      this.#admit();
    } else if (!entry.stopAsked && this.#quick.waiting.length > 0) this.#queue(entry, this.#slow);
  }

  #finish(entry: Entry, result: JobResult, faults: Error[] = []): void {
    for (const fault of faults) this.#monitor.fault(fault.message, fault);
    this.#release(entry);
    this.#admit();
    entry.stopTimer();
    entry.listener.finished(result);
  }

  #fail(entry: Entry, error: unknown): void {
    this.#monitor.fault('A search failed', error);
    if (entry.fallback) {
      this.#withdraw(entry);
      return this.#finish(entry, { kind: entry.job.kind === 'compare' ? 'comparison' : 'rejected' });
    }
    entry.fallback = true;
    this.#queue(entry, this.#quick);
  }
}
