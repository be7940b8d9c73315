// A proposed mapping of a sheet, with a person's corrections laid over it.
import { chosenRoles, chosenRowRoles, chosenRows, type RowRole } from '../choices.ts';
import type { LeftOutReason } from '../import-types.ts';
import { UNUSED, isRepeatable, type Role } from '../roles.ts';
import { say } from '../sayings.ts';
import type { Context } from './context.ts';
import { BadFile, quoted } from './faults.ts';
import { isHeading } from './headings.ts';
import { idleRows } from './idle-rows.ts';
import { Proposal, type Roles } from './proposal.ts';
import { askAboutRows, undecidedIn, type Suspicion } from './row-doubts.ts';
import { TOP_ROWS, firstText, transposed, type Row, type Sheet } from './sheet.ts';
import { oneTable } from './side-by-side.ts';
import { twoRowHeader } from './two-row-header.ts';

export interface Mapping {
  /** After any turning. */
  sheet: Sheet;
  header?: Row;
  /** The upper row of a header of two. Its headings are in `header` too. */
  upperHeader?: Row;
  roles: Roles;
  leftOut: Map<Row, LeftOutReason>;
  turned: boolean;
  transposed: boolean;
}

/** How one kind of import sees a sheet. */
export interface Layout {
  roles: readonly Role[];
  /** The header, if these rows have one with headings that it knows. */
  knownHeader: (rows: readonly Row[]) => Row | undefined;
  otherHeader?: (rows: readonly Row[]) => Row | undefined;
  /** For a header of two rows that only this kind of import has: the lower, with both rows' headings in it. */
  joinedHeader?: (upper: Row, lower: Row) => Row | undefined;
  propose: (proposal: Proposal, context: Context) => void;
  /** Whether turning this table only swaps its people and items, which `propose` sees to. */
  turnsInPlace?: (header: Row) => boolean;
  /** Whether a name with nothing beside it can be an entry. */
  allowsBareNames: (roles: Roles) => boolean;
  /** Rows that only this kind of import leaves out. */
  idleRows?: (proposal: Proposal, context: Context) => Iterable<[Row, LeftOutReason]>;
  /** Rows to ask about. The guess is that they are entries, unless they are idle too. */
  doubtfulRows?: (proposal: Proposal) => Iterable<[Row, Suspicion]>;
}

const NAME_ROLES: Roles = ['item', 'person', 'firstName', 'lastName'];
const LEFT_OUT_AS: Partial<Record<RowRole, LeftOutReason>> = {
  section: 'section',
  total: 'total',
  ignore: 'chosen',
};

function headerOf({ rows }: Sheet, layout: Layout, { options }: Context): Row | undefined {
  if (options.header === undefined) return layout.knownHeader(rows) ?? layout.otherHeader?.(rows);
  const chosen = rows.find(({ number }) => number === Number(options.header));
  if (chosen || Number(options.header) === 0) return chosen;
  throw new BadFile(say('noSuchRow', { row: options.header }));
}

/** A header of two rows becomes one, in the place of the lower. Choosing the upper as the header undoes that. */
function headed(
  whole: Sheet,
  layout: Layout,
  context: Context,
): Pick<Mapping, 'sheet' | 'header' | 'upperHeader'> {
  const across = headerOf(whole, layout, context);
  const sheet = across ? oneTable(whole, across, context) : whole;
  const header = sheet.rows.find(({ number }) => number === across?.number);
  const joined = header && twoRowHeader(sheet.rows, header, layout.joinedHeader);
  if (!joined || Number(context.options.header ?? joined.number) !== joined.number) return { sheet, header };
  context.note('twoRowHeader', { row: String(joined.number) });
  const rows = sheet.rows.map((row) => (row.number === joined.number ? joined : row));
  return { sheet: { ...sheet, rows }, header: joined, upperHeader: rows[rows.indexOf(joined) - 1] };
}

/** Headings that run down the first column, as in `Item, Piano, Clock` over `Value, 40, 5`. */
function liesOnItsSide(sheet: Sheet, layout: Layout): boolean {
  if (sheet.rows.length > TOP_ROWS || sheet.rows.length < 2) return false;
  const [first] = transposed(sheet).rows;
  const rolesOf = (header: Row | undefined): number =>
    header?.cells.filter((cell) => layout.knownHeader([{ number: 1, cells: [cell] }])).length ?? 0;
  if (!isHeading(firstText(first), 'item', 'name', 'person', 'group', 'room', 'date', 'day')) return false;
  const isTable = sheet.rows.every(({ cells }) => cells.length > 1);
  return isTable && rolesOf(first) > Math.max(1, first.cells.length / 2, rolesOf(sheet.rows[0]));
}

function givenRoles(
  layout: Layout,
  sheet: Sheet,
  { options }: Context,
): { given: Roles; closed: Set<number> } {
  const given: Roles = [];
  const closed = new Set(sheet.hiddenColumns);
  for (const [column, written] of chosenRoles(options.columns)) {
    const role = layout.roles.find((each) => each.toLowerCase() === written.toLowerCase());
    if (!role && written !== UNUSED)
      throw new BadFile(
        say('noSuchRole', { name: quoted(written), list: [...layout.roles, UNUSED].join(', ') }),
      );
    if (role && !isRepeatable(role) && given.includes(role)) given[given.indexOf(role)] = undefined;
    given[column] = role;
    closed.add(column);
  }
  return { given, closed };
}

/** It is left in the context before anything can be asked about it. */
export function mapSheet(original: Sheet, layout: Layout, context: Context): Mapping {
  const { options } = context;
  const upright =
    options.turn === 'true'
      ? (layout.knownHeader(original.rows) ?? layout.otherHeader?.(original.rows))
      : undefined;
  const isGuessed = options.turn === undefined && !layout.turnsInPlace && liesOnItsSide(original, layout);
  const isTransposed = isGuessed || (options.turn === 'true' && !(upright && layout.turnsInPlace?.(upright)));
  if (isGuessed) context.note('turned');
  const { sheet, header, upperHeader } = headed(
    isTransposed ? transposed(original) : original,
    layout,
    context,
  );
  const start = header ? sheet.rows.indexOf(header) + 1 : 0;
  const body = sheet.rows.slice(start);
  const [isSkipped, isKept] = [chosenRows(options.skip), chosenRows(options.keep)];
  const { given, closed } = givenRoles(layout, sheet, context);
  const shown = body.filter(({ number, hidden }) => !isSkipped(number) && (!hidden || isKept(number)));
  const proposal = new Proposal(header, shown, given, closed);
  const { roles } = proposal;
  const leftOut = new Map<Row, LeftOutReason>(
    sheet.rows.slice(0, Math.max(start - 1, 0)).map((row) => [row, 'title']),
  );
  const mapping = {
    sheet,
    header,
    upperHeader,
    roles,
    leftOut,
    turned: isTransposed,
    transposed: isTransposed,
  };
  context.mapping = mapping;
  layout.propose(proposal, context);

  const nameColumn = NAME_ROLES.map((role) => roles.indexOf(role)).find((column) => column >= 0);
  const common = idleRows(header, body, {
    nameColumn,
    emailColumn: proposal.column('email'),
    allowsBareNames: layout.allowsBareNames(roles),
  });
  const idle = new Map([...(layout.idleRows?.(proposal, context) ?? []), ...common.idle]);
  const answers = chosenRowRoles(options.rows);
  for (const row of body) {
    const answer = answers.get(row.number);
    const guess = answer ? LEFT_OUT_AS[answer] : idle.get(row);
    const reason = isSkipped(row.number) ? 'chosen' : row.hidden ? 'hidden' : guess;
    if (reason) leftOut.set(row, reason);
  }
  for (const row of leftOut.keys()) if (isKept(row.number) && !isSkipped(row.number)) leftOut.delete(row);
  const isUndecided = undecidedIn(context);
  const isOpen = ([row, reason]: [Row, Suspicion]): boolean =>
    isUndecided(row) && (leftOut.get(row) ?? reason) === reason;
  const suspects = [...common.doubtful, ...(layout.doubtfulRows?.(proposal) ?? [])];
  askAboutRows(suspects.filter(isOpen), (row) => leftOut.has(row), context);
  return mapping;
}
