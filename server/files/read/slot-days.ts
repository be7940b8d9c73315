// The days on which one row of a table of slots takes place.
import { LIMITS } from '../../../shared/limits.ts';
import { DAY, WEEK, wallOf, weekdayOf, type WallTime } from '../../../shared/schedule/clock.ts';
import { WEEKDAYS, dateText } from '../../../shared/schedule/names.ts';
import { cellFault, countAt, flagAt, isFlag, soundText } from './cells.ts';
import type { Context } from './context.ts';
import type { DateCells } from './date-cells.ts';
import { readWeekdays } from './dates.ts';
import { Ambiguity, BadFile, placed } from './faults.ts';
import { lastDayQuestion } from './series.ts';
import { textAt, type Row } from './sheet.ts';
import { placeOf, type Columns } from './table.ts';

export interface SlotSheet {
  columns: Columns<'date' | 'start' | 'day' | 'repeats' | 'weeks' | 'until' | 'except' | 'endDate'>;
  dates: DateCells;
  context: Context;
}

/** The number of weeks from one time to the next, if the row says that it repeats. */
export function repeatsAt(row: Row, { columns: { repeats = -1 } }: SlotSheet): number | undefined {
  const text = soundText(row, repeats);
  if (/^(weekly|every week)$/i.test(text)) return 1;
  if (/^(fortnightly|every (other|second|2|two) weeks?)$/i.test(text)) return 2;
  if (/^(once|never|none|)$/i.test(text)) return undefined;
  if (!isFlag(text)) throw cellFault(row, repeats, 'is not a repeat. Write weekly, fortnightly or once');
  return flagAt(row, repeats) ? 1 : undefined;
}

/** Counted from 0. `12` is the first twelve, and `1-5, 7-12` leaves out the sixth. */
function weeksAt(row: Row, column: number | undefined): number[] | undefined {
  const text = soundText(row, column).replace(/ ?weeks?$/i, '');
  if (column === undefined || text === '') return undefined;
  const isCount = !/\d ?[\p{Pd},;] ?[1-9]/u.test(text);
  const ranges = isCount
    ? [[1, countAt({ ...row, cells: row.cells.with(column, text) }, column, LIMITS.weeks) ?? 1]]
    : text.split(/[,;]/).map((range) => range.split(/\p{Pd}/u).map(Number));
  const isSound = ([first, last = first, ...more]: number[]): boolean =>
    Number.isInteger(first + last) &&
    first >= 1 &&
    first <= last &&
    last <= LIMITS.weeks &&
    more.length === 0;
  // Weeks that start elsewhere could be the term's or the year's.
  if (ranges[0][0] !== 1 || !ranges.every(isSound)) {
    throw cellFault(
      row,
      column,
      'is not a number of weeks, or a list that counts from the date, such as 1-5, 7-12',
    );
  }
  const all = Array.from({ length: LIMITS.weeks }, (_, week) => week);
  return all.filter((week) => ranges.some(([first, last = first]) => week + 1 >= first && week + 1 <= last));
}

function firstDayOf(row: Row, weekdays: number[] | undefined, { columns, context }: SlotSheet): WallTime {
  if (!weekdays)
    throw new BadFile('the date is missing.', placeOf(row, columns.date ?? columns.day ?? columns.start));
  if (context.options.from) return wallOf(context.options.from);
  const cause = placed(placeOf(row, columns.day), 'there is a day of the week, but no date.');
  throw new Ambiguity({ key: 'from', text: `${cause} When does the term begin?`, choices: [] });
}

function lastDayOf(row: Row, first: WallTime, { options }: Context): WallTime {
  if (options.until) return wallOf(options.until);
  throw new Ambiguity(
    lastDayQuestion(placed(placeOf(row), 'the slot repeats, and has no last date.'), first),
  );
}

/** In order, and never empty. Where a row repeats, its date may be the start of term and not its own weekday. */
export function daysOf(
  row: Row,
  date: WallTime | undefined,
  termEnd: WallTime | undefined,
  sheet: SlotSheet,
): WallTime[] {
  const { columns, dates, context } = sheet;
  const { day: dayColumn = -1 } = columns;
  const dayText = soundText(row, dayColumn);
  const named = readWeekdays(dayText);
  // A column headed Day often holds dates.
  const given = named || date !== undefined ? date : dates.momentAt(row, columns.day, 'date').day;
  if (dayText !== '' && !named && date !== undefined)
    throw cellFault(row, dayColumn, 'is not a day of the week');
  const first = given ?? firstDayOf(row, named, sheet);
  const weekdays = named ?? [weekdayOf(first)];
  const every = repeatsAt(row, sheet);
  const weeks = weeksAt(row, columns.weeks);
  const until = dates.momentAt(row, columns.until, 'date').day ?? termEnd;
  const isRepeating = given === undefined || (every ?? weeks ?? until) !== undefined;
  if (!isRepeating && !weekdays.includes(weekdayOf(first))) {
    throw cellFault(
      row,
      dayColumn,
      `does not match the date: ${dateText(first)} is a ${WEEKDAYS[weekdayOf(first)]}`,
    );
  }
  const last =
    until ??
    (weeks || !isRepeating
      ? first + (Math.max(...(weeks ?? [0])) + 1) * WEEK - DAY
      : lastDayOf(row, first, context));
  const lastColumn = textAt(row, columns.until) === '' ? columns.endDate : columns.until;
  if (last - first >= LIMITS.weeks * WEEK) {
    throw new BadFile(
      `a slot can repeat for at most ${LIMITS.weeks} weeks.`,
      placeOf(row, lastColumn),
      'too-large',
    );
  }
  const skipped = dates.daysAt(row, columns.except);
  // With a last date, a plain count adds nothing. In an exported timetable it leaves out the weeks off.
  const isListed = weeks !== undefined && weeks.length <= Math.max(...weeks);
  const days = Array.from(
    { length: Math.max((last - first) / DAY + 1, 0) },
    (_, index) => first + index * DAY,
  ).filter((day) => {
    const week = Math.floor((day - first) / WEEK);
    return (
      weekdays.includes(weekdayOf(day)) && week % (every ?? 1) === 0 && (!isListed || weeks.includes(week))
    );
  });
  const kept = days.filter((day) => !skipped.includes(day));
  if (kept.length === 0) {
    throw new BadFile(
      `the slot never takes place from ${dateText(first)} to ${dateText(last)}.`,
      placeOf(row, lastColumn),
    );
  }
  const perWeekday = (list: WallTime[]): number => Math.ceil(list.length / weekdays.length);
  if (
    weeks &&
    !isListed &&
    until !== undefined &&
    !every &&
    ![perWeekday(days), perWeekday(kept)].includes(weeks.length)
  ) {
    throw cellFault(row, columns.weeks ?? 0, `does not match the last date, ${dateText(until)}`);
  }
  return kept;
}
