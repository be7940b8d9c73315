import type { Resumable } from '../../resumable.ts';
import type { SessionEvent } from '../events.ts';
import { hasResult } from '../lookups.ts';
import type { Decision } from './decision.ts';
import { playOn } from './play.ts';
import { settleReview } from './consent.ts';
import { isReadyToStart, start } from './setup.ts';

/** Adds whatever follows without anyone acting, and returns all the events. */
export function* settle(decision: Decision): Resumable<SessionEvent[]> {
  const { state } = decision;
  if (decision.events.length === 0 || state.deleted) return decision.events;
  if (state.phase === 'playing') yield* playOn(decision);
  else if (state.phase === 'review' && hasResult(state)) yield* settleReview(decision);
  else if (state.phase === 'collecting' && state.settings.autoStart && isReadyToStart(state)) {
    // Everyone is still submitted after a reopening, and must get the chance to change their values.
    if (decision.events.some(({ type }) => type === 'sealed' || type === 'requested')) start(decision, false);
  }
  return decision.events;
}
