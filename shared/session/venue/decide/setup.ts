// The office's set-up: slots, rooms, rules and the bookings that are fixed in advance.
import { Refusal } from '../../../refusals/refusal.ts';
import { mapResumably, type Resumable } from '../../../resumable.ts';
import type { HeldBooking, Venue } from '../../../timetable/model.ts';
import { rangeOf } from '../../../timetable/venue/bookings.ts';
import { heldFault, venueFault } from '../../../timetable/venue/faults.ts';
import { gridOf, timesIn } from '../../../timetable/venue/grid.ts';
import type { Decision } from '../../decide/decision.ts';
import { checkNoOverlap, listItems } from '../../decide/items.ts';
import { announceNewTerms } from '../../decide/notices.ts';
import { removeSeat } from '../../decide/seats.ts';
import { requireCurrentList } from '../../decide/setup.ts';
import { hasTimetable, seatOf } from '../../lookups.ts';
import { BookingMaker } from '../bookings.ts';
import type { VenueCommandOf } from '../commands.ts';
import { bookingsByGroup, venueStateOf } from '../lookups.ts';
import { venueWith } from '../term.ts';
import type { SessionBooking, VenueRules } from '../types.ts';

/** A group's page compares each of its bookings with its others. */
const MOST_FIXED_EACH = 100;

function* checkNoGroupInTwoRooms(venue: Venue, fixed: SessionBooking[]): Resumable<void> {
  const grid = gridOf(venue);
  for (const own of bookingsByGroup(
    Object.fromEntries(fixed.map((booking) => [booking.id, booking])),
  ).values()) {
    yield;
    const name = own[0].groupName ?? '';
    if (own.length > MOST_FIXED_EACH) throw new Refusal('tooManyFixed', { name, most: MOST_FIXED_EACH });
    const times = own.flatMap((booking) => timesIn(grid, rangeOf(grid, booking)!));
    if (new Set(times).size < times.length) throw new Refusal('groupInTwoRooms', { name });
  }
}

/** Checks the whole venue as it then stands, so it also follows any change to the slots or the time zone. */
export function* setVenue(
  decision: Decision,
  newRules?: VenueRules,
  newFixed?: readonly HeldBooking[],
): Resumable<void> {
  const { state } = decision;
  const old = venueStateOf(state);
  const rules = newRules ?? old.rules;
  const venue = venueWith(state.goods, state.settings.timeZone, rules, []);
  const fault = (yield* venueFault(venue)) ?? (yield* heldFault(venue, newFixed ?? old.fixed));
  if (fault?.kind === 'slots-overlap') checkNoOverlap(state.goods, venue.timeZone);
  if (fault)
    throw new Refusal('venueFault', {
      kind: fault.kind,
      name: fault.name,
      place: fault.path.join('.'),
    });
  const maker = new BookingMaker(
    state,
    [...Object.values(old.published?.bookings ?? {}), ...old.fixed],
    venue,
  );
  const fixed = yield* mapResumably(newFixed ?? old.fixed, (booking) =>
    maker.make({ ...booking, fixed: true }),
  );
  yield* checkNoGroupInTwoRooms(venue, fixed);
  decision.add({ type: 'venueEdited', rules, fixed });
}

export function* editSlots(decision: Decision, command: VenueCommandOf<'editGoods'>): Resumable<void> {
  decision.requirePhase('editGoods', 'collecting');
  requireCurrentList(decision, command.listVersion);
  const { title, settings, goods, version } = decision.state;
  if (command.timeZone)
    decision.add({ type: 'configured', title, settings: { ...settings, timeZone: command.timeZone } });
  decision.add({ type: 'goodsEdited', goods: listItems(command.goods, goods, version, settings) });
  yield;
  yield* setVenue(decision, command.rules, command.fixed);
}

function withoutNotes({ rooms, maxMinutesPerWeek }: VenueRules): string {
  const binding = rooms.filter(({ capacity, parts }) => capacity !== undefined || parts?.length);
  return JSON.stringify([
    binding.map(({ name, capacity, parts = [] }) => [name, capacity, parts]),
    maxMinutesPerWeek,
  ]);
}

/** After the start only what cannot make a clash may change: the rooms' notes, and the least number of alternatives. */
export function* editVenue(
  decision: Decision,
  { rules, fixed }: VenueCommandOf<'editVenue'>,
): Resumable<void> {
  const old = venueStateOf(decision.state).rules;
  const binds = fixed !== undefined || withoutNotes(rules ?? old) !== withoutNotes(old);
  if (binds) decision.requirePhase('editVenue', 'collecting');
  if (decision.state.phase !== 'collecting')
    return decision.add({ type: 'venueEdited', rules: rules ?? old });
  yield* setVenue(decision, rules, fixed);
  if (binds) announceNewTerms(decision);
}

export function removeGroup(decision: Decision, seatId: string): void {
  decision.requirePhase('removeGroup', 'collecting', 'review', 'done');
  const { state } = decision;
  const { name } = seatOf(state, seatId);
  const bookings = hasTimetable(state) ? Object.values(state.timetable.bookings) : venueStateOf(state).fixed;
  if (bookings.some(({ group }) => group === seatId)) throw new Refusal('groupHasBookings', { name });
  removeSeat(decision, seatId);
}
