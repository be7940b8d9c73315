// Between instants and what the clock on the wall shows.
import { create, getTimeZoneTransition, offsetNanoseconds } from 'temporal-polyfill/fns/ZonedDateTime';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;

/** A local date and time, as the milliseconds since 1970 that it would be in UTC. Every day has 24 hours. */
export type WallTime = number;

/** One week of a time zone: its offset before and after `changeAt`, which is Infinity in most weeks. */
interface ZoneWeek {
  before: number;
  changeAt: number;
  after: number;
}

const MOST_CACHED_WEEKS = 20_000;
const NANOSECONDS = 1_000_000n;

// Asking Temporal about each of 53,000 occurrences would take seconds.
const zoneWeeks = new Map<string, ZoneWeek>();

function lookUpWeek(week: number, timeZone: string): ZoneWeek {
  const [first, last] = [week, week + 1].map((each) => create(BigInt(each * WEEK) * NANOSECONDS, timeZone));
  const [before, after] = [first, last].map((time) => offsetNanoseconds(time) / Number(NANOSECONDS));
  const change = before === after ? null : getTimeZoneTransition(first, 'next');
  return { before, changeAt: change?.epochMilliseconds ?? Infinity, after };
}

function zoneWeekAt(instant: number, timeZone: string): ZoneWeek {
  const week = Math.floor(instant / WEEK);
  const key = `${timeZone} ${week}`;
  let known = zoneWeeks.get(key);
  if (!known) {
    if (zoneWeeks.size >= MOST_CACHED_WEEKS) zoneWeeks.clear();
    known = lookUpWeek(week, timeZone);
    zoneWeeks.set(key, known);
  }
  return known;
}

export function toWall(instant: number, timeZone: string): WallTime {
  const { before, changeAt, after } = zoneWeekAt(instant, timeZone);
  return instant + (instant < changeAt ? before : after);
}

/**
 * A time that the clocks show twice is its first showing, and one that they skip is the moment of the
 * jump. Times so keep their order, and slots that follow one another cannot overlap on those nights.
 */
export function toInstant(wall: WallTime, timeZone: string): number {
  const earlier = zoneWeekAt(wall - DAY, timeZone);
  const changesSoon = Math.abs(earlier.changeAt - wall) <= DAY;
  const { before, changeAt, after } = changesSoon ? earlier : zoneWeekAt(wall + DAY, timeZone);
  return wall - before < changeAt ? wall - before : Math.max(wall - after, changeAt);
}

/** From `2027-03-01` and `14:00`, as date and time fields give them. NaN if either is malformed. */
export function wallOf(date: string, time = '00:00'): WallTime {
  return Date.parse(`${date}T${time}Z`);
}

export function startOfDay(wall: WallTime): WallTime {
  return Math.floor(wall / DAY) * DAY;
}

/** From 0 for Monday to 6 for Sunday. */
export function weekdayOf(wall: WallTime): number {
  return (new Date(wall).getUTCDay() + 6) % 7;
}

export function startOfWeek(wall: WallTime): WallTime {
  return startOfDay(wall) - weekdayOf(wall) * DAY;
}

/** `2027-03-01` */
export function isoDate(wall: WallTime): string {
  return new Date(wall).toISOString().slice(0, 10);
}

/** `14:00` */
export function clockText(wall: WallTime): string {
  return new Date(wall).toISOString().slice(11, 16);
}
