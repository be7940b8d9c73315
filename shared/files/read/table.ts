// The second stage of reading: from a mapped sheet to the rows and columns that count, with a note on the rest.
import { columnLetters } from '../choices.ts';
import { isRepeatable, type Role } from '../roles.ts';
import { listed, say } from '../sayings.ts';
import { cellFault } from './cells.ts';
import { askAboutComments, noteComments } from './comments.ts';
import { rowEntry, type Context } from './context.ts';
import { inOneCurrency } from './currencies.ts';
import { BadFile, quoted } from './faults.ts';
import { MOST_FOOTNOTES, askAboutFootnotes } from './footnotes.ts';
import { mapSheet, type Layout, type Mapping } from './mapping.ts';
import type { Roles } from './proposal.ts';
import { filledColumns, firstText, placeOf, textAt, type Row, type Sheet } from './sheet.ts';

export type Columns = Partial<Record<Role, number>>;

export interface Table {
  header?: Row;
  roles: Roles;
  columns: Columns;
  rows: Row[];
  /** The heading of the section that a row stands in. */
  sections: Map<Row, string>;
  /** The titles and remarks around the table. */
  footnotes: Row[];
}

export interface TableReader<Read> extends Layout {
  read: (table: Table, context: Context) => Read;
  /** For text that is a list and no table: the cells of one line. */
  splitLines?: (lines: Row[]) => Row[];
}

export function columnName(header: Row | undefined, column: number): string {
  return textAt(header, column) ? quoted(textAt(header, column)) : columnLetters(column);
}

export function columnsWith(roles: Roles, role: Role): number[] {
  return [...roles.keys()].filter((column) => roles[column] === role);
}

export function missingColumn(header: Row, role: Role): BadFile {
  const list = listed(filledColumns(header).map((column) => columnName(header, column)));
  return new BadFile(say('missingColumn', { role, list }), placeOf(header));
}

function noteUnused({ header, roles, sheet }: Mapping, rows: readonly Row[], context: Context): void {
  const unused = [...roles.keys()].filter(
    (column) => !roles[column] && rows.some((row) => textAt(row, column) !== ''),
  );
  const names: string[] = [];
  for (const column of unused) {
    if (sheet.hiddenColumns?.has(column)) context.noteEntry('hiddenColumns', columnName(header, column));
    else names.push(columnName(header, column));
  }
  if (names.length > 0) context.note('unusedColumns', { count: names.length, list: listed(names) });
}

/** Of two columns with one heading, neither is the better guess. */
function checkTwins({ header, roles }: Mapping, context: Context): void {
  if (!header || context.options.columns) return;
  const headings = header.cells.map((_, column) => textAt(header, column).toLowerCase());
  for (const [column, role] of roles.entries()) {
    const twin = headings.findIndex((heading, other) => !roles[other] && heading === headings[column]);
    if (role && !isRepeatable(role) && headings[column] && twin >= 0)
      throw cellFault(header, twin, 'twinColumns');
  }
}

function tableOf(mapping: Mapping, context: Context): Table {
  const { sheet, header, upperHeader, roles, leftOut } = mapping;
  const rows: Row[] = [];
  const sections = new Map<Row, string>();
  let section: string | undefined;
  for (const row of sheet.rows.filter((each) => each !== header)) {
    const reason = leftOut.get(row);
    if (reason && row === upperHeader) continue;
    if (reason === 'section') section = firstText(row).replace(/[:：]$/, '');
    if (reason === 'total') section = undefined;
    if (reason) context.noteEntry('leftOut', rowEntry(row), { reason });
    else if (row.cells.length > (header?.width ?? Infinity))
      context.flag('rowLeftOut', cellFault(row, row.cells.length - 1, 'longRow'));
    else if (rows.push(row) && section) sections.set(row, section);
  }
  if (rows.length === 0) {
    const isBare = header && header === sheet.rows.at(-1);
    throw (
      context.flags[0]?.fault ??
      new BadFile(say(isBare ? 'nothingUnder' : 'noRowsLeft'), isBare ? placeOf(header) : {})
    );
  }
  checkTwins(mapping, context);
  noteUnused(mapping, rows, context);
  const columns: Columns = {};
  for (const [column, role] of roles.entries()) if (role) columns[role] ??= column;
  const footnotes = sheet.rows
    .filter((row) => leftOut.get(row) === 'title' || leftOut.get(row) === 'remark')
    .slice(-MOST_FOOTNOTES);
  return { header, roles, columns, rows, sections, footnotes };
}

export function readSheet<Read>(sheet: Sheet, reader: TableReader<Read>, context: Context): Read {
  const mapping = mapSheet(sheet, reader, context);
  const { header } = mapping;
  if (header && !reader.knownHeader([header]) && context.options.header === undefined && !reader.turnsInPlace)
    context.note('guessedHeader', { row: String(header.number), cell: quoted(firstText(header)) });
  const table = tableOf(mapping, context);
  askAboutFootnotes(table, context);
  noteComments(sheet, context);
  askAboutComments(table.rows, context);
  return reader.read(inOneCurrency(table, context), context);
}
