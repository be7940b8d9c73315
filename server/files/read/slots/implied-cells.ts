// What a row of a timetable leaves unsaid, or says of several rooms at once.
import { textsIn } from '../../../../shared/files/read/contents.ts';
import { rowEntry, type Context } from '../../../../shared/files/read/context.ts';
import { withFinalDots } from '../../../../shared/files/read/dates.ts';
import { quoted } from '../../../../shared/files/read/faults.ts';
import { folded } from '../../../../shared/files/read/headings.ts';
import { dayNamer } from '../../../../shared/files/read/numbered-days.ts';
import {
  firstText,
  placeOf,
  respelt,
  textAt,
  typeAt,
  withCell,
  type Row,
} from '../../../../shared/files/read/sheet.ts';
import { columnsWith, type Table } from '../../../../shared/files/read/table.ts';
import { withRows } from '../../../../shared/files/read/with-rows.ts';
import { listed, say } from '../../../../shared/files/sayings.ts';
import { roomKey } from '../../../../shared/schedule/overlap.ts';
import { axisOf, coordinatesOf, cornerOf, dayAndTime, isDaily, looksLikeRoom } from './grid-headings.ts';

const SPANISH_LETTERS = /^[LMXJVSD]([ ,/y-]*[LMXJVSD])*$/;
const SPANISH_DAYS: Record<string, string> = {
  L: 'Mon',
  M: 'Tue',
  X: 'Wed',
  J: 'Thu',
  V: 'Fri',
  S: 'Sat',
  D: 'Sun',
};

/** In a Spanish timetable, `M` is Tuesday. */
function withSpanishDays(table: Table): Table {
  const { day } = table.columns;
  const letters = textsIn(table.rows, day).filter((text) => text.length < 30 && SPANISH_LETTERS.test(text));
  const isSpanish =
    /^dias?\b/.test(folded(textAt(table.header, day))) || letters.some((text) => text.includes('X'));
  if (day === undefined || !isSpanish) return table;
  const known = new Set(letters);
  const spelt = (text: string): string => text.replace(/[A-Z]/g, (letter) => ` ${SPANISH_DAYS[letter]} `);
  return withRows(table, (row) => [
    known.has(textAt(row, day)) ? withCell(row, day, spelt(textAt(row, day))) : row,
  ]);
}

/** Numbered days get their names, and dates such as `11.01` their final dot. */
function withDatesSpeltOut(table: Table, context: Context): Table {
  const { day = -1, date, endDate, until, except } = table.columns;
  const withDayNames = dayNamer(table, context);
  // A day that is only the date again, in a format that shows its weekday, says nothing more.
  const undated = (row: Row): Row =>
    typeAt(row, day) === 'date' && textAt(row, day) === textAt(row, date) ? withCell(row, day, '') : row;
  // A number cell cannot tell `11.1` from `11.10`.
  const dotted = (row: Row, column = -1): Row =>
    typeAt(row, column) === 'number' && textAt(row, column).endsWith('.1')
      ? row
      : respelt(row, column, withFinalDots);
  return withRows(table, (row) => [
    [date, endDate, until, except].reduce(dotted, withDayNames(undated(row))),
  ]);
}

/** A corner such as `Wk 1` is no room if the cells name rooms. */
function cornerName({ header, roles, rows }: Table): string | undefined {
  const grid = columnsWith(roles, 'grid');
  const corner = grid.length > 0 ? cornerOf(header) : undefined;
  const hasRooms = (column: number): boolean => textsIn(rows, column).some(looksLikeRoom);
  return corner?.axis === 'room' && grid.some(hasRooms) ? undefined : corner?.text;
}

/** Where each room or day has a table of its own, the first one's name stands in its corner or above its header. */
function withFirstSection(table: Table, context: Context): Table {
  const { header, rows, sections } = table;
  const above = context.mapping?.sheet.rows.findLast(({ number }) => number < (header?.number ?? 0));
  const [title, [second]] = [above && firstText(above), sections.values()];
  const name = cornerName(table) ?? (title && second && axisOf(title) === axisOf(second) && title);
  if (!name) return table;
  return { ...table, sections: new Map(rows.map((row) => [row, sections.get(row) ?? name])) };
}

/** With no column for the room, it may head a section. */
function withSectionRooms(table: Table, context: Context): Table {
  const { columns, roles, rows, sections } = table;
  const nameOf = (row: Row): string => sections.get(row) ?? '';
  const isByRoom = rows.every((row) => looksLikeRoom(nameOf(row)));
  if (columns.room !== undefined || !isByRoom) return table;
  const room = roles.length;
  for (const name of new Set(rows.map(nameOf))) context.noteEntry('sectionRooms', quoted(name));
  const filled = withRows(table, (row) => [withCell(row, room, nameOf(row))]);
  return { ...filled, roles: [...roles, 'room'], columns: { ...columns, room } };
}

/** A blank may as well be a room that was forgotten, unless the file names each of several rooms only once. */
function withoutRoomless(table: Table, context: Context): Table {
  const { rows, columns } = table;
  const names = rows.map((row) => textAt(row, columns.room));
  const first = names.findIndex(Boolean);
  const blanks = new Set(rows.filter((_, at) => first >= 0 && at > first && names[at] === ''));
  const filled = names.filter(Boolean);
  const runs = names.filter((name, at) => name !== '' && names[at + 1] === '').length;
  const isHabit = runs > 1 && filled.every((name, at) => name !== filled[at - 1]);
  const answer = context.options.blanks;
  if (blanks.size === 0 || (isHabit && !answer)) return table;
  context.ask(
    {
      key: 'blanks',
      text: say('askBlankRoom', { list: listed([...blanks].map(rowEntry)) }),
      choices: [
        { value: 'above', label: say('aboveChoice') },
        { value: 'skip', label: say('dropRowsChoice', { count: blanks.size }) },
      ],
    },
    answer,
  );
  return answer === 'skip' ? { ...table, rows: rows.filter((row) => !blanks.has(row)) } : table;
}

/** Cells that were merged are saved as one filled cell above blank ones. A section may be headed by its day. */
function filledDown(table: Table, context: Context): Table {
  const { columns, sections } = table;
  const rows: Row[] = [];
  const leading = [columns.building, columns.room, columns.day, columns.date].filter(
    (column) => column !== undefined,
  );
  for (const written of table.rows) {
    const above = rows.at(-1);
    const section = sections.get(written) ?? '';
    const hasDay = [columns.day, columns.date].some((column) => textAt(written, column) !== '');
    const isBlank = (column: number): boolean =>
      textAt(written, column) === '' && !(hasDay && (column === columns.day || column === columns.date));
    const row = leading.filter(isBlank).reduce((sofar, column) => {
      const isHeaded = column === (columns.day ?? columns.date) && isDaily(axisOf(section));
      const cell = isHeaded ? section : above?.cells[column];
      return cell ? withCell(sofar, column, cell) : sofar;
    }, written);
    if (row !== written) context.noteEntry('filledDown', rowEntry(written));
    rows.push(row);
  }
  return { ...table, rows };
}

/** With no column for the day, it may head a section or stand before the time: `Mon 9-10`. */
function withDays(table: Table): Table {
  const { header, columns, roles, sections } = table;
  const { start } = columns;
  const axes = columnsWith(roles, 'grid').flatMap((column) =>
    coordinatesOf(textAt(header, column)).map(({ axis }) => axis),
  );
  if (columns.day !== undefined || (start === undefined && axes.length === 0)) return table;
  const isDated = columns.date !== undefined || axes.some(isDaily);
  const day = roles.length;
  const rows = table.rows.map((row) => {
    const own = dayAndTime(textAt(row, start));
    const section = sections.get(row) ?? '';
    const text = own?.[0] ?? (!isDated && isDaily(axisOf(section)) && section);
    if (!text) return row;
    const timed = respelt(row, start, (whole) => own?.[1] ?? whole);
    return { ...withCell(timed, day, text), origins: { [day]: placeOf(row, start) } };
  });
  const hasDays = rows.some((row, at) => row !== table.rows[at]);
  return hasDays ? { ...table, rows, roles: [...roles, 'day'], columns: { ...columns, day } } : table;
}

/** `Hall, Studio` is two rooms if the table also has each of them alone. */
function withRoomsApart(table: Table): Table {
  const { room } = table.columns;
  if (room === undefined) return table;
  const known = new Set(textsIn(table.rows, room).map(roomKey));
  return withRows(table, (row) => {
    const parts = [...new Set(textAt(row, room).split(/ ?[,;、] ?/, 20))];
    const areRooms = parts.length > 1 && parts.every((part) => known.has(roomKey(part)));
    return areRooms ? parts.map((part) => withCell(row, room, part)) : [row];
  });
}

export function withImpliedCells(table: Table, context: Context): Table {
  const spelt = withDatesSpeltOut(withSpanishDays(withFirstSection(table, context)), context);
  const headed = withDays(withSectionRooms(spelt, context));
  return withRoomsApart(filledDown(withoutRoomless(headed, context), context));
}
