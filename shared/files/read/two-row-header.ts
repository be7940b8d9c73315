// A header of two rows, such as `Estimate` above `Low` and `High`, or `Ana` above `Value` and `Divisible`.
import { isNumeric } from './contents.ts';
import { isHeading } from './headings.ts';
import { hasData } from './proposal.ts';
import { filledColumns, textAt, type Row } from './sheet.ts';

/** A merged cell has its text in the first of its columns, or in all of them. */
export function spanning(upper: Row, column: number): string {
  return textAt(
    upper,
    filledColumns(upper).findLast((each) => each <= column),
  );
}

function joinedHeading(upper: Row, lower: Row, column: number): string {
  const [above, below] = [spanning(upper, column), textAt(lower, column)];
  if (below === '') return textAt(upper, column);
  if (isHeading(`${below} ${above}`)) return `${below} ${above}`;
  if (above === '' || isHeading(above)) return below;
  if (isHeading(below, 'value', 'points')) return above;
  return isHeading(below, 'divisible') ? `${above} (${below})` : below;
}

function continuesBelow(upper: Row, lower: Row, next: Row): boolean {
  const filled = filledColumns(lower).filter((column) => !lower.continued?.includes(column));
  const [first] = filledColumns(upper);
  const isSpanned = (column: number): boolean =>
    column > first && spanning(upper, column) === spanning(upper, column - 1);
  if (filled.length < 2 || hasData(lower) || filledColumns(upper).length < 2) return false;
  const isKnown = (column: number): boolean =>
    isHeading(textAt(lower, column)) || isHeading(joinedHeading(upper, lower, column));
  const isNameless = filled[0] > first;
  if (filled.every(isKnown)) return isNameless || filled.some(isSpanned);
  return isNameless && filled.some(isSpanned) && filled.every((column) => isNumeric(next, column));
}

/** Only the row above can tell its columns apart. */
function continuesAbove(upper: Row, lower: Row): boolean {
  const twins = filledColumns(lower).filter((column) => isHeading(textAt(lower, column), 'value', 'points'));
  const owners = new Set(twins.map((column) => spanning(upper, column)));
  return twins.length > 1 && owners.size === twins.length && !owners.has('') && !hasData(upper);
}

/** The lower row with both rows' headings in it, if `header` is one of such a pair. */
export function twoRowHeader(
  rows: readonly Row[],
  header: Row,
  joinOwn?: (upper: Row, lower: Row) => Row | undefined,
): Row | undefined {
  const at = rows.indexOf(header);
  for (const lower of [at + 1, at].filter((place) => place > 0 && place + 1 < rows.length)) {
    const own = joinOwn?.(rows[lower - 1], rows[lower]);
    if (own) return own;
  }
  const joined = (upper: Row, lower: Row): Row => {
    const length = Math.max(upper.cells.length, lower.cells.length);
    return { ...lower, cells: Array.from({ length }, (_, column) => joinedHeading(upper, lower, column)) };
  };
  if (at + 2 < rows.length && continuesBelow(header, rows[at + 1], rows[at + 2]))
    return joined(header, rows[at + 1]);
  const above = rows[at - 1];
  if (at < 1 || at + 1 === rows.length || above.number + 1 !== header.number) return undefined;
  const isPair =
    continuesAbove(above, header) ||
    (isHeading(textAt(above, 0)) && continuesBelow(above, header, rows[at + 1]));
  return isPair ? joined(above, header) : undefined;
}
