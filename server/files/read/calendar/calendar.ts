// Slots from iCalendar, as Google and Outlook write it.
import ICAL from 'ical.js';
import { z } from 'zod';
import { nameSchema } from '../../../../shared/division/schemas.ts';
import type { Imported } from '../../../../shared/files/import-types.ts';
import { FILE_LIMITS } from '../../../../shared/files/limits.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { Ambiguity, BadFile, quoted, tooMany } from '../../../../shared/files/read/faults.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { TIMETABLE_LIMITS } from '../../../../shared/timetable/limits.ts';
import { withBookings, type Hold } from '../slots/bookings.ts';
import { slotsOf, type Meeting, type Series } from '../slots/series.ts';
import { ALL_CALENDARS } from '../source.ts';
import { EventFault, propertiesOf, textOf, timeReader, type Component } from './calendar-times.ts';
import {
  instant,
  labelOf,
  meetingsOf,
  reasonToSkip,
  termOf,
  timesOf,
  type CalendarReading,
} from './event.ts';

const placeSchema = z.coerce.number().int().min(1).lt(TIMETABLE_LIMITS.activities);

function parseCalendars(text: string): Component[] {
  const events = text.match(/^BEGIN:VEVENT/gim)?.length ?? 0;
  if (events > FILE_LIMITS.calendarEvents) throw tooMany(FILE_LIMITS.calendarEvents, 'events');
  try {
    const parsed = ICAL.parse(text.trim().replace(/^((?:BEGIN|END):\w+)[ \t]+$/gim, '$1')) as
      Component | Component[];
    return typeof parsed[0] === 'string' ? [parsed as Component] : (parsed as Component[]);
  } catch (error) {
    throw new BadFile(
      error instanceof ICAL.parse.ParserError
        ? say('damagedCalendarAt', { cause: quoted(error.message) })
        : say('damagedCalendar'),
    );
  }
}

function isChange(event: Component): boolean {
  return propertiesOf(event, 'recurrence-id').length > 0;
}

function revisionOf(event: Component): number {
  return Number(textOf(event, 'sequence')) || 0;
}

/** An occurrence that was changed more than once is as its last change left it. */
function latestChanges(changes: Component[], reading: CalendarReading): Component[] {
  const latest = new Map<unknown, Component>();
  for (const change of changes.toSorted((a, b) => revisionOf(a) - revisionOf(b))) {
    const changed = readEvent(change, reading, () => timesOf(change, 'recurrence-id', reading).map(instant));
    if (changed.length > 0) latest.set(changed[0], change);
  }
  return [...latest.values()];
}

/** An event that cannot be read is left out, and does not take the others with it. */
function readEvent<Read>(event: Component, { context }: CalendarReading, read: () => Read[]): Read[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof BadFile || error instanceof Ambiguity) throw error;
    const { key, params } = error instanceof EventFault ? error.saying : say('eventUnreadable');
    const code = key === 'eventTooOften' ? 'too-large' : 'bad-file';
    context.flag('eventLeftOut', new BadFile(say(key, { ...params, name: labelOf(event) }), {}, code));
    return [];
  }
}

function withinTerm(meetings: Meeting[], label: string, context: Context): Series {
  const term = termOf(context);
  const kept = meetings.filter(({ start }) => start >= term.start && start < term.end);
  if (kept.length === 0 && meetings.length > 0) context.noteEntry('leftOut', label, { reason: 'outside' });
  else if (kept.length < meetings.length) context.noteEntry('clipped', label);
  return { meetings: kept, label, place: {} };
}

/** The events of one UID, in their latest revision. Some programs give one UID to unrelated events. */
function seriesOf(events: Component[], reading: CalendarReading): Series[] {
  if (events.some((event) => propertiesOf(event, 'recurrence-id').some(([, { range }]) => range))) {
    reading.context.flag('eventLeftOut', new BadFile(say('eventChangesLater', { name: labelOf(events[0]) })));
    return [];
  }
  const changes = latestChanges(events.filter(isChange), reading);
  const latest = Math.max(...events.filter((event) => !isChange(event)).map(revisionOf));
  const masters = events.filter((event) => !isChange(event) && revisionOf(event) === latest);
  const read = (event: Component, others: Component[]): Meeting[] =>
    readEvent(event, reading, () => meetingsOf(event, others, reading));
  const [first = events[0], ...others] = masters;
  const own = masters.length > 0 ? read(first, changes) : [];
  // Outlook leaves out of a change whatever stays the same.
  const inherited = first[1].filter(([name]) => name === 'location' || name === 'summary');
  const moved = changes.flatMap(([name, properties]) => read([name, [...properties, ...inherited], []], []));
  const isCancelled = masters.length > 0 && reasonToSkip(first) === 'cancelled';
  return [
    withinTerm(isCancelled ? [] : [...own, ...moved], labelOf(first), reading.context),
    ...others.map((event) => withinTerm(read(event, []), labelOf(event), reading.context)),
  ];
}

/** Evenhand's own calendars title a booking `Choir (Soloists): Hall`. */
function holdOf(event: Component): Hold | undefined {
  const [summary, room] = [textOf(event, 'summary'), textOf(event, 'location')];
  const activity = nameSchema.safeParse(textOf(event, 'x-evenhand-activity')).data;
  const ending = `${activity ? ` (${activity})` : ''}: ${room}`;
  const holder = summary.endsWith(ending)
    ? nameSchema.safeParse(summary.slice(0, -ending.length)).data
    : undefined;
  const activityPlace = placeSchema.safeParse(textOf(event, 'x-evenhand-activity-place')).data;
  const isFixed = textOf(event, 'x-evenhand-fixed') === 'TRUE';
  return holder ? { holder, activity, activityPlace, isFixed } : undefined;
}

function* allSeries(text: string, context: Context): Generator<Series> {
  let work = 0;
  for (const calendar of parseCalendars(text)) {
    // Of an archive's calendars, each is likely to be one room's.
    const usualRoom = context.options.sheet === ALL_CALENDARS ? textOf(calendar, 'x-wr-calname') : '';
    const reading = { context, timeOf: timeReader(calendar, context.options.timeZone), usualRoom, work };
    const byUid = new Map<unknown, Component[]>();
    for (const event of calendar[2].filter(([name]) => name === 'vevent')) {
      const uid = textOf(event, 'uid') || event;
      if (!byUid.get(uid)?.push(event)) byUid.set(uid, [event]);
    }
    const isOwn = textOf(calendar, 'prodid').startsWith('-//Evenhand//');
    if (isOwn) context.note('outcome', { of: 'timetable' });
    for (const events of byUid.values()) {
      const hold = isOwn ? holdOf(events[0]) : undefined;
      yield* seriesOf(events, reading).map((series) => ({ ...series, hold }));
    }
    work = reading.work;
  }
}

export function readCalendar(text: string, context: Context): Imported['slots'] {
  return withBookings(slotsOf(allSeries(text, context), context), context);
}
