// Names, counts and flags, from the cells that hold them.
import { LIMITS } from '../../limits.ts';
import { looseName, oneLine } from '../../text/names.ts';
import { readNumber } from '../../text/numbers.ts';
import { uniqueName } from '../../text/unique-name.ts';
import { say, type SayingKey, type SayingParams } from '../sayings.ts';
import type { Context } from './context.ts';
import { BadFile, quoted } from './faults.ts';
import { placeOf, textAt, typeAt, type Row } from './sheet.ts';

// Excel writes TRUE and FALSE in its own language.
const YES =
  /^(y|yes|t|true|x|1|1[.,]0+|div|divisible|[×✓✔☑✅√]\ufe0f?|ja|ein|oui|s[iíì]|sim|tak|wahr|vrai|verdadero|vero|waar|是)$/i;
const NO =
  /^(n|no|f|false|0|0[.,]0+|indiv|indivisible|[-–—☐]|nein|aus|non|não|nee|nej|nie|falsch|faux|falso|onwaar|否)$/i;

export const EMAIL = /^[^\s@<>,;]+@[^\s@<>,;]+$/;
/** The text of an error cell that stands for a formula which was never worked out. */
export const UNWORKED = '=…';

export type NameOf = 'item' | 'person' | 'room' | 'other';

export function cellFault(
  row: Row,
  column: number | undefined,
  key: SayingKey,
  params?: SayingParams,
): BadFile {
  return new BadFile(say(key, { cell: quoted(textAt(row, column)), ...params }), placeOf(row, column));
}

/** The text of a cell that is going to be used. */
export function soundText(row: Row, column: number | undefined): string {
  const text = textAt(row, column);
  if (column === undefined || typeAt(row, column) !== 'error') return text;
  throw cellFault(row, column, text === UNWORKED ? 'unworkedFormula' : 'sheetError', {
    text: text.slice(0, 40),
  });
}

export function checkedName(text: string, row: Row, column: number | undefined, of: NameOf): string {
  const name = oneLine(text).replace(/\p{Cs}/gu, '\ufffd');
  if (name === '') throw cellFault(row, column, 'missingName', { of });
  if (name.length > LIMITS.nameLength) throw cellFault(row, column, 'longName', { most: LIMITS.nameLength });
  return name;
}

export function nameAt(row: Row, column: number | undefined, of: NameOf): string {
  return checkedName(soundText(row, column), row, column, of);
}

export function optionalNameAt(row: Row, column: number | undefined): string | undefined {
  return textAt(row, column) === '' ? undefined : nameAt(row, column, 'other');
}

/** Names that occur more than once get their `detail`, such as a room, or else a number. */
export function distinctNames(
  entries: readonly { name: string; detail?: string }[],
  context: Context,
): string[] {
  const counted = (names: string[]): Map<string, number> =>
    names.reduce((counts, name) => counts.set(name, (counts.get(name) ?? 0) + 1), new Map<string, number>());
  const own = counted(entries.map(({ name }) => name));
  const detailed = entries.map(({ name, detail }) => {
    const longer = detail && own.get(name) !== 1 ? `${name} (${oneLine(detail)})` : name;
    return longer.length <= LIMITS.nameLength ? longer : name;
  });
  const taken = new Set(detailed);
  const seen = new Set<string>();
  return detailed.map((name, at) => {
    const free = seen.has(name) ? uniqueName(name, taken) : name;
    seen.add(name);
    taken.add(free);
    if (looseName(free) !== looseName(entries[at].name)) context.noteEntry('renamed', quoted(free));
    return free;
  });
}

export function descriptionAt(row: Row, column: number | undefined): string | undefined {
  const text = soundText(row, column).replace(/\r\n?/g, '\n').normalize('NFC');
  if (text.length <= LIMITS.descriptionLength) return text || undefined;
  throw cellFault(row, column, 'longDescription', { most: LIMITS.descriptionLength });
}

export function isYes(text: string): boolean {
  return YES.test(text);
}

export function isFlag(text: string): boolean {
  return YES.test(text) || NO.test(text);
}

export function flagAt(row: Row, column: number | undefined): boolean {
  const text = soundText(row, column);
  if (text !== '' && !isFlag(text)) throw cellFault(row, column, 'notFlag');
  return YES.test(text);
}

export function countAt(row: Row, column: number | undefined, most: number): number | undefined {
  const text = soundText(row, column);
  if (text === '') return undefined;
  const read = readNumber(text);
  const count = read.kind === 'number' ? Number(read.written) : NaN;
  if (!Number.isInteger(count) || count < 1 || count > most)
    throw cellFault(row, column, 'notCount', { most });
  return count;
}
