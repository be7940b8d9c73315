import { dateText } from '../../../shared/schedule/names.ts';
import type { WallTime } from '../../../shared/schedule/clock.ts';
import { cellFault, soundText } from './cells.ts';
import type { Context } from './context.ts';
import { readMoment, type DateOrder, type DateReading, type Moment } from './dates.ts';
import { Ambiguity, placed, quoted } from './faults.ts';
import { textAt, typeAt, type Row } from './sheet.ts';
import { placeOf } from './table.ts';
import { EXCEL_EPOCH, serialText } from './workbook.ts';

export type SettledMoment = Omit<Moment, 'dates'> & { day?: WallTime };

export interface DateCells {
  /** Nothing for a blank cell. */
  momentAt: (row: Row, column: number | undefined, expected: 'date' | 'time') => SettledMoment;
  daysAt: (row: Row, column: number | undefined) => WallTime[];
}

const EXAMPLES = {
  date: 'is not a date that exists, such as 2027-03-02 or Tue 2 March 2027',
  time: 'is not a time, such as 14:00 or 2pm',
};
const DOTTED = /\b\d{1,2}\. ?\d{1,2}\. ?\d/;

/** A date cell that has lost its format shows the days since 1900, and a time the part of a day. */
function unserialised(text: string, isNumber: boolean): string {
  const isSerial =
    /^[3-7]\d{4}([.,]\d+)?$/.test(text) || /^0[.,]\d{3,}$/.test(text) || (isNumber && /^0\.\d+$/.test(text));
  if (isSerial) return serialText(Math.round(Number(text.replace(',', '.')) * 1440) / 1440, EXCEL_EPOCH);
  // 9.30 in a number cell has lost its 0.
  return isNumber && /^\d+\.\d$/.test(text) && !text.endsWith('5') ? `${text}0` : text;
}

/** Several dates in a cell. The comma of `March 2, 2027` parts none. */
function entriesOf(text: string): string[] {
  const parts = text.split(/[;\n]|,(?! ?\d{4}(?![-/.\d]))/).map((part) => part.trim());
  return parts
    .flatMap((part) =>
      /^(\d+[-/.]\d+[-/.]\d+ *)+$/.test(part.slice(0, 1000).replace(/\d+/g, '1')) ? part.split(/ +/) : [part],
    )
    .filter(Boolean);
}

/** Reads the dates of these columns. One that can only be read one way round settles the others. */
export function dateCells(
  rows: readonly Row[],
  columns: readonly (number | undefined)[],
  context: Context,
): DateCells {
  const texts = new Set(rows.flatMap((row) => columns.flatMap((column) => entriesOf(textAt(row, column)))));
  const readings = [...texts].map((text) => readMoment(text, 'date')?.dates ?? []);
  const clues = new Set(
    readings.flatMap((dates) => (dates.length === 1 && dates[0].order ? [dates[0].order] : [])),
  );
  let order: DateOrder | undefined = context.options.dates ?? (clues.size === 1 ? [...clues][0] : undefined);

  function settle(dates: DateReading[], text: string, row: Row, column: number): WallTime | undefined {
    if (dates.length < 2) return dates.at(0)?.day;
    if (!order && clues.size === 0 && DOTTED.test(text)) {
      order = 'day-first';
      context.notes.push(
        `Dates with points have the day first: ${quoted(text)} is ${dateText(dates[0].day)}.`,
      );
    }
    if (order) return dates.find((date) => date.order === order)?.day;
    const cause = `${quoted(text)} can be read in two ways, and the other dates do not settle which.`;
    const choices = dates.map(({ day, order: value = '' }) => ({
      value,
      label: `${dateText(day)} (${value.replace('-', ' ')})`,
    }));
    throw new Ambiguity({ key: 'dates', text: placed(placeOf(row, column), cause), choices });
  }

  function momentOf(text: string, row: Row, column: number, expected: 'date' | 'time'): SettledMoment {
    const moment = readMoment(unserialised(text, typeAt(row, column) === 'number'), expected);
    if (!moment) throw cellFault(row, column, EXAMPLES[expected]);
    return { ...moment, day: settle(moment.dates, text, row, column) };
  }

  return {
    momentAt: (row, column, expected) => {
      const text = soundText(row, column);
      return column === undefined || text === '' ? {} : momentOf(text, row, column, expected);
    },
    daysAt: (row, column = -1) =>
      entriesOf(soundText(row, column)).flatMap((text) => momentOf(text, row, column, 'date').day ?? []),
  };
}
