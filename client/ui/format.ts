import { approximate, fraction, type Fraction, type Written } from '../../shared/division/fraction.ts';
import { language, locale } from '../../shared/language/current.ts';
import { isolate, listIn } from '../../shared/language/format-message.ts';
import { words } from '../words/language.ts';

type Amount = Fraction | Written;

const large = new Intl.NumberFormat(locale(), { maximumFractionDigits: 2 });
const small = new Intl.NumberFormat(locale(), { maximumSignificantDigits: 3 });
const percents = new Intl.NumberFormat(locale(), { style: 'percent' });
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
    new Intl.NumberFormat(locale(), { style: 'currency', currency, trailingZeroDisplay: 'stripIfInteger' });
  moneyFormats.set(currency, format);
  return format.format(toNumber(amount)).replace('-', '−');
}

/** A part of 1. Rounding never turns a little into none, nor nearly all into all. */
export function formatPercent(part: Amount): string {
  const percent = toNumber(part) * 100;
  if (percent > 0 && percent < 0.5) return words.underPercent({ percent: percents.format(0.01) });
  if (percent >= 99.5 && percent < 100) return words.overPercent({ percent: percents.format(0.99) });
  return percents.format(Math.round(percent) / 100);
}

/** In the reader's own time zone unless one is given. */
export function formatDateTime(time: number, timeZone?: string): string {
  return new Date(time).toLocaleString(locale(), { dateStyle: 'medium', timeStyle: 'short', timeZone });
}

function haveCommas(names: readonly string[]): boolean {
  return names.some((name) => name.includes(', '));
}

/** "Ana, Ben, Cleo". Names with commas get semicolons. */
export function joinNames(names: readonly string[]): string {
  return names.map(isolate).join(haveCommas(names) ? words.semicolon : words.comma);
}

/** "Ana, Ben and Cleo", or past `most` names "Ana, Ben and 5 others". */
export function formatList(names: readonly string[], most = Infinity): string {
  if (names.length > most)
    return words.shortenedList({
      names: joinNames(names.slice(0, most - 1)),
      count: names.length - most + 1,
    });
  return names.length > 2 && haveCommas(names) ? joinNames(names) : listIn(language(), names);
}
