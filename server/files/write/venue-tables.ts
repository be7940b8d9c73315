// The sheets of a session with requests. `Slots` and `Groups` can be imported again.
import { approximate, fraction } from '../../../shared/division/fraction.ts';
import type { Language } from '../../../shared/language/languages.ts';
import { occurrences } from '../../../shared/schedule/slots.ts';
import { venueWith } from '../../../shared/session/venue/term.ts';
import type { SessionBooking } from '../../../shared/session/venue/types.ts';
import type { SessionView } from '../../../shared/session/view-types.ts';
import type { Venue } from '../../../shared/timetable/model.ts';
import { bookingOccurrences } from '../../../shared/timetable/venue/bookings.ts';
import { roomUse } from '../../../shared/timetable/venue/use.ts';
import { bookingsByGroup, holderName, shownBookings } from '../../../shared/venue/bookings.ts';
import { openStretches } from '../../../shared/venue/open-stretches.ts';
import { activityTallies } from '../../../shared/venue/tally.ts';
import { slotsTable } from './slots-table.ts';
import type { Cell, Table } from './tables.ts';
import {
  FIRST_TIME_COLUMNS,
  REPEAT_COLUMNS,
  exportWords,
  firstTimeCells,
  headings,
  repeatCells,
} from './timetable-cells.ts';

function hours(minutes: number): number {
  return Math.round((minutes / 60) * 100) / 100;
}

function statusOf({ phase, venue }: SessionView, language: Language): string {
  const { status } = exportWords(language);
  if (phase === 'review') return status.draft;
  return venue?.published ? status.published : status.none;
}

/** A row for each session, and for each free stretch between them. */
function timetableSheet(
  venue: Venue,
  bookings: readonly SessionBooking[],
  status: string,
  language: Language,
): Table {
  const words = exportWords(language);
  const { timeZone } = venue;
  const held = bookings.map((booking) => ({
    room: booking.room,
    times: occurrences(booking, timeZone),
    cells: [holderName(booking) ?? words.keptBack, booking.activityName, booking.fixed || undefined],
  }));
  const free = openStretches(venue, bookings)
    .filter(({ blocked }) => !blocked)
    .map((stretch) => ({
      room: stretch.room,
      times: bookingOccurrences(venue, stretch),
      cells: [words.free, null, null],
    }));
  const byRoom = new Intl.Collator('en', { numeric: true });
  const rows = [...held, ...free]
    .filter(({ times }) => times.length > 0)
    .sort((a, b) => a.times[0].start - b.times[0].start || byRoom.compare(a.room, b.room))
    .map(({ room, times, cells }) => [
      room,
      ...firstTimeCells(times, timeZone, language),
      ...cells,
      ...repeatCells(times, timeZone),
      timeZone,
      status,
    ]);

  return {
    name: words.sheets.timetable,
    columns: headings(language, [
      'room',
      ...FIRST_TIME_COLUMNS,
      'holder',
      'activity',
      'fixed',
      ...REPEAT_COLUMNS,
      'timeZone',
      'status',
    ]),
    rows,
  };
}

/** A row for each activity. A group's own export has only its own. */
function groupsSheet(
  view: SessionView,
  venue: Venue,
  bookings: readonly SessionBooking[],
  language: Language,
): Table {
  const held = bookingsByGroup(bookings);
  const rows = view.seats
    .filter(({ id }) => !view.you || view.you.seatId === id)
    .flatMap(({ id, name, entitlement = 1, size }) => {
      const needs = view.venue?.needs[id] ?? [];
      const tallies = activityTallies(
        venue,
        needs.map(({ request }) => request),
        held.get(id) ?? [],
      );
      return tallies.map(({ given, minutesAsked, minutesGiven }, place): Cell[] => {
        const need = needs.at(place);
        const { sessions, shortest, longest, differentDays = need && true } = need?.request ?? {};
        const group = [
          name,
          view.venue?.emails?.[id],
          approximate(fraction(entitlement)),
          need?.size ?? size,
        ];
        const asked = [need?.name, sessions, shortest, longest, differentDays];
        return [...group, ...asked, given, hours(minutesAsked), hours(minutesGiven)];
      });
    });
  const asked = ['activity', 'sessions', 'shortest', 'longest', 'differentDays'] as const;
  const columns = headings(language, [
    'group',
    'email',
    'priority',
    'size',
    ...asked,
    'sessionsGiven',
    'hoursAsked',
    'hoursGiven',
  ]);
  return { name: exportWords(language).sheets.groups, columns, rows };
}

/** Hours are summed over all the weeks. */
function roomsSheet(venue: Venue, bookings: readonly SessionBooking[], language: Language): Table {
  const rows = roomUse(venue, bookings).map(({ room, open, booked, keptBack, blocked, free }) => [
    room,
    ...[open, booked, keptBack, blocked, free].map(hours),
  ]);
  const columns = headings(language, [
    'room',
    'hoursOpen',
    'hoursBooked',
    'hoursKeptBack',
    'hoursBlocked',
    'hoursFree',
  ]);
  return { name: exportWords(language).sheets.rooms, columns, rows };
}

export function venueTables(view: SessionView, language: Language, isFull: boolean): Table[] {
  const venue = venueWith(view.goods, view.settings.timeZone, view.venue?.rules ?? { rooms: [] }, []);
  const bookings = shownBookings(view);
  return [
    timetableSheet(venue, bookings, statusOf(view, language), language),
    { ...groupsSheet(view, venue, bookings, language), isAppended: isFull },
    roomsSheet(venue, bookings, language),
    { ...slotsTable(view, language), isAppended: isFull },
  ];
}
