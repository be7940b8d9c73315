// XLSX. It is read here, cell by cell, because the ready-made readers turn `#REF!` into a blank, overlook
// merged cells, and set memory aside for whatever row number a file claims.
import { FILE_LIMITS } from '../../../../shared/files/limits.ts';
import { UNWORKED } from '../../../../shared/files/read/cells.ts';
import { tooMany } from '../../../../shared/files/read/faults.ts';
import { rowCollector, type Cell, type Row, type Sheet } from '../../../../shared/files/read/sheet.ts';
import { damaged, walkXml, type Archive } from './archive.ts';
import { continueCell, markSpan } from './merged-cells.ts';
import { commentReader } from './workbook-comments.ts';
import { addressOf, unescaped, walkRelated, type Part, type Xml } from './workbook-parts.ts';

interface NumberFormat {
  /** Whether it shows a number as a date or a time. */
  isDate: boolean;
  unit?: string;
  /** The length that zeros in front bring a whole number to. */
  digits?: number;
}

interface Book {
  strings: string[];
  /** One for each style. */
  formats: NumberFormat[];
  /** The instant of day 0. */
  epoch: number;
  collect: ReturnType<typeof rowCollector>;
}

const WORKBOOK = 'xl/workbook.xml';
const DAY_SECONDS = 86_400;
const LAST_DAY = 2_950_000;
export const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
const MAC_EPOCH = Date.UTC(1904, 0, 1);
const BUILT_IN_DATE_FORMAT = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

function isSet(flag: string | undefined): boolean {
  return flag === '1' || flag === 'true';
}

function readStrings(xml: Xml): string[] {
  const strings: string[] = [];
  let [string, isPhonetic] = ['', false];
  walkXml(xml, {
    open: (name) => (isPhonetic ||= name === 'rPh'),
    close: (name, text) => {
      if (name === 't' && !isPhonetic) string += text;
      if (name !== 'si') return;
      if (strings.push(unescaped(string)) > FILE_LIMITS.cells) throw tooMany(FILE_LIMITS.cells, 'cells');
      [string, isPhonetic] = ['', false];
    },
  });
  return strings;
}

function formatOf(code: string): NumberFormat {
  const fields = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, '');
  // `[$€-407]` is a euro sign in German, and `_€` only a space as wide as one.
  const written = code.replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|[\\"]/g, '$1');
  return {
    isDate: /[dmyhs]/i.test(fields) && !/[0#]/.test(fields.replace(/s\.0+/i, '')),
    unit: /[\p{Sc}\p{L}]+/u.exec(written)?.[0],
    digits: /^0+$/.test(code) ? code.length : undefined,
  };
}

function readFormats(xml: Xml): NumberFormat[] {
  const formats = new Map<string | undefined, NumberFormat>();
  const styles: NumberFormat[] = [];
  let isInList = false;
  walkXml(xml, {
    open: (name, attribute) => {
      isInList ||= name === 'cellXfs';
      const id = attribute('numFmtId') ?? '0';
      if (name === 'xf' && isInList)
        styles.push(formats.get(id) ?? { isDate: BUILT_IN_DATE_FORMAT.test(id) });
      if (name === 'numFmt') formats.set(id, formatOf((attribute('formatCode') ?? '').slice(0, 255)));
    },
    close: (name) => (isInList &&= name !== 'cellXfs'),
  });
  return styles;
}

/** `2027-03-02 14:00`, or only the date or the time where that is all there is. */
export function serialText(days: number, epoch: number): string {
  const seconds = Math.round(days * DAY_SECONDS);
  if (seconds === DAY_SECONDS) return '24:00';
  const [date, time] = new Date(epoch + seconds * 1000).toISOString().slice(0, 19).split('T');
  const clock = time.replace(/:00$/, '');
  if (seconds < DAY_SECONDS) return clock;
  return clock === '00:00' ? date : `${date} ${clock}`;
}

function cellOf(value: string, type: string, style: number, book: Book): Cell {
  if (value === '') return '';
  if (type === 's') return book.strings[Number(value)] ?? { text: '#REF!', type: 'error' };
  if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE';
  if (type === 'e') return { text: value, type: 'error' };
  // A cell holds what the clock shows, whatever zone its writer appends.
  if (type === 'd') return { text: value.replace(/Z$/, '').replace(/^1899-12-3.T/, ''), type: 'date' };
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return unescaped(value);
  const { isDate, unit, digits = 0 } = book.formats[style] ?? {};
  // Room 007 is not room 7.
  if (value.length < digits && /^\d+$/.test(value)) return value.padStart(digits, '0');
  if (isDate && number >= 0 && number < LAST_DAY) {
    return { text: serialText(number, book.epoch), type: 'date' };
  }
  // Excel stores 0.6 as 0.59999999999999998, and shows 15 digits.
  return { text: /^\d+$/.test(value) ? value : String(Number(number.toPrecision(15))), type: 'number', unit };
}

function fillMerged(rows: readonly Row[], ranges: readonly string[]): void {
  const indexes = new Map(rows.map(({ number }, index) => [number, index]));
  let steps = 0;
  for (const [first, last = first] of ranges.map((range) => range.split(':').map(addressOf))) {
    const top = indexes.get(first.row);
    const cell = top !== undefined && rows[top].cells[first.column];
    if (!cell) continue;
    markSpan(rows[top], first.column, last.column);
    for (let index = top + 1; rows[index]?.number <= last.row; index++) {
      const { cells } = rows[index];
      if ((steps += 1 + Math.max(first.column - cells.length, 0)) > FILE_LIMITS.cells)
        throw tooMany(FILE_LIMITS.cells, 'cells');
      continueCell(rows[index], cell, first.column, last.column);
    }
  }
}

function readRows(xml: Xml, book: Book): Omit<Sheet, 'name'> {
  if (!xml) throw damaged();
  const rows: Row[] = [];
  const merged: string[] = [];
  const hiddenColumns = new Set<number>();
  let row: Row = { number: 0, cells: [] };
  let at = { column: -1, type: 'n', style: 0, value: '', isUnworked: false, isPhonetic: false };
  walkXml(xml, {
    open: (name, attribute) => {
      if (name === 'row') {
        row = {
          number: Number(attribute('r')) || row.number + 1,
          cells: [],
          hidden: isSet(attribute('hidden')),
        };
        at.column = -1;
      } else if (name === 'c') {
        const reference = attribute('r');
        const column = reference ? addressOf(reference).column : at.column + 1;
        const [type, style] = [attribute('t') ?? 'n', Number(attribute('s') ?? 0)];
        at = { column, type, style, value: '', isUnworked: false, isPhonetic: false };
      } else if (name === 'f') at.isUnworked = at.type === 'n';
      else if (name === 'rPh') at.isPhonetic = true;
      else if (name === 'mergeCell') merged.push(attribute('ref') ?? '');
      else if (name === 'col' && isSet(attribute('hidden'))) {
        const last = Math.min(Number(attribute('max')), FILE_LIMITS.columns);
        for (let column = Math.max(Number(attribute('min')), 1); column <= last; column++)
          hiddenColumns.add(column - 1);
      }
    },
    close: (name, text) => {
      if (name === 'v' || (name === 't' && !at.isPhonetic)) at.value += text;
      if (name === 'row') book.collect(rows, row);
      if (name !== 'c') return;
      const unworked = at.isUnworked && at.value === '' && { text: UNWORKED, type: 'error' as const };
      const cell = unworked || cellOf(at.value, at.type, at.style, book);
      if (cell === '') return;
      if (at.column >= FILE_LIMITS.columns) throw tooMany(FILE_LIMITS.columns, 'columns');
      while (row.cells.length < at.column) row.cells.push('');
      row.cells[at.column] = cell;
    },
  });
  fillMerged(rows, merged);
  return { rows, hiddenColumns };
}

/** The sheets that are neither hidden nor empty. */
export function readWorkbook(files: Archive): Sheet[] {
  const parts: Part[] = [];
  walkRelated(files, WORKBOOK, (part) => {
    if (parts.push(part) > 10 * FILE_LIMITS.sheets) throw tooMany(FILE_LIMITS.sheets, 'sheets');
  });
  const partOf = (type: string): Xml => files.get(parts.find((part) => part.type === type)?.path ?? '');
  const book: Book = {
    strings: readStrings(partOf('sharedStrings')),
    formats: readFormats(partOf('styles')),
    epoch: EXCEL_EPOCH,
    collect: rowCollector(),
  };
  // Keyed by path, so that a sheet which is listed many times is read once.
  const names = new Map<string, string>();
  walkXml(files.get(WORKBOOK), {
    open: (name, attribute) => {
      if (name === 'workbookPr' && isSet(attribute('date1904'))) book.epoch = MAC_EPOCH;
      if (name !== 'sheet' || (attribute('state') ?? 'visible') !== 'visible') return;
      const id = attribute('id');
      names.set(parts.find((part) => part.id === id)?.path ?? '', unescaped(attribute('name') ?? ''));
      if (names.size > FILE_LIMITS.sheets) throw tooMany(FILE_LIMITS.sheets, 'sheets');
    },
  });
  const withComments = commentReader(files);
  return [...names]
    .map(([path, name]) => withComments({ name, ...readRows(files.get(path), book) }, path))
    .filter(({ rows }) => rows.length > 0);
}
