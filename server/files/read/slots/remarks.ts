// Remarks that say when a slot takes place: `fortnightly`, `odd weeks`, `not on 15 Feb`.
import { chosenRowRoles } from '../../../../shared/files/choices.ts';
import { textsIn } from '../../../../shared/files/read/contents.ts';
import { rowEntry, type Context } from '../../../../shared/files/read/context.ts';
import { speaksOf } from '../../../../shared/files/read/footnotes.ts';
import { folded } from '../../../../shared/files/read/headings.ts';
import { MOST_ASKED, rowsQuestion } from '../../../../shared/files/read/row-doubts.ts';
import { filledColumns, firstText, textAt, type Row } from '../../../../shared/files/read/sheet.ts';
import type { Table } from '../../../../shared/files/read/table.ts';
import { listed, say } from '../../../../shared/files/sayings.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { WEEK, type WallTime } from '../../../../shared/schedule/clock.ts';
import { isMonthly, limitsDays, parityIn, withoutAlternation } from './remark-words.ts';
import { daysLeftBy } from './remarked-dates.ts';

export interface Remarks {
  /** `daysIn` gives the row's days as its columns say, or only those in the weeks of one parity. */
  daysAt: (row: Row, daysIn: (parity?: number) => WallTime[]) => WallTime[];
  /** Once every row has been read. */
  ask: () => void;
}

/** One clause of a remark. `source` has the number of the remark's row, and the remark as its only cell. */
interface Clause {
  source: Row;
  text: string;
}

function clausesOf(source: Row): Clause[] {
  const plain = firstText(source).slice(0, LIMITS.descriptionLength).split(/\s+/).map(folded).join(' ');
  return plain.split(/[;；。]|\. (?=\p{L}{2,} \p{L})/u).map((text) => ({ source, text }));
}

function askToFollow(rows: readonly Row[], context: Context): void {
  const choices = [
    { value: 'ignore', label: say('columnsOnlyChoice') },
    { value: 'follow', label: say('followChoice') },
  ];
  const text = say('askFollow', { list: listed(rows.map(rowEntry)) });
  context.doubt({ key: 'remarks', text, choices }, context.options.remarks);
}

/** `unread` has the remarks that could not be applied, and `rows` the slots that they are about. */
function askAboutUnread(unread: readonly Row[], rows: readonly Row[], context: Context): void {
  const answers = chosenRowRoles(context.options.rows);
  const open = rows.filter(({ number }) => !answers.has(number));
  const list = listed(unread.map(rowEntry));
  if (open.length === 0 || rows.length > MOST_ASKED) context.note('remarksIgnored', { list });
  else
    context.doubt(rowsQuestion(say('askLimited', { note: say('remarksIgnored', { list }) }), open, context));
}

/** A footnote is about the rooms that it names, or else about all. */
function footnotesReader({ footnotes, rows, columns }: Table): (row: Row) => Clause[] {
  const rooms = [...new Set(textsIn(rows, columns.room))];
  const named = footnotes.map((footnote) => rooms.filter(speaksOf(firstText(footnote))));
  const clauses = footnotes.map(clausesOf);
  return (row) =>
    clauses.filter((_, at) => named[at].length === 0 || named[at].includes(textAt(row, columns.room))).flat();
}

/** A remark stands in the description, in a column that is not used, or in a footnote. */
export function remarksReader(table: Table, context: Context): Remarks {
  const { header, roles, columns } = table;
  const used = new Set(Object.values(columns));
  const isRemark = (column: number): boolean =>
    column === columns.description || (!roles[column] && !used.has(column));
  const footnotesOn = footnotesReader(table);
  const follows = context.options.remarks === 'follow';
  const understood = new Map<number, Row>();
  const unread = new Map<number, Row>();
  const slotsOfUnread = new Map<number, Row>();

  /** A test of whether a day stays. All do, unless the clause is understood and remarks are followed. */
  function limitOf({ source, text }: Clause, row: Row, days: WallTime[]): (day: WallTime) => boolean {
    const rest = withoutAlternation(text);
    if (!limitsDays(rest)) return () => true;
    const left = isMonthly(rest) ? undefined : daysLeftBy(rest, days, context);
    const isTitle = source.number < (header?.number ?? 0);
    if (left && left.length < days.length) understood.set(source.number, source);
    if (!left && !isTitle && days.length > 1 && textAt(row, columns.except) === '') {
      unread.set(source.number, source);
      slotsOfUnread.set(row.number, row);
    }
    return (day) => !follows || !left || left.includes(day);
  }

  return {
    daysAt: (row, daysIn) => {
      const own = filledColumns(row)
        .filter(isRemark)
        .map((column) => ({ number: row.number, cells: [textAt(row, column)] }));
      const clauses = [...own.flatMap(clausesOf), ...footnotesOn(row)];
      const written = daysIn();
      const alternatesAlready = written.length > 1 && !written.some((day) => written.includes(day + WEEK));
      const alternation = alternatesAlready
        ? undefined
        : clauses.find(({ text }) => parityIn(text) !== undefined);
      if (alternation) understood.set(alternation.source.number, alternation.source);
      const limits = clauses.map((clause) => limitOf(clause, row, written));
      const days = (alternation && follows ? daysIn(parityIn(alternation.text)) : written).filter((day) =>
        limits.every((leaves) => leaves(day)),
      );
      if (days.length === 0) context.noteEntry('leftOut', rowEntry(row), { reason: 'booked' });
      return days;
    },
    ask: () => {
      if (understood.size > 0) askToFollow([...understood.values()], context);
      if (unread.size > 0) askAboutUnread([...unread.values()], [...slotsOfUnread.values()], context);
    },
  };
}
