// Events as iCalendar (RFC 5545), built as jCal so that the library does the escaping and folding.
import { createHash } from 'node:crypto';
import ICAL from 'ical.js';
import { WEEK, toWall } from '../../../shared/schedule/clock.ts';
import { weeksOff, type Occurrence } from '../../../shared/schedule/slots.ts';
import { zoneName } from '../../../shared/schedule/zones.ts';
import type { Time } from '../../../shared/session/types.ts';
import type { Download } from '../../hub/service.ts';
import { oneLine } from '../../../shared/text/names.ts';
import { dateTime, text, type Component, type Property } from './calendar-parts.ts';
import { zoneComponent } from './calendar-zone.ts';
import { fileName } from './file-name.ts';

export interface CalendarEvent {
  /** What makes it the same event in the next copy of the calendar. */
  identity: readonly string[];
  /** Never empty. */
  times: readonly Occurrence[];
  summary: string;
  location?: string;
  description: readonly (string | undefined)[];
  /** For an import, which could not tell these from the summary. */
  activity?: string;
  activityPlace?: number;
  fixed?: boolean;
  /** A reader takes the event as changed only if this has risen. */
  sequence: number;
  status: 'TENTATIVE' | 'CONFIRMED' | 'CANCELLED';
}

export interface Calendar {
  name: string;
  timeZone: string;
  stamp: Time;
  /** It is fetched again and again, from an address. */
  subscribed?: boolean;
  events: readonly CalendarEvent[];
}

const REFRESH_EVERY = 'PT1H';

// The library does not count the space that starts a folded line towards the 75 octets allowed.
ICAL.foldLength = 74;

function utc(name: string, instant: Time): Property {
  return [name, {}, 'date-time', `${dateTime(instant)}Z`];
}

/** A weekly event is written in local time, which a calendar then keeps when the clocks change. */
function timeProperties(times: readonly Occurrence[], timeZone: string): Property[] {
  const [{ start, end }] = times;
  if (times.length === 1) return [utc('dtstart', start), utc('dtend', end)];
  const local = (name: string, instant: Time, week = 0): Property => [
    name,
    { tzid: timeZone },
    'date-time',
    dateTime(toWall(instant, timeZone) + week * WEEK),
  ];
  const off = weeksOff(times);
  return [
    local('dtstart', start),
    local('dtend', end),
    ['rrule', {}, 'recur', { freq: 'WEEKLY', count: times.length + off.length }],
    ...off.map((week) => local('exdate', start, week)),
  ];
}

function uidOf({ identity }: CalendarEvent): string {
  return `${createHash('sha256').update(JSON.stringify(identity)).digest('hex').slice(0, 32)}@evenhand`;
}

function eventComponent(event: CalendarEvent, stamp: Time, timeZone: string): Component {
  const properties: Property[] = [
    text('uid', uidOf(event)),
    utc('dtstamp', stamp),
    ['sequence', {}, 'integer', event.sequence],
    ...timeProperties(event.times, timeZone),
    text('summary', event.summary),
    ...(event.location ? [text('location', event.location)] : []),
    text('description', event.description.filter(Boolean).join('\n')),
    text('status', event.status),
    ...(event.activity ? [text('x-evenhand-activity', event.activity)] : []),
    ...(event.activityPlace ? [text('x-evenhand-activity-place', String(event.activityPlace))] : []),
    ...(event.fixed ? [text('x-evenhand-fixed', 'TRUE')] : []),
  ];
  return ['vevent', properties, []];
}

function calendarText(calendar: Calendar): string {
  const { name, events, stamp, subscribed } = calendar;
  const timeZone = zoneName(calendar.timeZone);
  const weekly = events
    .filter(({ times }) => times.length > 1)
    .map(({ times }) => ({ start: times[0].start, end: times[times.length - 1].end }));
  const refreshing: Property[] = [
    ['refresh-interval', { value: 'DURATION' }, 'unknown', REFRESH_EVERY],
    ['x-published-ttl', {}, 'unknown', REFRESH_EVERY],
  ];
  return ICAL.stringify([
    'vcalendar',
    [
      text('version', '2.0'),
      text('prodid', '-//Evenhand//Timetable//EN'),
      // The library would mark a text value of an unregistered property with VALUE=TEXT.
      ['x-wr-calname', {}, 'unknown', oneLine(name).replace(/[\\;,]/g, '\\$&')],
      ...(subscribed ? refreshing : []),
    ],
    [
      // A calendar must have a component, so the zone is written even if no event needs it.
      zoneComponent(timeZone, weekly.length > 0 ? weekly : [{ start: stamp, end: stamp }]),
      ...events.map((event) => eventComponent(event, stamp, timeZone)),
    ],
  ]);
}

export function downloadCalendar(calendar: Calendar): Download {
  return {
    fileName: fileName(calendar.name, 'ics'),
    contentType: 'text/calendar; charset=utf-8',
    body: calendarText(calendar),
  };
}
