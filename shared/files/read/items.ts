// An inventory: things, money and debts.
import { fraction } from '../../division/fraction.ts';
import { LIMITS } from '../../limits.ts';
import type { Imported, ImportedItem, LeftOutReason, MoneyLine } from '../import-types.ts';
import { ROLES } from '../roles.ts';
import { say } from '../sayings.ts';
import { roughAmount, writtenAmount } from './amounts.ts';
import { cellFault, countAt, descriptionAt, distinctNames, nameAt, optionalNameAt } from './cells.ts';
import { rowEntry, type Context } from './context.ts';
import { currencyOf } from './currencies.ts';
import { BadFile, tooMany } from './faults.ts';
import { ITEM_TERMS, goneRows, proposeItems } from './item-columns.ts';
import { termsReader, type RowTerms } from './item-terms.ts';
import { itemLines } from './lines.ts';
import { knownHeader, likelyHeader, type Proposal } from './proposal.ts';
import { placeOf, textAt, withCell, type Row } from './sheet.ts';
import type { Table, TableReader } from './table.ts';
import { withRows } from './with-rows.ts';

type Entry = RowTerms & Pick<ImportedItem, 'name' | 'description' | 'units'> & { row: Row };

/** One price for a table and its chairs must not count twice. */
function withMergedAmountsOnce(table: Table, context: Context): Table {
  const { appraisal, low, high, proceeds, debt } = table.columns;
  const amounts = new Set([appraisal, low, high, proceeds, debt]);
  return withRows(table, (row) => {
    const repeated = row.continued?.filter((column) => amounts.has(column)) ?? [];
    if (repeated.length > 0) context.noteEntry('mergedAmount', rowEntry(row));
    return [repeated.reduce((rest, column) => withCell(rest, column, ''), row)];
  });
}

function entriesOf(table: Table, context: Context): Entry[] {
  const { header, columns, rows } = table;
  const termsAt = termsReader(table, context, false);
  return context.each(rows, (row) => {
    const name = nameAt(row, columns.item, 'item');
    const terms = termsAt(row, name);
    const quantity = roughAmount(row, columns.quantity);
    const isSeveral = Number.isInteger(quantity) && quantity > 1 && quantity <= LIMITS.units;
    const described = [context.cell(() => descriptionAt(row, columns.description))];
    if (quantity > 1)
      described.push(`${textAt(header, columns.quantity) || '×'}: ${textAt(row, columns.quantity)}`);
    return {
      ...terms,
      name,
      description: described.filter(Boolean).join('\n').slice(0, LIMITS.descriptionLength) || undefined,
      units:
        context.cell(() => countAt(row, columns.units, LIMITS.units)) ?? (isSeveral ? quantity : undefined),
      row,
    };
  });
}

/** An agreement has a row for each holder, with that holder's part of the appraisal. */
function joinedParts(entries: Entry[], { columns }: Table, context: Context): Entry[] {
  const joined: Entry[] = [];
  for (const entry of entries) {
    const previous = joined.at(-1);
    if (previous?.name !== entry.name || previous.kind !== entry.kind) joined.push(entry);
    else
      previous.appraisal &&= writtenAmount(
        fraction(previous.appraisal).add(fraction(entry.appraisal ?? 0)),
        entry.row,
        columns.appraisal,
      );
  }
  const isAbove = ({ proceeds = 0, appraisal = 0 }: Entry): boolean =>
    fraction(proceeds).gt(fraction(appraisal));
  for (const entry of joined.filter(isAbove)) {
    context.flag('cellLeftBlank', cellFault(entry.row, columns.proceeds, 'aboveAppraisal'));
    entry.proceeds = undefined;
  }
  return joined;
}

function readItems(written: Table, context: Context): Imported['items'] {
  const table = withMergedAmountsOnce(written, context);
  const { columns, rows, sections } = table;
  if (columns.item === undefined) throw new BadFile(say('noNames'), placeOf(rows[0]));
  const isAgreement = columns.holder !== undefined;
  if (!isAgreement && rows.length > LIMITS.goods + LIMITS.moneyLines) throw tooMany(LIMITS.goods, 'items');
  const all = entriesOf(table, context);
  const entries = isAgreement ? joinedParts(all, table, context) : all;
  const things = entries.filter(({ kind }) => kind !== 'debt');
  if (things.length > LIMITS.goods) throw tooMany(LIMITS.goods, 'items');
  const names = distinctNames(
    things.map(({ name, row }) => ({ name, detail: textAt(row, columns.room) || sections.get(row) })),
    context,
  );
  const items = things.map(({ kind, owed: _owed, row: _row, ...item }, at) => ({
    ...item,
    name: names[at],
    money: kind === 'money' || undefined,
  }));
  const debts: MoneyLine[] = [
    ...entries
      .filter(({ kind }) => kind === 'debt')
      .map(({ name, appraisal, row }) => ({
        name,
        amount: String(appraisal),
        item: context.cell(() => optionalNameAt(row, columns.securedOn)),
      })),
    ...things.flatMap(({ owed }, at) => (owed ? [{ name: names[at], amount: owed, item: names[at] }] : [])),
  ];
  return { items, debts: debts.length > 0 ? debts : undefined, currency: currencyOf(table) };
}

function* idleItems(proposal: Proposal): Iterable<[Row, LeftOutReason]> {
  const [item = -1, appraisal = -1] = [proposal.column('item'), proposal.column('appraisal')];
  for (const row of proposal.rows) {
    // Below its items, an agreement sums up each heir's account.
    if (proposal.has('holder') && textAt(row, item) === '') yield [row, 'total'];
    // Under a merged name and price, a further row only says more about that item.
    else if (row.continued?.includes(item) && row.continued.includes(appraisal)) yield [row, 'remark'];
  }
}

export const itemsReader: TableReader<Imported['items']> = {
  roles: ROLES.items,
  knownHeader: (rows) => knownHeader(rows, ITEM_TERMS),
  otherHeader: likelyHeader,
  propose: proposeItems,
  allowsBareNames: () => true,
  idleRows: idleItems,
  doubtfulRows: (proposal) => goneRows(proposal).map((row) => [row, 'gone']),
  splitLines: itemLines,
  read: readItems,
};
