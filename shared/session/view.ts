// The only way out for a session's data. Each field is named here on purpose: never spread state.
// The files in view/ build its parts, and nothing else imports them.
// Parts that have not changed keep their identity, which keeps patches small and cheap to find.
import { finish, type Resumable } from '../resumable.ts';
import {
  awaitedAgents,
  hasResult,
  hasSubmitted,
  hasTimetable,
  isClaimed,
  mostSeats,
  openTurnOf,
  seatOf,
  timerOf,
} from './lookups.ts';
import { memo } from './memo.ts';
import type { Seat, SessionState, Turn } from './state.ts';
import type { DoorView, SeatView, SessionView, Viewer } from './view-types.ts';
import { ownView, utilityOf } from './view/own.ts';
import { outcomeView, resultView } from './view/split.ts';
import { timetableOutcome, venueView } from './view/venue.ts';

export { publicView } from './view/venue.ts';

const seatViews = memo((seat: Seat): SeatView[] =>
  [false, true].map((online) => ({
    id: seat.id,
    name: seat.name,
    online: online || seat.computer,
    submitted: hasSubmitted(seat),
    outdated: seat.sealed?.changes !== undefined,
    colour: seat.colour,
    claimed: isClaimed(seat),
    computer: seat.computer || seat.takenOver,
    host: seat.host,
    entitlement: seat.entitlement,
    advance: seat.advance,
    size: seat.size,
  })),
);

const waitingView = memo((turn: Turn, participants: string[]): SessionView['waiting'] => ({
  stepId: turn.id,
  prompt: turn.prompt,
  seatIds: awaitedAgents(turn).map((agent) => participants[agent]),
}));

function resultFor(
  state: SessionState,
  viewer: Viewer,
  compact: boolean,
): Pick<SessionView, 'outcome' | 'result' | 'heldBack'> {
  if (hasTimetable(state))
    return compact ? {} : { outcome: finish(timetableOutcome(state, state.timetable)) };
  if (!hasResult(state)) return {};
  const heldBack = state.split.heldBack || undefined;
  if (heldBack && viewer.role !== 'host') return { heldBack };
  return { outcome: outcomeView(state), result: resultView(state.split, state.run, state), heldBack };
}

/**
 * With requests, `compact` leaves out the `outcome`, which says nothing that the bookings do not. A group is
 * then sent only its own seat and acceptance, so its traffic does not grow with what hundreds of others do.
 */
export function view(
  state: SessionState,
  viewer: Viewer,
  online: ReadonlySet<string>,
  compact = false,
): SessionView {
  const run = state.phase === 'collecting' ? undefined : state.run;
  const turn = openTurnOf(state);
  const listed =
    compact && state.venue && viewer.role === 'seat' ? [seatOf(state, viewer.seatId)] : state.seats;
  return {
    kind: 'session',
    version: state.version,
    code: state.code,
    title: state.title,
    role: viewer.role,
    phase: state.phase,
    settings: state.settings,
    locked: state.locked,
    goods: state.goods,
    listVersion: state.listVersion,
    seats: listed.map((seat) => seatViews(seat)[Number(online.has(seat.id))]),
    notices: state.notices,
    deadline: state.deadline,
    timer: timerOf(state),
    paused: state.paused,
    participants: run?.participants,
    search:
      state.phase === 'solving'
        ? { startedAt: state.run.startedAt, progress: state.progress, stopping: state.stopping }
        : undefined,
    steps: run?.steps,
    waiting: run && turn && waitingView(turn, run.participants),
    ...resultFor(state, viewer, compact),
    settlement: state.settlement,
    venue: state.venue && venueView(state, viewer, compact),
    ending: state.phase === 'done' ? state.ending : undefined,
    erased: state.erased,
    you: viewer.role === 'seat' ? ownView(state, seatOf(state, viewer.seatId)) : undefined,
  };
}

/** Works out the slow parts of everyone's views in advance. It gives nothing away. */
export function* prepareViews(state: SessionState): Resumable<void> {
  if (hasTimetable(state)) yield* timetableOutcome(state, state.timetable);
  if (!hasResult(state)) return;
  outcomeView(state);
  for (const agent of state.run.participants.keys()) {
    yield;
    yield* utilityOf(state, agent);
  }
}

function doorOf({ phase, settings, locked, seats }: SessionState): DoorView['door'] {
  if (settings.joining === 'invited') return 'invited';
  if (phase !== 'collecting') return 'started';
  if (locked) return 'locked';
  return seats.length < mostSeats(settings) ? 'open' : 'full';
}

/** What anyone who has the code may see. */
export function doorView(state: SessionState): DoorView {
  const { title, settings, phase, settlement, deadline } = state;
  return {
    title,
    preset: settings.preset,
    phase,
    settlement: settlement && { mediator: settlement.mediator },
    requests: settings.requests,
    deadline: deadline?.at,
    door: doorOf(state),
  };
}
