// When in the day a row of a table of slots starts, and how long it lasts.
import { NOON, isBareClock, withAfternoon } from '../../../../shared/files/read/afternoons.ts';
import { cellFault, soundText } from '../../../../shared/files/read/cells.ts';
import { rowEntry } from '../../../../shared/files/read/context.ts';
import { Ambiguity, placed, quoted } from '../../../../shared/files/read/faults.ts';
import { lengthUnit, readLength } from '../../../../shared/files/read/lengths.ts';
import { placeOf, textAt, typeAt, type Row } from '../../../../shared/files/read/sheet.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { DAY, HOUR, MINUTE, WEEK } from '../../../../shared/schedule/clock.ts';
import type { SettledMoment } from './date-cells.ts';
import type { SlotSheet } from './slot-days.ts';
import { zoneFinder } from './zones.ts';

export interface SlotReading extends SlotSheet {
  header?: Row;
  zoneNamed: ReturnType<typeof zoneFinder>;
  /** Whether any time is written as only the 24-hour clock writes it. */
  is24Hour: boolean;
  /** Whether any row starts from 9 to 11. */
  hasMornings: boolean;
  /** When the last row of each room and day ended. */
  ends: Map<string, number>;
}

const LONGEST_NIGHT = 12 * HOUR;

/** Beside a start of `9.30`, `1.30` hours could be 90 minutes or 78. */
function dottedLength(row: Row, column: number, { columns, context }: SlotReading): number | undefined {
  const text = textAt(row, column);
  const padded = typeAt(row, column) === 'number' ? text.replace(/\.3$/, '.30') : text;
  const [, hours, minutes] = /^(\d+)\.([0-5]\d)$/.exec(padded) ?? [];
  const isDoubtful =
    /^(15|30|45)$/.test(minutes) || (Number(minutes) > 0 && textAt(row, columns.start).includes('.'));
  if (!isDoubtful) return undefined;
  const readings = { clock: Number(hours) * 60 + Number(minutes), decimal: Math.round(Number(text) * 60) };
  if (context.options.lengths) return readings[context.options.lengths] * MINUTE;
  throw new Ambiguity({
    key: 'lengths',
    text: placed(placeOf(row, column), say('askLength', { cell: quoted(text) })),
    choices: Object.entries(readings).map(([value, each]) => ({
      value,
      label: say('minutesChoice', { minutes: each }),
    })),
  });
}

function lengthAt(row: Row, reading: SlotReading): number {
  const { header, columns } = reading;
  const column = columns.length;
  if (column === undefined || soundText(row, column) === '')
    throw cellFault(row, columns.end ?? column ?? columns.start, 'missingEnd');
  const unit = lengthUnit(textAt(header, column));
  const length =
    (unit === HOUR ? dottedLength(row, column, reading) : undefined) ?? readLength(textAt(row, column), unit);
  if (!length || length > WEEK) throw cellFault(row, column, 'notLength');
  return length;
}

/** A workbook shows `1:00` as `01:00`, so there the 0 says nothing. */
function clockAt(row: Row, column: number | undefined): string {
  const text = textAt(row, column);
  return column !== undefined && typeAt(row, column) === 'date' ? text.replace(/^0/, '') : text;
}

/** The start and the end, with any "pm" that was left off. */
export function likelyTimes(
  row: Row,
  start: number,
  end: number | undefined,
  reading: SlotReading,
): [number, number | undefined] {
  const { columns, context, ends } = reading;
  const [startText, endText] = [clockAt(row, columns.start), clockAt(row, columns.end)];
  if (!isBareClock(startText) || columns.timeZone !== undefined) return [start, end];
  if (/p\.? ?m?\.?$/i.test(endText) && start + NOON < (end ?? 0)) return [start + NOON, end];
  if (reading.is24Hour || (endText !== '' && !isBareClock(endText))) return [start, end];
  const key = [columns.room, columns.day, columns.date].map((column) => textAt(row, column)).join('\n');
  // Among mornings, 7:00 is one more.
  const doubtfulUntil = (reading.hasMornings ? 7 : 8) * HOUR;
  const times = withAfternoon(
    [start, end],
    { row, text: startText, earlierEnd: ends.get(key), doubtfulUntil },
    context,
  );
  ends.set(key, times[1] ?? times[0]);
  return times;
}

/** How long after its start the slot ends, on the clock. */
export function clockLength(
  row: Row,
  start: SettledMoment & { time: number },
  end: SettledMoment,
  reading: SlotReading,
): number {
  const { columns } = reading;
  const endTime = end.time;
  if (endTime === undefined) return lengthAt(row, reading);
  const isDated = start.day !== undefined && end.day !== undefined;
  const shift = (start.offset ?? 0) - (end.offset ?? start.offset ?? 0);
  const length = (isDated ? (end.day ?? 0) - (start.day ?? 0) : 0) + endTime - start.time + shift;
  const column = columns.end ?? columns.start ?? 0;
  if (length >= WEEK) throw cellFault(row, columns.endDate ?? column, 'lastsAWeek');
  if (length > 0) return length;
  const isOvernight = !isDated && (length + DAY < LONGEST_NIGHT || (endTime === 0 && start.time > 0));
  if (!isOvernight) throw cellFault(row, column, 'endsEarly');
  if (endTime > 0) reading.context.noteEntry('overnight', rowEntry(row));
  return length + DAY;
}
