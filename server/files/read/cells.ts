// Names, numbers and flags, from the cells that hold them.
import { fraction } from '../../../shared/division/fraction.ts';
import { amountSchema, nameSchema } from '../../../shared/division/schemas.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { oneLine } from '../../../shared/text/names.ts';
import {
  decimalMarkOf,
  readNumber,
  writtenText,
  type DecimalMark,
  type NumberFault,
} from '../../../shared/text/numbers.ts';
import type { Context } from './context.ts';
import { Ambiguity, BadFile, placed, quoted } from './faults.ts';
import { textAt, typeAt, type Row } from './sheet.ts';
import { placeOf } from './table.ts';

// Excel writes TRUE and FALSE in its own language.
const YES =
  /^(y|yes|t|true|x|1|1[.,]0+|div|divisible|[×✓✔☑✅]\ufe0f?|ja|oui|s[iíì]|sim|tak|wahr|vrai|verdadero|vero|waar)$/i;
const NO =
  /^(n|no|f|false|0|0[.,]0+|indiv|indivisible|[-–—☐]|nein|non|não|nee|nej|nie|falsch|faux|falso|onwaar)$/i;
const DIVISIBLE_MARK = /(?<![a-z])[([]?(in)?div(?:isible|\.)?[)\]]?$/i;
const DASH = /^[-–—]$/;

const NUMBER_FAULTS: Record<NumberFault, string> = {
  'not-a-number': 'is not a number',
  negative: 'is negative, and values start at 0',
  'too-long': `has more than ${LIMITS.digits} digits`,
};

export function cellFault(row: Row, column: number, fault: string): BadFile {
  return new BadFile(`${quoted(textAt(row, column))} ${fault}.`, placeOf(row, column));
}

/** The text of a cell that is going to be used. */
export function soundText(row: Row, column: number | undefined): string {
  if (column === undefined) return '';
  if (typeAt(row, column) !== 'error') return textAt(row, column);
  throw new BadFile(
    `the spreadsheet has an error here (${textAt(row, column).slice(0, 40)}).`,
    placeOf(row, column),
  );
}

export function checkedName(text: string, row: Row, column: number, noun: string): string {
  const name = oneLine(text);
  if (name === '') throw new BadFile(`the ${noun} is missing.`, placeOf(row, column));
  const parsed = nameSchema.safeParse(name);
  if (!parsed.success)
    throw new BadFile(`the ${noun} ${parsed.error.issues[0].message}.`, placeOf(row, column));
  return name;
}

export function nameAt(row: Row, column: number, noun: string): string {
  return checkedName(soundText(row, column), row, column, noun);
}

/** Refuses a name that has come before, and says where. */
export function repeatGuard(): (name: string, row: Row, column: number) => string {
  const rows = new Map<string, number>();
  return (name, row, column) => {
    const earlier = rows.get(name);
    if (earlier !== undefined) {
      const where = earlier === row.number ? 'is there twice' : `is also in row ${earlier}`;
      throw new BadFile(`${quoted(name)} ${where}. Each name can be listed once.`, placeOf(row, column));
    }
    rows.set(name, row.number);
    return name;
  };
}

export function descriptionAt(row: Row, column: number | undefined): string | undefined {
  const text = soundText(row, column).replace(/\r\n?/g, '\n').normalize('NFC');
  if (text.length <= LIMITS.descriptionLength) return text || undefined;
  throw new BadFile(
    `a description may have at most ${LIMITS.descriptionLength} characters.`,
    placeOf(row, column),
  );
}

export function isFlag(text: string): boolean {
  return YES.test(text) || NO.test(text);
}

export function flagAt(row: Row, column: number | undefined): boolean {
  const text = soundText(row, column);
  if (column !== undefined && text !== '' && !isFlag(text))
    throw cellFault(row, column, 'is neither yes nor no');
  return YES.test(text);
}

export function countAt(row: Row, column: number | undefined, most: number): number | undefined {
  const text = soundText(row, column);
  if (column === undefined || text === '') return undefined;
  const read = readNumber(text);
  const count = read.kind === 'number' ? Number(read.written) : NaN;
  if (!Number.isInteger(count) || count < 1 || count > most)
    throw cellFault(row, column, `is not a whole number from 1 to ${most}`);
  return count;
}

function withoutMark(text: string): string {
  return text.replace(DIVISIBLE_MARK, '').trimEnd().replace(/,$/, '');
}

export function isNumeric(row: Row, column: number): boolean {
  const text = withoutMark(textAt(row, column));
  return typeAt(row, column) === 'number' || (/\p{N}/u.test(text) && readNumber(text).kind !== 'error');
}

export interface Amount {
  /** Missing for a blank cell. */
  value?: string;
  /** Whether `div` or `indiv` followed it. */
  divisible?: boolean;
}

function typedValue(row: Row, column: number): string {
  const text = textAt(row, column);
  if (amountSchema.safeParse(text).success) return writtenText(fraction(text));
  throw cellFault(row, column, NUMBER_FAULTS[text.startsWith('-') ? 'negative' : 'too-long']);
}

function writtenValue(
  text: string,
  row: Row,
  column: number,
  mark: DecimalMark | undefined,
): string | undefined {
  // Most cells are plain, and a large table has a hundred thousand.
  if (/^(0|[1-9]\d{0,14})$/.test(text)) return text;
  const read = readNumber(DASH.test(text) ? '' : text, mark);
  if (read.kind === 'blank') return undefined;
  if (read.kind === 'number') return read.written;
  if (read.kind === 'error') throw cellFault(row, column, NUMBER_FAULTS[read.fault]);
  const cause = `${quoted(text)} can be read in two ways, and the other numbers do not settle which.`;
  const [large, small] = read.readings;
  const sign = small.mark === ',' ? 'comma' : 'point';
  throw new Ambiguity({
    key: 'decimal',
    text: placed(placeOf(row, column), cause),
    choices: [large, small].map((reading) => ({
      value: reading.mark === '.' ? 'point' : 'comma',
      label: `${reading.echo} (the ${sign} ${reading === large ? 'separates thousands' : 'is the decimal mark'})`,
    })),
  });
}

/** Reads the numbers of these columns. One that gives the decimal mark away settles it for the others. */
export function amountReader(
  rows: readonly Row[],
  columns: readonly number[],
  { options }: Context,
): (row: Row, column: number) => Amount {
  const written = rows.flatMap((row) =>
    columns
      .filter((column) => typeAt(row, column) === 'text')
      .map((column) => withoutMark(textAt(row, column))),
  );
  const mark = options.decimal
    ? ({ point: '.', comma: ',' } as const)[options.decimal]
    : decimalMarkOf(new Set(written));
  return (row, column) => {
    const text = soundText(row, column);
    const type = typeAt(row, column);
    if (type === 'number') return { value: typedValue(row, column) };
    if (type === 'date')
      throw cellFault(
        row,
        column,
        'is a date or a time. The spreadsheet may have turned a fraction into one',
      );
    const marked = DIVISIBLE_MARK.exec(text);
    const value = writtenValue(marked ? withoutMark(text) : text, row, column, mark);
    if (marked && value === undefined) throw cellFault(row, column, 'has no number');
    return { value, divisible: marked ? !marked[1] : undefined };
  };
}
