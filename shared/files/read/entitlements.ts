// Shares of a will, or priorities, from the cells that hold them.
import { ONE, ZERO, fraction, isZero, sum, type Fraction } from '../../division/fraction.ts';
import { UNUSED } from '../roles.ts';
import { say } from '../sayings.ts';
import { amountReader, writtenAmount } from './amounts.ts';
import { cellFault } from './cells.ts';
import { columnQuestion, isColumnChosen, type ColumnChoice } from './column-doubts.ts';
import type { Context } from './context.ts';
import { quoted } from './faults.ts';
import { folded } from './headings.ts';
import { respelt, textAt, type Row } from './sheet.ts';

const LEAST_PERCENT = 12;

export interface ShareCell {
  name: string;
  row: Row;
  column: number | undefined;
}

const SPELT: [RegExp, string][] = [
  [/^((one|a|die|la)[ -])?(half|halfte|moitie|mitad)$|^一半$/, '1/2'],
  [/^(one|a|ein|un)[ -](third|drittel|tiers|tercio)$|^三分之一$/, '1/3'],
  [/^(two|zwei|deux|dos)[ -](thirds|drittel|tiers|tercios)$|^三分之二$/, '2/3'],
  [/^(one|a|ein|un)[ -](quarter|viertel|quart|cuarto)$|^四分之一$/, '1/4'],
];

export function speltShare(text: string): string | undefined {
  return SPELT.find(([pattern]) => pattern.test(folded(text)))?.[1];
}

/** `1/3 of the residue` is 1/3, and so is `a third`. */
function bareShare(text: string): string {
  return /^[\p{L} ]{0,40}(\d+\/\d+|[\d.,]+ ?%)[\p{L} ]{0,40}$/u.exec(text)?.[1] ?? speltShare(text) ?? text;
}

/** A workbook stores 1/3 as 0.333333333333333. */
function exactShare(value: string): Fraction {
  return /\.\d{13}/.test(value) ? fraction(value).simplify(1e-13) : fraction(value);
}

/** Thirds that are written as 33% are no fault. A larger gap may be a missing heir. */
function tellTotal(total: Fraction, cells: readonly ShareCell[], context: Context): void {
  const percent = total.mul(100).round(2).valueOf();
  const [{ column }] = cells;
  const isColumn = column !== undefined && cells.every((cell) => cell.column === column);
  const isChosen = isColumnChosen(column, context);
  if (Math.abs(percent - 100) <= cells.length || !isColumn || isChosen)
    return context.note('sharesScaled', { percent });
  const choices: ColumnChoice[] = [
    [column, 'share', say('proportionChoice')],
    [column, UNUSED, say('noSharesChoice')],
  ];
  context.doubt(columnQuestion(say('askShares', { percent }), choices, context));
}

/**
 * One for everybody, or for nobody. Beside parts of the whole, those left blank share the rest equally, and beside
 * plain numbers a blank is 1. A share that cannot be read leaves all of them unset, since each depends on the others.
 */
export function entitlementsOf(cells: readonly ShareCell[], context: Context): string[] | undefined {
  const rows = [...new Set(cells.map(({ row }) => row))];
  const amountAt = amountReader({ rows }, [...new Set(cells.map(({ column }) => column))], context, 1);
  return context.attempt('sharesLeftOut', () => {
    // An export gives a sole heir's share as a word.
    if (cells.length === 1 && !/\p{N}/u.test(textAt(cells[0].row, cells[0].column))) return undefined;
    const written = cells.map(({ row, column }): Fraction | undefined => {
      const { value } = amountAt(respelt(row, column, bareShare), column);
      if (value !== undefined && isZero(fraction(value))) throw cellFault(row, column, 'notAboveZero');
      return value === undefined ? undefined : exactShare(value);
    });
    if (written.every((share) => !share)) return undefined;
    // Beside 50 and 25, a blank is the other 25 and not 1.
    const isPercent =
      written.includes(undefined) &&
      written.every((share) => !share || share.gte(LEAST_PERCENT)) &&
      sum(written.map((share) => share ?? ZERO)).lt(100);
    const given = written.map((share) => (isPercent ? share?.div(100) : share));
    const isMarked = ({ row, column }: ShareCell): boolean => /[%％/]/.test(textAt(row, column));
    const plain = cells.find((cell, at) => given[at]?.gte(ONE) && !isMarked(cell));
    if (plain && cells.some(isMarked)) throw cellFault(plain.row, plain.column, 'mixedShares');
    const blanks = cells.filter((_, at) => !given[at]);
    const total = sum(given.map((share) => share ?? ZERO));
    if (!plain && blanks.length > 0 && total.gte(ONE))
      throw cellFault(blanks[0].row, blanks[0].column, 'noShareLeft');
    if (!plain && blanks.length === 0 && !total.equals(ONE)) tellTotal(total, cells, context);
    for (const { name } of blanks) context.noteEntry(plain ? 'shareOfOne' : 'restShared', quoted(name));
    const rest = (): Fraction => (plain ? ONE : ONE.sub(total).div(blanks.length));
    return cells.map(({ row, column }, at) => writtenAmount(given[at] ?? rest(), row, column));
  });
}
