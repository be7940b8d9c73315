import { readInstance, readShare, writeAllocation, type AllocationJson } from '../../shared/division/json.ts';
import type { LiveMethodName } from '../../shared/division/methods/catalogue.ts';
import { LIVE_METHODS } from '../../shared/division/methods/live.ts';
import type { Announcement, Answer } from '../../shared/division/methods/steps.ts';
import type { Question } from '../../shared/session/view-types.ts';
import type { Solution } from './solution.ts';

export type GameState = { steps: Announcement[] } & ({ question: Question } | { allocation: AllocationJson });

/** Replays one person's answers, with everyone else following the recommendations, up to their next question. */
export function gameAfter(
  method: LiveMethodName,
  { task, shares, order }: Solution,
  me: number,
  answers: readonly Answer[],
): GameState {
  const run = LIVE_METHODS[method]({
    instance: readInstance(task.instance),
    shares: shares.map(readShare),
    order,
  });
  const steps: Announcement[] = [];
  let used = 0;
  for (let next = run.next(); ;) {
    if (next.done) return { steps, allocation: writeAllocation(next.value) };
    if (next.value?.kind !== 'ask') {
      if (next.value) steps.push(next.value);
      next = run.next([]);
      continue;
    }
    const { prompt, asked } = next.value;
    const mine = asked.find(({ agent }) => agent === me);
    if (mine && used === answers.length) {
      return { steps, question: { ...prompt, id: String(used), recommended: mine.recommended } };
    }
    next = run.next(asked.map(({ agent, recommended }) => (agent === me ? answers[used++] : recommended)));
  }
}
