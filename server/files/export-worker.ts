// Writes an export. Large ones run this in a worker thread, so a task and its result are plain data.
import { Piscina, transferableSymbol, valueSymbol } from 'piscina';
import type { Language } from '../../shared/language/languages.ts';
import { isSlot } from '../../shared/schedule/slots.ts';
import type { PublicView } from '../../shared/session/venue/types.ts';
import type { SessionView } from '../../shared/session/view-types.ts';
import { writeRecords, type RecordsTask } from '../classroom/records-file.ts';
import type { Download, ExportFormat } from '../hub/service.ts';
import { agreementTable, peopleTable, recordTable } from './write/agreement.ts';
import { downloadCalendar } from './write/calendar.ts';
import { fileName } from './write/file-name.ts';
import { recordJson } from './write/record-json.ts';
import { recordWords } from './write/record-words.ts';
import { settlementTables } from './write/settlement-tables.ts';
import { slotsTable } from './write/slots-table.ts';
import { downloadTables, type Table, type TableFormat } from './write/tables.ts';
import { piecesCalendar, timetableTable } from './write/timetable.ts';
import { feedCalendar, venueCalendar } from './write/venue-calendar.ts';
import { venueRecord } from './write/venue-record.ts';
import { venueTables } from './write/venue-tables.ts';

interface SessionTask {
  view: SessionView;
  format: ExportFormat;
  /** For a calendar, whose bookings it holds. Without it, everyone's. */
  seatId?: string;
  isFull: boolean;
  language: Language;
  now: number;
}

interface TableTask {
  table: Table;
  format: TableFormat;
  title: string;
  language: Language;
}

/** A `SessionTask` as JSON, which a server can write in slices. */
interface WrittenTask {
  json: Uint8Array;
}

export type ExportTask =
  SessionTask | WrittenTask | RecordsTask | TableTask | { feed: PublicView; now: number };

function tablesOf({ view, language, isFull }: SessionTask): Table[] {
  const words = recordWords(language);
  if (view.settlement) return settlementTables(view, words);
  if (view.venue) return venueTables(view, language, isFull);
  const timetable = view.goods.some(isSlot) ? [timetableTable(view, language)] : [];
  const slots = timetable.length > 0 && isFull ? [slotsTable(view, language)] : [];
  const isAllSlots = timetable.length > 0 && view.goods.every(isSlot);
  return [
    ...(isAllSlots ? [] : [agreementTable(view, language)]),
    ...[...timetable, peopleTable(view, words), ...slots].map((table) => ({ ...table, isAppended: isFull })),
    recordTable(view, words),
  ];
}

export async function writeExport(task: ExportTask): Promise<Download> {
  if ('json' in task) return writeExport(JSON.parse(new TextDecoder().decode(task.json)) as SessionTask);
  if ('records' in task) return writeRecords(task);
  if ('table' in task) return downloadTables(task.format, task.title, [task.table], task.language);
  if ('feed' in task) return downloadCalendar(feedCalendar(task.feed, task.now));
  const { view, format, seatId, language, now } = task;
  if (format === 'ics')
    return downloadCalendar(
      view.venue ? venueCalendar(view, seatId, now) : piecesCalendar(view, seatId, now, language),
    );
  if (format !== 'json') return downloadTables(format, view.title, tablesOf(task), language);
  return {
    fileName: fileName(view.title, 'json'),
    contentType: 'application/json; charset=utf-8',
    body: `${JSON.stringify(view.venue ? venueRecord(view) : recordJson(view), null, 2)}\n`,
  };
}

/** The file's memory is handed over, since copying tens of megabytes would hold up the server's thread. */
export default async function work(task: ExportTask): Promise<unknown> {
  const { body, ...file } = await writeExport(task);
  const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : new Uint8Array(body);
  return Piscina.move({ [transferableSymbol]: [bytes.buffer], [valueSymbol]: { ...file, body: bytes } });
}
