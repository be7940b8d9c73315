// A session with requests as JSON, with the field names of `evenhand solve`. Only `you` is private.
import type { SessionBooking } from '../../../shared/session/venue/types.ts';
import type { SessionView } from '../../../shared/session/view-types.ts';
import { bookingsByGroup, shownBookings } from '../../../shared/venue/bookings.ts';

function bookingJson({ room, start, end, weeks, activityName, label, fixed }: SessionBooking): object {
  return { room, start, end, weeks, activity: activityName, label, fixed };
}

export function venueRecord(view: SessionView): object {
  const { title, phase, settings, goods, seats, venue, you } = view;
  const bookings = shownBookings(view);
  const held = bookingsByGroup(bookings);
  const pieces = new Map(view.outcome?.bundles.map((bundle) => [bundle.agent, bundle.pieces]));
  return {
    title,
    phase,
    method: settings.method,
    timeZone: settings.timeZone,
    publishedAt: venue?.published && new Date(venue.published.at).toISOString(),
    goods: goods.map(({ name, description, room, start, end, units, weeks }) => ({
      name,
      description,
      room,
      start,
      end,
      units,
      weeks,
    })),
    ...venue?.rules,
    bundles: seats.map(({ id, name, entitlement, size }) => ({
      agent: name,
      email: venue?.emails?.[id],
      entitlement,
      size,
      activities: venue?.needs[id],
      pieces: pieces.get(name),
      bookings: (held.get(id) ?? []).map(bookingJson),
    })),
    otherBookings: bookings.filter(({ group }) => group === undefined).map(bookingJson),
    report: venue?.timetable?.report,
    revision: venue?.timetable?.revision,
    you: you && {
      name: seats.find(({ id }) => id === you.seatId)?.name,
      activities: you.request?.activities,
      utility: you.utility,
      ideal: you.ideal,
    },
  };
}
