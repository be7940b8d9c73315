// What the headings of a timetable grid say: days, dates, times or rooms, or two of those.
import { readMoment } from '../../../../shared/files/read/dates.ts';
import { folded, isHeading } from '../../../../shared/files/read/headings.ts';
import { TOP_ROWS, filledColumns, textAt, type Row } from '../../../../shared/files/read/sheet.ts';
import { spanning } from '../../../../shared/files/read/two-row-header.ts';
import { readWeekdays } from '../../../../shared/files/read/weekdays.ts';
import { LIMITS } from '../../../../shared/limits.ts';

export type Axis = 'day' | 'date' | 'start' | 'room';

export interface Coordinate {
  axis: Axis;
  text: string;
}

const ROOM_LIKE =
  /\b(room|hall|studio|lab|laboratory|gym|theatre|theater|auditorium|library|chapel|court|pitch|pool|annexe?|foyer|aula|salle|amphi|gymnase|sala|salon|gimnasio)\b|(raum|saal|halle|zimmer|labor)\b|^[a-z]{0,3}[ -]?\d[\d.-]*[a-z]?$|[室厅馆楼]/;
/** A heading for a column of rooms that may as well be one room's name. */
export const HALL = /hall|saal|aula/i;
const BETWEEN_ROWS = ' / ';

export function looksLikeRoom(text: string): boolean {
  return ROOM_LIKE.test(folded(text));
}

/** What a heading of a grid stands for. */
export function axisOf(text: string): Axis {
  if (text.length > 1 && readWeekdays(text)) return 'day';
  const moment = /^\d+$/.test(text) ? undefined : readMoment(text, 'time');
  if (moment?.time !== undefined) return 'start';
  return moment ? 'date' : 'room';
}

export function isDaily(axis: Axis): boolean {
  return axis === 'day' || axis === 'date';
}

/** Whether two axes can be the two sides of a grid. */
function cross(one: Axis, other: Axis): boolean {
  return one !== other && !(isDaily(one) && isDaily(other));
}

/** The day and the time of `Mon 9-10`. */
export function dayAndTime(text: string): [day: string, time: string] | undefined {
  const [, day, time] = /^(\D{2,40}) (\d.*)$/.exec(text) ?? [];
  return time && readWeekdays(day) && readMoment(time, 'time')?.dates.length === 0 ? [day, time] : undefined;
}

/** The day and the room of `Mon Hall` or `Hall - Monday`. */
function dayAndRoom(text: string): [day: string, room: string] | undefined {
  const [, firstWord = '', rest] = /^(\p{L}+)[\s,:–-]+(.*)$/u.exec(text) ?? [];
  const [, start, lastWord = ''] = /^(.*?)[\s,:–-]+(\p{L}+)$/u.exec(text) ?? [];
  const splits: [string, string][] = [
    [firstWord, rest],
    [lastWord, start],
  ];
  return splits.find(([day, room]) => day.length > 2 && axisOf(day) === 'day' && looksLikeRoom(room));
}

/** One for most headings, and two for `Mon 9-10`, `Mon Hall` or the headings of two rows that were joined. */
export function coordinatesOf(heading: string): Coordinate[] {
  const whole = { axis: axisOf(heading), text: heading };
  const joined = heading.split(BETWEEN_ROWS);
  // `Mo 11.01` is a date, and `Mon 11` may be one.
  const mayBeDate =
    whole.axis === 'date' || /^\p{L}+\.?,? \d\d?(st|nd|rd|th|\.)?$|^\d\d? \p{L}+$/u.test(heading);
  const mayBeTwo = joined.length === 1 && !mayBeDate && heading.length <= LIMITS.nameLength;
  const texts = (mayBeTwo && (dayAndTime(heading) ?? dayAndRoom(heading))) || joined;
  const parts = texts.map((text) => ({ axis: axisOf(text), text }));
  return parts.length === 2 && cross(parts[0].axis, parts[1].axis) ? parts : [whole];
}

/** The header of a grid has days or times for its headings. */
export function gridHeader(rows: readonly Row[]): Row | undefined {
  return rows.slice(0, TOP_ROWS).find((row) => {
    const meanings = filledColumns(row)
      .slice(textAt(row, 0) === '' ? 0 : 1)
      .map((column) => coordinatesOf(textAt(row, column))[0].axis);
    const timed = meanings.filter((meaning) => meaning !== 'room');
    const isOneAxis = timed.length > 0 && timed.every((meaning) => meaning === timed[0]);
    return (
      isOneAxis && timed.length >= meanings.length - 1 && (timed.length > 1 || isHeading(textAt(row, 0)))
    );
  });
}

/** `Mon` above `11 Jan`, or below it, is one heading. */
function joinedDays(upper: Row, lower: Row): Row | undefined {
  const columns = filledColumns(lower).filter((column) => column > 0);
  const all = (row: Row, axis: Axis): boolean =>
    columns.every((column) => axisOf(textAt(row, column)) === axis);
  const [days, dates] = all(upper, 'day') ? [upper, lower] : [lower, upper];
  if (columns.length < 2 || !all(days, 'day') || !all(dates, 'date')) return undefined;
  const cells = lower.cells.map((cell, column) =>
    columns.includes(column)
      ? `${textAt(days, column)} ${textAt(dates, column)}`
      : cell || textAt(upper, column),
  );
  return { ...lower, cells };
}

/** Both rows' headings in the lower, if the same few stand under each of the upper ones, as rooms do under days. */
function joinedLevels(upper: Row, lower: Row): Row | undefined {
  const isBelow = (column: number): boolean =>
    !lower.continued?.includes(column) && !isHeading(textAt(lower, column), 'description');
  const first = filledColumns(lower).find(
    (column) => column > 0 && isBelow(column) && textAt(upper, column) !== '',
  );
  if (first === undefined) return undefined;
  const axis = axisOf(textAt(upper, first));
  const columns = filledColumns(lower).filter(
    (column) => column >= first && isBelow(column) && axisOf(spanning(upper, column)) === axis,
  );
  const above = [...new Set(columns.map((column) => spanning(upper, column)))];
  const below = [...new Set(columns.map((column) => textAt(lower, column)))];
  const isLevel = (texts: string[]): boolean =>
    texts.length > 1 &&
    texts.length < columns.length &&
    texts.every((text) => axisOf(text) === axisOf(texts[0]));
  if (!isLevel(above) || !isLevel(below) || !cross(axis, axisOf(below[0]))) return undefined;
  const cells = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, column) =>
    columns.includes(column)
      ? spanning(upper, column) + BETWEEN_ROWS + textAt(lower, column)
      : textAt(lower, column) || textAt(upper, column),
  );
  return { ...lower, cells };
}

export function joinedGridHeader(upper: Row, lower: Row): Row | undefined {
  const corner = textAt(lower, 0);
  if (corner !== '' && !isHeading(corner)) return undefined;
  return joinedDays(upper, lower) ?? joinedLevels(upper, lower);
}

/** The first heading, if it names the day or the room that the whole grid is for. */
export function cornerOf(header: Row | undefined): Coordinate | undefined {
  const text = textAt(header, 0);
  const axis = axisOf(text);
  const isName = looksLikeRoom(text) && !/[/\\]/.test(text) && (!isHeading(text) || HALL.test(text));
  if (!header || !(isDaily(axis) || isName)) return undefined;
  const others = filledColumns(header)
    .slice(1)
    .flatMap((column) => coordinatesOf(textAt(header, column)));
  return others.length > 0 && others.every((other) => cross(axis, other.axis)) ? { axis, text } : undefined;
}
