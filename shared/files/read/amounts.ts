// Amounts, from the cells that hold them: `1.200,50 €`, `40 div`, `£400-600`, `120万`, or 300 under `£000`.
import { fraction, type Fraction } from '../../division/fraction.ts';
import { LIMITS } from '../../limits.ts';
import {
  decimalMarkOf,
  readNumber,
  writtenText,
  type DecimalMark,
  type Reading,
} from '../../text/numbers.ts';
import { say } from '../sayings.ts';
import { cellFault, soundText } from './cells.ts';
import type { Context } from './context.ts';
import { Ambiguity, placed, quoted } from './faults.ts';
import { placeOf, textAt, typeAt, type Row } from './sheet.ts';

export interface Amount {
  /** Missing for a blank cell. Never negative. */
  value?: string;
  /** Whether `div` or `indiv` followed it. */
  divisible?: boolean;
  /** Only if the reader was asked for a signed amount. */
  isNegative?: boolean;
}

export type AmountReader = (row: Row, column: number | undefined, isSigned?: boolean) => Amount;

const LONGEST_AMOUNT = 8 * LIMITS.digits;
const LARGEST = 10n ** BigInt(LIMITS.digits);
const DIVISIBLE_MARK = /(?<![a-z])[([]?(in)?div(?:isible|\.)?[)\]]?$/i;
const ROUGHLY = /^(approx\.?|about|around|circa|ca?\.|etwa|env\.|environ|aprox\.?|unos|约|[~≈]) ?/i;
/** A whole number, or one whose point cannot separate thousands. */
const PLAIN = /^(0|[1-9]\d{0,14})(\.\d?[1-9])?$/;
const RANGE = /^(\D{0,4}\d[^-–—~]*?) ?(?:[-–—~]| to | bis | à | a |至) ?(\D{0,4}\d.*)$/;
const CHINESE_SCALE = /(?<=\d) ?([千万萬亿億])(?=元?$)/;
/** `1万2` is 12,000, as it is spoken, and so are `1万2千` and `1万2000`. */
const CHINESE_REST = /(?<=^\D?\d{1,9})[万萬](?:(\d)千?|(\d{4}))(?=元?$)/;
const FACTORS: Record<string, number> = { 千: 1e3, 万: 1e4, 萬: 1e4, 亿: 1e8, 億: 1e8 };
const HEADING_SCALES: [RegExp, number][] = [
  [/亿/, 1e8],
  [/万元|[(（]万/, 1e4],
  [/\b(millions?|mio|millionen|millones)\b|\p{Sc} ?m\b|\bm ?\p{Sc}/iu, 1e6],
  [
    /(\p{Sc}|[(['’]|\b[a-z]{3} ) ?['’]?000s?\b|\b(thousands?|tsd|tausend|teur|keur|milliers|en miles|miles de)\b|\p{Sc} ?k\b|\b[kt] ?\p{Sc}|\(k\)|千元/iu,
    1e3,
  ],
];

/** What `£000` or `in millions` multiplies by. */
export function scaleIn(heading: string): number | undefined {
  return HEADING_SCALES.find(([pattern]) => pattern.test(heading))?.[1];
}

function withoutMark(text: string): string {
  return text.replace(ROUGHLY, '').replace(DIVISIBLE_MARK, '').trimEnd().replace(/,$/, '');
}

function unsigned(text: string): string {
  return text.replace(/^(\D*)[-−–]|^(\D*)\((.*)\)$|-$/, '$1$2$3');
}

function inFigures(text: string): string {
  return text.replace(CHINESE_REST, (_, digit?: string, digits?: string) => digits ?? `${digit}000`);
}

function isPlainNumber(text: string): boolean {
  const read = readNumber(inFigures(text).replace(CHINESE_SCALE, ''));
  return read.kind === 'error' ? read.fault !== 'not-a-number' : read.kind !== 'blank';
}

/** One number, or the two ends of a range. */
function endsOf(text: string): string[] {
  const range = text.length < LONGEST_AMOUNT && !isPlainNumber(text) && RANGE.exec(text);
  if (!range || !isPlainNumber(range[1]) || !isPlainNumber(range[2])) return [text];
  // The sign and the scale of `£4-6k` belong to both ends.
  const sign = /\p{Sc}/u.exec(text)?.[0] ?? '';
  const scale = /^[\p{Sc} ]*\d{1,3}([.,]\d)?$/u.test(range[1])
    ? /[km千万萬亿億](?=元?$)/i.exec(text)?.[0]
    : '';
  return [range[1] + (scale ?? ''), range[2]].map((end) =>
    /\p{Sc}|\p{L}{3}|元/u.test(end) ? end : sign + end,
  );
}

export function numberIn(text: string): boolean {
  if (PLAIN.test(text)) return true;
  return (
    text.length < LONGEST_AMOUNT && /\p{N}/u.test(text) && endsOf(withoutMark(text)).every(isPlainNumber)
  );
}

/** Good enough to see whether a row is a total. 0 for anything but a number. */
export function roughAmount(row: Row, column: number | undefined): number {
  const text = textAt(row, column);
  if (column !== undefined && typeAt(row, column) === 'number') return Number(text);
  const read = readNumber(withoutMark(text.slice(0, LONGEST_AMOUNT)));
  if (read.kind === 'ambiguous') return read.readings[0].value.valueOf();
  return read.kind === 'number' ? read.value.valueOf() : 0;
}

/** `£4,000` is thousands, so `2,500` beside it is too, or under a heading with `£`. */
function markOfMoney(texts: string[], isHeaded: boolean): DecimalMark | undefined {
  const separators = texts.flatMap(
    (text) => ((isHeaded || /\p{Sc}/u.test(text)) && /\d([.,])\d{3}(?!\d|[km])/.exec(text)?.[1]) || [],
  );
  const [only, other] = new Set(separators);
  if (!only || other) return undefined;
  return only === ',' ? '.' : ',';
}

function decimalQuestion(row: Row, column: number, [large, small]: Reading[]): Ambiguity {
  const mark = small.mark === ',' ? 'comma' : 'point';
  return new Ambiguity({
    key: 'decimal',
    text: placed(placeOf(row, column), say('askDecimal', { cell: quoted(textAt(row, column)) })),
    choices: [large, small].map((reading) => ({
      value: reading.mark === '.' ? 'point' : 'comma',
      label: say(reading === large ? 'thousandsChoice' : 'decimalChoice', { number: reading.echo, mark }),
    })),
  });
}

function numberOf(written: string, row: Row, column: number, mark: DecimalMark | undefined): Fraction {
  const text = inFigures(written);
  const read = readNumber(text.replace(CHINESE_SCALE, ''), mark);
  if (read.kind === 'number') return read.value.mul(FACTORS[CHINESE_SCALE.exec(text)?.[1] ?? ''] ?? 1);
  if (read.kind === 'ambiguous') throw decimalQuestion(row, column, read.readings);
  const fault = read.kind === 'error' ? read.fault : 'not-a-number';
  const key = ({ 'not-a-number': 'notNumber', negative: 'negative', 'too-long': 'longNumber' } as const)[
    fault
  ];
  throw cellFault(row, column, key, { most: LIMITS.digits });
}

/** As it is stored, unless working it out has made it too long. */
export function writtenAmount(value: Fraction, row: Row, column: number | undefined): string {
  if (value.n >= LARGEST || value.d > LARGEST)
    throw cellFault(row, column, 'longNumber', { most: LIMITS.digits });
  return writtenText(value);
}

/** Reads the numbers of these columns. One that gives the decimal mark away settles it for the others. */
export function amountReader(
  { header, rows }: { header?: Row; rows: readonly Row[] },
  columns: readonly (number | undefined)[],
  context: Context,
  scale: number = context.scale,
): AmountReader {
  const used = columns.filter((column) => column !== undefined);
  const texts = rows.flatMap((row) =>
    used.filter((column) => typeAt(row, column) === 'text').map((column) => textAt(row, column)),
  );
  // Only the shape of a number tells which mark it has.
  const written = [...new Set(texts.map((text) => text.replace(/[1-9]/g, '1')))]
    .filter((text) => /[.,]/.test(text) && text.length < LONGEST_AMOUNT)
    .flatMap((text) => endsOf(withoutMark(text)).map(unsigned));
  const isHeaded = used.some(
    (column) => /\p{Sc}/u.test(textAt(header, column)) && !scaleIn(textAt(header, column)),
  );
  const { decimal } = context.options;
  const mark = decimal
    ? ({ point: '.', comma: ',' } as const)[decimal]
    : (decimalMarkOf(written) ?? markOfMoney(written, isHeaded) ?? context.decimalMark);
  context.decimalMark ??= mark;
  const factors = new Map<number, number>();
  for (const column of used) {
    const heading = textAt(header, column).slice(0, LIMITS.nameLength);
    const factor = scaleIn(heading);
    if ((factor ?? scale) > 1) factors.set(column, factor ?? scale);
    if (factor) context.note('scaled', { name: quoted(heading), factor });
  }

  return (row, column, isSigned = false) => {
    const text = soundText(row, column);
    if (column === undefined || /^[-–—]?$/.test(text)) return {};
    // Most cells are plain, and a large table has a hundred thousand.
    if (!factors.has(column) && PLAIN.test(text)) return { value: text };
    const type = typeAt(row, column);
    if (type === 'date') throw cellFault(row, column, 'dateForNumber');
    if (text.length > LONGEST_AMOUNT) throw cellFault(row, column, 'notNumber');
    const marked = DIVISIBLE_MARK.exec(text);
    const bare = marked ? withoutMark(text) : text.replace(ROUGHLY, '');
    const read = readNumber(bare);
    const isNegative = isSigned && read.kind === 'error' && read.fault === 'negative';
    const ends = isNegative ? [unsigned(bare)] : endsOf(bare);
    const [low, high = low] = ends.map((end) => numberOf(end, row, column, type === 'number' ? '.' : mark));
    if (high.lt(low)) throw cellFault(row, column, 'notNumber');
    if (ends.length > 1) context.note('midpoints');
    const value = low
      .add(high)
      .div(2)
      .mul(fraction(factors.get(column) ?? 1));
    return {
      value: writtenAmount(value, row, column),
      divisible: marked ? !marked[1] : undefined,
      isNegative,
    };
  };
}
