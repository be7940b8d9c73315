// The built worker, but a search goes wrong in the way that the first item is named after.
import work from '../../dist/worker.js';

const [STOP, PULSE] = [0, 1];

const MISHAPS = {
  Crash: () => process.exit(1),
  Hang({ cells }) {
    Atomics.add(cells, PULSE, 1);
    for (;;) Atomics.wait(cells, STOP, Atomics.load(cells, STOP));
  },
  /** Reports its first progress, and then goes on until it is stopped. */
  Endless(task) {
    work(task);
    while (Atomics.wait(task.cells, STOP, 0, 20) === 'timed-out') Atomics.add(task.cells, PULSE, 1);
  },
};

export default function mishap(task) {
  const { name } = task.job.instance.goods[0];
  if (name === 'Hopeless') throw new Error(`Cannot solve ${JSON.stringify(task.job)}`);
  if (name === 'Endless' ? task.job.kind === 'shares' : task.job.kind === 'best' && !task.fallback)
    MISHAPS[name]?.(task);
  return work(task);
}
