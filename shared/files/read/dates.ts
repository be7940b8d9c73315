// Dates and times as people and spreadsheets write them.
import { DAY, HOUR, MINUTE, weekdayOf, type WallTime } from '../../schedule/clock.ts';
import { monthNamed, plain, weekdayNamed, withEnglishWeekdays } from './date-names.ts';

export type DateOrder = 'day-first' | 'month-first';

export interface DateReading {
  day: WallTime;
  /** Only for a date in figures whose year comes last. */
  order?: DateOrder;
  /** It names no year, so `day` lies in a leap year that stands for any. It may name its weekday. */
  yearless?: { weekday?: number };
}

/** What one cell says. It may hold a date, a time or a span of times, or both. */
export interface Moment {
  /** Two where day and month could be either way round, and none without a date. */
  dates: DateReading[];
  /** Milliseconds since midnight. */
  time?: number;
  endTime?: number;
  /** Milliseconds ahead of UTC, where the cell says so. */
  offset?: number;
}

export const YEARS = { first: 1970, last: 2199 };
const LONGEST_TEXT = 100;
const ANY_YEAR = '2000';
/** `11/1`, `11.1.`, `Mo 11.01` or `1月11日`, but not `11.10` or `9-10`, which may be times. */
const DAY_AND_MONTH = /^\D*\d\d?(\/\d\d?|\. ?\d\d?\.|月 ?\d\d?)\D*$|^\p{L}+\.?,? \d\d?\.(0[1-9]|1[0-2])$/u;

/** Where only dates can be meant, `11.01` is `11.01.` and no time. */
export function withFinalDots(text: string): string {
  return text.replace(/(?<![\d.:/]|\d\.? |\d \p{L}+\.? )\d\d?\.\d\d?(?![\d.:/]| ?(h|uhr|[ap]m)\b)/giu, '$&.');
}

function dayOf(yearText: string, month: number, day: number): WallTime[] {
  const year = Number(yearText) + (yearText.length === 2 ? 2000 : 0);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= YEARS.first && year <= YEARS.last ? [date.getTime()] : [];
}

function figureDates([a, b, c]: string[]): DateReading[] {
  if (a.length === 4) return dayOf(a, Number(b), Number(c)).map((day) => ({ day }));
  if (Number(a) === Number(b)) return dayOf(c, Number(b), Number(a)).map((day) => ({ day }));
  return [
    ...dayOf(c, Number(b), Number(a)).map((day): DateReading => ({ day, order: 'day-first' })),
    ...dayOf(c, Number(a), Number(b)).map((day): DateReading => ({ day, order: 'month-first' })),
  ];
}

function yearlessDates(text: string, figures: string[], month: number | undefined): DateReading[] {
  const [a, b] = figures;
  if (month !== undefined) return figures.length === 1 ? figureDates([ANY_YEAR, String(month + 1), a]) : [];
  if (!DAY_AND_MONTH.test(text)) return [];
  return figureDates(text.includes('月') ? [ANY_YEAR, a, b] : [a, b, ANY_YEAR]);
}

function readDates(text: string): DateReading[] {
  const compact = withEnglishWeekdays(text).replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const tokens =
    compact
      .replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(of|the|de|le|den)\b|[年月日号]/g, ' ')
      .match(/\d+|\p{L}+/gu) ?? [];
  const figures = tokens.filter((token) => /\d/.test(token));
  const words = tokens.filter((token) => !/\d/.test(token));
  // In `mar. 12/1` the word is Tuesday.
  const monthAt =
    figures.length > 2 || DAY_AND_MONTH.test(text)
      ? -1
      : words.findLastIndex((word) => monthNamed(word) !== undefined);
  const month = monthAt < 0 ? undefined : monthNamed(words.splice(monthAt, 1)[0]);
  const weekday = words.length === 1 ? weekdayNamed(words[0]) : undefined;
  if (words.length > 0 && weekday === undefined) return [];
  const yearless = yearlessDates(text, figures, month);
  if (yearless.length > 0) return yearless.map((date) => ({ ...date, yearless: { weekday } }));
  let dates = figures.length === 3 ? figureDates(figures) : [];
  if (figures.length === 2 && month !== undefined) {
    const [year, day] = figures[0].length === 4 ? figures : figures.toReversed();
    dates = dayOf(year, month + 1, Number(day)).map((each) => ({ day: each }));
  }
  return dates.filter(({ day }) => weekday === undefined || weekdayOf(day) === weekday);
}

const CLOCK = /^(\d{1,2})(?:[:.h]?(\d\d)(?::?([0-5]\d)(?:[.,]\d+)?)?)? ?(?:([ap])\.? ?m?\.?|h|hrs|uhr)?$/;

function readClock(text: string, assumedHalf?: string): number | undefined {
  const [, hours, minutes = '0', seconds = '0', half = assumedHalf] =
    CLOCK.exec(
      text
        .replace(
          /^(?:(上午|早上)|下午|晚上) ?(.*)/,
          (_, morning?: string, time?: string) => `${time}${morning ? 'am' : 'pm'}`,
        )
        .replace(/点(?=\d)/, ':')
        .replace(/[点分]/, '')
        .replace(/^(12 )?(noon|midday)$/, '12pm')
        .replace(/^(12 )?midnight$/, '12am'),
    ) ?? [];
  if (hours === undefined || Number(minutes) > 59 || (half && Number(hours) > 12)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const time = hour * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000;
  return time <= DAY ? time : undefined;
}

/** In `2-4pm` the start is in the afternoon too, and in `11-1pm` it is not. */
function readClocks(text: string): Pick<Moment, 'time' | 'endTime'> | undefined {
  const [first, second, ...more] = text
    .replace(/^(from|von|de) (?=\d)/, '')
    .replace(/^(下午|晚上)([^-–~至]*[-–~至]) ?(?=(?:\d|1[01])(?!\d))/, '$1$2$1')
    .split(/ ?(?:\p{Pd}|\b(?:to|bis|a(?= \d))\b|[~至]) ?/u);
  const time = readClock(first);
  if (second === undefined) return time === undefined ? undefined : { time };
  const endTime = readClock(second);
  if (time === undefined || endTime === undefined || more.length > 0) return undefined;
  const later = CLOCK.exec(second)?.[4] === 'p' ? readClock(first, 'p') : undefined;
  return { time: later !== undefined && later < endTime ? later : time, endTime };
}

function readTimes(text: string, isTimestamp: boolean): Omit<Moment, 'dates'> | undefined {
  // `09:00-11:00` is a span, except in an ISO 8601 timestamp, where it is a time and an offset.
  const zoned =
    /^(.*?\d(?: ?[ap]m)?) ?(?:z|(?:utc|gmt)|(?:utc|gmt)?([+-])(0\d|1[0-4]|\d)(?::?([0-5]\d))?)$/.exec(text);
  const clocks = readClocks(text);
  const isSpan = clocks?.endTime !== undefined && !isTimestamp;
  const time = zoned && !isSpan ? readClock(zoned[1]) : undefined;
  if (!zoned || time === undefined) return clocks;
  const [, , sign, hours = '0', minutes = '0'] = zoned;
  return { time, offset: (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE) };
}

/** `expected` settles what bare figures are. Undefined if the text is neither a date nor a time. */
export function readMoment(written: string, expected: 'date' | 'time'): Moment | undefined {
  if (written.length > LONGEST_TEXT) return undefined;
  const text = plain(written);
  const iso = /^(\d{4}-?\d\d-?\d\d)(?:t| (?=\d\d:\d\d:\d\d))(\d.*)$/.exec(text);
  const alone = expected === 'time' ? readTimes(text, false) : undefined;
  if (alone) return { dates: [], ...alone };
  const whole = iso ? [] : readDates(text);
  if (whole.length > 0 && !/:|\d ?[ap]m\b/.test(text)) return { dates: whole };
  const gaps = [...text.matchAll(/,? (?:at |@ |um |- )?/g)];
  const cuts = iso
    ? [iso.slice(1)]
    : gaps.map(({ 0: gap, index }) => [text.slice(0, index), text.slice(index + gap.length)]);
  for (const [date, time] of cuts) {
    const [dates, times] = [readDates(date), readTimes(time, iso !== null)];
    // In `Mon 23 March 2027`, with the wrong weekday, 2027 is no time.
    const isYear = dates.at(0)?.yearless && /^\d+$/.test(time);
    if (dates.length > 0 && times && !isYear) return { dates, ...times };
  }
  // Booking systems put the time first: `09:00:00 - Tuesday 12 January 2027`.
  for (const [time, date] of cuts) {
    const [dates, times] = [readDates(date), time.includes(':') && readTimes(time, false)];
    if (dates.length > 0 && times) return { dates, ...times };
  }
  return undefined;
}
