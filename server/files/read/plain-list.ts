// A list with no header that we know. Its columns are told apart by what they hold.
import { isFlag, isNumeric } from './cells.ts';
import type { Context } from './context.ts';
import type { DelimitedSheet } from './delimited.ts';
import { columnLetters, quoted } from './faults.ts';
import { textAt, type Row } from './sheet.ts';
import { noteUnused, withoutTotal, type Columns, type Table } from './table.ts';

type Content = 'text' | 'number' | 'email' | 'flag' | 'count' | 'blank';

const BULLET = /^(?:[-*•–·]|\d{1,4}[.)])\s+(?=\S)/;

export const EMAIL = /^[^\s@<>,;]+@[^\s@<>,;]+$/;

function contentOf(rows: readonly Row[], column: number, isFirst: boolean): Content {
  const filled = rows.filter((row) => textAt(row, column) !== '');
  const mostly = (holds: (row: Row) => boolean): boolean => filled.filter(holds).length >= filled.length / 2;
  if (filled.length === 0) return 'blank';
  if (isFirst && rows.every((row, index) => textAt(row, column) === String(index + 1))) return 'count';
  if (mostly((row) => isNumeric(row, column))) return 'number';
  if (mostly((row) => EMAIL.test(textAt(row, column)))) return 'email';
  return filled.every((row) => isFlag(textAt(row, column))) ? 'flag' : 'text';
}

function contentsOf(rows: readonly Row[]): Content[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return Array.from({ length: width }, (_, column) => contentOf(rows, column, column === 0 && width > 1));
}

function withoutBullets(rows: Row[], column: number): Row[] {
  if (!rows.every((row) => BULLET.test(textAt(row, column)))) return rows;
  return rows.map((row) => ({
    ...row,
    cells: row.cells.with(column, textAt(row, column).replace(BULLET, '')),
  }));
}

/** `Table, oak` and `Smith, Jo` are names. Commas part columns only if there is one for a number or an address. */
function hasColumns(rows: readonly Row[], contents: Content[], wanted: Content[]): boolean {
  const isRegular = rows.every(({ width }) => width === rows[0].width);
  const hasOneNumber = contents.filter((content) => content === 'number').length <= 1;
  return (
    isRegular && hasOneNumber && contents.some((content) => content !== 'text' && wanted.includes(content))
  );
}

/** `fields` gives the content of each field beside the name, in the order in which they take columns. */
export function plainList<Field extends string>(
  sheet: DelimitedSheet,
  fields: Record<Field, Content>,
  context: Context,
): Table<Field> & { columns: { name: number } } {
  const wanted = Object.values<Content>(fields);
  let rows = sheet.rows;
  if (sheet.lines && !hasColumns(rows, contentsOf(rows), wanted)) {
    const isPadded = rows.every(({ cells }) => cells.length === 1);
    if (!isPadded) rows = sheet.lines();
  }
  const contents = contentsOf(rows);
  const name = contents.includes('text')
    ? contents.indexOf('text')
    : contents.findIndex((each) => each !== 'blank');
  const columns: Columns<Field> = {};
  const used = [name];
  for (const field of Object.keys(fields) as Field[]) {
    const column = contents.findIndex((content, index) => content === fields[field] && !used.includes(index));
    if (column >= 0) used.push((columns[field] = column));
  }
  const [first] = rows;
  const isHeader = used.some((column) => {
    const text = textAt(first, column);
    return (
      ['number', 'email'].includes(contents[column]) &&
      /^[^\p{N}@]*\p{L}[^\p{N}@]*$/u.test(text.slice(0, 200))
    );
  });
  if (isHeader)
    context.notes.push(`Row ${first.number} (${quoted(textAt(first, name))}) was taken to be the header.`);
  const roles = Object.entries({ name, ...columns }).map(
    ([field, column]) => `${columnLetters(column)} as the ${field}`,
  );
  if (roles.length > 1)
    context.notes.push(`No heading is known, so columns were read by what they hold: ${roles.join(', ')}.`);
  const body = withoutTotal(rows.slice(Number(isHeader)), context);
  noteUnused(isHeader ? first : { number: 0, cells: [] }, body, used, context);
  return { columns: { ...columns, name }, rows: withoutBullets(body, name) };
}
