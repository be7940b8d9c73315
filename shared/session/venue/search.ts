// What goes into a timetable's search, and what is recorded of its result.
import type { Term } from '../../timetable/model.ts';
import type { Timetable } from '../../timetable/report.ts';
import type { Solving } from '../state.ts';
import { BookingMaker } from './bookings.ts';
import type { VenueEvent } from './events.ts';
import { groupOf, venueOf, venueStateOf } from './lookups.ts';
import type { SessionBooking } from './types.ts';

function keptOf({ rework }: Solving): SessionBooking[] {
  return rework?.kept.map((id) => rework.previous.bookings[id]) ?? [];
}

/** A booking may be fixed before its group asks for anything. One for an activity that it lacks counts for its first. */
function fixedAsAsked(state: Solving): SessionBooking[] {
  const asked = new Map(state.seats.map((seat) => [seat.id, groupOf(seat).activities]));
  return venueStateOf(state).fixed.map((booking) => {
    const { group = '', activity: place = 0 } = booking;
    const activities = asked.get(group);
    if (!activities?.length) return booking;
    const activity = place < activities.length ? place : 0;
    return { ...booking, activity, activityName: activities[activity].name };
  });
}

/** A group that asked for nothing is listed too, since a booking may be fixed for it. */
export function termOf(state: Solving): Term {
  return {
    venue: venueOf(state, fixedAsAsked(state)),
    groups: state.seats.map(groupOf),
    kept: keptOf(state),
  };
}

export function timetabled(state: Solving, { bookings, groups, report, lottery }: Timetable): VenueEvent {
  const { published } = venueStateOf(state);
  const staying = [...fixedAsAsked(state), ...keptOf(state)];
  const taken = new Set(staying.map(({ id }) => id));
  const earlier = Object.values({ ...published?.bookings, ...state.rework?.previous.bookings });
  const maker = new BookingMaker(
    state,
    earlier.filter(({ id }) => !taken.has(id)),
  );
  return {
    type: 'timetabled',
    bookings: [...staying, ...bookings.map((booking) => maker.make(booking))],
    // Exact, these would say more of the groups' values than a page needs.
    report: {
      ...report,
      welfare: Math.floor(report.welfare * 1000) / 1000,
      gap: Math.ceil(report.gap * 1e4) / 1e4,
    },
    lottery,
    secret: { ideals: Object.fromEntries(state.seats.map(({ id }, place) => [id, groups[place].ideal])) },
  };
}
