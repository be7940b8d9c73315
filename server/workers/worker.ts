import { loadHighs, type Highs } from '../../shared/division/highs.ts';
import { needsHighs, runJob, type Job } from '../../shared/session/jobs.ts';
import { SharedProgress } from './shared-progress.ts';

/** The job and its result travel as JSON, which is several times quicker than copying their objects. */
export interface Task {
  json: string;
  fallback: boolean;
  cells: Int32Array;
}

export interface Reply {
  json: string;
  /** The failures that the job survived, for the server's log. */
  faults: Error[];
}

export default function work({ json, fallback, cells }: Task): Reply | Promise<Reply> {
  const sharedProgress = new SharedProgress(cells);
  sharedProgress.beat();
  const job = JSON.parse(json) as Job;
  const run = (highs?: Highs): Reply => {
    const faults: Error[] = [];
    const result = runJob(job, {
      fallback,
      highs,
      shouldStop() {
        sharedProgress.beat();
        return sharedProgress.stopAsked;
      },
      onProgress: (progress) => sharedProgress.post(progress),
      onFault: (error) => faults.push(error),
    });
    return { json: JSON.stringify(result), faults };
  };
  return needsHighs(job) && !fallback ? loadHighs().then(run) : run();
}
