import { agenda } from '../../shared/session/agenda.ts';
import type { SessionEvent } from '../../shared/session/events.ts';
import { evolve } from '../../shared/session/evolve.ts';
import type { SessionState } from '../../shared/session/state.ts';
import { tick } from '../../shared/session/system.ts';
import { warmCaches } from '../../shared/session/warm.ts';
import type { Kind } from '../hub/kind.ts';
import type { Stream } from '../hub/stream.ts';

export type SessionStream = Stream<SessionState, SessionEvent>;

/** A class's tables are streams of this kind too, so their timers and searches run like any session's. */
export const sessionKind: Kind<SessionState, SessionEvent> = {
  name: 'session',
  evolve,
  warmCaches,
  agenda(state) {
    const { dueAt, jobKey } = agenda(state);
    return { dueAt, busy: jobKey !== undefined };
  },
  tick: (state, now) => tick(state, { now }),
};
