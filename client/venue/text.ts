// Lengths, times and requests as text.
import { locale } from '../../shared/language/current.ts';
import { isolate } from '../../shared/language/format-message.ts';
import { weekdayOf, type WallTime } from '../../shared/schedule/clock.ts';
import { dateText, dayName, dayText, hoursText } from '../../shared/schedule/names.ts';
import type { Span } from '../../shared/schedule/slots.ts';
import type { Need } from '../../shared/session/venue/types.ts';
import type { SessionRequest } from '../../shared/timetable/model.ts';
import { words } from '../words/venue-time.ts';

/** A room and local times. One that is not weekly is named with its date. */
export interface When extends Span {
  room: string;
  weekly: boolean;
}

export function lengthText(exact: number): string {
  const minutes = Math.round(exact);
  if (minutes > 0 && minutes < 120 && minutes !== 60) return words.minutes({ minutes });
  if (minutes % 30 === 0) return words.hours({ hours: minutes / 60 });
  return words.hoursAndMinutes({ hours: Math.floor(minutes / 60), minutes: minutes % 60 });
}

/** `Tuesday`, or `Tuesday 2 Mar`. */
export function dayOfText({ start, weekly }: Pick<When, 'start' | 'weekly'>): string {
  return weekly ? dayName(weekdayOf(start)) : `${dayName(weekdayOf(start))} ${dayText(start)}`;
}

export function timeText(when: Omit<When, 'room'>): string {
  return `${dayOfText(when)} ${hoursText(when)}`;
}

export function whenText(when: When): string {
  return `${timeText(when)} (${isolate(when.room)})`;
}

export function requestText({ sessions, shortest, longest }: SessionRequest): string {
  return shortest === longest
    ? words.request({ sessions, length: lengthText(longest) })
    : words.flexibleRequest({ sessions, shortest: lengthText(shortest), longest: lengthText(longest) });
}

export function weekText(firstDay: WallTime | undefined): string {
  return firstDay === undefined ? words.everyWeek : words.weekOf({ date: dateText(firstDay) });
}

export function zoneText(timeZone: string): string {
  return words.zone({ zone: timeZone.replaceAll('_', ' ') });
}

/** Rounded up, since it is a promise. */
export function gapText(gap: number): string {
  const percent = new Intl.NumberFormat(locale(), { style: 'percent', maximumFractionDigits: 1 });
  return percent.format(Math.max(1, Math.ceil(gap * 1000)) / 1000);
}

/** What an activity asks for. `place` is given where its group has several. */
export function needText({ name, request, size }: Need, place?: number): string {
  const title = place === undefined ? undefined : isolate(activityTitle(name, place));
  return [title, requestText(request), size && words.people({ size })].filter(Boolean).join(' · ');
}

export function activityTitle(name: string | undefined, place: number): string {
  return name || words.activity({ number: place + 1 });
}

const collator = new Intl.Collator(locale(), { numeric: true });

export function byName(a: { name: string }, b: { name: string }): number {
  return collator.compare(a.name, b.name);
}
