// Which columns of an inventory say what an item is worth.
import { columnLetters } from '../choices.ts';
import { UNUSED } from '../roles.ts';
import { say } from '../sayings.ts';
import { roughAmount } from './amounts.ts';
import { columnQuestion, type ColumnChoice } from './column-doubts.ts';
import { textsIn } from './contents.ts';
import type { Context } from './context.ts';
import { folded, headingScore, isHeading } from './headings.ts';
import { isTotalLabel } from './idle-rows.ts';
import { NUMBERS, type Proposal } from './proposal.ts';
import { firstText } from './sheet.ts';
import { columnName } from './table.ts';

const EACH = /\b(each|per (item|piece|unit)|je st(ü|ue)ck|pro st(ü|ue)ck|unitaire|unitario)\b/i;
const FOR_ALL = /\b(total|totale|gesamt\w*|insgesamt)\b|[合总]/;
const LOT = /^(lot|los|lote)\b|^拍品/;
const ENDS = {
  low: /\b(low|lower|from|min|minimum|von|untere?r?|basse?|baj[oa]|desde|minim[oa])\b|最低|下限/,
  high: /\b(high|higher|upper|to|max|maximum|bis|obere?r?|haute?|alt[oa]|hasta|maxim[oa])\b|最高|上限/,
};
const ESTIMATE = /\best\b|estim|schatz|valu|wert|valor|valeur|估/;

function headingsMatch(proposal: Proposal, pattern: RegExp): boolean {
  return proposal.roles.some((_, column) => pattern.test(folded(proposal.heading(column))));
}

function rangeColumns(proposal: Proposal): (number | undefined)[] {
  const [named, worded] = [
    (heading: string, end: 'low' | 'high') => heading.split(/[()]/).some((part) => isHeading(part, end)),
    (heading: string, end: 'low' | 'high') =>
      ENDS[end].test(folded(heading)) && ESTIMATE.test(folded(heading)),
  ].map((isEnd) =>
    (['low', 'high'] as const).map((end) =>
      proposal.free(NUMBERS).find((column) => isEnd(proposal.heading(column), end)),
    ),
  );
  return worded.includes(undefined) ? named : worded;
}

function doubtAppraisal(proposal: Proposal, column: number, context: Context): void {
  const choices: ColumnChoice[] = [
    [column, 'appraisal', say('appraisalChoice')],
    [column, UNUSED, say('unusedChoice')],
  ];
  const text = say('askAppraisal', { name: columnName(proposal.header, column) });
  context.doubt(columnQuestion(text, choices, context));
}

/** With no heading to go by, the one column of numbers that is left. */
function proposeByContents(proposal: Proposal, context: Context): void {
  const [column, another] = proposal
    .free(NUMBERS)
    .filter(
      (each) =>
        !isHeading(proposal.heading(each)) &&
        !/#|\b(no|nr|id|number|year|code)\b/i.test(proposal.heading(each)) &&
        each > (proposal.column('item') ?? 0),
    );
  if (another !== undefined || !proposal.give('appraisal', column)) return;
  const isMoney = [proposal.heading(column), ...textsIn(proposal.rows, column)].some((text) =>
    /\p{Sc}|元|\b(EUR|GBP|USD|CHF)\b/u.test(text),
  );
  if (proposal.header && !isMoney) doubtAppraisal(proposal, column, context);
  else if (proposal.roles.length + Number(Boolean(proposal.header)) > 2)
    context.note('guessedAmounts', { column: columnLetters(column) });
}

/** Two valuers, or two years, whose headings say no more for one than for the other. */
function doubtRivals(proposal: Proposal, [best, ...others]: number[], context: Context): void {
  const scoreOf = (column: number): number => headingScore(proposal.heading(column), ['appraisal', 'value']);
  const rivals = others.filter(
    (column) =>
      (scoreOf(column) === scoreOf(best) || !isHeading(proposal.heading(best))) &&
      proposal.heading(column) !== proposal.heading(best) &&
      proposal.rows.some((row) => roughAmount(row, column) !== roughAmount(row, best)),
  );
  if (rivals.length === 0) return;
  const choices = [best, ...rivals].map((column): ColumnChoice => [
    column,
    'appraisal',
    columnName(proposal.header, column),
  ]);
  context.doubt(columnQuestion(say('askWhichAppraisal'), choices, context));
}

/** Whether a total shows that the amounts are for whole rows, or the rows are an auction's lots. */
function isForWholeRows(proposal: Proposal, column: number): boolean {
  const isTotal = proposal.rows.map((row) => isTotalLabel(firstText(row)));
  const amounts = proposal.rows.map((row) => roughAmount(row, column));
  const first = isTotal.indexOf(true);
  const above = amounts.slice(0, first).reduce((sum, amount) => sum + amount, 0);
  return (
    (first > 0 && Math.abs(above - amounts[first]) < 0.01) ||
    FOR_ALL.test(folded(proposal.heading(column))) ||
    headingsMatch(proposal, LOT)
  );
}

function doubtQuantity(proposal: Proposal, column: number, context: Context): void {
  const name = columnName(proposal.header, column);
  const choices: ColumnChoice[] = [
    [column, 'appraisal', say('allChoice')],
    [column, 'unitPrice', say('eachChoice')],
  ];
  const question = columnQuestion(say('askEach', { name }), choices, context);
  if (isForWholeRows(proposal, column)) context.note('wholeRow', { name }, question);
  else context.doubt(question);
}

function proposeWorth(proposal: Proposal, context: Context): void {
  const [low, high] = rangeColumns(proposal);
  const worth = proposal
    .headed(['appraisal', 'value'], NUMBERS)
    .filter((column) => column !== low && column !== high);
  const prices = proposal.headed(['price', 'unitPrice', 'points', 'oldPrice'], NUMBERS);
  const [total] = proposal
    .headed(['total'], NUMBERS)
    .filter((column) => headingScore(proposal.heading(column), ['oldPrice']) === 0);
  if (worth.length === 0 && (low ?? high) !== undefined) {
    proposal.give('low', low);
    proposal.give('high', high);
    return;
  }
  if (total !== undefined && (worth.length === 0 || proposal.has('quantity'))) {
    proposal.give('appraisal', total);
    return;
  }
  const column = [...worth, ...prices].at(0) ?? proposal.headed(['appraisal', 'value', 'price']).at(0);
  if (column === undefined) return proposeByContents(proposal, context);
  const heading = proposal.heading(column);
  const isEach = headingScore(heading, ['unitPrice']) > 0 || EACH.test(heading);
  // Beside `Value each`, `No.` counts the pieces.
  const counts = (each: number): boolean => /^(no|number|nombre)\.?$/i.test(proposal.heading(each));
  if (isEach)
    proposal.give(
      'quantity',
      proposal.free(['number']).find((each) => counts(each) && each > column - 2),
    );
  const hasSeveral = proposal.rows.some(
    (row) => roughAmount(row, proposal.column('quantity')) > 1 && roughAmount(row, column) > 0,
  );
  proposal.give(isEach && hasSeveral ? 'unitPrice' : 'appraisal', column);
  if (hasSeveral && !isEach) doubtQuantity(proposal, column, context);
  else if (worth.length > 1 && !isEach) doubtRivals(proposal, worth, context);
  else if (worth.length === 0 && headingScore(heading, ['oldPrice']) > 0)
    doubtAppraisal(proposal, column, context);
}

/** Beside `50%`, a value may be for the whole house or already for the half. */
function doubtOwned(proposal: Proposal, context: Context): void {
  if (proposal.has('holder', 'owned') || !proposal.has('appraisal')) return;
  const isPart = (text: string): boolean => /^(\d\d?([.,]\d+)? ?[%％]|\d+\/\d+)$/.test(text);
  const column = proposal
    .headed(['owned', 'share', 'percent'])
    .find((each) => textsIn(proposal.rows, each).some(isPart));
  if (column === undefined) return;
  const choices: ColumnChoice[] = [
    [column, UNUSED, say('partChoice')],
    [column, 'owned', say('wholeChoice')],
  ];
  context.doubt(
    columnQuestion(say('askOwned', { name: columnName(proposal.header, column) }), choices, context),
  );
}

export function proposeAppraisal(proposal: Proposal, context: Context): void {
  if (!proposal.has('appraisal', 'unitPrice', 'low', 'high')) proposeWorth(proposal, context);
  doubtOwned(proposal, context);
}
