// An estate's settlement as spreadsheets, with the same cents as its printed agreement.
import { dateOf, figuresOf, type Figures, type RoundedLine } from '../../../shared/agreement/figures.ts';
import { weightsOf } from '../../../shared/division/entitlements.ts';
import { ONE, approximate, isZero, type Fraction } from '../../../shared/division/fraction.ts';
import { readAllocation } from '../../../shared/division/json.ts';
import type { SessionView } from '../../../shared/session/view-types.ts';
import { statementOf, type Party, type Statement } from '../../../shared/settlement/statement.ts';
import { percentages } from '../../../shared/text/percentages.ts';
import {
  acceptedAt,
  acceptedColumn,
  agreementColumns,
  localTime,
  moneyColumn,
  partCell,
  recordTable,
  type AgreementRow,
} from './agreement.ts';
import { tableOf, type Column } from './columns.ts';
import type { RecordWords } from './record-words.ts';
import type { Table } from './tables.ts';

interface Source extends Figures {
  view: SessionView;
  words: RecordWords;
  /** Missing until the reader may see a result. */
  statement?: Statement;
}

type Settled = Required<Source>;

interface Row extends AgreementRow {
  proceeds?: Fraction;
  fate?: string;
  fixedTo?: string;
  bequeathedTo?: string;
  securedOn?: string;
  advance?: Fraction;
  due?: Fraction;
  cash?: Fraction;
}

function lineName({ name, kind }: RoundedLine, words: RecordWords): string {
  return name ?? words.estate[kind];
}

function signed({ kind, amount }: RoundedLine): Fraction {
  return kind === 'debt' ? amount.neg() : amount;
}

function itemRows({ view, words, estate, decimals, statement }: Source): Row[] {
  const held = view.goods.map((): (Row & { part: Fraction })[] => []);
  statement?.accounts.forEach(({ lines }, heir) => {
    const { id: seatId, name: holder } = view.seats[heir];
    for (const { good, part, amount } of lines) held[good].push({ holder, seatId, part, amount });
  });
  return view.goods.flatMap(({ name: item, description, units, fixedTo, bequeathedTo }, good): Row[] => {
    const { appraisal, proceeds, fate } = estate.items[good];
    const about = { item, description, units, fixedTo, bequeathedTo };
    if (bequeathedTo !== undefined) return [{ ...about, holder: bequeathedTo, part: ONE, percent: 100 }];
    const terms = fixedTo === undefined && {
      fate: words.fates[fate],
      proceeds: fate === 'sold' ? proceeds.round(decimals) : undefined,
    };
    if (held[good].length === 0) {
      const holder = statement && `(${words.fates[fate]})`;
      return [{ ...about, ...terms, holder, amount: appraisal.round(decimals) }];
    }
    const percents = percentages(held[good].map(({ part }) => part));
    return held[good].map((holding, place) => ({ ...about, ...terms, ...holding, percent: percents[place] }));
  });
}

/** Things, then accounts and debts, then each heir's account, since a CSV file holds only this table. */
function agreementTable(source: Source): Table {
  const { view, words, estate, lines, statement } = source;
  const { columns } = words;
  const amountColumn = (field: 'proceeds' | 'advance' | 'due' | 'cash'): Column<Row> => ({
    heading: moneyColumn(view, columns[field]),
    cell: (row) => row[field] && approximate(row[field]),
    optional: true,
  });
  const textColumn = (field: 'fate' | 'fixedTo' | 'bequeathedTo' | 'securedOn' | 'share'): Column<Row> => ({
    heading: columns[field],
    cell: (row) => row[field],
    optional: true,
  });
  const shares = weightsOf(estate.heirs);
  const accounts = view.seats.map(({ id: seatId, name: holder }, heir): Row => {
    const { due, cash } = statement?.accounts[heir] ?? {};
    const { advance } = estate.heirs[heir];
    return {
      holder,
      seatId,
      due,
      cash,
      share: partCell(shares[heir], words),
      advance: isZero(advance) ? undefined : advance,
    };
  });
  return tableOf<Row>(
    words.sheets.agreement,
    [
      ...agreementColumns(view, words),
      amountColumn('proceeds'),
      ...(['fate', 'fixedTo', 'bequeathedTo', 'securedOn'] as const).map(textColumn),
      ...(['due', 'cash'] as const).map(amountColumn),
      textColumn('share'),
      amountColumn('advance'),
    ],
    [
      ...itemRows(source),
      ...lines.map((line) => ({
        item: lineName(line, words),
        amount: signed(line),
        money: true,
        securedOn: line.item,
      })),
      ...accounts,
    ],
  );
}

function estateTable({ view, words, lines, statement }: Settled): Table {
  const rows: [string, Fraction][] = [
    [words.estate.taken, statement.taken],
    [words.estate.sales, statement.proceeds],
    ...lines.map((line): [string, Fraction] => [lineName(line, words), signed(line)]),
    [words.estate.total, statement.estate],
  ];
  return {
    name: words.sheets.estate,
    columns: [words.columns.description, moneyColumn(view, words.columns.amount)],
    rows: rows.map(([name, amount]) => [name, approximate(amount)]),
  };
}

function heirsTable({ view, words, estate, statement }: Settled): Table {
  const { name, share, advance, due, total, cash } = words.columns;
  const shares = weightsOf(estate.heirs);
  const amounts = [advance, due, total, cash].map((heading) => moneyColumn(view, heading));
  return {
    name: words.sheets.heirs,
    columns: [name, share, ...amounts, acceptedColumn(view, words)],
    rows: statement.accounts.map((account, heir) => [
      view.seats[heir].name,
      partCell(shares[heir], words),
      ...[estate.heirs[heir].advance, account.due, account.charged, account.cash].map(approximate),
      localTime(view, acceptedAt(view, view.seats[heir].id)),
    ]),
  };
}

function paymentsTable({ view, words, lines, statement }: Settled): Table {
  const { payer, payee, amount, date } = words.columns;
  const nameOf = (party: Party): string => (party === 'estate' ? words.estate.party : view.seats[party].name);
  const payments = statement.payments.map((payment) => {
    const by = dateOf(view, payment);
    return [
      nameOf(payment.from),
      nameOf(payment.to),
      approximate(payment.amount),
      by && { day: Date.parse(by) },
    ];
  });
  const debts = lines
    .filter((line) => line.kind === 'debt' && !isZero(line.amount))
    .map((line) => [nameOf('estate'), lineName(line, words), approximate(line.amount), undefined]);
  return {
    name: words.sheets.payments,
    columns: [payer, payee, moneyColumn(view, amount), date],
    rows: [...payments, ...debts],
  };
}

export function settlementTables(view: SessionView, words: RecordWords): Table[] {
  const source = { view, words, ...figuresOf(view) };
  if (!view.result) return [agreementTable(source), recordTable(view, words)];
  const statement = statementOf(source.estate, readAllocation(view.result.allocation), source.decimals);
  const settled = { ...source, statement };
  const tables = [agreementTable, estateTable, heirsTable, paymentsTable].map((table) => table(settled));
  return [...tables, recordTable(view, words)];
}
