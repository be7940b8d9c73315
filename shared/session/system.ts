// What the clock, the workers and a class do to a session. Each gives no events if it comes too late,
// so it takes effect once however many servers try it.
import { readAllocation, type AllocationJson } from '../division/json.ts';
import { finish, type Resumable } from '../resumable.ts';
import { agenda } from './agenda.ts';
import { Decision } from './decide/decision.ts';
import { playRecommended } from './decide/play.ts';
import { addProposal } from './decide/proposals.ts';
import { settle } from './decide/settle.ts';
import { sealStandby } from './decide/values.ts';
import type { SessionEvent } from './events.ts';
import type { JobResult } from './jobs/types.ts';
import { awaitedAgents, inPhase, openTurnOf, runOf, seatOf, splitOf, timerOf } from './lookups.ts';
import type { Context, SessionState } from './state.ts';
import { transfersBetween } from './transfers.ts';
import type { Progress } from './types.ts';
import { timetabled } from './venue/search.ts';

function moveOn(decision: Decision, by: 'host' | 'timer'): void {
  const { phase, seats } = decision.state;
  const turn = openTurnOf(decision.state);
  if (phase === 'collecting') for (const seat of seats) sealStandby(decision, seat);
  else if (turn) playRecommended(decision, awaitedAgents(turn), by);
}

export function* tick(state: SessionState, context: Context): Resumable<SessionEvent[]> {
  const { dueAt } = agenda(state);
  if (dueAt === undefined || dueAt > context.now) return [];
  const decision = new Decision(state, context);
  const timer = timerOf(state);
  if (timer?.state === 'running' && timer.endsAt === dueAt) moveOn(decision, 'timer');
  else decision.add({ type: 'deadlinePassed' });
  return yield* settle(decision);
}

/** Moves the session past its open step, as an expired timer would. */
export function hurry(state: SessionState, context: Context): SessionEvent[] {
  const decision = new Decision(state, context);
  moveOn(decision, 'host');
  return finish(settle(decision));
}

/** Has the computer play a seat, or hands the seat back. */
export function takeOver(state: SessionState, seatId: string, on: boolean, context: Context): SessionEvent[] {
  const seat = seatOf(state, seatId);
  if (seat.takenOver === on || state.phase === 'done') return [];
  const decision = new Decision(state, context);
  decision.add({ type: 'takenOver', seatId, on });
  if (on && state.phase === 'collecting') sealStandby(decision, seat);
  return finish(settle(decision));
}

export function jobProgressed(state: SessionState, key: string, progress: Progress): SessionEvent[] {
  return agenda(state).jobKey === key && state.phase === 'solving' ? [{ type: 'progressed', progress }] : [];
}

function offer(decision: Decision, improvement: AllocationJson): void {
  const { state } = decision;
  const { allocation, revision } = splitOf(state);
  if (state.phase !== 'review' || revision > 0) return;
  const [before, after] = [allocation, improvement].map(readAllocation);
  addProposal(decision, 'server', transfersBetween(before, after, runOf(state).participants));
}

export function* jobFinished(
  state: SessionState,
  key: string,
  job: JobResult,
  context: Context,
): Resumable<SessionEvent[]> {
  if (agenda(state).jobKey !== key) return [];
  const decision = new Decision(state, context);
  const at = context.now;
  switch (job.kind) {
    case 'shares':
      decision.add({ type: 'sharesFound', secret: { shares: job.shares, attachments: job.attachments } });
      break;
    case 'rejected':
    case 'debts-unpaid':
      decision.add({ type: 'reopened', at, cause: job.kind === 'rejected' ? 'audit-failed' : job.kind });
      break;
    case 'result':
    case 'timetable':
      decision.add(
        job.kind === 'result'
          ? { type: 'concluded', result: job.result }
          : timetabled(inPhase(state, 'solving'), job.timetable),
      );
      // Only in a review can a result wait for the mediator to show it.
      if (!state.settings.review && !state.settlement?.holdBack)
        decision.add({ type: 'ended', ending: { kind: 'computed', at } });
      else if (job.kind === 'result' && job.offer) offer(decision, job.offer);
      break;
    case 'comparison':
      decision.add({
        type: 'compared',
        level: job.best?.level,
        secret: job.best && { utilities: job.best.utilities },
      });
      if (job.improvement) offer(decision, job.improvement);
  }
  return yield* settle(decision);
}
