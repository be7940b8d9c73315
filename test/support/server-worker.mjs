// The built worker, but a search goes wrong in the way that the first item is named after.
import work from '../../dist/worker.js';

const [STOP, PULSE] = [0, 1];

/** Reports real progress first. */
function goOnUntilStopped(task) {
  work(task);
  while (Atomics.wait(task.cells, STOP, 0, 20) === 'timed-out') Atomics.add(task.cells, PULSE, 1);
}

const MISHAPS = {
  Crash: () => process.exit(1),
  Hang({ cells }) {
    Atomics.add(cells, PULSE, 1);
    for (;;) Atomics.wait(cells, STOP, Atomics.load(cells, STOP));
  },
  /** In the search for the shares. */
  Endless: goOnUntilStopped,
  /** In the search for the best split. */
  Tireless: goOnUntilStopped,
};

export default function mishap(task) {
  const { name } = task.job.instance.goods[0];
  if (name === 'Hopeless') throw new Error(`Cannot solve ${JSON.stringify(task.job)}`);
  if (name === 'Endless' ? task.job.kind === 'shares' : task.job.kind === 'best' && !task.fallback)
    MISHAPS[name]?.(task);
  return work(task);
}
