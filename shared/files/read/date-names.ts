// The names of months and weekdays, in the languages that files come in.
import { folded } from './headings.ts';

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];

export function plain(text: string): string {
  return folded(text).replace(/\s+/g, ' ').trim();
}

/** Finds a name from its first letters, in English before other languages. */
function nameFinder(
  format: Intl.DateTimeFormatOptions,
  days: number[],
  least: number,
): (word: string) => number | undefined {
  let names: string[][] | undefined;
  return (word) => {
    names ??= LANGUAGES.map((language) => {
      const formatter = new Intl.DateTimeFormat(language, { ...format, timeZone: 'UTC' });
      return days.map((day) => plain(formatter.format(day)));
    });
    for (const language of word.length < least ? [] : names) {
      const matches = [...language.keys()].filter((index) => language[index].startsWith(word));
      if (matches.length === 1) return matches[0];
    }
    return undefined;
  };
}

export const monthNamed = nameFinder(
  { month: 'long' },
  Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month)),
  3,
);
export const weekdayNamed = nameFinder(
  { weekday: 'long' },
  Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, day + 1)),
  2,
);

const ENGLISH = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

/** `周一` becomes `mon`. */
export function withEnglishWeekdays(text: string): string {
  return text.replace(
    /(?:每?周|星期|礼拜|(?<=[、至到]))([一二三四五六日天])/g,
    (_, day: string) => ` ${ENGLISH[Math.min('一二三四五六日天'.indexOf(day), 6)]} `,
  );
}
