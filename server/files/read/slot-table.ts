// Slots from a table.
import type { Imported } from '../../../shared/files/import-types.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { DAY, HOUR, MINUTE, WEEK, toInstant } from '../../../shared/schedule/clock.ts';
import { cellFault, descriptionAt, nameAt, soundText } from './cells.ts';
import { listed, type Context } from './context.ts';
import { dateCells, type SettledMoment } from './date-cells.ts';
import { readLength } from './dates.ts';
import { BadFile, tooMany } from './faults.ts';
import type { TableReader } from './reader.ts';
import { meetingAt, slotsOf, type Meeting, type Series } from './series.ts';
import { textAt, type Row } from './sheet.ts';
import { daysOf, repeatsAt, type SlotSheet } from './slot-days.ts';
import {
  findHeader,
  missingColumn,
  placeOf,
  tableUnder,
  withoutFooter,
  type Columns,
  type Layout,
} from './table.ts';
import { zoneFinder } from './zones.ts';

const LAYOUT = {
  room: ['room'],
  date: ['date'],
  day: ['day'],
  start: ['start', 'time'],
  end: ['end'],
  endDate: ['endDate'],
  length: ['length'],
  repeats: ['repeats'],
  weeks: ['weeks'],
  until: ['until'],
  except: ['except'],
  timeZone: ['timeZone'],
  name: ['item', 'name', 'title'],
  description: ['description'],
} satisfies Layout<string>;

type Field = keyof typeof LAYOUT;

interface Reading extends SlotSheet {
  header: Row;
  columns: Columns<Field>;
  zoneNamed: ReturnType<typeof zoneFinder>;
  overnight: string[];
}

const LONGEST_NIGHT = 12 * HOUR;

function lengthAt(row: Row, { header, columns }: Reading): number {
  const column = columns.length;
  if (column === undefined || soundText(row, column) === '') {
    throw new BadFile('the end is missing.', placeOf(row, columns.end ?? column ?? columns.start));
  }
  const heading = textAt(header, column);
  const unit = /min/i.test(heading) ? MINUTE : /hours|hrs|\(h\)/i.test(heading) ? HOUR : undefined;
  const length = readLength(textAt(row, column), unit);
  if (!length || length > WEEK)
    throw cellFault(row, column, 'is not a length with its unit, such as 90 min or 1:30');
  return length;
}

/** How long after its start the slot ends, on the clock. */
function clockLength(
  row: Row,
  start: SettledMoment & { time: number },
  end: SettledMoment,
  reading: Reading,
): number {
  const { columns } = reading;
  const endTime = end.time ?? start.endTime;
  if (endTime === undefined) return lengthAt(row, reading);
  const isDated = start.day !== undefined && end.day !== undefined;
  const shift = (start.offset ?? 0) - (end.offset ?? start.offset ?? 0);
  const length = (isDated ? (end.day ?? 0) - (start.day ?? 0) : 0) + endTime - start.time + shift;
  const column = columns.end ?? columns.start ?? 0;
  if (length >= WEEK) {
    throw cellFault(
      row,
      columns.endDate ?? column,
      'would make the slot last a week or more. If it repeats, head its last date Until',
    );
  }
  if (length > 0) return length;
  const isOvernight = !isDated && (length + DAY < LONGEST_NIGHT || (endTime === 0 && start.time > 0));
  if (!isOvernight) throw cellFault(row, column, 'does not end after the start');
  if (endTime > 0) reading.overnight.push(String(row.number));
  return length + DAY;
}

/** From the row's own clock to the session's. */
function localiser(
  row: Row,
  offset: number | undefined,
  reading: Reading,
): (start: number, end: number) => Meeting {
  const { timeZone } = reading.context.options;
  const { timeZone: column = -1 } = reading.columns;
  const zone = soundText(row, column) === '' ? timeZone : reading.zoneNamed(textAt(row, column));
  if (!zone) throw cellFault(row, column, 'is not a time zone, such as Europe/Paris');
  if (zone === timeZone && offset === undefined) return (start, end) => ({ start, end });
  const instant = (wall: number): number => (offset === undefined ? toInstant(wall, zone) : wall - offset);
  return (start, end) => meetingAt({ start: instant(start), end: instant(end) }, timeZone);
}

function seriesOf(row: Row, reading: Reading): Series {
  const { columns, dates } = reading;
  const date = dates.momentAt(row, columns.date, 'date');
  const clock = dates.momentAt(row, columns.start, 'time');
  const { time, ...start } =
    clock.time === undefined ? { ...clock, ...date } : { ...clock, day: clock.day ?? date.day };
  if (time === undefined)
    throw new BadFile('the start time is missing.', placeOf(row, columns.start ?? columns.date));
  const [endClock, endDate] = [
    dates.momentAt(row, columns.end, 'time'),
    dates.momentAt(row, columns.endDate, 'date'),
  ];
  // Beside a weekday or a repeat, an end date closes the term and not the slot.
  const isTermEnd = repeatsAt(row, reading) !== undefined || textAt(row, columns.day) !== '';
  const closesTerm = isTermEnd && (endDate.day ?? 0) - (start.day ?? 0) > DAY;
  const end = {
    ...(endClock.time === undefined ? endDate : endClock),
    day: endClock.day ?? (closesTerm ? undefined : endDate.day),
  };
  const length = clockLength(row, { ...start, time }, end, reading);
  const days = daysOf(row, start.day, closesTerm ? endDate.day : undefined, reading);

  const localise = localiser(row, start.offset, reading);
  const room = columns.room === undefined ? undefined : nameAt(row, columns.room, 'room');
  const description = descriptionAt(row, columns.description);
  const first = localise(days[0] + time, days[0] + time + length);
  // An offset fixes the first week. The later ones keep its local time.
  const meetingOn = (day: number): Meeting =>
    start.offset !== undefined && day > days[0]
      ? { start: first.start + day - days[0], end: first.end + day - days[0] }
      : localise(day + time, day + time + length);
  return {
    meetings: days.map((day) => ({ ...meetingOn(day), room, description })),
    name:
      columns.name !== undefined && textAt(row, columns.name) !== ''
        ? nameAt(row, columns.name, 'name')
        : undefined,
    label: `row ${row.number}`,
    place: placeOf(row, columns.start),
  };
}

function readSlots(all: readonly Row[], header: Row, context: Context): Imported['slots'] {
  const table = tableUnder<Field>(all, header, LAYOUT, context);
  const rows = withoutFooter(table.rows, context);
  if (rows.length > LIMITS.goods) throw tooMany(LIMITS.goods, 'slots');
  const { columns } = table;
  if ((columns.start ?? columns.date) === undefined) throw missingColumn(header, 'Start');
  if (rows.every((row) => textAt(row, columns.room) === '')) {
    columns.room = undefined;
    context.notes.push('The file names no rooms, so the slots were not checked for overlaps.');
  }
  const dated = [columns.date, columns.start, columns.end, columns.endDate, columns.until, columns.except];
  const dates = dateCells(rows, dated, context);
  const reading: Reading = { header, columns, dates, context, zoneNamed: zoneFinder(), overnight: [] };
  const items = slotsOf(
    rows.map((row) => seriesOf(row, reading)),
    context,
  );
  if (reading.overnight.length > 0)
    context.notes.push(`Taken to end on the next day: row ${listed(reading.overnight)}.`);
  return { items };
}

export const slotsReader: TableReader<Imported['slots']> = {
  header: (rows) => findHeader<Field>(rows, LAYOUT, (columns) => Object.keys(columns).length > 1),
  read: ({ rows }, header, context) => {
    if (header) return readSlots(rows, header, context);
    throw new BadFile(
      'there is no header here or below. Use the columns Room, Date, Start and End.',
      placeOf(rows[0]),
    );
  },
};
