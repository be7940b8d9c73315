import { WEEK, startOfDay, startOfWeek, weekdayOf, type WallTime } from '../../shared/schedule/clock.ts';
import { weekWords as words } from '../words/venue.ts';
import { groupBy, type PlacedSlot } from './week-layout.ts';

export interface Term {
  firstDay: WallTime;
  lastDay: WallTime;
  /** The Mondays of the weeks between them in which nothing takes place. */
  weeksOff: WallTime[];
}

function datesOf({ start, slot }: PlacedSlot): WallTime[] {
  return (slot.weeks ?? [0]).map((week) => start + week * WEEK);
}

/** The dates that some slots cover between them. There must be at least one. */
export function termOf(slots: readonly PlacedSlot[]): Term {
  const dates = [...new Set(slots.flatMap(datesOf))].sort((a, b) => a - b);
  const [firstDay, lastDay] = [dates[0], dates[dates.length - 1]];
  const busy = new Set(dates.map(startOfWeek));
  const weeksOff: WallTime[] = [];
  for (let monday = startOfWeek(firstDay); monday < lastDay; monday += WEEK) {
    if (!busy.has(monday)) weeksOff.push(monday);
  }
  return { firstDay, lastDay, weeksOff };
}

/** The weekly slots that miss some week in which others take place on their day, by their place in the list. */
export function partTermSlots(slots: readonly PlacedSlot[]): Set<number> {
  const weekly = slots.filter((slot) => slot.weekly);
  const short = [...groupBy(weekly, ({ start }) => weekdayOf(start)).values()].flatMap((sameDay) => {
    const days = new Set(sameDay.flatMap(datesOf).map(startOfDay));
    return sameDay.filter((slot) => datesOf(slot).length < days.size);
  });
  return new Set(short.map(({ good }) => good));
}

/** `1 Mar to 28 May 2027, except the week of 29 Mar` */
export function termText(slots: readonly PlacedSlot[]): string {
  const { firstDay, lastDay, weeksOff } = termOf(slots);
  const dates = words.dates(startOfDay(firstDay), startOfDay(lastDay));
  const hasBreaks = weeksOff.length > 0 && slots.every(({ weekly }) => weekly);
  return hasBreaks ? `${dates}, ${words.except(weeksOff)}` : dates;
}
