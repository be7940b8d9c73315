import { useEffect, useState } from 'react';
import type { Solution, Task } from './solution.ts';

/** Waits out a burst of typing. */
const PAUSE_MS = 150;

interface Solving {
  /** The latest there is. While `busy` it answers an earlier task, which it carries with it. */
  solution?: Solution;
  busy: boolean;
  failed: boolean;
}

/** Solves in a Web Worker, which a new task replaces in mid-search. */
export function useSolution(task: Task | undefined): Solving {
  const [settled, setSettled] = useState<{ task: Task; solution?: Solution }>();

  useEffect(() => {
    if (!task) return undefined;
    let worker: Worker | undefined;
    const timer = setTimeout(() => {
      worker = new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }: MessageEvent<Solution>) => setSettled({ task, solution: data });
      worker.onerror = () => setSettled({ task });
      worker.postMessage(task);
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      worker?.terminate();
    };
  }, [task]);

  const busy = task !== undefined && settled?.task !== task;
  return { solution: settled?.solution, busy, failed: task !== undefined && !busy && !settled?.solution };
}
