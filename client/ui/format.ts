// Numbers and dates follow the reader's locale. Sentences are in English.
import { approximate, fraction, type Fraction, type Written } from '../../shared/division/fraction.ts';

type Amount = Fraction | Written;

const large = new Intl.NumberFormat(undefined, { maximumFractionDigits: 2 });
const small = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 3 });
const list = new Intl.ListFormat('en-GB');
const moneyFormats = new Map<string, Intl.NumberFormat>();

export function toNumber(amount: Amount): number {
  if (typeof amount === 'number') return amount;
  return approximate(typeof amount === 'string' ? fraction(amount) : amount);
}

/** Rounded for reading: 1,200.5 or 0.667. */
export function formatNumber(amount: Amount): string {
  const number = toNumber(amount);
  return (Math.abs(number) < 1 ? small : large).format(number);
}

/** A plain number if the session has no currency. */
export function formatMoney(amount: Amount, currency: string | undefined): string {
  if (!currency) return formatNumber(amount);
  const format =
    moneyFormats.get(currency) ??
    new Intl.NumberFormat(undefined, { style: 'currency', currency, trailingZeroDisplay: 'stripIfInteger' });
  moneyFormats.set(currency, format);
  return format.format(toNumber(amount));
}

/** A part of 1. Rounding never turns a little into none, nor nearly all into all. */
export function formatPercent(part: Amount): string {
  const percent = toNumber(part) * 100;
  if (percent > 0 && percent < 0.5) return '<1%';
  if (percent >= 99.5 && percent < 100) return '>99%';
  return `${large.format(Math.round(percent))}%`;
}

/** In the reader's own time zone unless one is given. */
export function formatDateTime(time: number, timeZone?: string): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short', timeZone });
}

/** "Ana, Ben and Cleo", or past `most` names "Ana, Ben and 5 others". Names with commas get semicolons. */
export function formatList(names: readonly string[], most = Infinity): string {
  const shown =
    names.length <= most ? names : [...names.slice(0, most - 1), `${names.length - most + 1} others`];
  if (shown.length < 3 || !shown.some((name) => name.includes(', '))) return list.format(shown);
  return `${shown.slice(0, -1).join('; ')}; and ${shown.at(-1)}`;
}

/** "1 item", "3 items". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${large.format(count)} ${count === 1 ? one : many}`;
}
