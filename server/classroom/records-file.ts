// Writes the records of a class's tables as a file. For a large class this runs in the export worker.
import type { TableRecord } from '../../shared/classroom/record.ts';
import type { Language } from '../../shared/language/languages.ts';
import { words as sheetWords } from '../../shared/words/class-sheets.ts';
import { fileName } from '../files/write/file-name.ts';
import { downloadTables, type TableFormat } from '../files/write/tables.ts';
import type { Download } from '../hub/service.ts';
import { inLanguage } from '../language/catalogues.ts';
import { movesSheet, studentsSheet } from './sheets.ts';

/** A JSON file has the fields of `head` before the records. */
export type RecordsFormat =
  | { format: 'json'; head: object }
  | { format: TableFormat; sheet: 'students' | 'moves'; language: Language; isFull: boolean };

/** Each record is JSON text, since copying text to a thread is much quicker than copying objects. */
export type RecordsTask = RecordsFormat & { title: string; records: string[] };

export async function writeRecords(task: RecordsTask): Promise<Download> {
  const { title } = task;
  const records = task.records.map((text) => JSON.parse(text) as TableRecord);
  if (task.format === 'json') {
    return {
      fileName: fileName(title, 'json'),
      contentType: 'application/json; charset=utf-8',
      body: `${JSON.stringify({ ...task.head, tables: records }, null, 2)}\n`,
    };
  }
  const { format, sheet, language, isFull } = task;
  const words = inLanguage(sheetWords, language);
  if (format === 'xlsx') {
    return downloadTables(
      format,
      title,
      [studentsSheet(words, records, isFull), movesSheet(words, records)],
      language,
    );
  }
  const table = sheet === 'moves' ? movesSheet(words, records) : studentsSheet(words, records, isFull);
  return downloadTables(format, `${title} - ${sheet}`, [table], language);
}
