// Slots from iCalendar, as Google and Outlook write it.
import ICAL from 'ical.js';
import { nameSchema } from '../../../shared/division/schemas.ts';
import type { Imported } from '../../../shared/files/import-types.ts';
import { FILE_LIMITS } from '../../../shared/files/limits.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { DAY, WEEK, startOfDay, type WallTime } from '../../../shared/schedule/clock.ts';
import { oneLine } from '../../../shared/text/names.ts';
import {
  EventFault,
  propertiesOf,
  repeatsOf,
  textOf,
  timeReader,
  type CalendarTime,
  type Component,
  type Rule,
  type TimeReader,
} from './calendar-times.ts';
import { listed, type Context } from './context.ts';
import { Ambiguity, BadFile, quoted, tooMany } from './faults.ts';
import { lastDayQuestion, meetingAt, slotsOf, type Meeting, type Series } from './series.ts';

interface Reading {
  context: Context;
  timeOf: TimeReader;
  leftOut: Record<'cancelled' | 'all-day' | 'having no length', Set<string>>;
  /** The occurrences worked out so far, whether or not they became slots. */
  work: number;
}

const MOST_WORK = 2 * LIMITS.goods * LIMITS.weeks;

function parseCalendars(text: string): Component[] {
  const events = text.match(/^BEGIN:VEVENT/gim)?.length ?? 0;
  if (events > FILE_LIMITS.calendarEvents) throw tooMany(FILE_LIMITS.calendarEvents, 'events');
  try {
    const parsed = ICAL.parse(text.trim().replace(/^((?:BEGIN|END):\w+)[ \t]+$/gim, '$1')) as
      Component | Component[];
    return typeof parsed[0] === 'string' ? [parsed as Component] : (parsed as Component[]);
  } catch (error) {
    const cause = error instanceof ICAL.parse.ParserError ? `: ${quoted(error.message)}` : '';
    throw new BadFile(`The calendar is damaged or incomplete${cause}.`);
  }
}

function labelOf(event: Component): string {
  return quoted(
    textOf(event, 'summary') || textOf(event, 'location') || textOf(event, 'dtstart') || 'untitled',
  );
}

function timesOf(
  event: Component,
  name: string,
  { timeOf }: Reading,
  fallback?: CalendarTime,
): CalendarTime[] {
  return propertiesOf(event, name).flatMap(([, parameters, , ...values]) =>
    values.map((value) => timeOf(value, parameters, fallback)),
  );
}

function instant({ wall, instantOf }: CalendarTime): number {
  return instantOf(wall);
}

function durationOf(text: string): number {
  return ICAL.Duration.fromString(text).toSeconds() * 1000;
}

/** On the clock of its start, so that a repeat keeps both its times. */
function lengthOf(event: Component, start: CalendarTime, reading: Reading): number {
  const [end] = timesOf(event, 'dtend', reading, start);
  if (!end) return durationOf(textOf(event, 'duration') || 'PT0S');
  return end.zone === start.zone ? end.wall - start.wall : instant(end) - instant(start);
}

function startsOf(event: Component, start: CalendarTime, reading: Reading): WallTime[] {
  const rules = propertiesOf(event, 'rrule').map(([, , , rule]) => rule as Rule);
  if (rules.length === 0) return [start.wall];
  if (rules.length > 1 || propertiesOf(event, 'exrule').length > 0)
    throw new EventFault('has more than one rule for its repeats');
  const [rule] = rules;
  const { until: answer } = reading.context.options;
  // Some programs write a far-off year for no end.
  const written = rule.until && rule.until < '2100' ? rule.until : undefined;
  const last = written ?? (rule.count ? undefined : answer);
  if (!last && !rule.count) {
    throw new Ambiguity(
      lastDayQuestion(`The event ${labelOf(event)} repeats without end.`, startOfDay(start.wall)),
    );
  }
  const until = last ? reading.timeOf(last, {}, start) : undefined;
  const isWanted = (wall: WallTime): boolean =>
    !until || (until.isDate ? wall < until.wall + DAY : start.instantOf(wall) <= instant(until));
  const starts = repeatsOf(rule, start.wall, isWanted);
  // The event's own start counts, even where its rule would not give it.
  return starts[0] === start.wall || !isWanted(start.wall)
    ? starts
    : [start.wall, ...starts].slice(0, rule.count);
}

function detailsOf(event: Component): Pick<Meeting, 'room' | 'description'> {
  const room = oneLine(textOf(event, 'location')) || undefined;
  const fault = room && nameSchema.safeParse(room).error?.issues[0].message;
  if (fault)
    throw new EventFault(`has a location that ${fault.replace('may have at most', 'is longer than')}`);
  return {
    room,
    description: oneLine(textOf(event, 'summary')).slice(0, LIMITS.descriptionLength) || undefined,
  };
}

function reasonToSkip(event: Component): 'cancelled' | 'all-day' | undefined {
  if (textOf(event, 'status').toUpperCase() === 'CANCELLED') return 'cancelled';
  const isAllDay =
    /^[\d-]+(T::)?$/.test(textOf(event, 'dtstart')) ||
    textOf(event, 'x-microsoft-cdo-alldayevent') === 'TRUE';
  return isAllDay ? 'all-day' : undefined;
}

/** `changes` replace single occurrences, which are left out here. */
function meetingsOf(event: Component, changes: readonly Component[], reading: Reading): Meeting[] {
  const skipped = reasonToSkip(event);
  const [start] = skipped ? [] : timesOf(event, 'dtstart', reading);
  if (!skipped && !start) throw new EventFault('has no start');
  const length = skipped ? 0 : lengthOf(event, start, reading);
  if (length < 0 || length >= WEEK)
    throw new EventFault(length < 0 ? 'ends before it starts' : 'lasts a week or more');
  if (length === 0) {
    reading.leftOut[skipped ?? 'having no length'].add(labelOf(event));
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
  if (all.length > FILE_LIMITS.repeats)
    throw new EventFault(`repeats more than ${FILE_LIMITS.repeats} times`, 'too-large');
  if ((reading.work += all.length) > MOST_WORK) throw tooMany(MOST_WORK, 'occurrences');
  const gone = [
    timesOf(event, 'exdate', reading, start),
    ...changes.map((change) => timesOf(change, 'recurrence-id', reading, start)),
  ].flat();
  const goneDays = new Set(gone.filter(({ isDate }) => isDate).map(({ wall }) => wall));
  const goneInstants = new Set(gone.filter(({ isDate }) => !isDate).map(instant));
  const { timeZone } = reading.context.options;
  const details = detailsOf(event);
  return all
    .filter((time) => !goneDays.has(startOfDay(time.wall)) && !goneInstants.has(instant(time)))
    .map((time) => {
      const span = { start: time.wall, end: time.wall + time.length };
      const instants = { start: instant(time), end: time.instantOf(span.end) };
      return { ...(time.zone === timeZone ? span : meetingAt(instants, timeZone)), ...details };
    });
}

function isChange(event: Component): boolean {
  return propertiesOf(event, 'recurrence-id').length > 0;
}

/** The events of one UID, in their latest revision. Some programs give one UID to unrelated events. */
function seriesOf(events: Component[], reading: Reading): Series[] {
  const changes = events.filter(isChange);
  const revision = (event: Component): number => Number(textOf(event, 'sequence')) || 0;
  const latest = Math.max(...events.filter((event) => !isChange(event)).map(revision));
  const masters = events.filter((event) => !isChange(event) && revision(event) === latest);
  const read = (event: Component, others: Component[]): Meeting[] => {
    try {
      if (propertiesOf(event, 'recurrence-id').some(([, { range }]) => range)) {
        throw new EventFault('changes “this and all later” repeats. Save those as an event of their own');
      }
      return meetingsOf(event, others, reading);
    } catch (error) {
      if (error instanceof BadFile || error instanceof Ambiguity) throw error;
      const fault =
        error instanceof EventFault ? error : new EventFault('has times or repeats that cannot be read');
      throw new BadFile(`The event ${labelOf(event)} ${fault.message}.`, {}, fault.code);
    }
  };
  const [first = changes[0], ...others] = masters;
  const own = masters.length > 0 ? read(first, changes) : [];
  // Outlook leaves out of a change whatever stays the same.
  const inherited = first[1].filter(([name]) => name === 'location' || name === 'summary');
  const moved = changes.flatMap(([name, properties]) => read([name, [...properties, ...inherited], []], []));
  const isCancelled = masters.length > 0 && reasonToSkip(first) === 'cancelled';
  return [
    { meetings: isCancelled ? [] : [...own, ...moved], label: labelOf(first), place: {} },
    ...others.map((event) => ({ meetings: read(event, []), label: labelOf(event), place: {} })),
  ];
}

function* allSeries(text: string, context: Context): Generator<Series> {
  const leftOut: Reading['leftOut'] = {
    cancelled: new Set(),
    'all-day': new Set(),
    'having no length': new Set(),
  };
  let work = 0;
  for (const calendar of parseCalendars(text)) {
    const reading = { context, timeOf: timeReader(calendar, context.options.timeZone), leftOut, work };
    const byUid = new Map<unknown, Component[]>();
    for (const event of calendar[2].filter(([name]) => name === 'vevent')) {
      const uid = textOf(event, 'uid') || event;
      if (!byUid.get(uid)?.push(event)) byUid.set(uid, [event]);
    }
    for (const events of byUid.values()) yield* seriesOf(events, reading);
    work = reading.work;
  }
  for (const [reason, labels] of Object.entries(leftOut)) {
    if (labels.size > 0) context.notes.push(`Left out, as ${reason}: ${listed([...labels])}.`);
  }
}

export function readCalendar(text: string, context: Context): Imported['slots'] {
  return { items: slotsOf(allSeries(text, context), context) };
}
