// A timetable as a grid. Each free cell becomes a row like those of a plain list of slots.
import { columnLetters } from '../../../../shared/files/choices.ts';
import { NOON, isBareClock } from '../../../../shared/files/read/afternoons.ts';
import { isFlag, isYes } from '../../../../shared/files/read/cells.ts';
import { textsIn } from '../../../../shared/files/read/contents.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { readMoment } from '../../../../shared/files/read/dates.ts';
import { quoted, tooMany } from '../../../../shared/files/read/faults.ts';
import { folded, isHeading } from '../../../../shared/files/read/headings.ts';
import { placeOf, spreadOver, textAt, withCell, type Row } from '../../../../shared/files/read/sheet.ts';
import { columnsWith, type Table } from '../../../../shared/files/read/table.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { DAY, clockText } from '../../../../shared/schedule/clock.ts';
import { TIMETABLE_LIMITS } from '../../../../shared/timetable/limits.ts';
import { coordinatesOf, looksLikeRoom, type Axis, type Coordinate } from './grid-headings.ts';

const FREE = /^(free|open|available|vacant|frei|verfugbar|libre|disponible|空闲|可用|空)$/;
const TAKEN =
  /^(booked|busy|taken|reserved|closed|unavailable|n\/a|lunch|break|belegt|gebucht|besetzt|geschlossen|pause|occupee?|reservee?|fermee?|ocupad[oa]|reservad[oa]|cerrad[oa]|已订|已预订|占用|关闭)$/;

const SEVERAL = / ?[,;\n、，] ?/;

export function availabilityOf(text: string): 'free' | 'taken' | undefined {
  const word = folded(text).replace(/\.$/, '');
  if (FREE.test(word) || (isYes(text) && text !== '1')) return 'free';
  return TAKEN.test(word) || (isFlag(text) && !isYes(text)) ? 'taken' : undefined;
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

/** `From` and `To` under a day become one column of hours. */
function withHoursJoined(table: Table): Table {
  const { header, roles, rows } = table;
  const headingAt = (column: number): string[] =>
    roles[column] === 'grid' ? coordinatesOf(textAt(header, column)).map(({ text }) => text) : [];
  const firsts = [...roles.keys()].filter((column) => {
    const [[day, from = ''], [sameDay, to = '']] = [headingAt(column), headingAt(column + 1)];
    return day === sameDay && isHeading(from, 'start') && isHeading(to, 'end', 'until');
  });
  if (!header || firsts.length === 0) return table;
  const rewritten = (row: Row, write: (column: number) => string): Row => ({
    ...row,
    cells: row.cells.map((cell, column) => (firsts.includes(column) ? write(column) : cell)),
  });
  return {
    ...table,
    header: rewritten(header, (column) => headingAt(column)[0]),
    roles: roles.map((role, column) => (firsts.includes(column - 1) ? undefined : role)),
    rows: rows.map((row) =>
      rewritten(row, (column) => [textAt(row, column), textAt(row, column + 1)].filter(Boolean).join('-')),
    ),
  };
}

export function unpivoted(written: Table, context: Context): Table {
  const table = withHoursJoined(written);
  const { header, roles, rows } = table;
  const grid = columnsWith(roles, 'grid');
  if (grid.length === 0) return table;
  const headings = grid.map((column) => coordinatesOf(textAt(header, column)));
  const columns = { ...table.columns };
  let width = roles.length;
  for (const axis of new Set(headings.flat().map((each) => each.axis))) columns[axis] = width++;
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
  const times = headings.flat().filter(({ axis }) => axis === 'start');
  const starts = times.length > 0 ? times.map(({ text }) => text) : textsIn(rows, columns.start);
  const spans = (columns.end ?? columns.length) === undefined ? spansOf(starts) : new Map<string, string>();
  if (spans.size > 0) context.note('gridPeriods');

  function rowsOf(row: Row, column: number, heading: Coordinate[]): Row[] {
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
    let joined: Row = { ...row, origins: {} };
    for (const coordinate of heading) {
      const at = columns[coordinate.axis]!;
      // A whole heading keeps the type of its cell.
      const cell = heading.length > 1 ? coordinate.text : (header?.cells[column] ?? '');
      joined = {
        ...withCell(joined, at, cell),
        origins: { ...joined.origins, [at]: { row: header?.number, column } },
      };
    }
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
    joined.push(...grid.flatMap((column, at) => rowsOf(row, column, headings[at])));
    if (joined.length > TIMETABLE_LIMITS.slots) throw tooMany(TIMETABLE_LIMITS.slots, 'slots');
  }
  return { ...table, columns, rows: joined };
}
