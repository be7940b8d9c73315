// The first stage of reading: which row holds the headings, and what each column seems to be.
import type { Role } from '../roles.ts';
import { cellContent, contentOf, type Content } from './contents.ts';
import { headingScore, isHeading } from './headings.ts';
import { TOP_ROWS, columnsIn, filledColumns, firstText, textAt, type Row } from './sheet.ts';
import type { Term } from './vocabulary.ts';

export type Roles = (Role | undefined)[];

const MOST_TITLES = 3;
const LIST_TERMS: Term[] = [
  'item',
  'name',
  'person',
  'group',
  'title',
  'description',
  'firstName',
  'lastName',
  'email',
];

export const WORDS: Content[] = ['text', 'flag'];
export const NUMBERS: Content[] = ['number', 'serial'];

/** Roles for the columns of one table, handed out one by one. A column has one role. */
export class Proposal {
  readonly header: Row | undefined;
  readonly rows: readonly Row[];
  readonly roles: Roles;
  readonly #closed: ReadonlySet<number>;
  readonly #contents = new Map<number, Content>();

  /** `given` are a person's choices, and `closed` the columns that are to stay unused. */
  constructor(header: Row | undefined, rows: readonly Row[], given: Roles, closed: ReadonlySet<number>) {
    this.header = header;
    this.rows = rows;
    this.roles = columnsIn(header ? [header, ...rows] : rows).map((column) => given[column]);
    this.#closed = closed;
  }

  heading(column: number | undefined): string {
    return textAt(this.header, column);
  }

  content(column: number): Content {
    if (!this.#contents.has(column)) this.#contents.set(column, contentOf(this.rows, column));
    return this.#contents.get(column)!;
  }

  column(role: Role): number | undefined {
    return this.roles.includes(role) ? this.roles.indexOf(role) : undefined;
  }

  has(...roles: Role[]): boolean {
    return roles.some((role) => this.roles.includes(role));
  }

  /** The columns with no role yet. */
  free(contents?: readonly Content[]): number[] {
    return [...this.roles.keys()].filter(
      (column) =>
        !this.roles[column] &&
        !this.#closed.has(column) &&
        (contents?.includes(this.content(column)) ?? true),
    );
  }

  /** The free columns that are headed by one of these terms, the best first. */
  headed(terms: readonly Term[], contents?: readonly Content[]): number[] {
    return this.free()
      .map((column) => ({ column, score: headingScore(this.heading(column), terms) }))
      .filter(({ column, score }) => score > 0 && (contents?.includes(this.content(column)) ?? true))
      .sort((a, b) => b.score - a.score)
      .map(({ column }) => column);
  }

  /** The same, for headings that say nothing but the term. */
  named(...terms: Term[]): number[] {
    return this.headed(terms).filter((column) => isHeading(this.heading(column)));
  }

  /** Whether the column got the role, which it does not if another has it. */
  give(role: Role, column: number | undefined): boolean {
    if (column === undefined || this.has(role)) return false;
    this.roles[column] = role;
    return true;
  }

  take(role: Role, terms: readonly Term[], contents?: readonly Content[]): boolean {
    return this.give(role, this.headed(terms, contents).at(0));
  }
}

function headerScore(row: Row, terms: readonly Term[]): { exact: number; partial: number } {
  const headings = [...new Set(filledColumns(row).map((column) => textAt(row, column)))];
  const exact = headings.filter((text) => isHeading(text, ...terms)).length;
  const partial = headings.filter((text) => headingScore(text, terms) > 0).length - exact;
  return { exact, partial };
}

export function hasData(row: Row): boolean {
  return filledColumns(row).some((column) => !WORDS.includes(cellContent(row, column)));
}

/** The row near the top with the most known headings, if it has `least` of them. */
export function knownHeader(rows: readonly Row[], terms: readonly Term[], least = 1): Row | undefined {
  let best: { row: Row; score: number } | undefined;
  for (const [index, row] of rows.slice(0, TOP_ROWS).entries()) {
    const { exact, partial } = headerScore(row, terms);
    if (exact + partial < least || (exact < 2 && hasData(row))) continue;
    const isWider = index === 0 || filledColumns(row).length > filledColumns(rows[index - 1]).length;
    if (exact === 0 && (partial < 2 || !isWider)) continue;
    // A list may well begin with `Cash` or `Hall`.
    if (row.cells.length === 1 && least === 1 && rows.length > 1 && !isHeading(firstText(row), ...LIST_TERMS))
      continue;
    // Within a plain list, `Notes` or `Club` is an entry.
    const mostBefore = isHeading(firstText(row), 'item', 'name', 'person', 'group') ? MOST_TITLES : 0;
    if (exact < 2 && !isWider && (index > mostBefore || filledColumns(row).length > 1)) continue;
    const score = 2 * exact + partial;
    if (score > (best?.score ?? 0)) best = { row, score };
  }
  return best?.row;
}

/** The first row of several cells, if it is all words and stands above numbers, dates or addresses. */
export function likelyHeader(rows: readonly Row[]): Row | undefined {
  const at = rows.slice(0, MOST_TITLES + 1).findIndex((row) => filledColumns(row).length > 1);
  const below = rows.slice(at + 1, TOP_ROWS);
  if (at < 0 || hasData(rows[at])) return undefined;
  // In `Piano, priceless` the second cell is not written as the first is.
  const isSmall = (text: string): boolean => /^\p{Ll}/u.test(text);
  const isAboveData = (column: number): boolean =>
    ![...WORDS, 'blank'].includes(contentOf(below, column)) &&
    isSmall(textAt(rows[at], column)) === isSmall(firstText(rows[at]));
  return filledColumns(rows[at]).some(isAboveData) ? rows[at] : undefined;
}
