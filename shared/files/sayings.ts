// What the reader says travels as a key and parameters, so that a page can put it in its own language.
import { language, locale } from '../language/current.ts';
import { listIn } from '../language/format-message.ts';
import type { WallTime } from '../schedule/clock.ts';
import { slotTitle } from '../schedule/names.ts';
import { words } from '../words/reading.ts';

export type SayingKey = keyof typeof words;

/** A string is the file's own text. Quotation marks around it become those of the reader's language. */
export type Phrase =
  string | Saying | { day: WallTime; weekday?: boolean; yearless?: boolean } | { slot: string };

export type SayingParams = Record<string, Phrase | Phrase[] | number>;

export interface Saying {
  key: SayingKey;
  params?: SayingParams;
}

const MOST_LISTED = 5;

export function say(key: SayingKey, params?: SayingParams): Saying {
  return { key, params };
}

/** For `a, b, c, d, e and 7 more`. */
export function listed(entries: readonly Phrase[]): Phrase[] {
  const count = entries.length - MOST_LISTED;
  return count > 1 ? [...entries.slice(0, MOST_LISTED), say('moreEntries', { count })] : [...entries];
}

/** In the language of the catalogue that is loaded: the reader's in a page, and English on the server. */
export function spoken(phrase: Phrase | Phrase[]): string {
  if (typeof phrase === 'string')
    return phrase.replace(/^“(.*)”$/s, (_, text: string) => words.quoted({ text }));
  if (Array.isArray(phrase)) return listIn(language(), phrase.map(spoken));
  if ('slot' in phrase) return slotTitle(phrase.slot);
  if ('day' in phrase) {
    const weekday = phrase.weekday ? 'long' : undefined;
    const year = phrase.yearless ? undefined : 'numeric';
    const style = { weekday, day: 'numeric', month: year ? 'short' : 'long', year, timeZone: 'UTC' } as const;
    return new Date(phrase.day).toLocaleDateString(locale(), style);
  }
  const message = words[phrase.key] as string | ((params: object) => string);
  if (typeof message === 'string') return message;
  const params = Object.entries(phrase.params ?? {}).map(([name, value]) => [
    name,
    typeof value === 'number' ? value : spoken(value),
  ]);
  return message(Object.fromEntries(params) as object);
}
