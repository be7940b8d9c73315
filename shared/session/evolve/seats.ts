import type { SeatEvent } from '../events.ts';
import { seatOf } from '../lookups.ts';
import type { Seat, SessionState } from '../state.ts';
import { withNotice } from './notices.ts';

function newSeat(event: Extract<SeatEvent, { type: 'seated' }>, listVersion: number): Seat {
  return {
    id: event.seatId,
    name: event.name,
    email: event.secret?.email,
    colour: event.colour,
    computer: event.computer ?? false,
    takenOver: false,
    host: event.host ?? false,
    tokenHash: event.tokenHash,
    invitation: event.invitationHash === undefined ? undefined : { hash: event.invitationHash, issue: 0 },
    listVersionOnJoining: listVersion,
    draft: {},
    veiled: false,
    autopilot: false,
  };
}

export function evolveSeats(state: SessionState, event: SeatEvent): SessionState {
  if (event.type === 'seated')
    return { ...state, seats: [...state.seats, newSeat(event, state.listVersion)] };
  const seat = seatOf(state, event.seatId);
  const change = (fields: Partial<Seat>): SessionState => ({
    ...state,
    seats: state.seats.map((each) => (each === seat ? { ...seat, ...fields } : each)),
  });
  switch (event.type) {
    case 'redeemed':
      return change({ tokenHash: event.tokenHash, listVersionOnJoining: state.listVersion });
    case 'reissued': {
      const reissued = change({
        tokenHash: undefined,
        invitation: { hash: event.invitationHash, issue: event.issue },
        host: false,
        draft: {},
        veiled: seat.sealed !== undefined,
      });
      return withNotice(reissued, { kind: 'reissued', at: event.at, name: seat.name });
    }
    case 'seatRemoved': {
      const seats = state.seats.filter((each) => each !== seat);
      return withNotice({ ...state, seats }, { kind: 'seat-removed', at: event.at, name: seat.name });
    }
    case 'drafted':
      return change({ draft: { ...seat.draft, ...event.secret?.draft } });
    case 'sealed':
      return change({
        sealed: { valuations: event.secret?.valuations, list: state.goods },
        draft: {},
        veiled: false,
      });
    case 'standbyDealt':
      return change({ standby: event.secret?.valuations });
    case 'autopilotSet':
      return change({ autopilot: event.on });
    case 'takenOver':
      return change({ takenOver: event.on });
  }
}
