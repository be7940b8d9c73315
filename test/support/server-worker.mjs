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

/** Throws inside the search, when it first posts its progress, with an error that quotes the values. */
async function stumble(task) {
  const { store } = Atomics;
  Atomics.store = () => {
    Atomics.store = store;
    throw new RangeError(`Cannot solve ${task.json}`);
  };
  try {
    return await work(task);
  } finally {
    Atomics.store = store;
  }
}

/** Everything goes to the first person, so the audit must reject it. */
function botch(task, job) {
  const everything = job.instance.goods.map((_, good) => ({ good, from: '0', to: '1' }));
  const bundles = job.allocation.bundles.map((_, agent) => (agent === 0 ? everything : []));
  return work({ ...task, json: JSON.stringify({ ...job, allocation: { bundles, unallocated: [] } }) });
}

export default function mishap(task) {
  const job = JSON.parse(task.json);
  const { kind, instance, term } = job;
  const [{ name }] = instance?.goods ?? term.venue.slots;
  if (name === 'Stumble' && kind !== 'shares') return stumble(task);
  if (name === 'Botch' && kind === 'audit') return botch(task, job);
  if (name === 'Hopeless') throw new Error(`Cannot solve ${task.json}`);
  if (name === 'Endless' ? kind === 'shares' : kind === 'best' && !task.fallback) MISHAPS[name]?.(task);
  return work(task);
}
