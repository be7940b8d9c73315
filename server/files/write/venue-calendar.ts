// A venue's bookings as calendars: one event for each session, which keeps its identity when it is moved.
import { occurrences } from '../../../shared/schedule/slots.ts';
import type { Time } from '../../../shared/session/types.ts';
import type { PublicView, SessionBooking } from '../../../shared/session/venue/types.ts';
import type { SessionView } from '../../../shared/session/view-types.ts';
import { holderName, shownBookings } from '../../../shared/venue/bookings.ts';
import type { Calendar, CalendarEvent } from './calendar.ts';

type Source = Pick<PublicView, 'code' | 'title' | 'timeZone' | 'rooms'>;

function eventsOf(
  source: Source,
  bookings: readonly SessionBooking[],
  status: CalendarEvent['status'],
): CalendarEvent[] {
  const notes = new Map(source.rooms.map((room) => [room.name, room.notes]));
  return bookings
    .filter((booking) => holderName(booking) !== undefined)
    .map((booking): CalendarEvent => {
      const { id, room, activity, activityName, fixed, sequence } = booking;
      return {
        identity: [source.code, 'booking', id],
        times: occurrences(booking, source.timeZone),
        summary: `${holderName(booking)}${activityName ? ` (${activityName})` : ''}: ${room}`,
        location: room,
        description: [source.title, notes.get(room)],
        activity: activityName,
        activityPlace: activity,
        fixed,
        sequence,
        status,
      };
    })
    .filter(({ times }) => times.length > 0)
    .sort((a, b) => a.times[0].start - b.times[0].start);
}

function calendarName(title: string, part: string | undefined): string {
  return part === undefined ? title : `${part} - ${title}`;
}

/** A subscription. It is empty until a timetable is published. */
export function feedCalendar(view: PublicView, now: Time): Calendar {
  const { bookings = [], cancelled = [], changedAt = now } = view.published ?? {};
  return {
    name: calendarName(view.title, view.name),
    timeZone: view.timeZone,
    stamp: changedAt,
    subscribed: true,
    events: [...eventsOf(view, bookings, 'CONFIRMED'), ...eventsOf(view, cancelled, 'CANCELLED')],
  };
}

/** A file. Publishing changes its events too, so they take the session's version as their sequence. */
export function venueCalendar(view: SessionView, seatId: string | undefined, now: Time): Calendar {
  const { code, title, settings, venue, phase, seats, version } = view;
  const source = { code, title, timeZone: settings.timeZone, rooms: venue?.rules.rooms ?? [] };
  const own = (bookings: SessionBooking[]): SessionBooking[] =>
    bookings.filter(({ group }) => seatId === undefined || group === seatId);
  const current = own(shownBookings(view));
  const ids = new Set(current.map(({ id }) => id));
  const isPublished = venue?.published !== undefined && phase !== 'review';
  const cancelled = own(Object.values(venue?.published?.cancelled ?? {})).filter(({ id }) => !ids.has(id));
  const events = [
    ...eventsOf(source, current, isPublished ? 'CONFIRMED' : 'TENTATIVE'),
    ...eventsOf(source, cancelled, 'CANCELLED'),
  ];
  return {
    name: calendarName(title, seats.find(({ id }) => id === seatId)?.name),
    timeZone: settings.timeZone,
    stamp: now,
    events: events.map((event) => ({ ...event, sequence: version })),
  };
}
