// `create` and `decide` for a session with requests. What means the same as in any session is passed on.
import { Refusal } from '../../refusals/refusal.ts';
import type { Resumable } from '../../resumable.ts';
import { create, type SessionPlan } from '../create.ts';
import { decideForHost, decideForSeat } from '../decide.ts';
import { Decision } from '../decide/decision.ts';
import { invite } from '../decide/seats.ts';
import { settle } from '../decide/settle.ts';
import { configure } from '../decide/setup.ts';
import type { SessionEvent } from '../events.ts';
import { seatOf } from '../lookups.ts';
import type { Context, Seat, SessionState } from '../state.ts';
import type { Viewer } from '../view-types.ts';
import type { CreateVenue, VenueCommand } from './commands.ts';
import { amendAsGroup, amendAsOffice, fillIn, undo } from './decide/amendments.ts';
import { openFeeds } from './decide/feeds.ts';
import { askFor, submitRequest } from './decide/requests.ts';
import { editSlots, editVenue, removeGroup, setVenue } from './decide/setup.ts';
import { withTimetable } from './lookups.ts';

export function createVenue(
  plan: CreateVenue & Pick<SessionPlan, 'code' | 'seed' | 'hostTokenHash'>,
  context: Context,
): Resumable<SessionEvent[]> {
  return create(plan, context, (decision) => setVenue(decision, plan.rules, plan.fixed));
}

/** A group accepts its own bookings, so a change to another's does not make its acceptance stale. */
function accept(decision: Decision, seat: Seat, revision: number): void {
  decision.requirePhase('acceptTimetable', 'review');
  const { timetable } = withTimetable(decision.state);
  if (revision < (timetable.touchedAt[seat.id] ?? 0) || revision > timetable.revision)
    throw new Refusal('bookingsChanged');
  decision.add({ type: 'accepted', at: decision.context.now, seatId: seat.id });
}

function rework(decision: Decision, keep: string[]): void {
  decision.requirePhase('rework', 'review', 'done');
  const { state, context } = decision;
  if (state.erased) throw new Refusal('valuesErased');
  const { bookings } = withTimetable(state).timetable;
  if (keep.some((id) => !Object.hasOwn(bookings, id))) throw new Refusal('bookingGone');
  const participants = state.seats.filter(({ sealed }) => sealed).map(({ id }) => id);
  const kept = [...new Set(keep)].filter((id) => !bookings[id].fixed);
  decision.add({ type: 'reworkStarted', at: context.now, participants, kept });
}

function* decideForGroup(decision: Decision, seat: Seat, command: VenueCommand): Resumable<void> {
  switch (command.type) {
    case 'submit':
      return yield* submitRequest(decision, seat, command);
    case 'amend':
      return amendAsGroup(decision, seat, command);
    case 'accept':
      return accept(decision, seat, command.revision);
    case 'unaccept':
      return yield* decideForSeat(decision, seat, command);
    default:
      throw new Refusal('officeOnly');
  }
}

function* decideForOffice(decision: Decision, command: VenueCommand): Resumable<void> {
  switch (command.type) {
    case 'submit':
      throw new Refusal('seatOnly');
    case 'askFor':
      return askFor(decision, command);
    case 'editGoods':
      return yield* editSlots(decision, command);
    case 'editVenue':
      return yield* editVenue(decision, command);
    case 'configure':
      configure(decision, command);
      return command.timeZone === undefined ? undefined : yield* setVenue(decision);
    case 'invite':
      return invite(decision, command.seats);
    case 'removeSeat':
      return removeGroup(decision, command.seatId);
    case 'amend':
      return amendAsOffice(decision, command);
    case 'undo':
      return undo(decision, command);
    case 'fillIn':
      return fillIn(decision, command.seatId);
    case 'rework':
      return rework(decision, command.keep);
    case 'openFeeds':
      return openFeeds(decision, command.scopes);
    case 'revokeFeeds':
      return decision.add({ type: 'feedsRevoked', addresses: command.addresses });
    default:
      return yield* decideForHost(decision, command);
  }
}

export function* decideVenue(
  state: SessionState,
  actor: Viewer,
  command: VenueCommand,
  context: Context,
): Resumable<SessionEvent[]> {
  if (state.deleted) throw new Refusal('sessionDeleted');
  const decision = new Decision(state, context);
  if (actor.role === 'host') yield* decideForOffice(decision, command);
  else yield* decideForGroup(decision, seatOf(state, actor.seatId), command);
  return yield* settle(decision);
}
