// Bookings as iCalendar (RFC 5545), built as jCal so that the library does the escaping and folding.
import { createHash } from 'node:crypto';
import ICAL from 'ical.js';
import { fractionText } from '../../../shared/division/fraction.ts';
import { DAY, MINUTE, WEEK, toWall } from '../../../shared/schedule/clock.ts';
import type { Time } from '../../../shared/session/types.ts';
import type { SessionView } from '../../../shared/session/view-types.ts';
import { oneLine } from '../../../shared/text/names.ts';
import { weeksOff, type Booking } from './timetable.ts';

type Property = [name: string, parameters: Record<string, string>, type: string, value: unknown];
type Component = [name: string, properties: Property[], components: Component[]];

// The library does not count the space that starts a folded line towards the 75 octets allowed.
ICAL.foldLength = 74;

function text(name: string, value: string): Property {
  return [
    name,
    {},
    'text',
    value
      .split(/\r\n?|\n/)
      .map(oneLine)
      .join('\n'),
  ];
}

function dateTime(time: number): string {
  return new Date(time).toISOString().slice(0, 19);
}

function utc(name: string, instant: Time): Property {
  return [name, {}, 'date-time', `${dateTime(instant)}Z`];
}

function offsetText(offset: number): string {
  return `${offset < 0 ? '-' : '+'}${dateTime(Math.abs(offset)).slice(11, 16)}`;
}

/** The zone's offsets from a year before `from` until `to`, found from the same clock as the slots' times. */
function zoneComponent(timeZone: string, from: Time, to: Time): Component {
  const offsetAt = (instant: Time): number => toWall(instant, timeZone) - instant;
  const observance = (at: Time, before: number, after: number): Component => [
    after > Math.min(offsetAt(at - 180 * DAY), offsetAt(at + 180 * DAY), before) ? 'daylight' : 'standard',
    [
      ['dtstart', {}, 'date-time', dateTime(at + before)],
      ['tzoffsetfrom', {}, 'utc-offset', offsetText(before)],
      ['tzoffsetto', {}, 'utc-offset', offsetText(after)],
    ],
    [],
  ];
  const first = Math.floor(from / WEEK - 53) * WEEK;
  const observances = [observance(first, offsetAt(first), offsetAt(first))];
  for (let week = first; week <= to; week += WEEK) {
    const before = offsetAt(week);
    if (before === offsetAt(week + WEEK)) continue;
    let at = week;
    while (offsetAt(at) === before) at += 15 * MINUTE;
    observances.push(observance(at, before, offsetAt(at)));
  }
  return ['vtimezone', [text('tzid', timeZone)], observances];
}

/** A weekly booking is written in local time, which a calendar then keeps when the clocks change. */
function timeProperties(booking: Booking, timeZone: string): Property[] {
  const [{ start, end }] = booking.times;
  if (booking.times.length === 1) return [utc('dtstart', start), utc('dtend', end)];
  const local = (name: string, instant: Time, week = 0): Property => [
    name,
    { tzid: timeZone },
    'date-time',
    dateTime(toWall(instant, timeZone) + week * WEEK),
  ];
  const off = weeksOff(booking);
  return [
    local('dtstart', start),
    local('dtend', end),
    ['rrule', {}, 'recur', { freq: 'WEEKLY', count: booking.times.length + off.length }],
    ...off.map((week) => local('exdate', start, week)),
  ];
}

/** The same stretch keeps its UID when it changes hands, so a second import updates it. */
function uidOf(code: string, { item, piece }: Booking): string {
  const key = JSON.stringify([code, item.id, fractionText(piece.from)]);
  return `${createHash('sha256').update(key).digest('hex').slice(0, 32)}@evenhand`;
}

function eventComponent(view: SessionView, booking: Booking, now: Time): Component {
  const { item, holder } = booking;
  const isFinal = view.phase === 'done';
  const properties: Property[] = [
    text('uid', uidOf(view.code, booking)),
    utc('dtstamp', view.ending?.at ?? now),
    ['sequence', {}, 'integer', (view.result?.revision ?? 0) + Number(isFinal)],
    ...timeProperties(booking, view.settings.timeZone),
    text('summary', [holder?.name, item.room ?? item.name].join(': ')),
    ...(item.room ? [text('location', item.room)] : []),
    text('description', [view.title, item.name, item.description].filter(Boolean).join('\n')),
    text('status', isFinal ? 'CONFIRMED' : 'TENTATIVE'),
  ];
  return ['vevent', properties, []];
}

export function calendarText(
  view: SessionView,
  name: string,
  bookings: readonly Booking[],
  now: Time,
): string {
  const { timeZone } = view.settings;
  const weekly = bookings.filter(({ times }) => times.length > 1);
  const from = weekly[0]?.times[0].start ?? bookings[0]?.times[0].start ?? now;
  const to = weekly.reduce((last, { times }) => Math.max(last, times[times.length - 1].end), from);
  const calendar: Component = [
    'vcalendar',
    [
      text('version', '2.0'),
      text('prodid', '-//Evenhand//Timetable//EN'),
      // The library would mark a text value of an unregistered property with VALUE=TEXT.
      ['x-wr-calname', {}, 'unknown', oneLine(name).replace(/[\\;,]/g, '\\$&')],
    ],
    [zoneComponent(timeZone, from, to), ...bookings.map((booking) => eventComponent(view, booking, now))],
  ];
  return ICAL.stringify(calendar);
}
