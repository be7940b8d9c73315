// All sessions share one thread, so long work is done a slice of time at a go.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Resumable } from '../../shared/resumable.ts';

/** Work that can be divided stops after this long, and goes on once other sessions have had their turn. */
const SLICE_MS = 15;

/** Starts a slice of time, and gives the test of whether it is used up. */
export function startSlice(): () => boolean {
  const end = performance.now() + SLICE_MS;
  return () => performance.now() > end;
}

/** Goes on with the work until it is done, or the slice is over. */
export function advance<Result>(
  work: Resumable<Result>,
  isOver: () => boolean,
): IteratorResult<undefined, Result> {
  for (;;) {
    const step = work.next();
    if (step.done || isOver()) return step;
  }
}

type Task = (isOver: () => boolean) => void;

const waiting: Task[] = [];
let sliceIsDue = false;

function enqueue(task: Task): void {
  waiting.push(task);
  runSoon();
}

function runSoon(): void {
  if (sliceIsDue || waiting.length === 0) return;
  sliceIsDue = true;
  setImmediate(() => {
    const isOver = startSlice();
    do waiting.shift()?.(isOver);
    while (waiting.length > 0 && !isOver());
    sliceIsDue = false;
    runSoon();
  });
}

/** Starts the work in the next turn of the event loop. All such work shares one slice in each turn, in rotation. */
export function inSlices<Result>(work: Resumable<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const task: Task = (isOver) => {
      try {
        const step = advance(work, isOver);
        if (step.done) resolve(step.value);
        else enqueue(task);
      } catch (error) {
        reject(error);
      }
    };
    enqueue(task);
  });
}

function* asResumable<Result>(work: () => Result): Resumable<Result> {
  yield;
  return work();
}

/** For work that cannot be divided, but of which much may come at once. */
export function inNextSlice<Result>(work: () => Result): Promise<Result> {
  return inSlices(asResumable(work));
}

/** For a long loop that also awaits other things. Awaited on each pass, it lets others run when a slice is used up. */
export function pausingInSlices(): () => Promise<void> {
  let isOver = startSlice();
  return async () => {
    if (isOver()) isOver = await nextTurn().then(startSlice);
  };
}
