import { z } from 'zod';
import { participantsOf } from '../../shared/classroom/participation.ts';
import { tableRecord } from '../../shared/classroom/record.ts';
import type { HostView, StudentView } from '../../shared/classroom/view-types.ts';
import { Refusal } from '../../shared/refusals/refusal.ts';
import type { Viewer } from '../../shared/session/view-types.ts';
import { words as sheetWords } from '../../shared/words/class-sheets.ts';
import { words as thingWords } from '../../shared/words/class-things.ts';
import { exportSession, isFullAsked, languageAsked } from '../files/export.ts';
import { runExport } from '../files/export-pool.ts';
import { recordJson } from '../files/write/record-json.ts';
import type { TableFormat } from '../files/write/tables.ts';
import type { Download, ExportFormat } from '../hub/service.ts';
import { pausingInSlices } from '../hub/slices.ts';
import { parse } from '../input/parse.ts';
import { inLanguage } from '../language/catalogues.ts';
import { homeworkEfforts } from './homework-efforts.ts';
import { openOrCreateTable } from './round-tables.ts';
import type { LiveClass } from './live-class.ts';
import type { RecordsFormat } from './records-file.ts';
import { participationSheet } from './sheets.ts';

export const sheetQuerySchema = z.object({
  sheet: z.enum(['students', 'moves', 'participation']).default('students'),
});

/** A class can have thousands of tables, so they are read in slices of time, and written in a worker. */
async function recordsFile(
  { hub, stream, shown }: LiveClass,
  viewer: Viewer,
  title: string,
  format: RecordsFormat,
): Promise<Download> {
  const names = 'language' in format ? inLanguage(thingWords, format.language) : undefined;
  const pause = pausingInSlices();
  const records: string[] = [];
  let rows = 0;
  for (const { deal } of shown.rounds) {
    for (const [index, seatIds] of deal.tables.entries()) {
      if (viewer.role === 'seat' && !seatIds.includes(viewer.seatId)) continue;
      const { state } = await openOrCreateTable(hub, stream, deal, index + 1);
      const record = tableRecord(shown, deal.number, index + 1, state, viewer, names);
      records.push(JSON.stringify(record));
      rows += record.students.length + record.moves.length;
      await pause();
    }
  }
  return runExport({ ...format, title, records }, rows);
}

async function sheetsFile(
  liveClass: LiveClass,
  viewer: Viewer,
  format: TableFormat,
  query: unknown,
): Promise<Download> {
  const { sheet } = parse(sheetQuerySchema, query ?? {});
  const language = languageAsked(query);
  const { title } = liveClass.shown;
  if (sheet !== 'participation')
    return recordsFile(liveClass, viewer, title, { format, sheet, language, isFull: isFullAsked(query) });
  if (viewer.role !== 'host') throw new Refusal('sheetIsForHost');
  const { state } = liveClass.stream;
  const participants = participantsOf(state, await homeworkEfforts(liveClass.hub, state));
  const table = participationSheet(inLanguage(sheetWords, language), state, participants);
  return runExport({ format, title: `${title} - ${sheet}`, table, language }, table.rows.length);
}

export async function exportForHost(
  liveClass: LiveClass,
  view: HostView,
  format: ExportFormat,
  query: unknown,
): Promise<Download> {
  const viewer = { role: 'host' } as const;
  if (format === 'ics') {
    throw new Refusal('classHasNoCalendar');
  }
  if (format !== 'json') return sheetsFile(liveClass, viewer, format, query);
  const { title, phase, settings, rounds, leaderboard } = view;
  const head = { title, phase, reveal: settings.reveal, rounds, leaderboard };
  return recordsFile(liveClass, viewer, title, { format, head });
}

export async function exportForStudent(
  liveClass: LiveClass,
  seatId: string,
  view: StudentView,
  format: ExportFormat,
  query: unknown,
): Promise<Download> {
  const viewer = { role: 'seat', seatId } as const;
  if (format === 'ics') return exportSession(view, format, query);
  if (format !== 'json') return sheetsFile(liveClass, viewer, format, query);
  return recordsFile(liveClass, viewer, view.title, { format, head: recordJson(view) });
}
