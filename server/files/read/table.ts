// Finding the header among title rows, and which column is which.
import { listed, type Context } from './context.ts';
import { BadFile, columnLetters, quoted, type Place } from './faults.ts';
import { HEADINGS, headingKey, isHeading, type Role } from './headings.ts';
import { TOP_ROWS, filledColumns, textAt, type Row } from './sheet.ts';

/** For each field, the kinds of heading that can stand for it, the best first. A column serves one field. */
export type Layout<Field extends string> = Record<Field, Role[]>;

export type Columns<Field extends string> = Partial<Record<Field, number>>;

export interface Table<Field extends string> {
  header?: Row;
  columns: Columns<Field>;
  rows: Row[];
}

const MOST_TITLES = 3;

export function placeOf(row: Row, column?: number): Place {
  return { row: row.number, column: column === undefined ? undefined : columnLetters(column) };
}

function keysOf(row: Row): string[] {
  return row.cells.map((_, column) => headingKey(textAt(row, column)));
}

export function columnsOf<Field extends string>(row: Row, layout: Layout<Field>): Columns<Field> {
  const keys = keysOf(row);
  const columns: Columns<Field> = {};
  for (const field of Object.keys(layout) as Field[]) {
    const key = layout[field].flatMap((role) => HEADINGS[role]).find((each) => keys.includes(each));
    if (key === undefined) continue;
    columns[field] = keys.indexOf(key);
    keys.splice(keys.indexOf(key), 1, '');
  }
  return columns;
}

/** The row near the top that names the most fields and `suffices`. */
export function findHeader<Field extends string>(
  rows: readonly Row[],
  layout: Layout<Field>,
  suffices: (columns: Columns<Field>) => boolean,
): Row | undefined {
  let best: { row: Row; count: number } | undefined;
  for (const [index, row] of rows.slice(0, TOP_ROWS).entries()) {
    const columns = columnsOf(row, layout);
    const count = Object.keys(columns).length;
    // Within a plain list, `Notes` or `Club` is an entry.
    const isAlone = count === 1 && filledColumns(row).length <= filledColumns(rows[index - 1] ?? row).length;
    const isWeak = isHeading(textAt(row, filledColumns(row)[0]), 'description', 'title');
    if (isAlone && index > (isWeak ? 0 : MOST_TITLES)) continue;
    if (suffices(columns) && count > (best?.count ?? 0)) best = { row, count };
  }
  return best?.row;
}

function noteRows(rows: readonly Row[], reason: string, context: Context): void {
  if (rows.length === 0) return;
  const texts = rows.map((row) => `row ${row.number} (${quoted(textAt(row, filledColumns(row)[0]))})`);
  context.notes.push(`Left out, as ${reason}: ${listed(texts)}.`);
}

/** The rows under a header, without repeats of it and without a closing total. */
export function bodyOf(all: readonly Row[], header: Row, context: Context): Row[] {
  const at = all.indexOf(header);
  noteRows(all.slice(0, at), 'coming before the header', context);
  const keys = keysOf(header);
  const isRepeat = (row: Row): boolean =>
    row.cells.length === keys.length && keys.every((key, column) => key === headingKey(textAt(row, column)));
  const rows = all.slice(at + 1).filter((row) => !isRepeat(row));
  const long = rows.find(({ cells }) => cells.length > (header.width ?? Infinity));
  if (long) {
    const advice = 'If a number or a name has a comma in it, put it in quotation marks.';
    throw new BadFile(
      `there are more cells than the header has. ${advice}`,
      placeOf(long, long.cells.length - 1),
    );
  }
  return withoutTotal(rows, context);
}

export function withoutTotal(rows: Row[], context: Context): Row[] {
  const last = rows.at(-1);
  const label = last && textAt(last, filledColumns(last)[0]);
  if (!label || rows.length < 2 || !/^((grand )?totals?|sum):?$/i.test(label)) return rows;
  noteRows(rows.slice(-1), 'a total', context);
  return rows.slice(0, -1);
}

/** For tables in which one cell cannot be a row: remarks that stand below, after a gap. */
export function withoutFooter(rows: Row[], context: Context): Row[] {
  const tail = rows.findLastIndex((row) => filledColumns(row).length > 1) + 1;
  const gap = rows.findIndex(
    (row, index) => index >= Math.max(tail, 1) && row.number > rows[index - 1].number + 1,
  );
  if (gap < 0) return rows;
  noteRows(rows.slice(gap), 'a remark below the table', context);
  return withoutTotal(rows.slice(0, gap), context);
}

export function noteUnused(
  header: Row,
  rows: readonly Row[],
  used: readonly unknown[],
  context: Context,
): void {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const unused = Array.from({ length: width }, (_, column) => column)
    .filter((column) => !used.includes(column) && rows.some((row) => textAt(row, column) !== ''))
    .map((column) => (textAt(header, column) ? quoted(textAt(header, column)) : columnLetters(column)));
  if (unused.length > 0)
    context.notes.push(`${unused.length > 1 ? 'Columns' : 'Column'} not used: ${listed(unused)}.`);
}

export function tableUnder<Field extends string>(
  all: readonly Row[],
  header: Row,
  layout: Layout<Field>,
  context: Context,
): Table<Field> & { header: Row } {
  const columns = columnsOf(header, layout);
  const used = Object.values(columns) as number[];
  for (const column of used) {
    const same = (other: number): boolean =>
      other > column && textAt(header, other).toLowerCase() === textAt(header, column).toLowerCase();
    const twin = filledColumns(header).find(same);
    if (twin !== undefined) {
      throw new BadFile(
        `there are two columns called ${quoted(textAt(header, twin))}.`,
        placeOf(header, twin),
      );
    }
  }
  const rows = bodyOf(all, header, context);
  if (rows.length === 0) throw new BadFile('there is nothing under this header.', placeOf(header));
  noteUnused(header, rows, used, context);
  return { header, columns, rows };
}

export function missingColumn(header: Row, name: string): BadFile {
  const found = filledColumns(header).map((column) => quoted(textAt(header, column)));
  return new BadFile(`the header has no column “${name}”. It has ${listed(found)}.`, placeOf(header));
}
