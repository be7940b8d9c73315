// The times at which one event of a calendar takes place.
import ICAL from 'ical.js';
import { FILE_LIMITS } from '../../../../shared/files/limits.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { Ambiguity, quoted, shortened, tooMany } from '../../../../shared/files/read/faults.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { DAY, WEEK, startOfDay, wallOf, type WallTime } from '../../../../shared/schedule/clock.ts';
import type { Span } from '../../../../shared/schedule/slots.ts';
import { oneLine } from '../../../../shared/text/names.ts';
import { TIMETABLE_LIMITS } from '../../../../shared/timetable/limits.ts';
import { lastDayQuestion, meetingAt, type Meeting } from '../slots/series.ts';
import { isCancelledTitle } from '../slots/slot-columns.ts';
import {
  EventFault,
  propertiesOf,
  repeatsOf,
  textOf,
  type CalendarTime,
  type Component,
  type Rule,
  type TimeReader,
} from './calendar-times.ts';

export interface CalendarReading {
  context: Context;
  timeOf: TimeReader;
  /** For an event with no location. */
  usualRoom: string;
  /** The occurrences worked out so far, whether or not they became slots. */
  work: number;
}

const MOST_WORK = 2 * TIMETABLE_LIMITS.slots * LIMITS.weeks;

export function labelOf(event: Component): string {
  return quoted(textOf(event, 'summary') || textOf(event, 'location') || textOf(event, 'dtstart'));
}

export function timesOf(
  event: Component,
  name: string,
  { timeOf }: CalendarReading,
  fallback?: CalendarTime,
): CalendarTime[] {
  return propertiesOf(event, name).flatMap(([, parameters, , ...values]) =>
    values.map((value) => timeOf(value, parameters, fallback)),
  );
}

export function instant({ wall, instantOf }: CalendarTime): number {
  return instantOf(wall);
}

function durationOf(text: string): number {
  return ICAL.Duration.fromString(text).toSeconds() * 1000;
}

/** On the clock of its start, so that a repeat keeps both its times. */
function lengthOf(event: Component, start: CalendarTime, reading: CalendarReading): number {
  const [end] = timesOf(event, 'dtend', reading, start);
  if (!end) return durationOf(textOf(event, 'duration') || 'PT0S');
  return end.zone === start.zone ? end.wall - start.wall : instant(end) - instant(start);
}

/** The first day of the term and the day after its last, as far as they are given. */
export function termOf({ options: { from, until } }: Context): Span {
  return { start: from ? wallOf(from) : -Infinity, end: until ? wallOf(until) + DAY : Infinity };
}

function askForTerm(event: Component, start: WallTime, context: Context): void {
  const { from, until } = context.options;
  const name = labelOf(event);
  const isOld = (until ? wallOf(until) : Date.now()) - start > LIMITS.weeks * WEEK;
  if (isOld && !from)
    throw new Ambiguity({
      key: 'from',
      text: say('askFromEvent', { name, day: { day: start } }),
      choices: [],
    });
  if (!until)
    throw new Ambiguity(
      lastDayQuestion(say('askUntilEvent', { name }), Math.max(startOfDay(start), termOf(context).start)),
    );
}

function startsOf(event: Component, start: CalendarTime, reading: CalendarReading): WallTime[] {
  const rules = new Map(
    propertiesOf(event, 'rrule').map(([, , , rule]) => [JSON.stringify(rule), rule as Rule]),
  );
  if (rules.size === 0) return [start.wall];
  if (rules.size > 1 || propertiesOf(event, 'exrule').length > 0) throw new EventFault('eventSeveralRules');
  const [rule] = rules.values();
  // Some programs write a far-off year for no end.
  const last = rule.until && rule.until < '2100' ? rule.until : undefined;
  if (!last && !rule.count) askForTerm(event, start.wall, reading.context);
  const until = last ? reading.timeOf(last, {}, start) : undefined;
  // The term is on the session's clock, which differs from the event's, so it is cut to size later.
  const term = termOf(reading.context);
  const isWanted = (wall: WallTime): boolean =>
    wall < term.end + WEEK &&
    (!until || (until.isDate ? wall < until.wall + DAY : start.instantOf(wall) <= instant(until)));
  const starts = repeatsOf(rule, start.wall, rule.count ? -Infinity : term.start - DAY, isWanted);
  // The event's own start counts, even where its rule would not give it.
  return starts[0] === start.wall ? starts : [start.wall, ...starts].slice(0, rule.count);
}

function detailsOf(
  event: Component,
  { context, usualRoom }: CalendarReading,
): Pick<Meeting, 'room' | 'description'> {
  const written = oneLine(textOf(event, 'location') || usualRoom).replace(/\p{Cs}/gu, '\ufffd');
  // Outlook puts its online meeting beside the room.
  const place = written.replace(/^[^;]*Microsoft Teams[^;]*; |; [^;]*Microsoft Teams[^;]*$/, '');
  const room = place.length > LIMITS.nameLength ? shortened(place, LIMITS.nameLength) : place;
  if (room !== written) context.noteEntry('shortenedRooms', quoted(room));
  return {
    room: room || undefined,
    description: oneLine(textOf(event, 'summary')).slice(0, LIMITS.descriptionLength) || undefined,
  };
}

export function reasonToSkip(event: Component): 'cancelled' | 'allDay' | undefined {
  if (textOf(event, 'status').toUpperCase() === 'CANCELLED' || isCancelledTitle(textOf(event, 'summary')))
    return 'cancelled';
  const isAllDay =
    /^[\d-]+(T::)?$/.test(textOf(event, 'dtstart')) ||
    textOf(event, 'x-microsoft-cdo-alldayevent') === 'TRUE';
  return isAllDay ? 'allDay' : undefined;
}

/** `changes` replace single occurrences, which are left out here. */
export function meetingsOf(
  event: Component,
  changes: readonly Component[],
  reading: CalendarReading,
): Meeting[] {
  const skipped = reasonToSkip(event);
  const [start] = skipped ? [] : timesOf(event, 'dtstart', reading);
  if (!skipped && !start) throw new EventFault('eventNoStart');
  const length = skipped ? 0 : lengthOf(event, start, reading);
  if (length < 0 || length >= WEEK) throw new EventFault(length < 0 ? 'eventEndsEarly' : 'eventLastsAWeek');
  if (length === 0) {
    reading.context.noteEntry('leftOut', labelOf(event), { reason: skipped ?? 'noLength' });
    return [];
  }
  const extras = propertiesOf(event, 'rdate').flatMap(([, parameters, , ...values]) =>
    values.map((value) => {
      const [from, to] = Array.isArray(value) ? (value as string[]) : [value];
      const time = reading.timeOf(from, parameters, start);
      const wall = time.isDate ? time.wall + start.wall - startOfDay(start.wall) : time.wall;
      const own =
        typeof to === 'string' &&
        (to.startsWith('P') ? durationOf(to) : reading.timeOf(to, parameters, start).wall - wall);
      return { ...time, wall, length: own && own > 0 && own < WEEK ? own : length };
    }),
  );
  const all = [...startsOf(event, start, reading).map((wall) => ({ ...start, wall, length })), ...extras];
  if (all.length > FILE_LIMITS.repeats) throw new EventFault('eventTooOften', { most: FILE_LIMITS.repeats });
  if ((reading.work += all.length) > MOST_WORK) throw tooMany(MOST_WORK, 'occurrences');
  const gone = [
    timesOf(event, 'exdate', reading, start),
    ...changes.map((change) => timesOf(change, 'recurrence-id', reading, start)),
  ].flat();
  const goneDays = new Set(gone.filter(({ isDate }) => isDate).map(({ wall }) => wall));
  const goneInstants = new Set(gone.filter(({ isDate }) => !isDate).map(instant));
  const { timeZone } = reading.context.options;
  const details = detailsOf(event, reading);
  return all
    .filter((time) => !goneDays.has(startOfDay(time.wall)) && !goneInstants.has(instant(time)))
    .map((time) => {
      const span = { start: time.wall, end: time.wall + time.length };
      const instants = { start: instant(time), end: time.instantOf(span.end) };
      return { ...(time.zone === timeZone ? span : meetingAt(instants, timeZone)), ...details };
    });
}
