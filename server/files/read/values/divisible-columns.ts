// In a wide table, one column may say for everyone what is divisible, or each column of values may have its own.
import { flagAt, isFlag } from '../../../../shared/files/read/cells.ts';
import { textsIn } from '../../../../shared/files/read/contents.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { folded, isHeading } from '../../../../shared/files/read/headings.ts';
import type { Proposal } from '../../../../shared/files/read/proposal.ts';
import { textAt, type Row } from '../../../../shared/files/read/sheet.ts';
import { columnsWith, type Table } from '../../../../shared/files/read/table.ts';

/** `Ana`, of `Ana divisible` or `Divisible (Ana)`. Undefined for a heading that is about something else. */
function ownerIn(heading: string): string | undefined {
  const words = wordsIn(heading);
  const others = words.filter((word) => !isHeading(word, 'divisible'));
  if (others.length < words.length) return others.join(' ');
  return isHeading(heading, 'divisible') ? '' : undefined;
}

function wordsIn(heading: string): string[] {
  return folded(heading).match(/[\p{L}\p{N}]+/gu) ?? [];
}

export function proposeDivisible(proposal: Proposal): void {
  const { rows, roles } = proposal;
  const names = new Set([...roles.keys()].map((column) => wordsIn(proposal.heading(column)).join(' ')));
  const owners = (column: number): string | undefined => ownerIn(proposal.heading(column));
  const found = proposal.free().filter((column) => {
    const owner = owners(column);
    return (
      owner !== undefined &&
      (isHeading(proposal.heading(column), 'divisible') || textsIn(rows, column).every(isFlag))
    );
  });
  for (const column of found) {
    const owner = owners(column);
    if (found.length > 1 || (owner && names.has(owner))) roles[column] = 'ownDivisible';
    else proposal.give('divisible', column);
  }
}

/** By row and column of values. A person's own column is the one that names them, or else the next to their right. */
export function divisibleReader(
  table: Table,
  context: Context,
): (row: Row) => (column: number) => boolean | undefined {
  const { header, roles, columns } = table;
  const values = columnsWith(roles, 'values');
  const own = new Map(
    columnsWith(roles, 'ownDivisible').map((column) => {
      const owner = ownerIn(textAt(header, column));
      const named = values.find((each) => wordsIn(textAt(header, each)).join(' ') === owner);
      return [named ?? values.findLast((each) => each < column), column];
    }),
  );
  return (row) => {
    const flagIn = (column: number | undefined): boolean | undefined =>
      column === undefined ? undefined : context.cell(() => flagAt(row, column));
    const common = flagIn(columns.divisible);
    return (column) => flagIn(own.get(column)) ?? common;
  };
}
