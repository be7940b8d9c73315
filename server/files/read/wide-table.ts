// Values with a row for each good and a column for each person.
import type { ImportedValue } from '../../../shared/files/import-types.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { amountReader, countAt, isNumeric, nameAt, repeatGuard } from './cells.ts';
import type { Context } from './context.ts';
import { BadFile, columnLetters, tooMany } from './faults.ts';
import { isHeading } from './headings.ts';
import type { ValueTable } from './long-table.ts';
import { TOP_ROWS, filledColumns, textAt, type Row } from './sheet.ts';
import { bodyOf, noteUnused, placeOf } from './table.ts';

function cornerOf(row: Row): number | undefined {
  const filled = filledColumns(row);
  const headed = (...roles: Parameters<typeof isHeading>[1][]): number | undefined =>
    filled.find((column) => isHeading(textAt(row, column), ...roles));
  return headed('item') ?? (isHeading(textAt(row, filled[0]), 'name', 'person') ? filled[0] : undefined);
}

function hasNumbers(row: Row): boolean {
  return filledColumns(row).some((column) => column > 0 && isNumeric(row, column));
}

/** The row that reaches furthest to the right, of those that are headed like a table or come before its numbers. */
export function findWideHeader(rows: readonly Row[]): Row | undefined {
  const top = rows.slice(0, TOP_ROWS).filter(({ cells }) => cells.length > 1);
  const headed = top.filter((row) => cornerOf(row) !== undefined && filledColumns(row).length > 1);
  const isAboveNumbers = (row: Row, index: number): boolean =>
    !hasNumbers(row) && top.slice(index + 1).some(hasNumbers);
  const [first] = headed;
  const candidates = top.filter(
    (row, index) =>
      headed.includes(row) ||
      (isAboveNumbers(row, index) && (!first || row.cells.length > first.cells.length + 1)),
  );
  return candidates.toSorted((a, b) => b.cells.length - a.cells.length)[0];
}

/** Remarks and row numbers. A column with one stray word is a person's, and that word is a fault. */
function isAside(header: Row, rows: readonly Row[], column: number): boolean {
  const heading = textAt(header, column);
  if (heading === '#' || isHeading(heading, 'aside', 'description', 'appraisal', 'units')) return true;
  const texts = rows.map((row) => textAt(row, column)).filter((text) => !/^[-–—]?$/.test(text));
  const isWords = texts.every((text) => /^\p{L}/u.test(text)) && !rows.some((row) => isNumeric(row, column));
  return isWords && (heading === '' || texts.length > 1);
}

/** The first column that is used and is not a count of the rows. */
function nameColumnOf(header: Row, rows: readonly Row[]): number {
  const isNames = (column: number): boolean =>
    rows.some((row) => textAt(row, column) !== '' && !isNumeric(row, column));
  const firstUsed = Math.min(...rows.map((row) => filledColumns(row)[0]));
  return (
    cornerOf(header) ??
    (!isNames(firstUsed) && isNames(firstUsed + 1) && isAside(header, rows, firstUsed)
      ? firstUsed + 1
      : firstUsed)
  );
}

export function readWideTable(all: readonly Row[], header: Row, context: Context): ValueTable {
  const rows = bodyOf(all, header, context);
  if (rows.length === 0) throw new BadFile('there is nothing under this header.', placeOf(header));
  if (rows.length > LIMITS.goods) throw tooMany(LIMITS.goods, 'items');
  const nameColumn = nameColumnOf(header, rows);
  const width = Math.max(...[header, ...rows].map(({ cells }) => cells.length));
  const columns = Array.from({ length: width }, (_, column) => column).filter(
    (column) =>
      (column > nameColumn || (column < nameColumn && textAt(header, column) !== '')) &&
      !isAside(header, rows, column),
  );
  if (columns.length === 0)
    throw new BadFile('no column of this table holds a person’s values.', placeOf(header));
  const unitsColumn = filledColumns(header).find((column) => isHeading(textAt(header, column), 'units'));
  noteUnused(header, rows, [nameColumn, unitsColumn, ...columns], context);

  if (cornerOf(header) === undefined && rows.every((row) => isNumeric(row, nameColumn))) {
    context.notes.push(
      `The numbers in column ${columnLetters(nameColumn)} were taken to be the items’ names.`,
    );
  }

  const isTurned = isHeading(textAt(header, nameColumn), 'person');
  const [rowNoun, columnNoun] = isTurned
    ? ['person’s name', 'item’s name']
    : ['item’s name', 'person’s name'];
  const [rowOnce, columnOnce] = [repeatGuard(), repeatGuard()];
  const across = columns.map((column) => columnOnce(nameAt(header, column, columnNoun), header, column));
  const down = rows.map((row) => rowOnce(nameAt(row, nameColumn, rowNoun), row, nameColumn));
  const [goods, people] = isTurned ? [across, down] : [down, across];
  if (people.length > LIMITS.people) throw tooMany(LIMITS.people, 'people');
  if (isTurned)
    context.notes.push('The table was read with a row for each person and a column for each item.');

  const amountAt = amountReader(rows, columns, context);
  const amounts = rows.map((row) => columns.map((column) => amountAt(row, column)));
  const isMarked = amounts.some((row) => row.some(({ divisible }) => divisible !== undefined));
  const valueOf = (person: number, good: number): [string, ImportedValue] => {
    const { value = '0', divisible } = isTurned ? amounts[person][good] : amounts[good][person];
    return [goods[good], { name: goods[good], value, divisible: isMarked ? divisible === true : undefined }];
  };
  return {
    goods: goods.map((name, good) => ({
      name,
      units: isTurned ? undefined : countAt(rows[good], unitsColumn, LIMITS.units),
    })),
    people: people.map((name, person) => ({
      name,
      values: new Map(goods.map((_, good) => valueOf(person, good))),
    })),
  };
}
