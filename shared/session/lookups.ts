import { readValuation, type InstanceJson, type ValuationJson } from '../division/json.ts';
import { mostPeople } from '../division/methods/catalogue.ts';
import type { Valuation } from '../division/model.ts';
import { Refusal } from '../refusals/refusal.ts';
import { finish, mapResumably, type Resumable } from '../resumable.ts';
import { TIMETABLE_LIMITS } from '../timetable/limits.ts';
import { settlementInstanceOf } from './estate/instance.ts';
import { memoResumably } from './memo.ts';
import type {
  Done,
  DoneTimetable,
  InPhase,
  Reviewing,
  ReviewingTimetable,
  Run,
  Seat,
  SessionState,
  Split,
  Turn,
} from './state.ts';
import type { Phase, Settings, Timer } from './types.ts';

export function seatOf(state: SessionState, seatId: string): Seat {
  const seat = state.seats.find(({ id }) => id === seatId);
  if (!seat) throw new Refusal('noSuchSeat');
  return seat;
}

/** For code that only runs in these phases: any other is a fault of ours, not the sender's. */
export function inPhase<Name extends Phase>(state: SessionState, ...phases: Name[]): InPhase<Name> {
  if (!(phases as Phase[]).includes(state.phase)) throw new Error(`Not expected while ${state.phase}.`);
  return state as InPhase<Name>;
}

export function runOf(state: SessionState): Run {
  return inPhase(state, 'solving', 'playing', 'review', 'done').run;
}

/** Whether there is a split. A session with requests has a timetable instead. */
export function hasResult(state: SessionState): state is Reviewing | Done {
  return 'split' in state;
}

export function hasTimetable(state: SessionState): state is ReviewingTimetable | DoneTimetable {
  return 'timetable' in state;
}

export function withResult(state: SessionState): Reviewing | Done {
  if (!hasResult(state)) throw new Error('The session has no split.');
  return state;
}

export function splitOf(state: SessionState): Split {
  return withResult(state).split;
}

export function mostSeats({ method, requests }: Settings): number {
  return requests ? TIMETABLE_LIMITS.groups : mostPeople(method);
}

export function openTurnOf(state: SessionState): Turn | undefined {
  return state.phase === 'playing' ? state.turn : undefined;
}

export function timerOf(state: SessionState): Timer | undefined {
  return state.phase === 'collecting' || state.phase === 'playing' ? state.timer : undefined;
}

export function hasSubmitted(seat: Seat): boolean {
  return seat.sealed !== undefined && !seat.sealed.changes;
}

export function isClaimed(seat: Seat): boolean {
  return !seat.invitation || seat.tokenHash !== undefined;
}

export function awaitedAgents(turn: Turn): number[] {
  return turn.agents.filter((_, place) => !turn.replies[place]);
}

export function isSameAnswer(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

export function sealedValues(seat: Seat): ValuationJson[] {
  if (!seat.sealed?.valuations) throw new Error('The seat has no sealed values.');
  return seat.sealed.valuations;
}

export const readValues: (sealed: ValuationJson[]) => Resumable<Valuation[]> = memoResumably(
  (sealed: ValuationJson[]) => mapResumably(sealed, readValuation),
);

export function exactValues(sealed: ValuationJson[]): Valuation[] {
  return finish(readValues(sealed));
}

/** What the method divides for one who takes part: their attachments in a settlement, or else their values. */
export function dividedValues(state: SessionState, agent: number): ValuationJson[] {
  const { attachments, participants } = runOf(state);
  return attachments?.[agent] ?? sealedValues(seatOf(state, participants[agent]));
}

export function instanceOf(state: SessionState): InstanceJson {
  if (state.settlement) return settlementInstanceOf(state);
  return {
    goods: state.goods.map(({ name, units }) => ({ name, units })),
    agents: runOf(state).participants.map((seatId) => {
      const seat = seatOf(state, seatId);
      return { name: seat.name, valuations: sealedValues(seat), entitlement: seat.entitlement };
    }),
  };
}
