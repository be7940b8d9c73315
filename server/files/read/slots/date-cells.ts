import type { KeyedQuestion } from '../../../../shared/files/import-types.ts';
import { cellFault, soundText } from '../../../../shared/files/read/cells.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import {
  readMoment,
  type DateOrder,
  type DateReading,
  type Moment,
} from '../../../../shared/files/read/dates.ts';
import { Ambiguity, placed, quoted } from '../../../../shared/files/read/faults.ts';
import { placeOf, textAt, typeAt, type Row } from '../../../../shared/files/read/sheet.ts';
import { say } from '../../../../shared/files/sayings.ts';
import type { WallTime } from '../../../../shared/schedule/clock.ts';
import { EXCEL_EPOCH, serialText } from '../formats/workbook.ts';
import { yearPlacer } from './years.ts';

export type SettledMoment = Omit<Moment, 'dates'> & { day?: WallTime };

export interface DateCells {
  /** Nothing for a blank cell. */
  momentAt: (row: Row, column: number | undefined, expected: 'date' | 'time') => SettledMoment;
  /** The first and the last day of each date or range of dates. */
  spansAt: (row: Row, column: number | undefined) => [WallTime, WallTime][];
}

const DOTTED = /\b\d{1,2}\. ?\d{1,2}\.|^\D+\d\d?\.\d\d$/;
/** `15-19 Feb` is not 15 February 2019. */
const DAYS_OF_MONTH = /^\d\d?\.? ?[-–] ?\d\d?\.? \p{L}+\.?$/u;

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

/** Both ends of `15/02/2027 - 19/02/2027`, `15-19 Feb 2027` or `28 Feb to 4 Mar 2027`, or one date. */
function endsOf(text: string): string[] {
  const moment = readMoment(text, 'date');
  if (moment && moment.time === undefined && !DAYS_OF_MONTH.test(text)) return [text];
  const [first, last, ...more] = text
    .replace(/^(from|vom|du|del) /i, '')
    .split(
      / (?:-|to|until|bis|au|al) | ?(?:[–—~至]|\.\.) ?|(?<=^\d\d?\.?|[/.]\d{4}|\d\.|^\d\d?\/\d\d?|^\d\d? \p{L}{1,12})-/u,
    );
  if (last === undefined || more.length > 0) return [text];
  const start = first.replace(/[./]$/, '');
  const tails = [/^\d\d?(?:st|nd|rd|th)?(.*)/.exec(last)?.[1], /[ ./]\d{4}$/.exec(last)?.[0]];
  const isYearless = (each: string): boolean => readMoment(each, 'date')?.dates.at(0)?.yearless !== undefined;
  const whole = [first, ...tails.map((tail) => start + tail)].find(
    (each) => readMoment(each, 'date') && isYearless(each) === isYearless(last),
  );
  return [whole ?? first, last];
}

function questionOf(dates: DateReading[], text: string, row: Row, column: number): KeyedQuestion {
  return {
    key: 'dates',
    text: placed(placeOf(row, column), say('askDates', { cell: quoted(text) })),
    choices: dates.map(({ day, yearless, order = 'day-first' }) => ({
      value: order,
      label: say(order === 'day-first' ? 'dayFirst' : 'monthFirst', {
        day: { day, yearless: yearless && true },
      }),
    })),
  };
}

/** Reads the dates of these columns. One that can only be read one way round settles the others. */
export function dateCells(
  rows: readonly Row[],
  columns: readonly (number | undefined)[],
  context: Context,
): DateCells {
  const texts = new Set(
    rows.flatMap((row) => columns.flatMap((column) => entriesOf(textAt(row, column)).flatMap(endsOf))),
  );
  const written = [...texts].map((text) =>
    (readMoment(text, 'date')?.dates ?? []).map((date) => ({ ...date, text })),
  );
  const clues = new Set(
    written.flatMap((dates) => (dates.length === 1 && dates[0].order ? [dates[0].order] : [])),
  );
  let order: DateOrder | undefined = context.options.dates ?? (clues.size === 1 ? [...clues][0] : undefined);

  function settle(dates: DateReading[], text: string, row: Row, column: number): DateReading | undefined {
    if (dates.length < 2) return dates.at(0);
    if (!order && clues.size === 0 && DOTTED.test(text)) {
      order = 'day-first';
      context.note(
        'dottedDates',
        { cell: quoted(text), day: { day: dates[0].day, yearless: dates[0].yearless && true } },
        questionOf(dates, text, row, column),
      );
    }
    if (order) return dates.find((date) => date.order === order);
    throw new Ambiguity(questionOf(dates, text, row, column));
  }

  let withYear: ReturnType<typeof yearPlacer> | undefined;

  function dayOf(date: DateReading | undefined, row: Row, column: number): WallTime | undefined {
    if (!date?.yearless) return date?.day;
    if (!withYear) {
      const all = written.flatMap(
        (dates) =>
          dates.find((each) => each.order === (order ?? date.order ?? 'day-first')) ?? dates.slice(0, 1),
      );
      const known = all.filter(({ yearless }) => !yearless).map(({ day }) => day);
      const yearless = all.filter((each) => each.yearless);
      withYear = yearPlacer(
        yearless.length > 0 ? yearless : [{ ...date, text: textAt(row, column) }],
        known,
        context,
      );
    }
    const day = withYear(date);
    if (day === undefined) throw cellFault(row, column, 'notDate');
    return day;
  }

  function momentOf(text: string, row: Row, column: number, expected: 'date' | 'time'): SettledMoment {
    const moment = readMoment(unserialised(text, typeAt(row, column) === 'number'), expected);
    if (!moment) throw cellFault(row, column, expected === 'date' ? 'notDate' : 'notTime');
    return { ...moment, day: dayOf(settle(moment.dates, text, row, column), row, column) };
  }

  return {
    momentAt: (row, column, expected) => {
      const text = soundText(row, column);
      return column === undefined || text === '' ? {} : momentOf(text, row, column, expected);
    },
    spansAt: (row, column = -1) =>
      entriesOf(soundText(row, column)).map((text) => {
        const [first, last = first] = endsOf(text).map((end) => momentOf(end, row, column, 'date').day);
        if (first === undefined || last === undefined || last < first)
          throw cellFault(row, column, 'notDate');
        return [first, last];
      }),
  };
}
