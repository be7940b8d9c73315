// Which column of an inventory is which.
import { columnLetters } from '../choices.ts';
import { proposeAppraisal } from './appraisal-columns.ts';
import { hasRepeats, textsIn, variety } from './contents.ts';
import type { Context } from './context.ts';
import { folded, isHeading } from './headings.ts';
import { hintsAtMoney, kindNamed } from './item-kinds.ts';
import { NUMBERS, WORDS, type Proposal } from './proposal.ts';
import { textAt, type Row } from './sheet.ts';
import type { Term } from './vocabulary.ts';

export const ITEM_TERMS: Term[] = [
  'item',
  'name',
  'title',
  'description',
  'appraisal',
  'value',
  'price',
  'oldPrice',
  'unitPrice',
  'total',
  'quantity',
  'low',
  'high',
  'proceeds',
  'debt',
  'money',
  'kind',
  'units',
  'room',
  'holder',
  'aside',
];

const GONE =
  /^(already |bereits |deja |ya )?(sold|given away|(given|promised|belongs) to .+|donated|disposed( of)?|lost|stolen|verkauft|verschenkt|entsorgt|vendue?s?|donnee?s?|vendid[oa]s?|donad[oa]s?|已(出售|售出?|赠送|丢失))$/;

function proposeNames(proposal: Proposal, context: Context): void {
  const { rows } = proposal;
  // `Item` may only number the rows, and the names then stand under `Description`.
  proposal.take('item', ['item', 'name', 'title'], WORDS);
  proposal.take('item', ['description'], WORDS);
  proposal.give('item', proposal.named('item', 'name').at(0));
  if (proposal.has('item')) return;
  const texts = proposal.free(WORDS);
  const unknown = texts.filter((column) => !isHeading(proposal.heading(column)));
  const candidates = unknown.length > 0 ? unknown : texts;
  const most = Math.max(...candidates.map((column) => variety(rows, column)));
  const column = candidates.find((each) => variety(rows, each) >= 0.8 * most) ?? proposal.free().at(0);
  if (
    proposal.give('item', column) &&
    column !== undefined &&
    (proposal.header || texts.length > 1) &&
    proposal.roles.length > 1
  )
    context.note('guessedNames', { column: columnLetters(column) });
}

/** What an estate knows of its items, beside their appraisals. */
export function proposeTerms(proposal: Proposal, find: (term: Term) => number[]): void {
  const fitting = (term: Term, contents: string[]): number | undefined =>
    find(term).find((column) => contents.includes(proposal.content(column)));
  proposal.give('proceeds', fitting('proceeds', NUMBERS));
  proposal.give('debt', fitting('debt', NUMBERS));
  const isTicks = (column: number): boolean =>
    textsIn(proposal.rows, column).every((text) => /^([01]|\D*)$/.test(text));
  proposal.give('money', proposal.named('money').find(isTicks));
  const marksKinds = (column: number): boolean =>
    textsIn(proposal.rows, column).some((text) => kindNamed(text) !== undefined || hintsAtMoney(text));
  proposal.give('kind', find('kind').find(marksKinds));
  for (const term of ['fixedTo', 'bequeathedTo', 'fate'] as const) proposal.give(term, fitting(term, WORDS));
}

/** Rows that a column such as `Status` marks as sold or given away already. */
export function goneRows(proposal: Proposal): Row[] {
  const columns = [...proposal.free(['text']), proposal.column('description')];
  return proposal.has('holder')
    ? []
    : proposal.rows.filter((row) => columns.some((column) => GONE.test(folded(textAt(row, column)))));
}

export function proposeItems(proposal: Proposal, context: Context): void {
  proposeNames(proposal, context);
  proposal.take('description', ['description']);
  proposal.take('quantity', ['quantity'], NUMBERS);
  proposal.give(
    'units',
    proposal.named('units').find((column) => proposal.content(column) !== 'text'),
  );
  proposeTerms(proposal, (term) => proposal.headed([term]));
  proposal.take('securedOn', ['securedOn'], WORDS);
  // An exported agreement has a row for each holder's part of an item.
  if (proposal.named('percent').length > 0) proposal.give('holder', proposal.named('holder').at(0));
  if (!proposal.has('holder') && hasRepeats(proposal.rows, proposal.column('item')))
    proposal.take('room', ['room']);
  if (!proposal.header) proposal.give('description', proposal.free(['text']).at(0));
  proposeAppraisal(proposal, context);
}
