import { Piscina } from 'piscina';

const IDLE_MS = 20_000;

/** A queue with one thread, which starts when it is needed, and does not keep the process alive. */
export function threadOnDemand<Task, Reply>(filename: string): Piscina<Task, Reply> {
  const options = { filename, minThreads: 0, maxThreads: 1, idleTimeout: IDLE_MS, recordTiming: false };
  // A task's failure rejects that task. A thread that fails while idle has lost nothing.
  return new Piscina<Task, Reply>(options).on('error', () => undefined);
}
