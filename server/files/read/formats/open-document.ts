// ODS, LibreOffice's own format. Rows and cells may be repeated a million times, which costs nothing if they are empty.
import { FILE_LIMITS } from '../../../../shared/files/limits.ts';
import { UNWORKED } from '../../../../shared/files/read/cells.ts';
import { BadFile, tooMany } from '../../../../shared/files/read/faults.ts';
import {
  addComment,
  rowCollector,
  type Cell,
  type Row,
  type Sheet,
} from '../../../../shared/files/read/sheet.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { damaged, walkXml, type Archive, type Attribute } from './archive.ts';
import { continueCell, markSpan } from './merged-cells.ts';
import { EXCEL_EPOCH, serialText } from './workbook.ts';

const HIDDEN = ['collapse', 'filter'];
/** The text of a comment or a drawing is not the cell's. */
const ASIDES = ['annotation', 'frame', 'custom-shape'];
const MOST_SPACES = 100;

function countOf(text: string | undefined): number {
  const count = Number(text ?? 1);
  if (!Number.isInteger(count) || count < 1) throw damaged();
  return count;
}

/** The cell as its attributes give it, unless it is text. */
function typedCell(attribute: Attribute): Cell | undefined {
  const [value, date, time, flag] = ['value', 'date-value', 'time-value', 'boolean-value'].map(attribute);
  if (flag) return flag === 'true' ? 'TRUE' : 'FALSE';
  if (date) return { text: date.replace(/T00:00:00$/, ''), type: 'date' };
  const [, hours, minutes, seconds] = /^PT(\d{1,4})H(\d+)M(\d+)/.exec(time ?? '')?.map(Number) ?? [];
  if (hours !== undefined && minutes < 60 && seconds < 60)
    return { text: serialText((hours + minutes / 60 + seconds / 3600) / 24, EXCEL_EPOCH), type: 'date' };
  const isNumber = value && Number.isFinite(Number(value)) && attribute('value-type') !== 'string';
  return isNumber
    ? { text: String(Number(Number(value).toPrecision(15))), type: 'number', unit: attribute('currency') }
    : undefined;
}

/** The sheets that are not hidden. */
export function readOpenDocument(files: Archive): Sheet[] {
  const sheets: Sheet[] = [];
  const collect = rowCollector();
  const hiddenStyles = new Set<string | undefined>();
  let [style, isSpreadsheet, asides, tables]: [string | undefined, boolean, number, number] = [
    undefined,
    false,
    0,
    0,
  ];
  let sheet = { name: '', rows: [] as Row[], hiddenColumns: new Set<number>() };
  let row: Row & { repeats: number } = { number: 1, repeats: 1, cells: [] };
  let cell = {
    column: 0,
    repeats: 1,
    rows: 1,
    columns: 1,
    isFormula: false,
    lines: [] as string[],
    typed: undefined as Cell | undefined,
    isInLine: false,
  };
  /** A cell that is merged downwards belongs to each of its rows. */
  let merged = new Map<number, { cell: Cell; first: number; last: number; columns: number }>();
  /** The open comment. Its author and date stand outside its paragraphs. */
  let comment: { text: string; isInLine: boolean } | undefined;

  function write(text: string): void {
    if (comment?.isInLine) comment.text += text;
    if (cell.isInLine && asides === 0) cell.lines[cell.lines.length - 1] += text;
  }

  function closeCell(): void {
    const text = cell.lines.join('\n').trim();
    if (cell.isFormula && cell.lines.length === 0) cell.typed ??= { text: UNWORKED, type: 'error' };
    // Room 007 is not room 7.
    if (/^0\d+$/.test(text) && typeof cell.typed === 'object' && cell.typed.text === String(Number(text)))
      cell.typed = undefined;
    const own: Cell =
      /^(#[A-Z/0]+[!?]?|Err:\d+)$/.test(text) && /[!?/:]/.test(text)
        ? { text, type: 'error' }
        : (cell.typed ?? text);
    const end = cell.column + cell.repeats;
    if (own !== '') {
      if (end > FILE_LIMITS.columns) throw tooMany(FILE_LIMITS.columns, 'columns');
      const { column, rows, columns } = cell;
      if (rows > 1)
        merged.set(column, { cell: own, first: row.number, last: row.number + rows - 1, columns });
      markSpan(row, column, column + columns - 1);
      while (row.cells.length < end) row.cells.push(row.cells.length < column ? '' : own);
    }
    cell.column = end;
  }

  function fillFromAbove(): void {
    for (const [column, { cell: above, first, last, columns }] of merged) {
      if (last < row.number) merged.delete(column);
      else if (first !== row.number) continueCell(row, above, column, column + columns - 1);
    }
  }

  function open(name: string, attribute: Attribute): void {
    if (ASIDES.includes(name)) asides++;
    if (name === 'annotation') comment = { text: '', isInLine: false };
    if (comment && name === 'p') comment.isInLine = true;
    if (comment && ['p', 's', 'tab', 'line-break'].includes(name)) comment.text += ' ';
    if (asides > 0) return;
    if (name === 'spreadsheet') isSpreadsheet = true;
    else if (name === 'style') style = attribute('name');
    else if (name === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style);
    else if (name === 'table') {
      if (++tables > FILE_LIMITS.sheets) throw tooMany(FILE_LIMITS.sheets, 'sheets');
      sheet = { name: attribute('name') ?? '', rows: [], hiddenColumns: new Set() };
      if (!hiddenStyles.has(attribute('style-name'))) sheets.push(sheet);
      [row.number, cell.column, merged] = [1, 0, new Map()];
    } else if (name === 'table-column') {
      const end = Math.min(cell.column + countOf(attribute('number-columns-repeated')), FILE_LIMITS.columns);
      const isHidden = HIDDEN.includes(attribute('visibility') ?? '');
      for (; cell.column < end; cell.column++) if (isHidden) sheet.hiddenColumns.add(cell.column);
    } else if (name === 'table-row') {
      const hidden = HIDDEN.includes(attribute('visibility') ?? '');
      row = { number: row.number, repeats: countOf(attribute('number-rows-repeated')), hidden, cells: [] };
      cell.column = 0;
    } else if (name.endsWith('table-cell')) {
      const [repeats, rows, columns] = [
        'number-columns-repeated',
        'number-rows-spanned',
        'number-columns-spanned',
      ].map((key) => countOf(attribute(key)));
      const isFormula = attribute('formula') !== undefined && attribute('value-type') !== 'string';
      cell = {
        column: cell.column,
        repeats,
        rows,
        columns,
        isFormula,
        lines: [],
        typed: typedCell(attribute),
        isInLine: false,
      };
    } else if (name === 'p') cell.isInLine = cell.lines.push('') > 0;
    else if (name === 's') write(' '.repeat(Math.min(countOf(attribute('c')), MOST_SPACES)));
    else if (name === 'tab') write(' ');
    else if (name === 'line-break') write('\n');
  }

  function close(name: string): void {
    if (ASIDES.includes(name)) asides--;
    if (comment && name === 'p') comment.isInLine = false;
    if (comment && name === 'annotation') {
      addComment(row, comment.text.trim());
      comment = undefined;
    }
    if (asides > 0) return;
    if (name === 'p') cell.isInLine = false;
    else if (name.endsWith('table-cell')) closeCell();
    else if (name === 'table-row') {
      // A row that only merged cells reach is empty, as it is in XLSX.
      if (row.cells.length > 0) fillFromAbove();
      const { number, repeats, ...rest } = row;
      for (let copy = 0; copy < (rest.cells.length > 0 ? repeats : 0); copy++)
        collect(sheet.rows, { ...rest, number: number + copy });
      row.number += repeats;
    }
  }

  walkXml(files.get('content.xml'), { open, close, onText: write });
  if (!isSpreadsheet) throw new BadFile(say('notWorkbook'));
  return sheets;
}
