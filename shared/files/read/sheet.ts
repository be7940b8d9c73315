// What every kind of table is read into, whichever file it came from.
import { FILE_LIMITS } from '../limits.ts';
import { tooMany, type Place } from './faults.ts';

/** A workbook says what a cell is. A number is then spelt as in JSON, and a date as `2027-03-02 14:00`. */
export type Cell =
  | string
  | {
      text: string;
      type: 'number' | 'date' | 'error';
      /** What a number's format writes beside it, such as `£`. */
      unit?: string;
    };

export interface Row {
  /** As a spreadsheet shows it. */
  number: number;
  /** Trimmed, and ending with the last one that is not blank. */
  cells: Cell[];
  /** In delimited text, the number of cells with the blank ones at the end. */
  width?: number;
  hidden?: boolean;
  /** The last column of each cell that is merged across. Only its first column holds the text. */
  spans?: Record<number, number>;
  /** The columns that only repeat a cell which is merged down from a row above. */
  continued?: number[];
  /** The comments on its cells. */
  comments?: string[];
  /** In a row that was put together from a grid, where its cells stand in the sheet. */
  origins?: Record<number, Place>;
}

export interface Sheet {
  name: string;
  /** None is empty. */
  rows: Row[];
  hiddenColumns?: ReadonlySet<number>;
  hasDamagedComments?: boolean;
}

/** The header is looked for in this many rows. */
export const TOP_ROWS = 50;
const MOST_COMMENTS_IN_ROW = 5;
const LONGEST_COMMENT = 300;

export function textAt(row: Row | undefined, column: number | undefined): string {
  const cell = column === undefined ? '' : (row?.cells[column] ?? '');
  return typeof cell === 'string' ? cell : cell.text;
}

export function typeAt({ cells }: Row, column: number): 'text' | 'number' | 'date' | 'error' {
  const cell = cells[column] ?? '';
  return typeof cell === 'string' ? 'text' : cell.type;
}

export function filledColumns({ cells }: Row): number[] {
  return [...cells.keys()].filter((column) => cells[column] !== '');
}

export function firstText(row: Row): string {
  return textAt(
    row,
    row.cells.findIndex((cell) => cell !== ''),
  );
}

export function placeOf(row: Row, column?: number): Place {
  return row.origins?.[column ?? -1] ?? { row: row.number, column };
}

/** The indexes of all the columns that these rows reach. */
export function columnsIn(rows: readonly Row[]): number[] {
  const length = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return Array.from({ length }, (_, column) => column);
}

export function withCell(row: Row, column: number, cell: Cell): Row {
  const length = Math.max(row.cells.length, column + 1);
  return { ...row, cells: Array.from({ length }, (_, at) => (at === column ? cell : (row.cells[at] ?? ''))) };
}

export function addComment(row: Row, text: string): void {
  const { comments = [] } = row;
  if (text && comments.length < MOST_COMMENTS_IN_ROW)
    row.comments = [...comments, text.slice(0, LONGEST_COMMENT)];
}

/** The row with each cell that is merged across these columns in all of them. */
export function spreadOver(row: Row, columns: readonly number[]): Row {
  const { spans } = row;
  if (!spans) return row;
  const cells = [...row.cells];
  let [first, last] = [0, -1];
  for (const column of columns) {
    if (column > last) [first, last] = [column, spans[column] ?? column];
    cells[column] = row.cells[first] ?? '';
  }
  return { ...row, cells: Array.from(cells, (cell) => cell || '') };
}

/** The row with one cell spelt anew. A cell whose text stays the same keeps its type. */
export function respelt(row: Row, column: number | undefined, spell: (text: string) => string): Row {
  const [before, after] = [textAt(row, column), spell(textAt(row, column))];
  return column === undefined || after === before ? row : withCell(row, column, after);
}

/** Column A becomes row 1. */
export function transposed({ name, rows, hiddenColumns }: Sheet): Sheet {
  if (rows.length > FILE_LIMITS.columns) throw tooMany(FILE_LIMITS.columns, 'rows');
  const turned: Row[] = [];
  const collect = rowCollector();
  for (const column of columnsIn(rows)) {
    const cells = rows.map((row) => row.cells[column] ?? '');
    collect(turned, { number: column + 1, cells, hidden: hiddenColumns?.has(column) });
  }
  return { name, rows: turned, hiddenColumns: new Set([...rows.keys()].filter((at) => rows[at].hidden)) };
}

/** Adds rows to the sheets of one file, and refuses it as soon as it is past a limit. */
export function rowCollector(): (rows: Row[], row: Row) => void {
  let [rowCount, cellCount] = [0, 0];
  return (rows, row) => {
    const length = row.cells.findLastIndex((cell) => cell !== '') + 1;
    if (length === 0) return;
    if (length > FILE_LIMITS.columns) throw tooMany(FILE_LIMITS.columns, 'columns');
    if (++rowCount > FILE_LIMITS.rows) throw tooMany(FILE_LIMITS.rows, 'rows');
    if ((cellCount += length) > FILE_LIMITS.cells) throw tooMany(FILE_LIMITS.cells, 'cells');
    rows.push({ ...row, cells: row.cells.slice(0, length) });
  };
}
