import { readValuation, type InstanceJson, type ValuationJson } from '../division/json.ts';
import type { Valuation } from '../division/model.ts';
import { Refusal } from './errors.ts';
import { memo } from './memo.ts';
import type { Run, Seat, SessionState, Split, Turn } from './state.ts';

export function seatOf(state: SessionState, seatId: string): Seat {
  const seat = state.seats.find(({ id }) => id === seatId);
  if (!seat) throw new Refusal('not-found', 'That seat is not in this session. It may have been removed.');
  return seat;
}

export function runOf(state: SessionState): Run {
  if (!state.run) throw new Error('The session has not started.');
  return state.run;
}

export function splitOf(state: SessionState): Split {
  const { split } = runOf(state);
  if (!split) throw new Error('The session has no result.');
  return split;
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

export const exactValues: (sealed: ValuationJson[]) => Valuation[] = memo((sealed: ValuationJson[]) =>
  sealed.map(readValuation),
);

export function instanceOf(state: SessionState): InstanceJson {
  return {
    goods: state.goods.map(({ name, units }) => ({ name, units })),
    agents: runOf(state).participants.map((seatId) => {
      const seat = seatOf(state, seatId);
      return { name: seat.name, valuations: sealedValues(seat) };
    }),
  };
}
