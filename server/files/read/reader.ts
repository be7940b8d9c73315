// From a file to the one sheet that is to be read.
import type { KeyedQuestion } from '../../../shared/files/import-types.ts';
import { FILE_LIMITS } from '../../../shared/files/limits.ts';
import type { Context } from '../../../shared/files/read/context.ts';
import { Ambiguity, BadFile, quoted, tooLarge } from '../../../shared/files/read/faults.ts';
import type { Sheet } from '../../../shared/files/read/sheet.ts';
import { readSheet, type TableReader } from '../../../shared/files/read/table.ts';
import { textSheet } from '../../../shared/files/read/text-sheet.ts';
import { listed, say } from '../../../shared/files/sayings.ts';
import { looseName } from '../../../shared/text/names.ts';
import { learnExportHeadings } from './exports/headings.ts';
import { ownSheetsIn, type OwnKind } from './exports/own-sheets.ts';
import type { OwnReaders } from './exports/sheet-readers.ts';
import { readOpenDocument } from './formats/open-document.ts';
import { readWorkbook } from './formats/workbook.ts';
import type { Source } from './source.ts';

learnExportHeadings();

function sheetQuestion(sheets: Sheet[]): KeyedQuestion {
  const names = [...new Set(sheets.map(({ name }) => name))];
  return {
    key: 'sheet',
    text: say('askSheet'),
    choices: names.map((name) => ({ value: name, label: name })),
  };
}

function chooseSheet(sheets: Sheet[], fits: (sheet: Sheet) => boolean, context: Context): Sheet {
  const wanted = context.options.sheet;
  if (wanted !== undefined) {
    const named = sheets.find(({ name }) => looseName(name) === looseName(wanted));
    if (named) return named;
    throw new BadFile(
      say('noSuchSheet', { name: quoted(wanted), list: listed(sheets.map(({ name }) => quoted(name))) }),
    );
  }
  if (sheets.length === 1) return sheets[0];
  const fitting = sheets.filter(fits);
  const question = sheetQuestion([...fitting, ...sheets]);
  if (fitting.length !== 1) throw new Ambiguity(question);
  context.note('chosenSheet', { count: sheets.length, name: quoted(fitting[0].name) }, question);
  return fitting[0];
}

const OUTCOMES: Record<OwnKind, string> = {
  agreement: 'division',
  heirs: 'division',
  people: 'division',
  invitations: 'invitations',
  timetable: 'timetable',
  slots: 'timetable',
  groups: 'timetable',
  students: 'class',
  moves: 'class',
  participation: 'class',
};

/** One of Evenhand's own exports needs no guessing. Undefined for any other file. */
function readOwn<Read>(sheets: Sheet[], readers: OwnReaders<Read>, context: Context): Read | undefined {
  const { sheet: wanted, columns, header, turn } = context.options;
  const book = sheets.flatMap(ownSheetsIn);
  const named = book.filter(
    ({ name }) => wanted === undefined || sheets.length === 1 || looseName(name) === looseName(wanted),
  );
  const sheet = Object.keys(readers)
    .flatMap((kind) => named.filter((each) => each.kind === kind && each.rows.length > 1))
    .at(0);
  if (!sheet) {
    const isCorrected = (columns ?? header ?? turn) !== undefined;
    if (named.length === 0 || isCorrected || (wanted === undefined && book.length < sheets.length))
      return undefined;
    throw new BadFile(say('notInRecord'));
  }
  if (wanted === undefined && sheets.length > 1)
    context.note(
      'chosenSheet',
      { count: sheets.length, name: quoted(sheet.name) },
      sheetQuestion([sheet, ...sheets]),
    );
  if (book.some((other) => other !== sheet && other.name === sheet.name))
    context.note('chosenTable', { row: String(sheet.rows[0].number) });
  context.note('outcome', { of: OUTCOMES[sheet.kind] });
  return readers[sheet.kind]?.(sheet, context, book);
}

export function readTable<Read>(
  source: Source,
  reader: TableReader<Read>,
  own: OwnReaders<Read>,
  context: Context,
): Read {
  const { format, bytes, text, archive } = source;
  if (bytes.length > FILE_LIMITS.bytes) throw tooLarge(FILE_LIMITS.bytes);
  if (format === 'calendar') throw new BadFile(say('calendarElsewhere'));
  const readBook = archive?.has('content.xml') ? readOpenDocument : readWorkbook;
  const sheets = (archive ? readBook(archive) : [textSheet(text, reader)]).filter(
    ({ rows }) => rows.length > 0,
  );
  if (sheets.length === 0) throw new BadFile(say('empty'));
  const fits = ({ rows }: Sheet): boolean => reader.knownHeader(rows) !== undefined;
  return (
    readOwn(sheets, own, context) ??
    readSheet(archive ? chooseSheet(sheets, fits, context) : sheets[0], reader, context)
  );
}
