// The weeks in which a row of a timetable takes place.
import { cellFault, countAt, soundText } from '../../../../shared/files/read/cells.ts';
import { folded, isHeading } from '../../../../shared/files/read/headings.ts';
import { textAt, withCell, type Row } from '../../../../shared/files/read/sheet.ts';
import type { Table } from '../../../../shared/files/read/table.ts';
import { LIMITS } from '../../../../shared/limits.ts';

export interface Weeks {
  /** Counted from 0. Missing for a pattern, which goes on until the last day. */
  listed?: number[];
  /** Whether the cell gives only how many there are. */
  isCount?: boolean;
  /** 0 for the first week and every second one after it, and 1 for the others. */
  parity?: number;
}

const LIST = /\d ?[\p{Pd},;，、] ?[1-9]/u;
const PARITIES = [
  /^(a|odd|ungerade|impaire?s?|impar(es)?|单周?)$/,
  /^(b|even|gerade|paire?s?|par(es)?|双周?)$/,
];
const EVERY = /^(all|every|both|a ?[+&/,] ?b|alle|toutes|todas|每周)$/;

/** `isDated`: the row has a date of its own, from which weeks that do not begin with 1 could not be counted. */
export function weeksReader({
  header,
  rows,
  columns: { weeks: column },
}: Table): (row: Row, isDated: boolean) => Weeks {
  // Beside `1-5, 7-12`, or under `Week`, 7 is the seventh week and not seven weeks.
  const namesWeeks =
    isHeading(textAt(header, column), 'week') || rows.some((row) => LIST.test(textAt(row, column)));
  return (row, isDated) => {
    // `1-16周(单)` is the odd ones of those weeks.
    const [whole, listed = whole, only] = /^(.*\d.*)\((单|双|odd|even)周?\)$|.*/s.exec(
      folded(soundText(row, column)),
    )!;
    const text = listed
      .trim()
      .replace(/^(weeks?|wks?\.?|woche|semaines?|semanas?|第) ?| ?(weeks?|(?<=\d)周)$/g, '');
    if (column === undefined || text === '' || EVERY.test(text)) return {};
    const parity = PARITIES.findIndex((pattern) => pattern.test(text));
    if (parity >= 0) return { parity };
    if (isDated && !LIST.test(text) && isHeading(textAt(header, column), 'week')) return {};
    const isCount = !LIST.test(text) && (isDated || !namesWeeks);
    const ranges = isCount
      ? [[1, countAt(withCell(row, column, text), column, LIMITS.weeks) ?? 1]]
      : text.split(/[,;、]/).map((range) => range.split(/\p{Pd}/u).map(Number));
    const isSound = ([first, last = first, ...more]: number[]): boolean =>
      Number.isInteger(first) &&
      Number.isInteger(last) &&
      first >= 1 &&
      first <= last &&
      last <= LIMITS.weeks &&
      more.length === 0;
    if ((isDated && ranges[0][0] !== 1) || !ranges.every(isSound)) throw cellFault(row, column, 'notWeeks');
    const all = Array.from({ length: LIMITS.weeks }, (_, week) => week);
    return {
      isCount,
      listed: all.filter(
        (week) =>
          (!only || PARITIES[week % 2].test(only)) &&
          ranges.some(([first, last = first]) => week + 1 >= first && week + 1 <= last),
      ),
    };
  };
}
