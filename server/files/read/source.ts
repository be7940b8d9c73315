// A file is known by its content. Its name is often wrong, and pasted text has none.
import { FILE_LIMITS } from '../../../shared/files/limits.ts';
import type { Archive } from './formats/archive.ts';
import type { Context } from '../../../shared/files/read/context.ts';
import { Ambiguity, BadFile, quoted, tooLarge, tooMany } from '../../../shared/files/read/faults.ts';
import { listed, say } from '../../../shared/files/sayings.ts';
import { decode, startsWith } from './formats/decode.ts';

export interface Source {
  format: 'workbook' | 'calendar' | 'json' | 'delimited';
  bytes: Buffer;
  /** Empty for a workbook. */
  text: string;
  archive?: Archive;
}

export const ALL_CALENDARS = '*';
const CALENDAR = /^(?:\xef\xbb\xbf)?\s*BEGIN:VCALENDAR/i;
const CALENDAR_NAME = /^X-WR-CALNAME:(.+)/im;
const JSON_START = /^\s*(\/\/.*\n\s*)?(\[\s*)?\{\s*["}/]/;

/** Around text that was copied from a chat or a Markdown page. */
const CODE_FENCE = /^```\w*$/gm;

/** Calendars fold lines by bytes, also in the middle of a character. */
function unfolded(bytes: Buffer): Buffer {
  if (!CALENDAR.test(bytes.toString('latin1', 0, 200))) return bytes;
  return Buffer.from(bytes.toString('latin1').replace(/(\r\r?\n|\r|\n)[ \t]/g, ''), 'latin1');
}

/** Google Calendar exports an archive with a file for each calendar. */
function chooseCalendars(paths: string[], archive: Archive, { options: { sheet } }: Context): string[] {
  if (paths.length === 1 || sheet === ALL_CALENDARS) return paths;
  if (sheet !== undefined && paths.includes(sheet.toLowerCase())) return [sheet.toLowerCase()];
  if (sheet !== undefined)
    throw new BadFile(say('noSuchSheet', { name: quoted(sheet), list: listed(paths.map(quoted)) }));
  const nameOf = (path: string): string | undefined =>
    CALENDAR_NAME.exec(Buffer.concat(archive.get(path) ?? []).toString('utf8', 0, 2000))?.[1];
  const choices = paths.map((path) => ({ value: path, label: nameOf(path) ?? path }));
  throw new Ambiguity({
    key: 'sheet',
    text: say('askCalendar'),
    choices: [...choices, { value: ALL_CALENDARS, label: say('allCalendars') }],
  });
}

async function openArchive(bytes: Buffer, context: Context): Promise<Source> {
  // The command line starts sooner without these.
  const { damaged, unpack } = await import('./formats/archive.ts');
  if (bytes.length > FILE_LIMITS.bytes) throw tooLarge(FILE_LIMITS.bytes);
  const archive = unpack(bytes);
  if (archive.has('xl/workbook.xml') || archive.has('content.xml'))
    return { format: 'workbook', bytes, text: '', archive };
  const paths = [...archive.keys()];
  const calendars = paths.filter((path) => path.endsWith('.ics'));
  if (paths.some((path) => path.startsWith('xl/'))) throw damaged();
  if (calendars.length === 0) throw new BadFile(say('notWorkbook'));
  if (calendars.length > FILE_LIMITS.sheets) throw tooMany(FILE_LIMITS.sheets, 'sheets');
  const files = chooseCalendars(calendars, archive, context).map((path) =>
    Buffer.concat(archive.get(path) ?? []),
  );
  if (files.reduce((size, { length }) => size + length, 0) > FILE_LIMITS.bytes)
    throw tooLarge(FILE_LIMITS.bytes, 'unpacksTooLarge');
  const texts = await Promise.all(files.map((file) => decode(unfolded(file), context)));
  return { format: 'calendar', bytes, text: texts.map((text) => text.trim()).join('\n') };
}

export async function openSource(bytes: Buffer, context: Context): Promise<Source> {
  if (startsWith(bytes, 'PK\x03\x04')) return openArchive(bytes, context);
  const text = (await decode(unfolded(bytes), context)).replace(CODE_FENCE, '');
  if (CALENDAR.test(text)) return { format: 'calendar', bytes, text };
  if (/^\s*<(!doctype|html|table|\?xml)/i.test(text)) {
    throw new BadFile(say('webPage'));
  }
  const isJson = JSON_START.test(text) || /\.(json[lc]?|ndjson)$/i.test(context.options.name ?? '');
  return { format: isJson ? 'json' : 'delimited', bytes, text };
}
