// From the times at which something takes place to slots. Tables and calendars both end here.
import type { ImportQuestion } from '../../../shared/files/import-types.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { DAY, WEEK, isoDate, toInstant, toWall, type WallTime } from '../../../shared/schedule/clock.ts';
import { dateText, nameSlots } from '../../../shared/schedule/names.ts';
import { overlapFault } from '../../../shared/schedule/overlap.ts';
import { slotAt, unitsFor, type Slot, type Span } from '../../../shared/schedule/slots.ts';
import type { ItemInput } from '../../../shared/session/commands.ts';
import { listed, type Context } from './context.ts';
import { BadFile, tooMany, type Place } from './faults.ts';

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
  label: string;
  place: Place;
}

type Draft = Slot<Omit<ItemInput, 'name'>> & { series: Series };

const SUGGESTED_WEEKS = [10, 12, 14, 26, 52];

export function meetingAt(instants: Span, timeZone: string): Meeting {
  const [start, end] = [toWall(instants.start, timeZone), toWall(instants.end, timeZone)];
  // Within the hour that the clocks repeat, the end can read earlier than the start.
  return { start, end: end > start ? end : start + instants.end - instants.start, instants };
}

export function lastDayQuestion(cause: string, firstDay: WallTime): ImportQuestion {
  const choices = SUGGESTED_WEEKS.map((weeks) => {
    const day = firstDay + weeks * WEEK - DAY;
    return { value: isoDate(day), label: `${dateText(day)} (${weeks} weeks)` };
  });
  return { key: 'until', text: `${cause} Until when should it repeat?`, choices };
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
      `${series.place.row ? 'this' : series.label} starts at a time that the clocks skip on ${dateText(first.start)}.`,
      series.place,
    );
  }
  return { ...times, room, description, units: unitsFor(times), series };
}

/** Takes its series one at a time, so that a file with too many slots is refused before all are worked out. */
export function slotsOf(all: Iterable<Series>, context: Context): ItemInput[] {
  const { timeZone } = context.options;
  const drafts: Draft[] = [];
  const parted: string[] = [];
  for (const series of all) {
    const groups = weeklyGroups(series.meetings);
    if (drafts.length + groups.length > LIMITS.goods) throw tooMany(LIMITS.goods, 'slots');
    if (groups.length > 1) parted.push(series.label);
    drafts.push(...groups.map((group) => draftOf(group, series, timeZone)));
  }
  if (drafts.length === 0) throw new BadFile(['The file has no slots.', ...context.notes].join(' '));
  if (parted.length > 0) {
    context.notes.push(
      `Made into several slots, one for each room, day and time in ${timeZone}: ${listed(parted)}.`,
    );
  }
  const ownNames = new Set(drafts.map(({ series }) => series.name));
  const isNamed = ownNames.size === drafts.length && !ownNames.has(undefined);
  const slots = nameSlots(drafts, timeZone).map(({ series, ...slot }) => ({
    item: isNamed
      ? { ...slot, name: series.name ?? slot.name }
      : { ...slot, description: slot.description ?? series.name },
    row: series.place.row,
  }));
  const overlap = overlapFault(
    slots.map(({ item, row }) => ({ ...item, name: row ? `${item.name} (row ${row})` : item.name })),
    timeZone,
  );
  if (overlap) throw new BadFile(overlap);
  return slots.map(({ item }) => item);
}
