import { runJob, type Job, type JobResult } from '../../shared/session/jobs.ts';
import { Board } from './board.ts';

export interface Task {
  job: Job;
  fallback: boolean;
  cells: Int32Array;
}

export default function work({ job, fallback, cells }: Task): JobResult {
  const board = new Board(cells);
  board.beat();
  return runJob(job, {
    fallback,
    shouldStop() {
      board.beat();
      return board.stopAsked;
    },
    onProgress: (progress) => board.post(progress),
  });
}
