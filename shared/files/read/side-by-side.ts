// Tables that stand side by side in one sheet, such as assets on the left and debts on the right.
import { columnLetters } from '../choices.ts';
import { listed, say } from '../sayings.ts';
import { textsIn } from './contents.ts';
import type { Context } from './context.ts';
import { quoted } from './faults.ts';
import { headingKey, isHeading } from './headings.ts';
import { sectionKind } from './item-kinds.ts';
import { columnsIn, filledColumns, rowCollector, textAt, type Row, type Sheet } from './sheet.ts';
import type { Term } from './vocabulary.ts';

/** The columns of one table, from `first` up to but not including `end`. */
interface Block {
  first: number;
  end: number;
}

const [ALL, JOINED] = ['all', 'joined'];
const FIRST_TERMS: Term[] = ['item', 'name', 'person', 'group', 'room'];
/** These begin a table only if the first one begins with them too. */
const REPEATED_TERMS: Term[] = ['description', 'firstName', 'lastName', 'aside', 'day', 'date', 'time'];

function beginsTable(heading: string): boolean {
  return isHeading(heading, ...FIRST_TERMS) || sectionKind(heading) !== undefined;
}

/** A table begins where the first heading comes again, or where names are headed after an empty column. */
function blocksOf({ rows, hiddenColumns }: Sheet, header: Row): Block[] {
  const body = rows.slice(rows.indexOf(header) + 1);
  const filled = filledColumns(header);
  const keyAt = (column: number): string => headingKey(textAt(header, column));
  const textsOf = (column: number): string => textsIn(body, column).join('\n');
  const isEmpty = (column: number): boolean => !filled.includes(column) && textsOf(column) === '';
  const begins = (column: number): boolean =>
    (keyAt(column) === keyAt(filled[0]) &&
      isHeading(textAt(header, column), ...FIRST_TERMS, ...REPEATED_TERMS)) ||
    (isEmpty(column - 1) && beginsTable(textAt(header, column)));
  // A wide table may repeat its names further along, for the eye.
  const firsts = filled.filter(
    (column, at) =>
      at === 0 || (begins(column) && !hiddenColumns?.has(column) && textsOf(column) !== textsOf(filled[0])),
  );
  const ends = [...firsts.slice(1), columnsIn(rows).length];
  const blocks = firsts.map((first, at) => ({ first, end: ends[at] }));
  return blocks.every((block) => headingsOf(header, block).length > 1) ? blocks : [];
}

function headingsOf(header: Row, { first, end }: Block): string[] {
  return filledColumns(header)
    .filter((column) => column >= first && column < end)
    .map((column) => textAt(header, column));
}

/** `Liabilities, Amount` */
function isOfMoney([first, ...others]: string[]): boolean {
  return (
    sectionKind(first) !== undefined && others.some((each) => isHeading(each, 'appraisal', 'value', 'debt'))
  );
}

/** Its columns keep their letters. */
function keptAlone(sheet: Sheet, { first, end }: Block): Sheet {
  const [rows, collect] = [[] as Row[], rowCollector()];
  for (const row of sheet.rows)
    collect(rows, {
      ...row,
      cells: row.cells.slice(0, end).map((cell, column) => (column < first ? '' : cell)),
    });
  return { ...sheet, rows };
}

/** The later tables go below the first, and their rows are numbered on from its last. */
function stacked(sheet: Sheet, blocks: readonly Block[]): Sheet {
  const [rows, collect] = [[] as Row[], rowCollector()];
  const margin = Array<string>(blocks[0].first).fill('');
  for (const { first, end } of blocks) {
    const above = rows.at(-1)?.number ?? 0;
    for (const { number, cells, hidden, continued } of sheet.rows)
      collect(rows, {
        number: above + number,
        cells: [...margin, ...cells.slice(first, end)],
        hidden,
        continued: continued
          ?.filter((column) => column >= first && column < end)
          .map((column) => column - first + margin.length),
      });
  }
  return { ...sheet, rows };
}

/** The sheet with one table in it. Tables under the same headings are all read, and so are debts beside assets. */
export function oneTable(sheet: Sheet, header: Row, context: Context): Sheet {
  const blocks = blocksOf(sheet, header);
  if (blocks.length < 2) return sheet;
  const headings = blocks.map((block) => headingsOf(header, block));
  const [own] = headings;
  const areAlike = headings.every((each) => each.length === own.length);
  const isSame = (each: string[]): boolean => each.map(headingKey).join() === own.map(headingKey).join();
  const belongTogether = areAlike && headings.every((each) => isSame(each) || isOfMoney(each));
  const all = { value: ALL, label: say('allTablesChoice') };
  const others = [
    { value: JOINED, label: say('joinedChoice') },
    ...blocks.map(({ first }, at) => ({
      value: columnLetters(first),
      label: say('oneTableChoice', { list: listed(headings[at].map(quoted)) }),
    })),
  ];
  const choices = belongTogether ? [all, ...others] : [...others, ...(areAlike ? [all] : [])];
  const question = { key: 'table' as const, text: say('askBeside'), choices };
  const answer = choices.find(({ value }) => value === context.options.table)?.value;
  if (!belongTogether || (answer ?? ALL) !== ALL) context.doubt(question, answer);
  const chosen = answer ?? choices[0].value;
  if (chosen === ALL) context.note('stacked', undefined, question);
  const block = blocks.find(({ first }) => columnLetters(first) === chosen);
  return block ? keptAlone(sheet, block) : chosen === ALL ? stacked(sheet, blocks) : sheet;
}
