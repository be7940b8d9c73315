// Values with a row for each good and a column for each person, or the other way round.
import type { ImportedValue } from '../../../../shared/files/import-types.ts';
import { amountReader } from '../../../../shared/files/read/amounts.ts';
import {
  checkedName,
  countAt,
  distinctNames,
  nameAt,
  soundText,
} from '../../../../shared/files/read/cells.ts';
import { rowEntry, type Context } from '../../../../shared/files/read/context.ts';
import { BadFile, quoted, tooMany } from '../../../../shared/files/read/faults.ts';
import type { Proposal } from '../../../../shared/files/read/proposal.ts';
import { placeOf, spreadOver, textAt, type Row } from '../../../../shared/files/read/sheet.ts';
import { columnsWith, type Table } from '../../../../shared/files/read/table.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { looseName } from '../../../../shared/text/names.ts';
import { divisibleReader } from './divisible-columns.ts';
import { heirCellsAt, heirTermNamed, type HeirCells, type HeirTerm } from './estate-sheet.ts';
import type { ValueTable } from './long-table.ts';
import { formEntry } from './orientation.ts';

/** Of a form's answers from one person, the last counts. An address tells two people of one name apart. */
export function replacedAnswers(proposal: Proposal): Row[] {
  const person = proposal.column('person');
  if (proposal.has('item') || person === undefined || proposal.named('timestamp').length === 0) return [];
  const [email] = proposal.free(['email']);
  const keyOf = (row: Row): string => looseName(`${textAt(row, person)} ${textAt(row, email)}`);
  const last = new Map(proposal.rows.map((row) => [keyOf(row), row]));
  return proposal.rows.filter((row) => textAt(row, person) !== '' && last.get(keyOf(row)) !== row);
}

/** With no address to go by, they may be two people of one name. */
export function doubtfulAnswers(proposal: Proposal): Row[] {
  return proposal.free(['email']).length > 0 ? [] : replacedAnswers(proposal);
}

export function readWideTable(table: Table, header: Row, context: Context): ValueTable {
  const { columns } = table;
  const isTurned = columns.item === undefined;
  const nameColumn = columns.item ?? columns.person;
  if (nameColumn === undefined) throw new BadFile(say('noNames'), placeOf(header));
  if (table.rows.length > LIMITS.goods + LIMITS.moneyLines) throw tooMany(LIMITS.goods, 'items');
  const valueColumns = columnsWith(table.roles, 'values');
  const headingOf = (column: number): string =>
    formEntry(soundText(header, column)) ?? textAt(header, column).replace(/^\d+、(?=.)/, '');
  const across = distinctNames(
    valueColumns.map((column) => ({
      name: checkedName(headingOf(column), header, column, isTurned ? 'item' : 'person'),
    })),
    context,
  );
  const termOf = (row: Row): HeirTerm | undefined =>
    isTurned ? undefined : heirTermNamed(textAt(row, nameColumn));
  const termRows = table.rows.filter(termOf);
  for (const row of termRows) context.noteEntry('heirRows', rowEntry(row));
  const rows = table.rows.filter((row) => !termRows.includes(row));
  if (rows.length === 0) throw new BadFile(say('noRowsLeft'));

  const amountAt = amountReader({ rows }, valueColumns, context);
  const divisibleIn = divisibleReader(table, context);
  const lines = context.each(rows, (row) => {
    const name = nameAt(row, nameColumn, isTurned ? 'person' : 'item');
    const divisibleAt = divisibleIn(row);
    const spread = spreadOver(row, valueColumns);
    const amounts = valueColumns.map((column) => {
      const amount = context.cell(() => amountAt(spread, column));
      return amount && { ...amount, divisible: amount.divisible ?? divisibleAt(column) };
    });
    return { row, name, amounts };
  });
  const down = distinctNames(lines, context);
  const [goods, people] = isTurned ? [across, down] : [down, across];
  if (people.length > LIMITS.people) throw tooMany(LIMITS.people, 'people');
  if (goods.length > LIMITS.goods) throw tooMany(LIMITS.goods, 'items');

  // A column of facts can pass for a person, unless the table has only the two that a division needs.
  if (!isTurned && people.length > 1 && header.cells.length > 3)
    context.note('personColumns', { list: people.map(quoted) });

  const isMarked = lines.some(({ amounts }) => amounts.some((amount) => amount?.divisible !== undefined));
  const valuesOf = (person: number): [string, ImportedValue][] =>
    goods.flatMap((name, good) => {
      const amount = isTurned ? lines[person].amounts[good] : lines[good].amounts[person];
      return amount
        ? [
            [
              name,
              {
                name,
                value: amount.value ?? '0',
                divisible: isMarked ? amount.divisible === true : undefined,
              },
            ],
          ]
        : [];
    });
  const termsOf = (person: number): HeirCells =>
    isTurned
      ? heirCellsAt(lines[person].row, columns)
      : Object.fromEntries(termRows.map((row) => [termOf(row), { row, column: valueColumns[person] }]));
  return {
    goods: goods.map((name, good) => {
      const row = isTurned ? undefined : lines[good].row;
      return { name, row, units: row && context.cell(() => countAt(row, columns.units, LIMITS.units)) };
    }),
    people: people.map((name, person) => ({
      name,
      values: new Map(valuesOf(person)),
      terms: termsOf(person),
    })),
  };
}
