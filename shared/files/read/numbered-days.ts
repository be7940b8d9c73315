// Days of the week as numbers. Most of the world counts from Monday as 1, and spreadsheets from Sunday.
import { say } from '../sayings.ts';
import { textsIn } from './contents.ts';
import type { Context } from './context.ts';
import { quoted } from './faults.ts';
import { folded } from './headings.ts';
import { respelt, textAt, type Row } from './sheet.ts';
import type { Table } from './table.ts';

const NUMBERED = /^[0-7]( ?[-–,;/&+、 ] ?[0-7]){0,6}$/;
const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

function mondayOf(texts: string[], heading: string, context: Context): number {
  const answer = context.options.monday;
  // Chinese names its days by these numbers.
  if (!answer && /星期|周/.test(heading)) return 1;
  const choices = ['1', texts.some((text) => text.includes('0')) ? '0' : '2'].map((value) => ({
    value,
    label: say('mondayChoice', { monday: value }),
  }));
  context.ask({ key: 'monday', text: say('askMonday', { cell: quoted(texts[0]) }), choices }, answer);
  return Number(answer ?? 1);
}

/** Gives a function that writes a row's days as names, where the table has them as numbers. */
export function dayNamer({ header, columns: { day }, rows }: Table, context: Context): (row: Row) => Row {
  const [texts, heading] = [textsIn(rows, day), textAt(header, day)];
  // Under the heading Days, a single 2 may be a count and not Tuesday.
  const mayCount =
    /^(days|tage|jours|dias)\b/.test(folded(heading)) && texts.every((text) => text.length === 1);
  if (day === undefined || mayCount || texts.length === 0 || !texts.every((text) => NUMBERED.test(text)))
    return (row) => row;
  const monday = mondayOf(texts, heading, context);
  const nameOf = (digit: string): string => DAYS[(Number(digit) - monday + 7) % 7];
  return (row) => respelt(row, day, (text) => text.replace(/\d/g, nameOf));
}
