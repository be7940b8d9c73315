// What the server owes a session without being asked. It is read from the state, so it survives a restart.
import type { Job } from './jobs.ts';
import { instanceOf, isSameAnswer, runOf } from './lookups.ts';
import type { Run, SessionState } from './state.ts';
import type { Time } from './types.ts';

export interface Agenda {
  /** Names the job that `jobOf` describes. A result for any other key is ignored. */
  jobKey?: string;
  stopRequested: boolean;
  /** When `tick` next has something to do. */
  dueAt?: Time;
}

export function agenda({ run, timer, deadline, phase, deleted }: SessionState): Agenda {
  if (deleted) return { stopRequested: false };
  const times = [
    ...(timer?.state === 'running' ? [timer.endsAt] : []),
    ...(phase === 'collecting' && deadline && !deadline.passed ? [deadline.at] : []),
  ];
  return {
    jobKey: run?.job && `${run.id}:${run.job}`,
    stopRequested: phase === 'solving' && run?.stopping === true,
    dueAt: times.length > 0 ? Math.min(...times) : undefined,
  };
}

function whoFollowedAdvice({ participants, history }: Run): boolean[] {
  const followed = participants.map(() => true);
  for (const { agents, replies, recommended } of history) {
    agents.forEach((agent, place) => {
      followed[agent] &&= isSameAnswer(replies[place]?.answer, recommended?.[place]);
    });
  }
  return followed;
}

export function jobOf(state: SessionState): Job {
  const run = runOf(state);
  const { job, shares, played, split } = run;
  const { seed, settings } = state;
  const instance = instanceOf(state);
  if (job === 'shares') return { kind: job, instance };
  if (job === 'best' && shares) return { kind: job, instance, shares, seed };
  if (job === 'audit' && shares && played) {
    const followed = whoFollowedAdvice(run);
    return { kind: job, instance, shares, allocation: played, method: settings.method, followed };
  }
  if (job === 'compare' && shares && split) {
    return {
      kind: job,
      instance,
      shares,
      seed,
      improveOn: settings.review ? split.result.allocation : undefined,
    };
  }
  throw new Error('The session has no job to run.');
}
