import type { ImportFault, ImportQuestion } from '../../../shared/files/import-types.ts';
import { oneLine } from '../../../shared/text/names.ts';

/** Counted as a spreadsheet shows them: rows from 1, columns from A. */
export interface Place {
  row?: number;
  column?: string;
}

const LONGEST_QUOTE = 60;

export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

/** `Row 4, column B: …` */
export function placed({ row, column }: Place, message: string): string {
  if (row === undefined) return message;
  return `Row ${row}${column === undefined ? '' : `, column ${column}`}: ${message}`;
}

/** Text from the file, short and on one line, for a message. */
export function quoted(text: string): string {
  const line = oneLine(text.slice(0, 10 * LONGEST_QUOTE));
  return `“${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE).replace(/\p{Cs}$/u, '')}…` : line}”`;
}

/** A file that cannot be read as it is. */
export class BadFile extends Error {
  readonly fault: ImportFault;

  constructor(message: string, { row, column }: Place = {}, code: ImportFault['code'] = 'bad-file') {
    super(placed({ row, column }, message));
    this.name = 'BadFile';
    this.fault = { code, message: this.message, row, column };
  }
}

export function tooMany(most: number, noun: string): BadFile {
  return new BadFile(`The file has more than ${most.toLocaleString('en')} ${noun}.`, {}, 'too-large');
}

export function tooLarge(bytes: number, verb = 'is larger than'): BadFile {
  return new BadFile(`The file ${verb} ${bytes / 2 ** 20} MB.`, {}, 'too-large');
}

/** A file that can be read in more than one way. */
export class Ambiguity extends Error {
  readonly question: ImportQuestion;

  constructor(question: ImportQuestion) {
    super(question.text);
    this.name = 'Ambiguity';
    this.question = question;
  }
}
