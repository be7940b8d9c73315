// What every kind of table is read into, whichever file it came from.
import { FILE_LIMITS } from '../../../shared/files/limits.ts';
import { tooMany } from './faults.ts';

/** A workbook says what a cell is. A number is then spelt as in JSON, and a date as `2027-03-02 14:00`. */
export type Cell = string | { text: string; type: 'number' | 'date' | 'error' };

export interface Row {
  /** As a spreadsheet shows it. */
  number: number;
  /** Trimmed, and ending with the last one that is not blank. */
  cells: Cell[];
  /** In delimited text, the number of cells with the blank ones at the end. */
  width?: number;
}

export interface Sheet {
  name: string;
  /** None is empty. */
  rows: Row[];
}

/** The header is looked for in this many rows. */
export const TOP_ROWS = 50;

export function textAt({ cells }: Row, column: number | undefined): string {
  const cell = column === undefined ? '' : (cells[column] ?? '');
  return typeof cell === 'string' ? cell : cell.text;
}

export function typeAt({ cells }: Row, column: number): 'text' | 'number' | 'date' | 'error' {
  const cell = cells[column] ?? '';
  return typeof cell === 'string' ? 'text' : cell.type;
}

export function filledColumns({ cells }: Row): number[] {
  return [...cells.keys()].filter((column) => cells[column] !== '');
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
