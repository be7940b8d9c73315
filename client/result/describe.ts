// Pieces of items, in words.
import { ONE, fraction, fractionText, type Fraction, type Written } from '../../shared/division/fraction.ts';
import type { Bundle } from '../../shared/division/model.ts';
import { byGood, isWhole, lengthOf, tidy } from '../../shared/division/pieces.ts';
import type { Holding } from '../../shared/files/holdings.ts';
import { locale } from '../../shared/language/current.ts';
import { hoursText, pieceLabel } from '../../shared/schedule/names.ts';
import { isSlot, wallSpan } from '../../shared/schedule/slots.ts';
import { percentages } from '../../shared/text/percentages.ts';
import { formatList, formatMoney, formatNumber, joinNames, toNumber } from '../ui/format.ts';
import { words as common } from '../words/language.ts';
import { words } from '../words/split.ts';
import type { Board } from './board.ts';

const MOST_NAMED = 4;
const PLAIN_DENOMINATOR = 16n;
const percents = new Intl.NumberFormat(locale(), { style: 'percent', maximumFractionDigits: 2 });
const smallPercents = new Intl.NumberFormat(locale(), { style: 'percent', maximumSignificantDigits: 3 });

export const PILE_NAMES: [string, string] = [words.piles.a, words.piles.b];

/** Some of one item. A `Holding` also has its percentage and its part of the appraisal, rounded so that the parts add up. */
export type Portion = Pick<Holding, 'pieces'> & Partial<Pick<Holding, 'percent' | 'appraised'>>;

export function portionsOf(bundle: Bundle): Portion[] {
  return [...byGood(tidy(bundle)).values()].map((pieces) => ({ pieces }));
}

export function portionsHeld(holdings: readonly Holding[][], agent: number | null): Holding[] {
  return holdings.flatMap((holders) => holders.filter((holding) => holding.agent === agent));
}

export function goodOf({ pieces }: Portion): number {
  return pieces[0].good;
}

export function isAll({ pieces }: Portion): boolean {
  return isWhole(pieces[0]);
}

export function percentText(portion: Portion): string {
  const part = lengthOf(portion.pieces);
  const nearest = percentages([part, ONE.sub(part)])[0];
  // A third must read the same wherever it stands. Only an exact half way is settled by the other holders.
  const isHalfway = part.mul(1000).d === 2n;
  const percent = isHalfway ? (portion.percent ?? nearest) : nearest;
  if (percent === 0) return common.underPercent({ percent: percents.format(0.001) });
  return percent === 100 && !isAll(portion)
    ? common.overPercent({ percent: percents.format(0.999) })
    : percents.format(percent / 100);
}

/** A part of 1: `1/3` where that is plain to read, and otherwise a percentage. */
export function partText(part: Fraction): string {
  const plain = part.d <= PLAIN_DENOMINATOR || (part.n === 1n && part.d <= 100n);
  if (plain) return fractionText(part);
  return (part.mul(100).lt(ONE) ? smallPercents : percents).format(toNumber(part));
}

/** How much of its item a portion is: `14:00–15:10`, `€2,500` or `33.3%`. */
export function amountText({ goods, timeZone = 'UTC', currency }: Board, portion: Portion): string {
  const item = goods[goodOf(portion)];
  if (isSlot(item))
    return portion.pieces.map((piece) => hoursText(wallSpan(item, timeZone, piece))).join(', ');
  if (!item.money || item.appraisal === undefined) return percentText(portion);
  return formatMoney(portion.appraised ?? lengthOf(portion.pieces).mul(fraction(item.appraisal)), currency);
}

/** `Piano`, `40% of House` or `Main Hall, Tue 14:00–15:10`. */
export function portionText(board: Board, portion: Portion): string {
  const item = board.goods[goodOf(portion)];
  if (isAll(portion)) return item.name;
  if (!isSlot(item)) return words.partOf({ amount: amountText(board, portion), item: item.name });
  const times = portion.pieces.map((piece) => pieceLabel(item, piece, board.timeZone ?? 'UTC'));
  return [item.room ?? item.name, ...times].join(', ');
}

/** Whole items come first, since “40% of House and Piano” would read as a part of both. */
export function bundleText(board: Board, bundle: Bundle): string {
  const portions = portionsOf(bundle).sort((a, b) => Number(isAll(b)) - Number(isAll(a)));
  if (portions.length === 0) return words.nothing;
  const count = portions.length > MOST_NAMED ? portions.length - MOST_NAMED + 1 : 0;
  const named = portions.slice(0, portions.length - count).map((portion) => portionText(board, portion));
  return count === 0 ? formatList(named) : words.shortenedItems({ items: joinNames(named), count });
}

/** A part of 1 that a promise rests on, to a tenth of a percent and rounded so that the promise stays true. */
export function levelText(part: number, rounding: 'down' | 'up' = 'down'): string {
  const thousandths = Number((part * 1000).toFixed(6));
  return percents.format((rounding === 'up' ? Math.ceil(thousandths) : Math.floor(thousandths)) / 1000);
}

/** A value on someone's own scale. Beside thousands, decimals are only noise. */
export function worthText(value: Fraction | Written): string {
  const number = toNumber(value);
  return formatNumber(number >= 1000 ? Math.round(number) : number);
}
