// A timetable as a grid. Each free cell becomes a row like those of a plain list of slots.
import { columnLetters } from '../../../../shared/files/choices.ts';
import { NOON, isBareClock } from '../../../../shared/files/read/afternoons.ts';
import { isFlag, isYes } from '../../../../shared/files/read/cells.ts';
import { textsIn } from '../../../../shared/files/read/contents.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { readMoment } from '../../../../shared/files/read/dates.ts';
import { quoted, tooMany } from '../../../../shared/files/read/faults.ts';
import { folded } from '../../../../shared/files/read/headings.ts';
import { placeOf, spreadOver, textAt, withCell, type Row } from '../../../../shared/files/read/sheet.ts';
import { columnsWith, type Table } from '../../../../shared/files/read/table.ts';
import { readWeekdays } from '../../../../shared/files/read/weekdays.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { DAY, clockText } from '../../../../shared/schedule/clock.ts';
import { TIMETABLE_LIMITS } from '../../../../shared/timetable/limits.ts';

export type Axis = 'day' | 'date' | 'start' | 'room';

const FREE = /^(free|open|available|vacant|frei|verfugbar|libre|disponible|空闲|可用|空)$/;
const TAKEN =
  /^(booked|busy|taken|reserved|closed|unavailable|n\/a|lunch|break|belegt|gebucht|besetzt|geschlossen|pause|occupee?|reservee?|fermee?|ocupad[oa]|reservad[oa]|cerrad[oa]|已订|已预订|占用|关闭)$/;

const ROOM_LIKE =
  /\b(room|hall|studio|lab|laboratory|gym|theatre|theater|auditorium|library|chapel|court|pitch|pool|annexe?|foyer|aula|salle|amphi|gymnase|sala|salon|gimnasio)\b|(raum|saal|halle|zimmer|labor)\b|^[a-z]{0,3}[ -]?\d[\d.-]*[a-z]?$|[室厅馆楼]/;
const SEVERAL = / ?[,;\n、，] ?/;

export function looksLikeRoom(text: string): boolean {
  return ROOM_LIKE.test(folded(text));
}

export function availabilityOf(text: string): 'free' | 'taken' | undefined {
  if (FREE.test(folded(text)) || (isYes(text) && text !== '1')) return 'free';
  return TAKEN.test(folded(text)) || (isFlag(text) && !isYes(text)) ? 'taken' : undefined;
}

/** What a heading of a grid stands for. */
export function axisOf(text: string): Axis {
  if (text.length > 1 && readWeekdays(text)) return 'day';
  const moment = /^\d+$/.test(text) ? undefined : readMoment(text, 'time');
  if (moment?.time !== undefined) return 'start';
  return moment ? 'date' : 'room';
}

/** A grid that gives only starts has each period end where the next begins, and the last as long as the one before. */
function spansOf(starts: string[]): Map<string, string> {
  const texts = [...new Set(starts)];
  const times = texts.map((text) => readMoment(text, 'time'));
  if (texts.length < 2 || times.some((moment) => moment?.time === undefined || moment.endTime !== undefined))
    return new Map();
  const [before, last] = times.slice(-2).map((moment) => moment?.time ?? 0);
  const end = clockText(last + ((last - before + DAY) % NOON));
  const lastEnd = isBareClock(texts.at(-1)!) ? end.replace(/^0/, '') : end;
  return new Map(texts.map((text, at) => [text, `${text}-${texts[at + 1] ?? lastEnd}`]));
}

/** `Choir` in a cell may be who has the room, or one of the times that are to be shared out anew. */
function cellsAre(names: string[], open: Axis | undefined, context: Context): 'free' | 'booked' {
  const { cells } = context.options;
  const entries = names.flatMap((name) => name.split(SEVERAL));
  const fits = (text: string): boolean => (open === 'room' ? looksLikeRoom(text) : /\d/.test(text));
  const guess = open && entries.filter(fits).length >= entries.length / 2 ? 'free' : 'booked';
  if (names.length === 0 || (guess === 'free' && !cells)) return names.length === 0 ? 'booked' : guess;
  const choices = [
    { value: 'booked', label: say('bookedChoice') },
    { value: 'free', label: say(open === 'room' ? 'roomsChoice' : 'filledChoice') },
  ];
  context.ask({ key: 'cells', text: say('askCells', { cell: quoted(names[0]) }), choices }, cells);
  return cells ?? guess;
}

export function unpivoted(table: Table, context: Context): Table {
  const { header, roles, rows } = table;
  const grid = columnsWith(roles, 'grid');
  if (grid.length === 0) return table;
  const axes = grid.map((column) => axisOf(textAt(header, column)));
  const columns = { ...table.columns };
  let width = roles.length;
  for (const axis of new Set(axes)) columns[axis] = width++;
  const texts = [...new Set(grid.flatMap((column) => textsIn(rows, column)))];
  const isMarked = texts.some((text) => availabilityOf(text) === 'free');
  // The cells give whatever the row and the heading leave open: the hours, or else the room.
  const open = (['start', 'room'] as const).find((role) => columns[role] === undefined);
  const names = texts.filter((text) => !availabilityOf(text));
  const areNamesFree = !isMarked && cellsAre(names, open, context) === 'free';
  const given = areNamesFree ? open : undefined;
  const givenAt = width;
  if (given) columns[given] = givenAt;
  const areBlanksFree = !areNamesFree && !isMarked;
  if (areBlanksFree) context.note('gridBlanks');
  const starts = axes.includes('start')
    ? grid.map((column) => textAt(header, column))
    : textsIn(rows, columns.start);
  const spans = (columns.end ?? columns.length) === undefined ? spansOf(starts) : new Map<string, string>();
  if (spans.size > 0) context.note('gridPeriods');

  function rowsOf(row: Row, column: number, axis: Axis): Row[] {
    const text = textAt(row, column);
    const mark = availabilityOf(text);
    const isFree = text === '' ? areBlanksFree : mark === 'free' || (areNamesFree && !mark);
    if (!isFree) {
      if (text !== '')
        context.noteEntry('leftOut', `${columnLetters(column)}${row.number} (${quoted(text)})`, {
          reason: 'booked',
        });
      return [];
    }
    const at = columns[axis]!;
    let joined: Row = {
      ...withCell(row, at, header?.cells[column] ?? ''),
      origins: { [at]: { row: header?.number, column } },
    };
    const span = spans.get(textAt(joined, columns.start));
    if (span) joined = withCell(joined, columns.start!, span);
    if (!given) return [joined];
    return text
      .split(SEVERAL)
      .filter(Boolean)
      .map((entry) => {
        if (given === 'room') context.noteEntry('gridRooms', quoted(entry));
        return {
          ...withCell(joined, givenAt, entry),
          origins: { ...joined.origins, [givenAt]: placeOf(row, column) },
        };
      });
  }

  const joined: Row[] = [];
  for (const row of rows.map((each) => spreadOver(each, grid))) {
    joined.push(...grid.flatMap((column, at) => rowsOf(row, column, axes[at])));
    if (joined.length > TIMETABLE_LIMITS.slots) throw tooMany(TIMETABLE_LIMITS.slots, 'slots');
  }
  return { ...table, columns, rows: joined };
}
