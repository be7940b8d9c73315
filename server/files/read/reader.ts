// From a file to the one sheet that is to be read.
import { FILE_LIMITS } from '../../../shared/files/limits.ts';
import { looseName } from '../../../shared/text/names.ts';
import { listed, type Context } from './context.ts';
import { readDelimited, type DelimitedSheet } from './delimited.ts';
import { Ambiguity, BadFile, quoted, tooLarge } from './faults.ts';
import type { Row, Sheet } from './sheet.ts';
import type { Source } from './source.ts';
import { readWorkbook } from './workbook.ts';

export interface TableReader<Read> {
  /** Its header, if these rows have one that it knows. */
  header: (rows: readonly Row[]) => Row | undefined;
  read: (sheet: DelimitedSheet, header: Row | undefined, context: Context) => Read;
}

function chooseSheet(sheets: Sheet[], fits: (sheet: Sheet) => boolean, context: Context): Sheet {
  const wanted = context.options.sheet;
  if (wanted !== undefined) {
    const named = sheets.find(({ name }) => looseName(name) === looseName(wanted));
    if (named) return named;
    throw new BadFile(
      `There is no sheet ${quoted(wanted)}. There are ${listed(sheets.map(({ name }) => quoted(name)))}.`,
    );
  }
  if (sheets.length === 1) return sheets[0];
  const fitting = sheets.filter(fits);
  if (fitting.length === 1) {
    context.notes.push(
      `Of ${sheets.length} sheets, ${quoted(fitting[0].name)} has the right headings and was read.`,
    );
    return fitting[0];
  }
  throw new Ambiguity({
    key: 'sheet',
    text: 'The workbook has several sheets. Which one should be read?',
    choices: [...new Set([...fitting, ...sheets])].map(({ name }) => ({ value: name, label: name })),
  });
}

export function readTable<Read>(source: Source, reader: TableReader<Read>, context: Context): Read {
  if (source.bytes.length > FILE_LIMITS.bytes) throw tooLarge(FILE_LIMITS.bytes);
  if (source.format === 'calendar')
    throw new BadFile('This is a calendar file, and only slots can be read from one.');
  if (source.format === 'json')
    throw new BadFile('This is a JSON file. Use a table: XLSX, CSV or pasted cells.');
  const all = source.format === 'workbook' ? readWorkbook(source.bytes) : [readDelimited(source.text)];
  const sheets = all.filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw new BadFile('The file is empty.');
  const fits = ({ rows }: Sheet): boolean => reader.header(rows) !== undefined;
  const sheet: DelimitedSheet = source.format === 'workbook' ? chooseSheet(sheets, fits, context) : sheets[0];
  const header = reader.header(sheet.rows);
  // Under a header of one cell, any commas belong to the words.
  const lines = header?.width === 1 ? sheet.lines?.() : undefined;
  return reader.read(
    lines ? { ...sheet, rows: lines } : sheet,
    lines ? reader.header(lines) : header,
    context,
  );
}
