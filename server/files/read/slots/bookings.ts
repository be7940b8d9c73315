// The bookings in a timetable, of which some or all can be fixed in advance for the next one.
import type { Imported, ImportedBooking, KeyedQuestion } from '../../../../shared/files/import-types.ts';
import { flagAt, nameAt, optionalNameAt } from '../../../../shared/files/read/cells.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { tooMany } from '../../../../shared/files/read/faults.ts';
import { textAt, type Row } from '../../../../shared/files/read/sheet.ts';
import type { Table } from '../../../../shared/files/read/table.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { TIMETABLE_LIMITS } from '../../../../shared/timetable/limits.ts';
import { marksOf } from '../exports/own-sheets.ts';
import { availabilityOf } from './grid.ts';
import { isTaken } from './slot-columns.ts';

export interface Hold extends Pick<ImportedBooking, 'holder' | 'activity' | 'activityPlace'> {
  /** The file itself says that it is fixed. */
  isFixed: boolean;
}

export interface HeldSlots extends Omit<Imported['slots'], 'bookings'> {
  held: (ImportedBooking & Hold)[];
}

const FREE = marksOf((_, { free }) => ['', '-', free]);
const KEPT_BACK = marksOf((_, { keptBack }) => [keptBack]);

export function holdAt(row: Row, { header, columns }: Table): Hold | undefined {
  const text = textAt(row, columns.holder);
  if (FREE.has(text) || availabilityOf(text) === 'free') return undefined;
  return {
    holder: KEPT_BACK.has(text) ? undefined : nameAt(row, columns.holder, 'other'),
    activity: optionalNameAt(row, columns.activity),
    isFixed:
      flagAt(row, columns.fixed) || isTaken(textAt(row, columns.status), textAt(header, columns.status)),
  };
}

/** Undefined for the first activity, which a booking counts towards anyway. */
export function placeAmong(
  activities: readonly (string | undefined)[],
  activity: string | undefined,
): number | undefined {
  const place = activities.indexOf(activity);
  return place > 0 ? place : undefined;
}

export function withBookings({ held, ...slots }: HeldSlots, context: Context): Imported['slots'] {
  if (held.length === 0) return slots;
  const marked = held.filter(({ isFixed }) => isFixed);
  const isMixed = marked.length > 0 && marked.length < held.length;
  const both = [
    { value: 'none', label: say('noBookingsChoice') },
    { value: 'all', label: say('allBookingsChoice') },
  ];
  const question: KeyedQuestion = {
    key: 'bookings',
    text: say('askBookings', { count: held.length }),
    choices: isMixed
      ? [{ value: 'fixed', label: say('markedBookingsChoice', { count: marked.length }) }, ...both]
      : both,
  };
  const { bookings: answer } = context.options;
  if (!answer && marked.length < held.length) context.doubt(question);
  const kept = { all: held, fixed: marked, none: [] }[answer ?? 'fixed'];
  if (kept.length > TIMETABLE_LIMITS.heldBookings) throw tooMany(TIMETABLE_LIMITS.heldBookings, 'bookings');
  if (kept.length > 0) context.note('fixedBookings', { count: kept.length }, question);
  if (kept.length < held.length)
    context.note('freedBookings', { count: held.length - kept.length }, question);
  return {
    ...slots,
    bookings: kept.length > 0 ? kept.map(({ isFixed: _, ...booking }) => booking) : undefined,
  };
}
