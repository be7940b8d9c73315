import { Refusal } from '../errors.ts';
import type { SessionEvent } from '../events.ts';
import { evolve } from '../evolve.ts';
import type { Context, SessionState } from '../state.ts';
import type { Phase } from '../types.ts';

const WHERE_THINGS_STAND: Record<Phase, string> = {
  collecting: 'people are still entering their values',
  solving: 'the session has started',
  playing: 'the items are being divided',
  review: 'the result is being reviewed',
  done: 'the session is over',
};

/** The events decided so far, and the state that they lead to. */
export class Decision {
  state: SessionState;
  readonly context: Context;
  readonly events: SessionEvent[] = [];

  constructor(state: SessionState, context: Context) {
    this.state = state;
    this.context = context;
  }

  add(event: SessionEvent): void {
    this.state = evolve(this.state, event);
    this.events.push(event);
  }

  /** `action` completes "You cannot … now". */
  requirePhase(action: string, ...allowed: Phase[]): void {
    const { phase } = this.state;
    if (allowed.includes(phase)) return;
    throw new Refusal('wrong-phase', `You cannot ${action} now: ${WHERE_THINGS_STAND[phase]}.`);
  }
}
