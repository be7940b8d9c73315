import { describeFault, isWrittenZero } from '../../../division/schemas.ts';
import { Refusal } from '../../../refusals/refusal.ts';
import { mapResumably, type Resumable } from '../../../resumable.ts';
import type { Activity, Painted } from '../../../timetable/model.ts';
import { countAlternatives } from '../../../timetable/requests/ideal.ts';
import { paintedSchema } from '../../../timetable/schemas.ts';
import type { Decision } from '../../decide/decision.ts';
import { requireCurrentList } from '../../decide/setup.ts';
import { requireBeforeDeadline, requireListSeen } from '../../decide/values.ts';
import { findWeek } from '../../jobs/week.ts';
import { hasTimetable, isClaimed } from '../../lookups.ts';
import type { Seat, SessionState } from '../../state.ts';
import type { VenueCommandOf } from '../commands.ts';
import { bookingsByGroup, venueOf, venueStateOf } from '../lookups.ts';

type Submit = VenueCommandOf<'submit'>;

function paintedFrom({ goods }: SessionState, { listed, pairs }: NonNullable<Submit['valuations']>): Painted {
  if (listed && pairs.length !== goods.length)
    throw new Refusal('wrongNumberOfValues', { items: goods.length, values: pairs.length });
  const places = new Map(goods.map(({ name }, place) => [name, place]));
  const painted = paintedSchema.safeParse(
    pairs.map(([key, value], place) => {
      const slot = listed ? place : places.get(key.trim());
      if (slot === undefined) throw new Refusal('noSuchSlot');
      return [slot, value];
    }),
  );
  if (!painted.success) throw new Refusal('invalidInput', { detail: describeFault(painted.error) });
  return painted.data;
}

function activitiesIn(state: SessionState, { activities, valuations, request, size }: Submit): Activity[] {
  if (activities && !valuations && !request) return activities;
  if (!activities && valuations && request)
    return [{ request, size, values: paintedFrom(state, valuations) }];
  throw new Refusal('requestIncomplete');
}

function fitted({ goods }: SessionState, seat: Seat, activities: Activity[]): Activity[] {
  return activities.map((activity) => {
    if (activity.values.some(([slot]) => slot >= goods.length)) throw new Refusal('noSuchSlot');
    const values = activity.values.filter(([, value]) => !isWrittenZero(value));
    return { ...activity, size: activity.size ?? seat.size, values };
  });
}

function record(decision: Decision, seat: Seat, activities: Activity[], ideal?: string): void {
  const needs = activities.map(({ name, request, size }) => ({ name, request, size }));
  decision.add({ type: 'requested', seatId: seat.id, needs, secret: { request: { activities }, ideal } });
}

/** A group that missed the search may ask afterwards, and again for as long as it is given nothing. */
function mayAskLate(state: SessionState, seat: Seat): boolean {
  if (!hasTimetable(state) || state.run.participants.includes(seat.id)) return false;
  const own = bookingsByGroup(state.timetable.bookings).get(seat.id) ?? [];
  return !seat.sealed || own.every(({ fixed }) => fixed);
}

export function* submitRequest(decision: Decision, seat: Seat, command: Submit): Resumable<void> {
  const { state } = decision;
  const isLate = mayAskLate(state, seat);
  if (!isLate) {
    decision.requirePhase('submit', 'collecting');
    requireBeforeDeadline(decision);
  }
  if (state.erased) throw new Refusal('valuesErased');
  requireListSeen(decision, seat, command.listVersion);
  const activities = fitted(state, seat, activitiesIn(state, command));
  const [venue, group] = [venueOf(state), { id: seat.id, activities }];
  // A late group competes with nobody, so it gains nothing by marking little.
  const least = isLate ? undefined : venueStateOf(state).rules.leastAlternatives;
  if (least !== undefined) {
    const counts = yield* mapResumably(activities, (_, place) => countAlternatives(venue, group, place));
    if (counts.some((count) => count < least)) throw new Refusal('tooFewAlternatives', { least });
  }
  const week = isLate ? (decision.context.findWeek ?? findWeek)({ kind: 'week', venue, group }) : undefined;
  record(decision, seat, activities, week?.ideal);
}

/** The office enters a request that it collected elsewhere. The deadline and the least number do not bind it. */
export function askFor(
  decision: Decision,
  { group, activities, listVersion }: VenueCommandOf<'askFor'>,
): void {
  decision.requirePhase('submit', 'collecting');
  requireCurrentList(decision, listVersion);
  const { state } = decision;
  const seat = state.seats.find(({ id }) => id === group) ?? state.seats.find(({ name }) => name === group);
  if (!seat) throw new Refusal('noSuchGroup', { name: group });
  if (seat.sealed && isClaimed(seat)) throw new Refusal('groupHasAsked', { name: seat.name });
  record(decision, seat, fitted(state, seat, activities));
}
