import { oneLine } from '../../text/names.ts';
import { columnLetters } from '../choices.ts';
import type { ImportFault, ImportQuestion, KeyedQuestion } from '../import-types.ts';
import { say, spoken, type Saying } from '../sayings.ts';

/** Rows are counted from 1, as a spreadsheet shows them, and columns from 0. */
export interface Place {
  row?: number;
  column?: number;
}

type Counted =
  | 'rows'
  | 'columns'
  | 'cells'
  | 'sheets'
  | 'items'
  | 'names'
  | 'people'
  | 'slots'
  | 'entries'
  | 'events'
  | 'bookings'
  | 'zones'
  | 'occurrences';

const LONGEST_QUOTE = 60;

/** `Row 4, column B: …` */
export function placed({ row, column }: Place, message: Saying): Saying {
  if (row === undefined) return message;
  if (column === undefined) return say('inRow', { row: String(row), message });
  return say('inCell', { row: String(row), column: columnLetters(column), message });
}

export function shortened(text: string, most: number): string {
  const line = oneLine(text.slice(0, 10 * most));
  return line.length > most ? `${line.slice(0, most - 1).replace(/\p{Cs}$/u, '')}…` : line;
}

/** Text from the file, short and on one line, for a message. */
export function quoted(text: string): string {
  return `“${shortened(text, LONGEST_QUOTE)}”`;
}

/** A file, or a part of one, that cannot be read as it is. */
export class BadFile extends Error {
  override readonly name = 'BadFile';
  readonly saying: Saying;
  readonly place: Place;
  readonly code: ImportFault['code'];

  constructor(cause: Saying, place: Place = {}, code: ImportFault['code'] = 'bad-file') {
    super(cause.key);
    this.saying = placed(place, cause);
    this.place = place;
    this.code = code;
  }

  get fault(): ImportFault {
    const { row, column } = this.place;
    const letters = column === undefined ? undefined : columnLetters(column);
    return { code: this.code, message: spoken(this.saying), row, column: letters };
  }
}

export function tooMany(most: number, what: Counted): BadFile {
  return new BadFile(say('tooMany', { most, what }), {}, 'too-large');
}

export function tooLarge(bytes: number, key: 'tooLarge' | 'unpacksTooLarge' = 'tooLarge'): BadFile {
  return new BadFile(say(key, { megabytes: bytes / 2 ** 20 }), {}, 'too-large');
}

/** A file that can be read in more than one way. */
export class Ambiguity extends Error {
  override readonly name = 'Ambiguity';
  readonly question: KeyedQuestion;

  constructor(question: KeyedQuestion) {
    super(question.key);
    this.question = question;
  }
}

export function spokenQuestion({ key, text, choices }: KeyedQuestion): ImportQuestion {
  return {
    key,
    text: spoken(text),
    choices: choices.map(({ value, label }) => ({ value, label: spoken(label) })),
  };
}
