import { WEEK, startOfDay, startOfWeek, weekdayOf, type WallTime } from '../../shared/schedule/clock.ts';
import { dateText, dayText } from '../../shared/schedule/names.ts';
import type { Timed } from '../../shared/schedule/slots.ts';
import { formatList } from '../ui/format.ts';
import { words } from '../words/venue-time.ts';
import { groupBy, type Placed, type PlacedSlot } from './week-layout.ts';

const MOST_BREAKS_NAMED = 4;

/** A slot or a booking, with the weeks in which it repeats. */
type Dated = Placed & { slot: Timed };

export interface Term {
  firstDay: WallTime;
  lastDay: WallTime;
  /** The Mondays of the weeks between them in which nothing takes place. */
  weeksOff: WallTime[];
}

function datesOf({ start, slot }: Dated): WallTime[] {
  return (slot.weeks ?? [0]).map((week) => start + week * WEEK);
}

/** The dates that some slots cover between them. There must be at least one. */
export function termOf(slots: readonly Dated[]): Term {
  const dates = [...new Set(slots.flatMap(datesOf))].sort((a, b) => a - b);
  const [firstDay, lastDay] = [dates[0], dates[dates.length - 1]];
  const busy = new Set(dates.map(startOfWeek));
  const weeksOff: WallTime[] = [];
  for (let monday = startOfWeek(firstDay); monday < lastDay; monday += WEEK) {
    if (!busy.has(monday)) weeksOff.push(monday);
  }
  return { firstDay, lastDay, weeksOff };
}

/** The weekly ones that miss weeks in which others take place. */
export function skipsWeeks<Each extends Dated>(slots: readonly Each[]): Set<Each> {
  const weekly = slots.filter((slot) => slot.weekly);
  // A term need not start on a Monday or end on a Sunday, so some days have up to two dates fewer.
  const fewest = Math.max(...weekly.map((slot) => datesOf(slot).length)) - 2;
  const short = [...groupBy(weekly, ({ start }) => weekdayOf(start)).values()].flatMap((sameDay) => {
    const days = new Set(sameDay.flatMap(datesOf).map(startOfDay));
    return sameDay.filter(
      (slot) => datesOf(slot).length < Math.max(days.size, fewest) || isFortnightly(slot),
    );
  });
  return new Set(short);
}

/** The slots that skip weeks, by their place in the list. */
export function partTermSlots(slots: readonly PlacedSlot[]): Set<number> {
  return new Set(Array.from(skipsWeeks(slots), ({ good }) => good));
}

export function isFortnightly({ slot: { weeks = [] } }: Dated): boolean {
  return weeks.length > 2 && weeks.every((week) => week % 2 === 0);
}

/** How often something takes place, if the sentence is to say so. */
type Rhythm = 'weekly' | 'fortnightly' | 'unsaid';

/** One year is named once: after the last day, or before the first where dates begin with it, as in Chinese. */
function endsText(firstDay: WallTime, lastDay: WallTime): { first: string; last: string } {
  const [first, last] = [dateText(firstDay), dateText(lastDay)];
  const [firstYear, lastYear] = [firstDay, lastDay].map((day) => String(new Date(day).getUTCFullYear()));
  if (firstYear !== lastYear) return { first, last };
  return first.startsWith(firstYear) ? { first, last: dayText(lastDay) } : { first: dayText(firstDay), last };
}

function datesText({ firstDay, lastDay, weeksOff }: Term, rhythm: Rhythm): string {
  const dates = { rhythm, ...endsText(firstDay, lastDay) };
  const count = weeksOff.length;
  if (count === 0) return words.term.unbroken(dates);
  if (count > MOST_BREAKS_NAMED) return words.term.weeksOff({ ...dates, count });
  return words.term.except({ ...dates, count, mondays: formatList(weeksOff.map((day) => dayText(day))) });
}

/** `1 Mar to 28 May 2027, except the week of 29 Mar` */
export function termText(slots: readonly Dated[], rhythm: Rhythm = 'unsaid'): string {
  const term = termOf(slots);
  if (startOfDay(term.firstDay) === startOfDay(term.lastDay)) return dateText(term.firstDay);
  return datesText(slots.every(({ weekly }) => weekly) ? term : { ...term, weeksOff: [] }, rhythm);
}

/** The dates of one weekly slot or booking. */
export function repeatText(dated: Dated): string {
  if (!isFortnightly(dated)) return termText([dated]);
  const term = termOf([dated]);
  const missed = term.weeksOff.filter((monday) => (monday - startOfWeek(term.firstDay)) % (2 * WEEK) === 0);
  return datesText({ ...term, weeksOff: missed }, 'fortnightly');
}
