import { zipSync } from 'fflate';
import { readFile } from '../../server/files/read-file.ts';

/** The reader's whole answer. */
export function outcomeOf(kind, content, options = {}) {
  return readFile(kind, Buffer.from(content), { timeZone: 'UTC', ...options });
}

async function expecting(status, ...file) {
  const outcome = await outcomeOf(...file);
  if (outcome.status !== status) throw new Error(`Expected ${status}, got ${JSON.stringify(outcome)}`);
  return outcome;
}

export const previewOf = (...file) => expecting('read', ...file);
export const questionOf = async (...file) => (await expecting('question', ...file)).question;
export const faultOf = async (...file) => (await expecting('fault', ...file)).fault;

/** A workbook from the XML of its sheets, for cells that no library will write. Style 1 is a date. */
export function rawWorkbook(sheets, { workbook = '', hidden = [], files = {} } = {}) {
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join('');
  const state = (name) => (hidden.includes(name) ? 'hidden' : 'visible');
  const parts = {
    'xl/workbook.xml': `<workbook>${workbook}<sheets>${each((name, at) => `<sheet name="${name}" state="${state(name)}" r:id="s${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="y" Type="x/styles" Target="styles.xml"/>${each((_, at) => `<Relationship Id="s${at}" Type="x/worksheet" Target="/xl/s${at}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, at) => [`xl/s${at}.xml`, `<worksheet>${sheets[name]}</worksheet>`]),
    ),
    ...files,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)])), {
    level: 1,
  });
}

/** A row of `rawWorkbook`. A cell is text, a number, or its own XML. */
export function rawRow(...cells) {
  const xmlOf = (cell) => {
    if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
    return cell.startsWith('<') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  };
  return `<row>${cells.map(xmlOf).join('')}</row>`;
}

/** Each event is its lines, parted by `|`. */
export function calendarOf(events, head = '') {
  const lines = events.flatMap((event) => ['BEGIN:VEVENT', ...event.split('|'), 'END:VEVENT']);
  return ['BEGIN:VCALENDAR', 'VERSION:2.0', ...head.split('|'), ...lines, 'END:VCALENDAR', '']
    .filter(Boolean)
    .join('\r\n');
}
