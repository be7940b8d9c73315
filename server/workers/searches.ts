import type { Job, JobResult } from '../../shared/session/jobs.ts';
import type { Progress } from '../../shared/session/types.ts';

export interface Listener {
  progressed: (progress: Progress) => void;
  /** Called once, also after a failure, unless the search is cancelled. */
  finished: (result: JobResult) => void;
}

export interface Search {
  /** Asks for the best result so far. */
  stop: () => void;
  /** Nobody wants the result any more. */
  cancel: () => void;
}

export interface Searches {
  start: (job: Job, listener: Listener) => Search;
  close: () => Promise<void>;
}
