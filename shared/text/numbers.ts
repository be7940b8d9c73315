// Numbers as people type them. Small and free of zod, since the page for entering values imports it.
import { fraction, fractionText, ratio, type Fraction, type Written } from '../division/fraction.ts';
import { LIMITS } from '../limits.ts';

export type DecimalMark = '.' | ',';

export interface Reading {
  value: Fraction;
  /** The value as JSON holds it: `"1200.5"` or `"2/3"`. */
  written: string;
  /** The value to show back: `1 200.5`, `2/3` or `40%`. */
  echo: string;
  /** The decimal mark that this way of writing gives away, if it does. */
  mark?: DecimalMark;
}

export type NumberFault = 'not-a-number' | 'negative' | 'too-long';

export type TypedNumber =
  | { kind: 'blank' }
  | ({ kind: 'number' } & Reading)
  /** `1,200`: first as thousands, then as a decimal. */
  | { kind: 'ambiguous'; readings: [Reading, Reading] }
  | { kind: 'error'; fault: NumberFault };

const LONGEST_TEXT = 4 * LIMITS.digits;
const LARGEST_TERM = 10n ** BigInt(LIMITS.digits);
const GROUP_GAP = '\u202f';

/** The zeros of the Arabic, Persian, Devanagari, Bengali, Thai and full-width digits. */
const OTHER_ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];

// Currencies with three decimal places are left out: a sign here says that `1,200` is thousands.
const CODES =
  'eur|usd|gbp|chf|cad|aud|nzd|sek|nok|dkk|isk|pln|czk|huf|ron|try|jpy|cny|hkd|sgd|inr|brl|mxn|zar';
const WORDS = 'euros?|dollars?|pounds?|s?fr\\.?|kr\\.?|rs\\.?|zł|kč|ft|lei|円|元';
const CURRENCY = `(?:[a-z]{0,2}\\p{Sc}|${CODES}|${WORDS})`;
const AROUND = new RegExp(`^(${CURRENCY})? ?(.*?) ?(%|k|m|points?|pts)? ?(${CURRENCY})?$`, 'u');
const SCALES: Partial<Record<string, Fraction>> = { '%': ratio(1, 100), k: ratio(1000), m: ratio(1_000_000) };

type Bare = Pick<Reading, 'value' | 'mark'>;

function westernDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  const zero = OTHER_ZEROS.find((each) => code >= each && code <= each + 9);
  return zero === undefined ? digit : String(code - zero);
}

function plainCharacters(text: string): string {
  return text
    .replace(/\p{Nd}/gu, westernDigit)
    .replace(/[¼-¾⅐-⅞]/g, (part) => ` ${part.normalize('NFKC')}`)
    .replace(/[，．％／]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/⁄/g, '/')
    .replace(/٫/g, '.')
    .replace(/[’ʼ٬]/g, "'")
    .replace(/[−–—]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** Whole digits in groups of three, or in the Indian way, with one kind of separator. */
function isGrouped(whole: string): boolean {
  return /^[1-9]\d{0,2}([ '.,])\d{3}(\1\d{3})*$|^[1-9]\d?(,\d\d)+,\d{3}$/.test(whole);
}

function readWithMark(digits: string, mark: DecimalMark): Bare | undefined {
  const [, body, exponent = ''] = /^(.*?)(e[+-]?\d{1,3})?$/.exec(digits) ?? [];
  const [whole, places = '', ...more] = body.split(mark);
  if (more.length > 0 || !/\d/.test(body) || !/^\d*$/.test(places)) return undefined;
  if (!/^\d*$/.test(whole) && (exponent !== '' || !isGrouped(whole))) return undefined;
  const value = fraction(`${whole.replace(/\D/g, '') || '0'}.${places || '0'}${exponent}`);
  return /[.,]/.test(body) ? { value, mark } : { value };
}

/** Every value that the digits could stand for, the greater first. */
function bareReadings(digits: string): Bare[] {
  const asRatio = /^(?:(\d+) )?(\d+) ?\/ ?(\d*[1-9]\d*)$/.exec(digits);
  if (asRatio) return [{ value: fraction(`${asRatio[2]}/${asRatio[3]}`).add(fraction(asRatio[1] ?? 0)) }];
  const [point, comma] = [readWithMark(digits, '.'), readWithMark(digits, ',')];
  if (!point || !comma) return [point, comma].filter((reading) => reading !== undefined);
  if (point.value.equals(comma.value)) return [{ value: point.value }];
  return point.value.gt(comma.value) ? [point, comma] : [comma, point];
}

/** `"1200.5"` where the decimal ends, and otherwise `"2/3"`. */
export function writtenText(value: Fraction): string {
  if (value.d === 1n || LARGEST_TERM % value.d !== 0n) return fractionText(value);
  const digits = String(value.n * (LARGEST_TERM / value.d)).padStart(LIMITS.digits + 1, '0');
  const text = `${digits.slice(0, -LIMITS.digits)}.${digits.slice(-LIMITS.digits)}`.replace(/0+$/, '');
  return value.s < 0n ? `-${text}` : text;
}

/** An exact value for reading: `1 200.5`. Gaps group the digits, since they mean the same everywhere. */
export function echoText(value: Fraction): string {
  const text = writtenText(value);
  if (text.includes('/')) return text;
  return text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, GROUP_GAP));
}

/** A stored value for an input field, spelt so that `readNumber` reads it back without asking. */
export function editableText(written: Written): string {
  const text = writtenText(fraction(written));
  return /^[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text;
}

function isNegative(text: string): boolean {
  const unsigned = text.replace(/^(\D*)-|^(\D*)\((.*)\)$|-$/, '$1$2$3');
  return unsigned !== text && ['number', 'ambiguous'].includes(readNumber(unsigned).kind);
}

/**
 * Reads `0,5`, `1 200,50`, `€40`, `40%` (as 0.4), `2/3`, `1½` or `12k` exactly. `mark` settles only what
 * would be ambiguous without it.
 */
export function readNumber(typed: string, mark?: DecimalMark): TypedNumber {
  if (typed.trim().length > LONGEST_TEXT) {
    return { kind: 'error', fault: /^[\d\s.,/]+$/.test(typed) ? 'too-long' : 'not-a-number' };
  }
  const text = plainCharacters(typed);
  if (text === '') return { kind: 'blank' };
  const [, before, amount = '', unit = '', after] = AROUND.exec(text) ?? [];
  const isMoney = (before ?? after) !== undefined;
  // Accountants write 0 as `€ -`, and 40 as `40,-`.
  const digits = isMoney && amount === '-' ? '0' : amount.replace(/^\+ ?|[.,]--?$/g, '');
  let found = bareReadings(digits);
  if (found.length === 0) return { kind: 'error', fault: isNegative(text) ? 'negative' : 'not-a-number' };
  if (found.length === 2 && mark) found = found.filter((reading) => reading.mark === mark);
  if (found.length === 2 && isMoney && !SCALES[unit]) found = [{ value: found[0].value }];

  const readings = found.map((bare): Reading => {
    const value = bare.value.mul(SCALES[unit] ?? 1);
    const echo = unit === '%' ? `${echoText(bare.value)}%` : echoText(value);
    const written = writtenText(value);
    return { ...bare, value, written, echo: digits.includes('/') && !unit ? fractionText(value) : echo };
  });
  if (readings.some(({ value }) => value.n >= LARGEST_TERM || value.d > LARGEST_TERM)) {
    return { kind: 'error', fault: 'too-long' };
  }
  const [first, second] = readings;
  return second ? { kind: 'ambiguous', readings: [first, second] } : { kind: 'number', ...first };
}

/** The decimal mark on which these texts agree, if any of them gives one away. */
export function decimalMarkOf(texts: Iterable<string>): DecimalMark | undefined {
  let found: DecimalMark | undefined;
  for (const text of texts) {
    if (!/[.,]/.test(text)) continue;
    const read = readNumber(text);
    if (read.kind !== 'number' || !read.mark) continue;
    if (found && found !== read.mark) return undefined;
    found = read.mark;
  }
  return found;
}
