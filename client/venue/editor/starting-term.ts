import { DAY, WEEK, isoDate, startOfWeek, toWall } from '../../../shared/schedule/clock.ts';
import type { Pattern } from '../../../shared/schedule/pattern.ts';
import { termOf } from '../term.ts';
import type { PlacedSlot } from '../week-layout.ts';

const USUAL_WEEKS = 12;

export type TermDates = Pick<Pattern, 'firstDay' | 'lastDay' | 'weeksOff'>;

/** The dates with which a form opens: those of the slots given, or else a term from next Monday. */
export function startingTerm(slots: readonly PlacedSlot[], timeZone: string): TermDates {
  const monday = startOfWeek(toWall(Date.now(), timeZone)) + WEEK;
  const { firstDay, lastDay, weeksOff } =
    slots.length > 0
      ? termOf(slots)
      : { firstDay: monday, lastDay: monday + (USUAL_WEEKS - 1) * WEEK, weeksOff: [] };
  // To the end of its week, so that a slot moved to a later weekday keeps its last date.
  const sunday = startOfWeek(lastDay) + WEEK - DAY;
  return { firstDay: isoDate(firstDay), lastDay: isoDate(sunday), weeksOff: weeksOff.map(isoDate) };
}
