// Tables as CSV or XLSX. Whatever people typed stays text, and is never run as a formula.
import Papa from 'papaparse';
import writeXlsxFile, { type Cell as XlsxCell } from 'write-excel-file/node';
import type { Language } from '../../../shared/language/languages.ts';
import { DAY, clockText, isoDate, startOfDay, type WallTime } from '../../../shared/schedule/clock.ts';
import { oneLine } from '../../../shared/text/names.ts';
import type { Download } from '../../hub/service.ts';
import { fileName } from './file-name.ts';
import { recordWords } from './record-words.ts';

export type TableFormat = 'csv' | 'xlsx';

/** A `Date` is shown as its UTC fields, so give a local time as `new Date(toWall(...))`. `day` and `clock` show half of one. */
export type Cell =
  string | number | boolean | Date | { day: WallTime } | { clock: WallTime } | null | undefined;

export interface Table {
  name: string;
  columns: string[];
  rows: Cell[][];
  /** A CSV file holds it too, below the first table. */
  isAppended?: boolean;
}

const CONTENT_TYPES = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};
const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
const LONGEST_SHEET_NAME = 31;
const COLUMN_WIDTH = { least: 8, most: 60 };

function plainCell(cell: Cell): string | number {
  if (cell instanceof Date) return cell.toISOString().slice(0, 16).replace('T', ' ');
  if (cell && typeof cell === 'object') return 'day' in cell ? isoDate(cell.day) : clockText(cell.clock);
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  return typeof cell === 'number' && !Number.isFinite(cell) ? '' : (cell ?? '');
}

/** The byte-order mark makes Excel read the file as UTF-8. */
export function csvText(...tables: Table[]): string {
  const width = Math.max(...tables.map(({ columns }) => columns.length));
  const [, ...lines] = tables.flatMap(({ columns, rows }) => {
    const padding = Array<string>(width - columns.length).fill('');
    return [columns.map(() => ''), columns, ...rows].map((row) => [...row.map(plainCell), ...padding]);
  });
  const text = Papa.unparse(lines, {
    escapeFormulae: FORMULA_START,
    quotes: (cell) => typeof cell === 'string' && /[;\t]/.test(cell),
  });
  return `\ufeff${text}\r\n`;
}

/** Excel reads `_x0041_` as the character with that code, unless its underscore is itself escaped. */
function xlsxText(text: string): string {
  // The library indexes strings in a plain object, so `__proto__` or `constructor` would break the workbook.
  if (text in Object.prototype)
    return `_x00${text.charCodeAt(0).toString(16).toUpperCase()}_${text.slice(1)}`;
  return text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

function xlsxCell(cell: Cell): XlsxCell {
  if (cell instanceof Date) return { value: cell, format: 'yyyy-mm-dd hh:mm', align: 'left' };
  if (cell && typeof cell === 'object') {
    return 'day' in cell
      ? { value: new Date(startOfDay(cell.day)), format: 'yyyy-mm-dd', align: 'left' }
      : { value: (cell.clock - startOfDay(cell.clock)) / DAY, type: Number, format: 'hh:mm', align: 'left' };
  }
  const plain = plainCell(cell);
  if (typeof plain === 'number') return plain;
  return plain === '' ? null : xlsxText(plain);
}

function sheetNames(tables: readonly Table[]): string[] {
  const used = new Set<string>();
  return tables.map(({ name }) => {
    const stem = oneLine(name.replace(/[\\/*?:[\]']/g, ' ')) || 'Sheet';
    for (let copy = 1; ; copy++) {
      const ending = copy === 1 ? '' : ` ${copy}`;
      const sheet = stem.slice(0, LONGEST_SHEET_NAME - ending.length).replace(/\p{Cs}/gu, '') + ending;
      if (used.has(sheet.toLowerCase())) continue;
      used.add(sheet.toLowerCase());
      return sheet;
    }
  });
}

function columnWidth({ columns, rows }: Table, column: number): number {
  const longest = rows.reduce(
    (most, row) => Math.max(most, String(plainCell(row[column])).length),
    columns[column].length,
  );
  return Math.min(Math.max(longest + 2, COLUMN_WIDTH.least), COLUMN_WIDTH.most);
}

export function xlsxBytes(tables: readonly Table[]): Promise<Uint8Array> {
  const names = sheetNames(tables);
  const sheets = tables.map((table, index) => ({
    sheet: names[index],
    stickyRowsCount: 1,
    columns: table.columns.map((_, column) => ({ width: columnWidth(table, column) })),
    data: [
      table.columns.map((heading): XlsxCell => ({ value: xlsxText(heading), fontWeight: 'bold' })),
      ...table.rows.map((row) => row.map(xlsxCell)),
    ],
  }));
  return writeXlsxFile(sheets).toBuffer();
}

function withAnswersIn(language: Language, table: Table): Table {
  const { yes, no } = recordWords(language);
  const worded = (cell: Cell): Cell => (typeof cell === 'boolean' ? (cell ? yes : no) : cell);
  return { ...table, rows: table.rows.map((row) => row.map(worded)) };
}

/** A workbook has a sheet for each table. A CSV file holds the first, and those that are appended. */
export async function downloadTables(
  format: TableFormat,
  fileStem: string,
  tables: readonly Table[],
  language: Language = 'en',
): Promise<Download> {
  const worded = tables.map((table) => withAnswersIn(language, table));
  const inCsv = worded.filter(({ isAppended }, at) => at === 0 || isAppended);
  return {
    fileName: fileName(fileStem, format),
    contentType: CONTENT_TYPES[format],
    body: format === 'csv' ? csvText(...inCsv) : await xlsxBytes(worded),
  };
}
