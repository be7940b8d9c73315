// The days on which one row of a table of slots takes place.
import { cellFault, isFlag, isYes, soundText } from '../../../../shared/files/read/cells.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { Ambiguity, BadFile, placed } from '../../../../shared/files/read/faults.ts';
import { folded } from '../../../../shared/files/read/headings.ts';
import { placeOf, textAt, type Row } from '../../../../shared/files/read/sheet.ts';
import type { Columns } from '../../../../shared/files/read/table.ts';
import { readWeekdays } from '../../../../shared/files/read/weekdays.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { DAY, WEEK, wallOf, weekdayOf, type WallTime } from '../../../../shared/schedule/clock.ts';
import type { DateCells } from './date-cells.ts';
import { lastDayQuestion } from './series.ts';
import { weeksReader } from './weeks.ts';

export interface SlotSheet {
  columns: Columns;
  dates: DateCells;
  weeksAt: ReturnType<typeof weeksReader>;
  context: Context;
}

const REPEATS: [RegExp, number | undefined][] = [
  [/^(weekly|every week|wochentlich|hebdomadaire|semanal|每周)$/, 1],
  [
    /^(fortnightly|every (other|second|2|two) weeks?|alternate weeks|14-?tag(ig|lich)|zweiwochentlich|toutes les (2|deux) semaines|quincenal|隔周)$/,
    2,
  ],
  [/^(once|never|none|einmalig|une fois|una vez|一次|)$/, undefined],
];

/** The number of weeks from one time to the next, if the row says that it repeats. */
export function repeatsAt(row: Row, { columns: { repeats } }: SlotSheet): number | undefined {
  const text = soundText(row, repeats);
  const known = REPEATS.find(([pattern]) => pattern.test(folded(text)));
  if (known) return known[1];
  if (!isFlag(text)) throw cellFault(row, repeats, 'notRepeat');
  return isYes(text) ? 1 : undefined;
}

function firstDayOf(row: Row, weekdays: number[] | undefined, { columns, context }: SlotSheet): WallTime {
  if (!weekdays) throw cellFault(row, columns.date ?? columns.day ?? columns.start, 'missingDate');
  if (context.options.from) return wallOf(context.options.from);
  throw new Ambiguity({ key: 'from', text: placed(placeOf(row, columns.day), say('askFrom')), choices: [] });
}

function lastDayOf(row: Row, first: WallTime, { options }: Context): WallTime {
  if (options.until) return wallOf(options.until);
  throw new Ambiguity(lastDayQuestion(placed(placeOf(row), say('askUntil')), first));
}

function withoutExceptions(row: Row, days: WallTime[], { columns, dates, context }: SlotSheet): WallTime[] {
  const skipped = dates.spansAt(row, columns.except);
  const covers = ([first, last]: WallTime[], day: WallTime): boolean => day >= first && day <= last;
  for (const span of skipped.filter((each) => !days.some((day) => covers(each, day)))) {
    context.noteEntry(
      'idleException',
      say('rowEntry', { row: String(row.number), cell: { day: span[0], weekday: true } }),
    );
  }
  return days.filter((day) => !skipped.some((span) => covers(span, day)));
}

/** In order, and never empty. Where a row repeats, its date may be the start of term and not its own weekday. */
export function daysOf(
  row: Row,
  date: WallTime | undefined,
  termEnd: WallTime | undefined,
  sheet: SlotSheet,
  remarkedParity?: number,
): WallTime[] {
  const { columns, dates, context } = sheet;
  const dayText = soundText(row, columns.day);
  const named = readWeekdays(dayText);
  // A column headed Day often holds dates.
  const given = named || date !== undefined ? date : dates.momentAt(row, columns.day, 'date').day;
  if (dayText !== '' && !named && date !== undefined) throw cellFault(row, columns.day, 'notWeekday');
  const first = given ?? firstDayOf(row, named, sheet);
  const weekdays = named ?? [weekdayOf(first)];
  const {
    listed: weeks,
    isCount,
    parity: written = remarkedParity,
  } = sheet.weeksAt(row, given !== undefined);
  // A date of its own already says in which week a row begins.
  const parity = given !== undefined && written !== undefined ? 0 : written;
  const repeats = repeatsAt(row, sheet);
  const every = parity === undefined ? repeats : 2;
  const until = dates.momentAt(row, columns.until, 'date').day ?? termEnd;
  const isRepeating = given === undefined || (repeats ?? weeks ?? until ?? remarkedParity) !== undefined;
  if (!isRepeating && !weekdays.includes(weekdayOf(first)))
    throw cellFault(row, columns.day, 'wrongWeekday', { day: { day: first, weekday: true } });
  const last =
    until ??
    (weeks || !isRepeating
      ? first + (Math.max(...(weeks ?? [0])) + 1) * WEEK - DAY
      : lastDayOf(row, first, context));
  const lastPlace = placeOf(row, textAt(row, columns.until) === '' ? columns.endDate : columns.until);
  if (last - first >= LIMITS.weeks * WEEK)
    throw new BadFile(say('repeatsTooLong', { most: LIMITS.weeks }), lastPlace, 'too-large');
  if (given === undefined && weeks && !isCount)
    context.note('termWeeks', { day: { day: first, weekday: true } });
  if (given === undefined && parity !== undefined)
    context.note('alternateWeeks', { day: { day: first, weekday: true } });

  // With a last date, a plain count adds nothing. In an exported timetable it leaves out the weeks off.
  const isListed = weeks !== undefined && !isCount;
  const days = Array.from(
    { length: Math.max((last - first) / DAY + 1, 0) },
    (_, index) => first + index * DAY,
  ).filter((day) => {
    const week = Math.floor((day - first) / WEEK);
    return (
      weekdays.includes(weekdayOf(day)) &&
      week % (every ?? 1) === (parity ?? 0) &&
      (!isListed || weeks.includes(week))
    );
  });
  const kept = withoutExceptions(row, days, sheet);
  if (kept.length === 0)
    throw new BadFile(say('neverHappens', { first: { day: first }, last: { day: last } }), lastPlace);
  const perWeekday = (list: WallTime[]): number => Math.ceil(list.length / weekdays.length);
  if (
    weeks &&
    isCount &&
    until !== undefined &&
    !every &&
    ![perWeekday(days), perWeekday(kept)].includes(weeks.length)
  ) {
    throw cellFault(row, columns.weeks, 'weeksDisagree', { day: { day: until } });
  }
  return kept;
}
