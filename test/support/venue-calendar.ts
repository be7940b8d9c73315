// Reads an exported calendar with a library that the product does not use, and with the platform's own clock.
import ical, { type VEvent } from 'node-ical';
import { ZONE } from './venue.ts';

const YEAR = { from: new Date('2027-01-01'), to: new Date('2028-01-01') };

const dates = new Intl.DateTimeFormat('sv-SE', { timeZone: ZONE, dateStyle: 'short' });
const clock = new Intl.DateTimeFormat('en-GB', { timeZone: ZONE, timeStyle: 'short' });

export function eventsIn(calendar: string) {
  return Object.values(ical.sync.parseICS(calendar)).filter(
    (each): each is VEvent => each?.type === 'VEVENT',
  );
}

/** When an event takes place. `hours` holds every different `14:00–15:10` among its meetings. */
export function scheduleOf(event: VEvent) {
  const meetings = ical.expandRecurringEvent(event, YEAR);
  return {
    room: event.location,
    meetings: meetings.map(({ start, end }) => ({ start: start.getTime(), end: end.getTime() })),
    dates: meetings.map(({ start }) => dates.format(start)),
    hours: [...new Set(meetings.map(({ start, end }) => `${clock.format(start)}–${clock.format(end)}`))],
  };
}
