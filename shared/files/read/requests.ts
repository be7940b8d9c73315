// What a group asks for, from a row of an office's spreadsheet.
import { DAY, HOUR, MINUTE } from '../../schedule/clock.ts';
import { TIMETABLE_LIMITS } from '../../timetable/limits.ts';
import type { ImportedPerson, ImportedRequest, WantedTime } from '../import-types.ts';
import { isBareClock, withAfternoon } from './afternoons.ts';
import { cellFault, countAt, flagAt, isFlag, isYes, optionalNameAt, soundText } from './cells.ts';
import type { Context } from './context.ts';
import { readMoment } from './dates.ts';
import { quoted } from './faults.ts';
import { folded } from './headings.ts';
import { lengthUnit, readLength } from './lengths.ts';
import { dayNamer } from './numbered-days.ts';
import { respelt, textAt, type Row } from './sheet.ts';
import { columnsWith, type Columns, type Table } from './table.ts';
import { EVERY_DAY, dayHeaded, readWeekdays } from './weekdays.ts';

type Hours = [from: number, to: number];

const ANY =
  /^(any|all|either|no preference|egal|beliebig|alle|peu importe|tous|toutes|cualquiera?|任意|不限|均可|-)( (time|day|room))?$/;
const PARTS_OF_DAY: [RegExp, Hours][] = [
  [/(mornings?|vormittags?|morgens|matins?|mananas?|上午)$/, [0, 12 * HOUR]],
  [/(afternoons?|nachmittags?|apres-midis?|tardes?|下午)$/, [12 * HOUR, 17 * HOUR]],
  [/(evenings?|abends?|soirs?|noches?|晚上)$/, [17 * HOUR, DAY]],
];
const OPEN_END = /(?:(after|from|ab|apres|desde)|before|until|bis|avant|hasta) (\d[^-–]*)$/;
/** A bare number up to this is hours, and above it minutes. Nobody asks for a room for 8 minutes. */
const MOST_BARE_HOURS = 8;
/** A club that asks for `8-10` may well mean the evening, and one that asks for `9-11` seldom does. */
const LATEST_EVENING_START = 9 * HOUR;
const SPELT_COUNTS = ['once|einmal|une fois|una vez|一次', 'twice|zweimal|deux fois|dos veces|两次'].map(
  (count) => new RegExp(`^(每周)?(${count})( (a|per|pro|par|por) (week|woche|semaine|semana))?$`),
);
const LONGEST_WISH = 500;

export function hasRequests({ sessions, length, shortest, longest }: Columns): boolean {
  return (sessions ?? length ?? shortest ?? longest) !== undefined;
}

/** `2x a week` and `twice` are 2. */
function figureOf(sessions: string): string {
  const spelt = SPELT_COUNTS.findIndex((pattern) => pattern.test(folded(sessions)));
  return spelt >= 0 ? String(spelt + 1) : sessions.replace(/^(\d+) ?[\p{L}×][\p{L} /]*$/u, '$1');
}

/** `90`, `1.5 h`, or the range `60-90 min`. */
function minutesAt(row: Row, column: number | undefined, header: Row | undefined): number[] {
  const text = soundText(row, column);
  if (text === '') return [];
  const ends = text.split(/ ?(?:\p{Pd}|\bto\b) ?/u, 3);
  const unit = lengthUnit(ends.length > 1 ? text : '') ?? lengthUnit(textAt(header, column));
  const minutes = ends.map(
    (end) => (readLength(end, unit ?? (parseFloat(end) <= MOST_BARE_HOURS ? HOUR : MINUTE)) ?? 0) / MINUTE,
  );
  if (ends.length > 2 || minutes.some((each) => each < 1 || each > TIMETABLE_LIMITS.sessionMinutes))
    throw cellFault(row, column, 'notLength');
  return minutes;
}

/** Splits `Mon, Wed 18:00-21:00` or `Tuesday evenings` into its days and its hours. */
function wishOf(wish: string, row: Row, context: Context): { days?: number[]; hours?: Hours } | undefined {
  const text = folded(wish).trim();
  if (text === '' || ANY.test(text)) return {};
  const part = PARTS_OF_DAY.find(([pattern]) => pattern.test(text));
  const open = OPEN_END.exec(text);
  const cut = part ? text.search(part[0]) : (open?.index ?? text.search(/\d|$/));
  const dayText = text
    .slice(0, cut)
    .replace(/\b(from|von|de)\s*$/, '')
    .replace(/[\s:,]+$/, '');
  const days = readWeekdays(dayText);
  if (!days && dayText !== '') return undefined;
  if (part || cut === text.length) return { days, hours: part?.[1] };
  const clockText = open?.[2] ?? text.slice(cut);
  const { time, endTime } = readMoment(clockText, 'time') ?? {};
  if (time === undefined) return undefined;
  const bare = { row, text: wish, doubtfulUntil: LATEST_EVENING_START };
  const [from, to] = isBareClock(clockText) ? withAfternoon([time, endTime], bare, context) : [time, endTime];
  if (open) return { days, hours: open[1] ? [from, DAY] : [0, from] };
  // A start alone leaves the end to the length of the session.
  return { days, hours: [from, to === 0 ? DAY : (to ?? from)] };
}

function timesAt(
  row: Row,
  { header, roles, columns }: Table,
  longest: number,
  context: Context,
): WantedTime[] {
  function read(text: string, column: number | undefined, choice: number, days = EVERY_DAY): WantedTime[] {
    const wishes = text
      .slice(0, LONGEST_WISH)
      .split(/[;\n]|(?<=\d|[ap]m|ings?|noons?)(?:,| or| and) (?=\p{L})/iu);
    return wishes
      .filter((wish) => wish.trim() !== '')
      .map((wish) => {
        const wanted = wishOf(wish, row, context);
        const [from, end] = wanted?.hours ?? [0, DAY];
        const to = end === from ? from + longest * MINUTE : end;
        if (!wanted || to < from) throw cellFault(row, column, 'notWantedTime');
        return {
          days: (wanted.days ?? days).map((day) => day + 1),
          from: from / MINUTE,
          to: to / MINUTE,
          choice,
        };
      });
  }
  const given = (column: number | undefined): string =>
    ANY.test(folded(soundText(row, column))) ? '' : textAt(row, column);
  const [day, start, end] = [columns.day, columns.start, columns.end].map(given);
  if (day !== '' && !/\d/.test(day) && !wishOf(day, row, context))
    throw cellFault(row, columns.day, 'notWeekday');
  const hours = end === '' ? [start] : [`${start || '00:00'}-${end}`];
  const plain = hours.flatMap((each) => each.split(/[;,] ?(?=\d)/)).map((each) => `${day} ${each}`);
  // A form asks for the days in one question, and for the hours in the next.
  const isHalf = start === '' && end === '' && textAt(row, columns.firstChoice) !== '';
  // Under a day's own heading stand its hours, or a tick for the whole day.
  const byDay = columnsWith(roles, 'grid').flatMap((column) => {
    const text = soundText(row, column);
    const wish = isFlag(text) ? (isYes(text) ? 'any' : '') : text.replace(/, ?(?=\d)/g, ';');
    return read(wish, column, 1, dayHeaded(textAt(header, column)));
  });
  return [
    ...byDay,
    ...(isHalf ? [] : read(plain.join(';'), start === '' ? columns.day : columns.start, 1)),
    ...[columns.firstChoice, columns.secondChoice, columns.thirdChoice].flatMap((column, at) =>
      read(soundText(row, column), column, at + 1, readWeekdays(day)),
    ),
  ];
}

/** The reader gives nothing for a group that has asked for nothing. */
export function requestReader(
  table: Table,
  context: Context,
): (row: Row, group: ImportedPerson) => ImportedRequest | undefined {
  const { header, columns } = table;
  const withDayNames = dayNamer(table, context);
  return (row, { name, size }) => {
    const lengthColumns = [columns.shortest, columns.length, columns.longest];
    const minutes = lengthColumns.flatMap((column) => minutesAt(row, column, header));
    const counted = respelt(row, columns.sessions, figureOf);
    if (textAt(counted, columns.sessions) === '0') return undefined;
    const sessions = countAt(counted, columns.sessions, TIMETABLE_LIMITS.sessions);
    if (minutes.length === 0 && sessions === undefined) {
      if (hasRequests(columns)) context.noteEntry('noRequest', quoted(name));
      return undefined;
    }
    if (minutes.length === 0)
      throw cellFault(
        row,
        lengthColumns.find((column) => column !== undefined),
        'missingLength',
      );
    if (sessions === undefined) context.noteEntry('oneSession', quoted(name));
    const longest = Math.max(...minutes);
    const times = timesAt(withDayNames(row), table, longest, context);
    const rooms = soundText(row, columns.room)
      .split(/ ?[;,\n] ?| or /)
      .filter((room) => room !== '' && !ANY.test(folded(room)));
    return {
      activity: optionalNameAt(row, columns.activity),
      sessions: sessions ?? 1,
      shortest: Math.min(...minutes),
      longest,
      differentDays:
        textAt(row, columns.differentDays) === '' ? undefined : flagAt(row, columns.differentDays),
      size,
      rooms: rooms.length > 0 ? rooms : undefined,
      times: times.length > 0 ? times : undefined,
    };
  };
}
