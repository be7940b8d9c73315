// The year of dates that name none. They are taken to lie within twelve months, which may run over New Year.
import type { Context } from '../../../../shared/files/read/context.ts';
import type { DateReading } from '../../../../shared/files/read/dates.ts';
import { quoted } from '../../../../shared/files/read/faults.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { DAY, wallOf, weekdayOf, type WallTime } from '../../../../shared/schedule/clock.ts';

export interface WrittenDate extends DateReading {
  text: string;
}

const LEAP_YEAR = 366 * DAY;
/** A term that began this long ago may still be the one that is meant. */
const RECENT = 120 * DAY;
/** Every weekday comes round within so many years. */
const YEARS_TRIED = 12;

function yearOf(day: WallTime): number {
  return new Date(day).getUTCFullYear();
}

/** Undefined if that year has no such day, or has it on another weekday. */
function inYear({ day, yearless }: DateReading, year: number): WallTime | undefined {
  const moved = new Date(day).setUTCFullYear(year);
  const exists = new Date(moved).getUTCDate() === new Date(day).getUTCDate();
  return exists && (yearless?.weekday ?? weekdayOf(moved)) === weekdayOf(moved) ? moved : undefined;
}

/** The one after the longest stretch of the year without any. */
function earliestOf(dates: readonly WrittenDate[]): WrittenDate {
  const sorted = dates.toSorted((a, b) => a.day - b.day);
  const gaps = sorted.map(({ day }, at) => day - sorted.at(at - 1)!.day + (at === 0 ? LEAP_YEAR : 0));
  return sorted[gaps.indexOf(gaps.reduce((most, gap) => Math.max(most, gap)))];
}

/**
 * `known` are the days of the file that do name their year. Those, or the term, settle it. Otherwise it is asked,
 * and the guess is the next year in which the weekdays fit.
 */
export function yearPlacer(
  dates: readonly WrittenDate[],
  known: readonly WallTime[],
  context: Context,
): (date: DateReading) => WallTime | undefined {
  const { year: answer, from, until } = context.options;
  const first = earliestOf(dates);
  const placed = (date: DateReading, year: number): WallTime | undefined =>
    inYear(date, year + Number(date.day < first.day));
  const startIn = (year: number): WallTime => new Date(first.day).setUTCFullYear(year);
  const anchors = [...known, ...[from, until].flatMap((day) => (day ? [wallOf(day)] : []))];
  const [opening, closing] = [Math.min, Math.max].map((pick) =>
    anchors.reduce((a, b) => pick(a, b), anchors[0]),
  );
  const earliest =
    anchors.length === 0
      ? Date.now() - RECENT
      : from
        ? wallOf(from) - RECENT
        : (opening + closing - LEAP_YEAR) / 2;
  const next = yearOf(earliest) + Number(startIn(yearOf(earliest)) < earliest);
  const misfits = (year: number): number => dates.filter((date) => placed(date, year) === undefined).length;
  const near = [next, next + 1, next - 1];
  const later = Array.from({ length: YEARS_TRIED }, (_, more) => next + 2 + more);
  const fewest = Math.min(...[...near, ...later].map(misfits));
  const fitting = [...near, ...later].filter((year) => misfits(year) === fewest);
  const years = fitting.filter((year, at) => at === 0 || near.includes(year));
  const question = {
    key: 'year' as const,
    text: say('askYear', { cell: quoted(first.text) }),
    choices: years.map((year) => ({ value: String(year), label: { day: startIn(year), weekday: true } })),
  };
  const year = Number(answer ?? years[0]);
  if (!answer && (anchors.length === 0 || year !== next)) context.ask(question);
  else
    context.note(
      'yearTaken',
      { cell: quoted(first.text), day: { day: startIn(year), weekday: true } },
      question,
    );
  return (date) => placed(date, year);
}
