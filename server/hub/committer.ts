import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Time } from '../../shared/session/types.ts';
import type { Clock } from './clock.ts';
import type { Monitor } from '../app/monitor.ts';
import type { Write } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import { pausingInSlices, startSlice } from './slices.ts';

/** `overtaken`: the stored log is not the one that the write continues, mostly as another server wrote first. */
export type Outcome = 'committed' | 'overtaken' | 'failed';

export interface Pending {
  write?: Write;
  settle(outcome: Outcome): void;
}

export interface Writer {
  /**
   * Decides what is waiting, until `isOver`. It is not called again until the result is settled. In the middle of
   * a decision it gives nothing, and enlists again.
   */
  prepare(now: Time, isOver: () => boolean): Pending | undefined;
}

/** Commits the waiting commands of all streams together, so that they share one wait for the disk. */
export class Committer {
  readonly #store: Store;
  readonly #clock: Clock;
  readonly #monitor: Monitor;
  readonly #waiting = new Set<Writer>();
  #running?: Promise<void>;

  constructor(store: Store, clock: Clock, monitor: Monitor) {
    this.#clock = clock;
    this.#store = store;
    this.#monitor = monitor;
  }

  enlist(writer: Writer): void {
    this.#waiting.add(writer);
    this.#running ??= this.#run();
  }

  async drained(): Promise<void> {
    await this.#running;
  }

  async #run(): Promise<void> {
    while (this.#waiting.size > 0) {
      await nextTurn();
      const now = this.#clock.now();
      const isOver = startSlice();
      const batch: Pending[] = [];
      // A copy, since a writer that runs out of time enlists again.
      for (const writer of Array.from(this.#waiting)) {
        this.#waiting.delete(writer);
        const pending = writer.prepare(now, isOver);
        if (pending) batch.push(pending);
        if (isOver()) break;
      }
      if (batch.length === 0) continue;
      if (isOver()) await nextTurn();
      await this.#commit(batch, now);
    }
    this.#running = undefined;
  }

  async #commit(batch: Pending[], now: Time): Promise<void> {
    const outcomeOf = await this.#store
      .commit(
        batch.flatMap(({ write }) => write ?? []),
        now,
      )
      .then(
        (overtaken) => (write: Write) => (overtaken.has(write) ? 'overtaken' : 'committed'),
        (error: unknown) => {
          this.#monitor.fault('A commit failed', error);
          return () => 'failed' as const;
        },
      );
    const pause = pausingInSlices();
    for (const pending of batch) {
      await pause();
      try {
        pending.settle(pending.write ? outcomeOf(pending.write) : 'committed');
      } catch (error) {
        this.#monitor.fault('A watcher failed', error);
      }
    }
  }
}
