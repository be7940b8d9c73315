import type { ImportOptions, ImportQuestion } from '../../../shared/files/import-types.ts';

/** The answers given so far, and what the reader has to tell about the file. */
export interface Context {
  options: ImportOptions;
  notes: string[];
  /** Set when the file's code page was worked out from its words. */
  encodingQuestion?: ImportQuestion;
}

const MOST_LISTED = 5;

/** `a, b, c, d, e and 7 more` */
export function listed(entries: readonly string[]): string {
  const more = entries.length - MOST_LISTED;
  const shown = more > 1 ? [...entries.slice(0, MOST_LISTED), `${more} more`] : entries;
  return new Intl.ListFormat('en-GB').format(shown);
}
