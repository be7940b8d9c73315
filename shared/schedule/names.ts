import { LIMITS } from '../limits.ts';
import { DAY, clockText, weekdayOf, type WallTime } from './clock.ts';
import { WHOLE_SLOT, isWeekly, wallSpan, type Slot, type Span, type Stretch } from './slots.ts';

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** Leaves room in a name for the longest times, a first date and a number. */
const LONGEST_ROOM = LIMITS.nameLength - 60;

/** `Tue` */
export function weekdayText(wall: WallTime): string {
  return WEEKDAYS[weekdayOf(wall)].slice(0, 3);
}

/** `2 Mar` */
export function dayText(wall: WallTime): string {
  const date = new Date(wall);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}

/** `2 Mar 2027` */
export function dateText(wall: WallTime): string {
  return `${dayText(wall)} ${new Date(wall).getUTCFullYear()}`;
}

/** `14:00–15:10`, from local times. The end of a span of a day or more comes with its date. */
export function hoursText({ start, end }: Span): string {
  return `${clockText(start)}–${end - start >= DAY ? `${dayText(end)} ` : ''}${clockText(end)}`;
}

/** `Tue 14:00–15:10` for a stretch of a weekly slot, and `Tue 2 Mar 2027 14:00–15:10` of a single one. */
export function pieceLabel(slot: Slot, piece: Stretch, timeZone: string): string {
  const span = wallSpan(slot, timeZone, piece);
  const date = isWeekly(slot) ? '' : ` ${dateText(span.start)}`;
  return `${weekdayText(span.start)}${date} ${hoursText(span)}`;
}

/** `Main Hall, Tue 14:00–16:00` */
export function slotName(slot: Slot, timeZone: string): string {
  const times = pieceLabel(slot, WHOLE_SLOT, timeZone);
  return slot.room ? `${slot.room.slice(0, LONGEST_ROOM).replace(/\p{Cs}$/u, '')}, ${times}` : times;
}

/** Names each slot apart from the others and from `taken`: by its first date if need be, then by a number. */
export function nameSlots<Each extends Slot>(
  slots: readonly Each[],
  timeZone: string,
  taken: Iterable<string> = [],
): (Each & { name: string })[] {
  const used = new Set(taken);
  return slots.map((slot) => {
    let stem = slotName(slot, timeZone);
    if (used.has(stem) && isWeekly(slot)) stem += ` from ${dateText(wallSpan(slot, timeZone).start)}`;
    let name = stem;
    for (let copy = 2; used.has(name); copy++) name = `${stem} (${copy})`;
    used.add(name);
    return { ...slot, name };
  });
}
