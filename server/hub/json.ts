// JSON, written and read in slices. The built-in functions do the work, on one part of the data at a time.
import { mapResumably, type Resumable } from '../../shared/resumable.ts';

/** The entries of a list this short may each be most of the whole, so they are divided in turn. */
const SHORT_LIST = 20;
/** An object with more fields is a table of like entries, such as bookings by their ids. */
const FEW_FIELDS = 100;

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Small parts are joined at once, since there can be millions. */
const CHUNK_LENGTH = 64 * 1024;

class Chunks {
  readonly #full: string[] = [];
  #last = '';

  add(text: string): void {
    this.#last += text;
    if (this.#last.length < CHUNK_LENGTH) return;
    this.#full.push(this.#last);
    this.#last = '';
  }

  get all(): string[] {
    return [...this.#full, this.#last];
  }
}

function* write(value: unknown, chunks: Chunks): Resumable<void> {
  if (!isObject(value) || (Array.isArray(value) && !isObject(value[0])))
    return chunks.add(JSON.stringify(value) ?? 'null');
  if (Array.isArray(value)) {
    for (const [place, entry] of value.entries()) {
      chunks.add(place === 0 ? '[' : ',');
      if (value.length <= SHORT_LIST) yield* write(entry, chunks);
      else chunks.add(JSON.stringify(entry) ?? 'null');
      yield;
    }
    return chunks.add(']');
  }
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  chunks.add('{');
  for (const [place, [key, field]] of fields.entries()) {
    chunks.add(`${place === 0 ? '' : ','}${JSON.stringify(key)}:`);
    if (fields.length <= FEW_FIELDS) yield* write(field, chunks);
    else chunks.add(JSON.stringify(field));
    yield;
  }
  chunks.add('}');
}

/** The text that `JSON.stringify` gives for plain data, in chunks. No character is cut in two. */
export function* chunksOf(value: unknown): Resumable<string[]> {
  const chunks = new Chunks();
  yield* write(value, chunks);
  return chunks.all;
}

export function* stringify(value: unknown): Resumable<string> {
  return (yield* chunksOf(value)).join('');
}

/** As UTF-8, in memory of its own, which can be handed to another thread. */
export function* bytesOf(chunks: string[]): Resumable<Buffer<ArrayBuffer>> {
  const lengths = yield* mapResumably(chunks, (chunk) => Buffer.byteLength(chunk));
  const bytes = Buffer.allocUnsafeSlow(lengths.reduce((total, length) => total + length, 0));
  let filled = 0;
  for (const chunk of chunks) {
    filled += bytes.write(chunk, filled);
    yield;
  }
  return bytes;
}

/** A text up to this length is read in a few milliseconds. */
const SHORT_TEXT = 512 * 1024;
const MARKS_BETWEEN_BREAKS = 4096;

/** The place just after the string that opens at `start`. */
function endOfString(text: string, start: number): number {
  let end = start + 1;
  while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
  return end + 1;
}

/** The inside of a list or an object, cut between entries. A part is short, or else has only one entry. */
function* partsOf(text: string, short: number): Resumable<string[]> {
  const parts: string[] = [];
  let [depth, marks, partStart, entryStart] = [0, 0, 1, 1];
  for (let place = 0; place < text.length; place++) {
    const mark = text[place];
    if (mark === '"') place = endOfString(text, place) - 1;
    else if (mark === '[' || mark === '{') depth++;
    else if (mark === ']' || mark === '}') depth--;
    else if (mark !== ',') continue;
    if (++marks % MARKS_BETWEEN_BREAKS === 0) yield;
    if (depth > 1 || (depth === 1 && mark !== ',')) continue;
    if (place - partStart > short && entryStart > partStart) {
      parts.push(text.slice(partStart, entryStart - 1));
      partStart = entryStart;
    }
    entryStart = place + 1;
  }
  return [...parts, text.slice(partStart, -1)];
}

/** Reads what `stringify` or `JSON.stringify` wrote. It is not for outside input, which it does not check in full. */
export function* parseOwn(text: string, short: number = SHORT_TEXT): Resumable<unknown> {
  const isList = text[0] === '[';
  if (text.length <= short || !(isList || text[0] === '{')) return JSON.parse(text);
  const groups: unknown[][] = [];
  for (const part of yield* partsOf(text, short)) {
    yield;
    if (part.length <= short)
      groups.push(isList ? JSON.parse(`[${part}]`) : Object.entries(JSON.parse(`{${part}}`)));
    else if (isList) groups.push([yield* parseOwn(part, short)]);
    else {
      const colon = endOfString(part, 0);
      groups.push([[JSON.parse(part.slice(0, colon)), yield* parseOwn(part.slice(colon + 1), short)]]);
    }
  }
  return isList ? groups.flat() : Object.fromEntries(groups.flat() as [string, unknown][]);
}
