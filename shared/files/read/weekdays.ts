// Days of the week as timetables write them. Monday is 0.
import { plain, weekdayNamed, withEnglishWeekdays } from './date-names.ts';

export const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];

const SETS: [RegExp, string][] = [
  [/\b(week ?days?|werktags?|wochentags|en semaine|entre semana|(dias )?laborables)\b|工作日/g, ' mon-fri '],
  [/\b(week-?ends?|wochenende|fin(es)? de semana)\b|周末/g, ' sat-sun '],
  [/^[一二三四五六日]$/g, '周$&'],
  [/\b(daily|every ?day|taglich|tous les jours|todos los dias)\b|每天/g, ' mon-sun '],
];
/** As American timetables have them, where R is Thursday and U is Sunday. */
const LETTERS = /^(mo?)?(tu?)?(we?)?(th|r)?(fr?)?(sa?)?(su|u)?$/;

function inEnglish(text: string): string {
  return withEnglishWeekdays(
    SETS.reduce((sofar, [pattern, days]) => sofar.replace(pattern, days), plain(text)),
  );
}

function named(word: string): number | undefined {
  return weekdayNamed(word) ?? weekdayNamed(word.replace(/s$/, ''));
}

function daysOfPart(part: string): number[] | undefined {
  const ends = part
    .split('-')
    .map((word) => named(word) ?? (word.length === 1 ? lettered(word)?.[0] : undefined));
  const [first, last] = [ends[0], ends.at(-1)];
  if (first === undefined || last === undefined || ends.length > 2) return lettered(part);
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, step) => (first + step) % 7);
}

function lettered(word: string): number[] | undefined {
  const letters = LETTERS.exec(word);
  return letters ? EVERY_DAY.filter((day) => letters[day + 1]) : undefined;
}

/** From `Tue`, `Mon, Wed`, `Tuesdays`, `Mon–Fri`, `MWF`, `Weekdays` or `周一至周五`. */
export function readWeekdays(text: string): number[] | undefined {
  const parts = inEnglish(text)
    .replace(/\.? *(\p{Pd}|\b(to|bis|au|a)\b|[至到]) */gu, '-')
    .split(/(?:[ ,;/&+.、]|\b(?:and|or|every|und|oder|et|ou|du|de|y)\b)+/)
    .filter(Boolean)
    .map(daysOfPart);
  if (parts.length === 0 || parts.includes(undefined)) return undefined;
  return [...new Set(parts.flatMap((days) => days ?? []))];
}

/** The days of a heading such as `Monday`, or a form's `When suits you? [Monday]`. */
export function dayHeaded(heading: string): number[] | undefined {
  const text = /\[([^[\]]{1,40})\]$/.exec(heading)?.[1] ?? heading;
  return text.length > 1 && text.length <= 40 ? readWeekdays(text) : undefined;
}
