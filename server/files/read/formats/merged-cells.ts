// How a merged cell is recorded in its rows, in XLSX and ODS alike.
import type { Cell, Row } from '../../../../shared/files/read/sheet.ts';

export function markSpan(row: Row, column: number, lastColumn: number): void {
  if (lastColumn > column) (row.spans ??= {})[column] = lastColumn;
}

/** A room or a date that is merged down over several rows belongs to each of them. */
export function continueCell(row: Row, cell: Cell, column: number, lastColumn: number): void {
  while (row.cells.length < column) row.cells.push('');
  row.cells[column] = cell;
  (row.continued ??= []).push(column);
  markSpan(row, column, lastColumn);
}
