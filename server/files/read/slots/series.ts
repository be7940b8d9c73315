// From the times at which something takes place to slots. Tables and calendars both end here.
import type { KeyedQuestion } from '../../../../shared/files/import-types.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { BadFile, tooMany, type Place } from '../../../../shared/files/read/faults.ts';
import { say, type Phrase, type Saying } from '../../../../shared/files/sayings.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { DAY, WEEK, isoDate, toInstant, toWall, type WallTime } from '../../../../shared/schedule/clock.ts';
import { nameSlots } from '../../../../shared/schedule/names.ts';
import { findOverlap } from '../../../../shared/schedule/overlap.ts';
import { slotAt, unitsFor, type Slot, type Span } from '../../../../shared/schedule/slots.ts';
import type { ItemInput } from '../../../../shared/session/commands.ts';
import { TIMETABLE_LIMITS } from '../../../../shared/timetable/limits.ts';
import type { HeldSlots, Hold } from './bookings.ts';

/** One occurrence, in the session's local time. `instants` is there where the file gave another zone. */
export interface Meeting extends Span {
  instants?: Span;
  room?: string;
  description?: string;
}

export interface Series {
  meetings: Meeting[];
  /** The file's own name for it. */
  name?: string;
  /** `row 4`, or `“Choir”` */
  label: Phrase;
  units?: number;
  hold?: Hold;
  place: Place;
}

type Draft = Slot<Omit<ItemInput, 'name'>> & { series: Series };

const SUGGESTED_WEEKS = [10, 12, 14, 26, 52];

export function meetingAt(instants: Span, timeZone: string): Meeting {
  const [start, end] = [toWall(instants.start, timeZone), toWall(instants.end, timeZone)];
  // Within the hour that the clocks repeat, the end can read earlier than the start.
  return { start, end: end > start ? end : start + instants.end - instants.start, instants };
}

export function lastDayQuestion(text: Saying, firstDay: WallTime): KeyedQuestion {
  const choices = SUGGESTED_WEEKS.map((weeks) => {
    const day = firstDay + weeks * WEEK - DAY;
    return { value: isoDate(day), label: say('untilChoice', { day: { day }, weeks }) };
  });
  return { key: 'until', text, choices };
}

/** Meetings at the same local time of the week, in the same room, are one slot for up to a year. */
function weeklyGroups(meetings: readonly Meeting[]): Meeting[][] {
  const groups: Meeting[][] = [];
  const open = new Map<string, Meeting[]>();
  for (const meeting of meetings.toSorted((a, b) => a.start - b.start)) {
    const key = [meeting.start % WEEK, meeting.end - meeting.start, meeting.room].join();
    const group = open.get(key);
    if (group?.at(-1)?.start === meeting.start) continue;
    if (group && meeting.start - group[0].start < LIMITS.weeks * WEEK) group.push(meeting);
    else open.set(key, groups[groups.push([meeting]) - 1]);
  }
  return groups;
}

function draftOf(group: Meeting[], series: Series, timeZone: string): Draft {
  const [first] = group;
  const { instants, room, description } = first;
  const weeks = group.map(({ start }) => (start - first.start) / WEEK);
  const times =
    instants && group.length === 1 ? slotAt(instants, weeks, 'UTC') : slotAt(first, weeks, timeZone);
  const isSkipped =
    group.length === 1 && !instants && toWall(toInstant(first.start, timeZone), timeZone) !== first.start;
  if (isSkipped || times.end <= times.start) {
    throw new BadFile(
      say(series.place.row ? 'skippedTime' : 'eventSkippedTime', {
        name: series.label,
        day: { day: first.start },
      }),
      series.place,
    );
  }
  return { ...times, room, description, units: series.units ?? unitsFor(times), series };
}

/** Takes its series one at a time, so that a file with too many slots is refused before all are worked out. */
export function slotsOf(all: Iterable<Series>, context: Context): HeldSlots {
  const { timeZone } = context.options;
  const drafts: Draft[] = [];
  for (const series of all) {
    const groups = weeklyGroups(series.meetings);
    if (drafts.length + groups.length > TIMETABLE_LIMITS.slots)
      throw tooMany(TIMETABLE_LIMITS.slots, 'slots');
    if (groups.length > 1) context.noteEntry('severalSlots', series.label, { timeZone });
    const outcome = series.place.row ? 'rowLeftOut' : 'eventLeftOut';
    drafts.push(
      ...(context.attempt(outcome, () => groups.map((group) => draftOf(group, series, timeZone))) ?? []),
    );
  }
  if (drafts.length === 0) {
    const cause = context.remarks.at(-1)?.text;
    throw context.flags[0]?.fault ?? new BadFile(cause ? say('noSlotsBecause', { cause }) : say('noSlots'));
  }
  const roomless = drafts.filter(({ room }) => room === undefined);
  if (roomless.length === drafts.length) context.note('noRooms');
  else for (const { series } of roomless) context.noteEntry('someWithoutRoom', series.label);
  const ownNames = new Set(drafts.map(({ series }) => series.name));
  const isNamed = ownNames.size === drafts.length && !ownNames.has(undefined);
  const slots = nameSlots(drafts, timeZone).map(({ series, ...slot }) => ({
    item: isNamed
      ? { ...slot, name: series.name ?? slot.name }
      : { ...slot, description: slot.description ?? series.name },
    row: series.place.row,
  }));
  const overlap = findOverlap(
    slots.map(({ item }) => item),
    timeZone,
  );
  if (overlap) {
    const [first, second] = [overlap.first, overlap.second].map((name) => {
      const row = slots.find(({ item }) => item.name === name)?.row;
      return row
        ? say('slotInRow', { name: { slot: name }, row: String(row) })
        : say('slot', { name: { slot: name } });
    });
    throw new BadFile(say('overlap', { first, second, room: overlap.room }));
  }
  const held = drafts.flatMap(({ room, start, end, series: { hold } }) =>
    hold && room !== undefined ? [{ room, start, end, ...hold }] : [],
  );
  return { items: slots.map(({ item }) => item), held };
}
