// A file is known by its content. Its name is often wrong, and pasted text has none.
import type { Context } from './context.ts';
import { decode, startsWith } from './decode.ts';
import { BadFile } from './faults.ts';

export interface Source {
  format: 'workbook' | 'calendar' | 'json' | 'delimited';
  bytes: Buffer;
  /** Empty for a workbook. */
  text: string;
}

const CALENDAR = /^(?:\xef\xbb\xbf)?\s*BEGIN:VCALENDAR/i;
const JSON_START = /^\s*(\/\/.*\n\s*)?(\[\s*)?\{\s*["}/]/;

/** Around text that was copied from a chat or a Markdown page. */
const CODE_FENCE = /^```\w*$/gm;

/** Calendars fold lines by bytes, also in the middle of a character. */
function unfolded(bytes: Buffer): Buffer {
  if (!CALENDAR.test(bytes.toString('latin1', 0, 200))) return bytes;
  return Buffer.from(bytes.toString('latin1').replace(/(\r\r?\n|\r|\n)[ \t]/g, ''), 'latin1');
}

export async function openSource(bytes: Buffer, context: Context): Promise<Source> {
  if (startsWith(bytes, 'PK\x03\x04')) return { format: 'workbook', bytes, text: '' };
  const text = (await decode(unfolded(bytes), context)).replace(CODE_FENCE, '');
  if (CALENDAR.test(text)) return { format: 'calendar', bytes, text };
  if (/^\s*<(!doctype|html|table|\?xml)/i.test(text)) {
    throw new BadFile(
      'This is a web page or an XML file. Open it in a spreadsheet, and save it as XLSX or CSV.',
    );
  }
  const isJson = JSON_START.test(text) || /\.(json[lc]?|ndjson)$/i.test(context.options.name ?? '');
  return { format: isJson ? 'json' : 'delimited', bytes, text };
}
