// Which column of a table of values is which. A long table has a row for each value, and a wide one a grid of them.
import { columnLetters, withRole } from '../../../../shared/files/choices.ts';
import { isNumeric, textsIn } from '../../../../shared/files/read/contents.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { Ambiguity } from '../../../../shared/files/read/faults.ts';
import { headingScore, isHeading } from '../../../../shared/files/read/headings.ts';
import { NUMBERS, WORDS, type Proposal } from '../../../../shared/files/read/proposal.ts';
import { TOP_ROWS, filledColumns, textAt, type Row } from '../../../../shared/files/read/sheet.ts';
import { columnName } from '../../../../shared/files/read/table.ts';
import type { Term } from '../../../../shared/files/read/vocabulary.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { proposeRankings } from './rankings.ts';
import { GRADED } from './ranks.ts';
import { proposeDivisible } from './divisible-columns.ts';
import { heirTermNamed, proposeEstate } from './estate-sheet.ts';
import { doubtOddColumns, isFactHeading } from './odd-columns.ts';
import { formEntry, hasPersonRows } from './orientation.ts';

const VALUE_TERMS: Term[] = ['points', 'value', 'rank'];
/** In a wide table these never name a person or an item. */
const ASIDES: Term[] = [
  'aside',
  'description',
  'total',
  'timestamp',
  'email',
  'studentNumber',
  'status',
  'points',
];
const ITEM_FACTS: Term[] = [
  'appraisal',
  'value',
  'price',
  'oldPrice',
  'unitPrice',
  'quantity',
  'units',
  'low',
  'high',
  'proceeds',
  'kind',
];

function longFields(row: Row): number {
  const headings = filledColumns(row).map((column) => textAt(row, column));
  const count = (...terms: Term[]): number => headings.filter((text) => isHeading(text, ...terms)).length;
  const names = Math.min(count('item'), 1) + Math.min(count('person', 'group'), 1) + count('name');
  return Math.min(names, 2) + Math.min(count(...VALUE_TERMS), 1) + Math.min(count('divisible'), 1);
}

/** Two of the headings mark a long table, which then needs the others. */
export function longHeader(rows: readonly Row[]): Row | undefined {
  const top = rows.slice(0, TOP_ROWS).filter((row) => longFields(row) > 1);
  return top.toSorted((a, b) => longFields(b) - longFields(a))[0];
}

function cornerOf(row: Row): number | undefined {
  const filled = filledColumns(row);
  const headed = (...terms: Term[]): number | undefined =>
    filled.find((column) => isHeading(textAt(row, column), ...terms));
  const name = headed('name', 'person', 'group');
  const isLeading = filled.every((column) => column >= (name ?? 0) || isHeading(textAt(row, column)));
  return headed('item') ?? (isLeading ? name : undefined);
}

function hasNumbers(row: Row): boolean {
  return filledColumns(row).some((column) => column > 0 && isNumeric(row, column));
}

/** The row that reaches furthest to the right, of those that are headed like a table or come before its numbers. */
export function wideHeader(rows: readonly Row[]): Row | undefined {
  const top = rows.slice(0, TOP_ROWS).filter(({ cells }) => cells.length > 1);
  const headed = top.filter((row) => cornerOf(row) !== undefined && filledColumns(row).length > 1);
  const isAboveNumbers = (row: Row, index: number): boolean =>
    !hasNumbers(row) && top.slice(index + 1).some(hasNumbers);
  const [first] = headed;
  const candidates = top.filter(
    (row, index) =>
      headed.includes(row) ||
      (isAboveNumbers(row, index) && (!first || row.cells.length > first.cells.length + 1)),
  );
  return candidates.toSorted((a, b) => b.cells.length - a.cells.length)[0];
}

/** Beside a column Divisible, one unknown heading is more likely that of a long table's values. */
function leastUnder(header: Row, leastPeople: number): number {
  return filledColumns(header).some((column) => isHeading(textAt(header, column), 'divisible'))
    ? 2
    : leastPeople;
}

/** `Item, Value, Ana, Ben` has the headings of a long table, and is a wide one. */
export function isWide(header: Row, leastPeople: number): boolean {
  const unknown = filledColumns(header).filter((column) => !isHeading(textAt(header, column)));
  const headed = (...terms: Term[]): number =>
    filledColumns(header).filter((column) => isHeading(textAt(header, column), ...terms)).length;
  const hasOneName = headed('item', 'person', 'group', 'name') < 2;
  return longFields(header) < 2 || (hasOneName && unknown.length >= leastUnder(header, leastPeople));
}

function proposeLong(proposal: Proposal, context: Context): void {
  const { header } = proposal;
  proposal.give('item', proposal.named('item').at(0));
  proposal.give('person', proposal.named('person', 'group').at(0));
  for (const role of ['item', 'person'] as const) proposal.give(role, proposal.named('name').at(0));
  proposal.give('divisible', (header ? proposal.named('divisible') : proposal.free(['flag'])).at(0));
  proposal.give(
    'units',
    proposal.named('units').find((column) => proposal.content(column) !== 'text'),
  );
  if (!header) {
    proposal.give('item', proposal.free(['text']).at(0));
    proposal.give(
      'value',
      proposal.free(NUMBERS).find((column) => column > (proposal.column('item') ?? 0)) ??
        proposal.free(NUMBERS).at(0),
    );
  }
  const headed = proposal.named(...VALUE_TERMS);
  const numbers = headed.filter((column) => NUMBERS.includes(proposal.content(column)));
  const rivals = new Set(numbers.map((column) => proposal.heading(column).toLowerCase()));
  if (rivals.size > 1 && !proposal.has('value')) {
    throw new Ambiguity({
      key: 'columns',
      text: say('askValueColumn'),
      choices: numbers.map((column) => ({
        value: withRole(context.options.columns, column, 'value'),
        label: columnName(header, column),
      })),
    });
  }
  proposal.give('value', numbers.at(0) ?? headed.at(0));
}

/** Remarks, stamps and row numbers. A column with one stray word is a person's, and that word is a fault. */
function isAside(proposal: Proposal, column: number, nameColumn: number): boolean {
  const heading = proposal.heading(column);
  const content = proposal.content(column);
  if (heading === '#' || isHeading(heading, ...ASIDES)) return true;
  if (heading === '') return content === 'blank' || column < nameColumn || !NUMBERS.includes(content);
  if (content === 'email' || (content === 'date' && (column < nameColumn || isHeading(heading)))) return true;
  if (isHeading(heading, 'item', 'name', 'firstName', 'lastName') && !NUMBERS.includes(content)) return true;
  const { rows } = proposal;
  const texts = textsIn(rows, column).filter((text) => !/^[-–—]$/.test(text));
  const isWords = texts.every((text) => /^\p{L}/u.test(text)) && !rows.some((row) => isNumeric(row, column));
  // A form notes such things as `45 s` beside each answer.
  const isLogged =
    proposal.named('timestamp').length > 0 && content === 'text' && !texts.some((text) => GRADED.test(text));
  return (
    (isWords || (isLogged && !rows.some((row) => isNumeric(row, column)))) &&
    (texts.length > 1 || (texts.length > 0 && isHeading(heading)))
  );
}

function nameColumnOf(proposal: Proposal, header: Row, context: Context): number {
  const corner = cornerOf(header);
  const hasStamps = proposal.named('timestamp').length > 0;
  const column =
    proposal.column('item') ??
    proposal.column('person') ??
    (corner !== undefined && proposal.free().includes(corner) && proposal.content(corner) !== 'blank'
      ? corner
      : undefined) ??
    proposal.headed(['item', 'name', 'person', 'firstName', 'lastName'], WORDS).at(0) ??
    proposal
      .free(hasStamps ? ['text', 'email'] : ['text'])
      .find(
        (each, _, all) =>
          each < (proposal.free(['number']).at(0) ?? Infinity) &&
          (all.length === 1 || !isHeading(proposal.heading(each), 'room', 'kind')),
      ) ??
    proposal.free().find((each) => proposal.content(each) !== 'blank') ??
    0;
  if (column !== corner && NUMBERS.includes(proposal.content(column)))
    context.note('numbersAsNames', { column: columnLetters(column) });
  return column;
}

function proposeWide(proposal: Proposal, header: Row, isInstance: boolean, context: Context): void {
  proposeDivisible(proposal);
  const nameColumn = nameColumnOf(proposal, header, context);
  const candidates = proposal
    .free()
    .filter((column) => column !== nameColumn && !isAside(proposal, column, nameColumn));
  if (!proposal.has('item', 'person')) {
    // Shown behind the question, if there is one.
    proposal.roles[nameColumn] = 'item';
    if (hasPersonRows(proposal, nameColumn, candidates, context)) proposal.roles[nameColumn] = 'person';
  }
  const isTurned = proposal.column('person') === nameColumn;
  if (context.mapping) context.mapping.turned = isTurned || context.mapping.transposed;
  if (isTurned) context.note('personRows');
  else
    proposal.give(
      'units',
      proposal.named('units').find((column) => proposal.content(column) !== 'text'),
    );
  if (isInstance) proposeEstate(proposal);
  // Beside a form's grid of items, the other questions are about the person.
  const isInGrid = (column: number): boolean => formEntry(proposal.heading(column)) !== undefined;
  const hasGrid = isTurned && candidates.filter(isInGrid).length > 1;
  const isFact = (column: number): boolean =>
    (hasGrid ? !isInGrid(column) : isFactHeading(proposal.heading(column), isTurned)) ||
    (isTurned
      ? heirTermNamed(proposal.heading(column)) !== undefined
      : isHeading(proposal.heading(column), ...ITEM_FACTS) ||
        headingScore(proposal.heading(column), ['appraisal', 'proceeds', 'quantity']) > 0);
  const open = candidates.filter((column) => !proposal.roles[column]);
  const plain = open.filter((column) => !isFact(column));
  // With nobody else in the table, `Ana estimate` and `Ben estimate` are the people.
  const isOwn = (column: number): boolean =>
    !isHeading(proposal.heading(column)) && headingScore(proposal.heading(column), ['appraisal']) > 0;
  const guessed = plain.length > 0 || proposal.has('values') ? plain : open.filter(isOwn);
  for (const column of guessed) proposal.roles[column] = 'values';
  doubtOddColumns(proposal, guessed, isTurned, context);
}

export function proposeValues(proposal: Proposal, isInstance: boolean, context: Context): void {
  const { header } = proposal;
  if (proposeRankings(proposal)) return;
  const isLong = proposal.has('value') || (proposal.has('item') && proposal.has('person'));
  const unknownNumbers = proposal
    .free([...NUMBERS, 'blank'])
    .filter((column) => !isHeading(proposal.heading(column)));
  const leastPeople = isInstance ? 1 : 2;
  const isGrid =
    header &&
    isWide(header, leastPeople) &&
    (longFields(header) < 2 || unknownNumbers.length >= leastUnder(header, leastPeople));
  if (header && !isLong && (isGrid || proposal.has('values')))
    return proposeWide(proposal, header, isInstance, context);
  proposeLong(proposal, context);
  if (isInstance) proposeEstate(proposal);
}
