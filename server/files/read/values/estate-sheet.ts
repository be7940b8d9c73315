// What a table of values can say about an estate: its items' terms, its money, and the heirs' shares and limits.
import { ZERO, fraction, sum } from '../../../../shared/division/fraction.ts';
import type { AgentJson, InstanceJson } from '../../../../shared/division/json.ts';
import { amountReader, writtenAmount } from '../../../../shared/files/read/amounts.ts';
import { cellFault } from '../../../../shared/files/read/cells.ts';
import { textsIn } from '../../../../shared/files/read/contents.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { entitlementsOf } from '../../../../shared/files/read/entitlements.ts';
import { isHeading } from '../../../../shared/files/read/headings.ts';
import { proposeTerms } from '../../../../shared/files/read/item-columns.ts';
import type { ItemKind } from '../../../../shared/files/read/item-kinds.ts';
import { termsReader } from '../../../../shared/files/read/item-terms.ts';
import { NUMBERS, type Proposal } from '../../../../shared/files/read/proposal.ts';
import type { Row } from '../../../../shared/files/read/sheet.ts';
import type { Columns, Table } from '../../../../shared/files/read/table.ts';
import { looseName } from '../../../../shared/text/names.ts';
import type { ValueTable } from './long-table.ts';

export const HEIR_TERMS = ['share', 'advance', 'canPay'] as const;

export type HeirTerm = (typeof HEIR_TERMS)[number];

/** Where an heir's terms stand: in columns of their own, or in rows below the items. */
export type HeirCells = Partial<Record<HeirTerm, { row: Row; column: number }>>;

/** These could as well be items. */
const TOO_COMMON =
  /^(shares|part|parte|weight|quote|donations?|donaci[oó]n(es)?|gifts|schenkung(en)?|priority)$/i;

export function heirTermNamed(text: string): HeirTerm | undefined {
  return TOO_COMMON.test(text) ? undefined : HEIR_TERMS.find((term) => isHeading(text, term));
}

/** An appraisal alone does not make an estate: it may stand beside people's points only as a guide. */
export function proposeEstate(proposal: Proposal): void {
  if (proposal.has('person')) {
    for (const column of proposal.free()) {
      const term = heirTermNamed(proposal.heading(column));
      if (term) proposal.give(term, column);
    }
  }
  if (!proposal.has('item')) return;
  const rowTerms = proposal.has('person')
    ? []
    : textsIn(proposal.rows, proposal.column('item')).map(heirTermNamed);
  const hasOwnColumns = proposal.named('proceeds', 'fixedTo', 'bequeathedTo').length > 0;
  const isEstate =
    hasOwnColumns ||
    rowTerms.includes('advance') ||
    rowTerms.includes('canPay') ||
    proposal.has('appraisal', 'proceeds', 'advance', 'canPay');
  if (!isEstate) return;
  proposeTerms(proposal, (term) => (term === 'proceeds' ? proposal.headed([term]) : proposal.named(term)));
  proposal.take('appraisal', ['appraisal', 'value', 'price'], NUMBERS);
}

function heirsTerms(
  { people }: ValueTable,
  context: Context,
): Pick<AgentJson, 'entitlement' | 'advance' | 'canPay'>[] {
  const cells = people.flatMap(({ terms }) => Object.values(terms));
  const rows = [...new Set(cells.map(({ row }) => row))];
  const amountAt = amountReader({ rows }, [...new Set(cells.map(({ column }) => column))], context);
  const shares = people.flatMap(({ name, terms }) => (terms.share ? [{ name, ...terms.share }] : []));
  const entitlements = entitlementsOf(shares, context);
  const amountOf = (cell: HeirCells[HeirTerm]): string | undefined =>
    cell && context.cell(() => amountAt(cell.row, cell.column).value);
  return people.map(({ terms }, at) => ({
    entitlement: entitlements?.[at],
    advance: amountOf(terms.advance),
    canPay: amountOf(terms.canPay),
  }));
}

/** In an estate, money and debts leave the list of goods. */
export function withEstate(
  plain: InstanceJson,
  values: ValueTable,
  table: Table,
  context: Context,
): InstanceJson {
  const terms = heirsTerms(values, context);
  const agents = plain.agents.map((agent, at) => ({ ...agent, ...terms[at] }));
  const { columns } = table;
  const hasMoney = terms.some(({ advance, canPay }) => (advance ?? canPay) !== undefined);
  if (!hasMoney && (columns.appraisal ?? columns.proceeds) === undefined) return { ...plain, agents };
  context.note('settlement');
  const termsAt = termsReader(table, context, true);
  const heirs = new Map(agents.map(({ name }) => [looseName(name), name]));
  const entries = values.goods.map(({ name, row }, at) => {
    const { kind, owed, ...own } = (row && context.cell(() => termsAt(row, name))) ?? {};
    const fixedTo = own.fixedTo && heirs.get(looseName(own.fixedTo));
    if (row && own.fixedTo && !fixedTo)
      context.flag('cellLeftBlank', cellFault(row, columns.fixedTo, 'notHeir'));
    return { kind, owed, at, good: { ...plain.goods[at], ...own, fixedTo } };
  });
  const total = (kind: ItemKind): string[] =>
    entries.filter((entry) => entry.kind === kind).map(({ good }) => String(good.appraisal ?? 0));
  const added = (amounts: string[]): string =>
    writtenAmount(sum([ZERO, ...amounts.map(fraction)]), table.rows[0], columns.appraisal);
  const things = entries.filter(({ kind }) => !kind);
  return {
    settlement: {
      cash: added(total('money')),
      debts: added([...total('debt'), ...entries.flatMap(({ owed }) => owed ?? [])]),
    },
    goods: things.map(({ good }) => good),
    agents: agents.map((agent) => ({ ...agent, valuations: things.map(({ at }) => agent.valuations[at]) })),
  };
}

export function heirCellsAt(row: Row, columns: Columns): HeirCells {
  return Object.fromEntries(
    HEIR_TERMS.filter((term) => columns[term] !== undefined).map((term) => [
      term,
      { row, column: columns[term] },
    ]),
  );
}
