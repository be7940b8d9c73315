// The dates in a remark, and what it does with them: `not on 15 and 22 Feb`, `until 1 March`.
import { Context } from '../../../../shared/files/read/context.ts';
import { monthNamed, weekdayNamed } from '../../../../shared/files/read/date-names.ts';
import { withFinalDots } from '../../../../shared/files/read/dates.ts';
import { Ambiguity, BadFile } from '../../../../shared/files/read/faults.ts';
import { isoDate, type WallTime } from '../../../../shared/schedule/clock.ts';
import { dateCells } from './date-cells.ts';

const SKIP =
  /\b(except|excluding|not|no|closed|cancell?ed|ausser|nicht|keine?|entfallt|geschlossen|sauf|pas|hors|fermee?s?|excepto|salvo|cerrad[oa]s?)\b|[除不停]/;
const UNTIL = /\b(until|till|ends|bis|jusqu|hasta)\b|截至/;
const FROM = /\b(from|starts|ab|partir|desde)\b|起/;
const ONLY = /\b(only|nur|seulement|uniquement|solo)\b|仅/;
/** With these, a remark says more than its dates do. */
const OTHERWISE =
  /\b(and|or|und|oder|et|ou|y|o|before|after|vor|nach|avant|apres|antes|despues|but|morning|afternoon|evening)\b|[前后午晚]|\d/;
const JOINING = /^(and|und|et|y|&|,|-|–|to|until|bis|au|al|de|of|the|le|el)$/;

function isOfDate(word: string): boolean {
  const letters = word.replace(/\.$/, '');
  return (
    /^\d/.test(word) ||
    JOINING.test(word) ||
    (letters.length > 2 && (monthNamed(letters) ?? weekdayNamed(letters)) !== undefined)
  );
}

/** The words around the first run of dates, and the run as a cell would list it. */
function splitAtDates(remark: string): { words: string; dates: string } | undefined {
  const tokens = remark.replace(/\.$/, '').match(/\d[\d年月日号至:./-]*[a-z]*|\p{L}+\.?|[&,–-]/gu) ?? [];
  let from = tokens.findIndex((token) => /^\d/.test(token));
  if (from < 0) return undefined;
  let to = from;
  while (from > 0 && isOfDate(tokens[from - 1]) && !JOINING.test(tokens[from - 1])) from--;
  while (to < tokens.length && isOfDate(tokens[to])) to++;
  while (JOINING.test(tokens[to - 1])) to--;
  const entries = tokens
    .slice(from, to)
    .join(' ')
    .split(/ (?:and|und|et|y|&|,(?! \d{4}\b))(?: (?:the|le|el))? /);
  // In `15 and 22 Feb`, the first date takes its month from the last.
  const month = entries[entries.length - 1].replace(/^\d+(st|nd|rd|th)?\.?/, '');
  return {
    words: tokens.toSpliced(from, to - from).join(' '),
    dates: withFinalDots(
      entries.map((entry) => (/^\d\d?(st|nd|rd|th|\.)?$/.test(entry) ? entry + month : entry)).join('; '),
    ),
  };
}

/** The days give the year. Nothing is asked here: a date that is in doubt leaves the remark unread. */
function spansIn(dates: string, days: readonly WallTime[], { options }: Context): WallTime[][] | undefined {
  const cells = [dates, isoDate(days[0]), isoDate(days[days.length - 1])];
  const row = { number: 1, cells };
  const context = new Context({ timeZone: options.timeZone, dates: options.dates });
  try {
    return dateCells([row], [...cells.keys()], context).spansAt(row, 0);
  } catch (error) {
    if (error instanceof Ambiguity || error instanceof BadFile) return undefined;
    throw error;
  }
}

/** Which of the days a remark in folded letters leaves. Undefined if that cannot be told. */
export function daysLeftBy(
  remark: string,
  days: readonly WallTime[],
  context: Context,
): WallTime[] | undefined {
  const { words = '', dates } = splitAtDates(remark) ?? {};
  const spans = dates && !OTHERWISE.test(words) ? spansIn(dates, days, context) : undefined;
  if (!spans) return undefined;
  const [[first, last], another] = spans;
  const isCovered = (day: WallTime): boolean => spans.some(([from, to]) => day >= from && day <= to);
  const [skips, ends, begins] = [SKIP, UNTIL, FROM].map((pattern) => pattern.test(words));
  if (first === last && !another && ends !== begins)
    return skips ? undefined : days.filter((day) => (ends ? day <= last : day >= first));
  if (skips) return days.filter((day) => !isCovered(day));
  return begins || ONLY.test(words) ? days.filter(isCovered) : undefined;
}
