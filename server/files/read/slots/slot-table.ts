// Slots from a table.
import type { Imported } from '../../../../shared/files/import-types.ts';
import {
  cellFault,
  countAt,
  descriptionAt,
  optionalNameAt,
  soundText,
} from '../../../../shared/files/read/cells.ts';
import { textsIn } from '../../../../shared/files/read/contents.ts';
import { rowEntry, type Context } from '../../../../shared/files/read/context.ts';
import { BadFile, tooMany } from '../../../../shared/files/read/faults.ts';
import { likelyHeader } from '../../../../shared/files/read/proposal.ts';
import { placeOf, textAt, type Row } from '../../../../shared/files/read/sheet.ts';
import { missingColumn, type Table, type TableReader } from '../../../../shared/files/read/table.ts';
import { ROLES } from '../../../../shared/files/roles.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { DAY, toInstant } from '../../../../shared/schedule/clock.ts';
import { TIMETABLE_LIMITS } from '../../../../shared/timetable/limits.ts';
import { holdAt, withBookings, type HeldSlots } from './bookings.ts';
import { dateCells } from './date-cells.ts';
import { joinedGridHeader } from './grid-headings.ts';
import { unpivoted } from './grid.ts';
import { withImpliedCells } from './implied-cells.ts';
import { remarksReader, type Remarks } from './remarks.ts';
import { roomAt, roomsOf } from './rooms.ts';
import { meetingAt, slotsOf, type Meeting, type Series } from './series.ts';
import { proposeSlots, rowsWithoutSlots, slotHeader } from './slot-columns.ts';
import { daysOf, repeatsAt } from './slot-days.ts';
import { clockLength, likelyTimes, type SlotReading } from './slot-times.ts';
import { weeksReader } from './weeks.ts';
import { zoneFinder } from './zones.ts';

/** From the row's own clock to the session's. */
function localiser(
  row: Row,
  offset: number | undefined,
  reading: SlotReading,
): (start: number, end: number) => Meeting {
  const { timeZone } = reading.context.options;
  const { timeZone: column = -1 } = reading.columns;
  const zone = soundText(row, column) === '' ? timeZone : reading.zoneNamed(textAt(row, column));
  if (!zone) throw cellFault(row, column, 'notZone');
  if (zone === timeZone && offset === undefined) return (start, end) => ({ start, end });
  const instant = (wall: number): number => (offset === undefined ? toInstant(wall, zone) : wall - offset);
  return (start, end) => meetingAt({ start: instant(start), end: instant(end) }, timeZone);
}

function seriesOf(row: Row, reading: SlotReading, remarks: Remarks): Series {
  const { columns, dates, context } = reading;
  const date = dates.momentAt(row, columns.date, 'date');
  const clock = dates.momentAt(row, columns.start, 'time');
  const { time: written, ...start } =
    clock.time === undefined ? { ...clock, ...date } : { ...clock, day: clock.day ?? date.day };
  if (written === undefined) throw cellFault(row, columns.start ?? columns.date, 'missingStart');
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
  const [time, endTime] = likelyTimes(row, written, end.time ?? start.endTime, reading);
  const length = clockLength(row, { ...start, time }, { ...end, time: endTime }, reading);
  const days = remarks.daysAt(row, (parity) =>
    daysOf(row, start.day, closesTerm ? endDate.day : undefined, reading, parity),
  );

  const localise = localiser(row, start.offset, reading);
  const room = roomAt(row, columns);
  const description = context.cell(() => descriptionAt(row, columns.description));
  function meetingOn(day: number): Meeting {
    if (start.offset === undefined || day === days[0]) return localise(day + time, day + time + length);
    // An offset fixes the first week. The later ones keep its local time.
    const first = meetingOn(days[0]);
    return { start: first.start + day - days[0], end: first.end + day - days[0] };
  }
  return {
    meetings: days.map((day) => ({ ...meetingOn(day), room, description })),
    name: context.cell(() => optionalNameAt(row, columns.item)),
    units: context.cell(() => countAt(row, columns.units, LIMITS.units)),
    label: rowEntry(row),
    place: placeOf(row, columns.start),
  };
}

function readSlots(written: Table, context: Context): HeldSlots {
  if (written.rows.length > TIMETABLE_LIMITS.slots) throw tooMany(TIMETABLE_LIMITS.slots, 'slots');
  const table = unpivoted(withImpliedCells(written, context), context);
  const { header, columns, rows } = table;
  if ((columns.start ?? columns.date) === undefined)
    throw header
      ? missingColumn(header, 'start')
      : new BadFile(say('noSlotsHeader'), placeOf(written.rows[0]));
  const dated = [
    columns.date,
    columns.day,
    columns.start,
    columns.end,
    columns.endDate,
    columns.until,
    columns.except,
  ];
  const clocks = [columns.start, columns.end].flatMap((column) => textsIn(rows, column));
  const reading: SlotReading = {
    header,
    columns,
    dates: dateCells(rows, dated, context),
    weeksAt: weeksReader(table),
    context,
    zoneNamed: zoneFinder(),
    is24Hour: clocks.some((text) => /(?<![\d:.])(1[3-9]|2[0-4])\b/.test(text)),
    hasMornings: textsIn(rows, columns.start).some((text) => /^(9|1[01])\b/.test(text)),
    ends: new Map(),
  };
  const remarks = remarksReader(table, context);
  const series = context.each(rows, (row) => ({
    ...seriesOf(row, reading, remarks),
    hold: holdAt(row, table),
  }));
  remarks.ask();
  const { items, held } = slotsOf(series, context);
  return { items, held, rooms: roomsOf(table, items, context) };
}

export const heldSlotsReader: TableReader<HeldSlots> = {
  roles: ROLES.slots,
  knownHeader: slotHeader,
  otherHeader: likelyHeader,
  joinedHeader: joinedGridHeader,
  propose: proposeSlots,
  allowsBareNames: (roles) => roles.includes('grid'),
  idleRows: rowsWithoutSlots,
  read: readSlots,
};

export const slotsReader: TableReader<Imported['slots']> = {
  ...heldSlotsReader,
  read: (table, context) => withBookings(readSlots(table, context), context),
};
