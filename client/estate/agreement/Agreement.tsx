import type { ReactNode } from 'react';
import { ZERO, fractionText, isZero } from '../../../shared/division/fraction.ts';
import { FATES } from '../../../shared/division/json.ts';
import paper from '../../agreement/Agreement.module.css';
import { Signature, Signatures } from '../../agreement/Signatures.tsx';
import { partText } from '../../result/describe.ts';
import { useSession } from '../../session/context.ts';
import { classes } from '../../ui/classes.ts';
import { formatList } from '../../ui/format.ts';
import { words } from '../../words/estate-agreement.ts';
import { words as common } from '../../words/estate.ts';
import { columnFormat } from '../amounts.ts';
import shared from '../estate.module.css';
import { Ledger, type LedgerRow } from '../Ledger.tsx';
import {
  advancesText,
  bequestRows,
  byAmount,
  debtNote,
  dueRows,
  estateRows,
  lineName,
  paymentRow,
  untakenBy,
} from '../ledgers.ts';
import type { Settled } from '../settled.ts';
import styles from './agreement.module.css';

function Section({ title, rows, note }: { title: string; rows: LedgerRow[]; note?: string }): ReactNode {
  if (rows.length === 0) return null;
  return (
    <section className={styles.section}>
      <h3>{title}</h3>
      <Ledger label={title} rows={rows} cents />
      {note && <p className={styles.note}>{note}</p>}
    </section>
  );
}

function heirRows({ books, statement, holders }: Settled, heir: number): LedgerRow[] {
  const { due, cash, lines } = statement.accounts[heir];
  const things = byAmount(lines).map(({ good, part, amount }) => {
    const others = holders[good]
      .filter((holder) => holder.heir !== heir)
      .map((holder) => books.heirName(holder.heir));
    const exact = fractionText(part);
    const notes = [
      others.length > 0 && words.sharedWith({ names: formatList(others) }),
      partText(part) !== exact && words.exactly({ part: exact }),
      debtNote(books, good),
    ];
    const note = notes.filter(Boolean).join(' ');
    return { label: books.itemName(good, part), note, amount };
  });
  return [
    ...things,
    { label: <strong>{cash.lt(ZERO) ? words.paysIn : words.receives}</strong>, amount: cash },
    { label: words.due, amount: due, total: true },
  ];
}

function Untaken({ books, statement }: Settled): ReactNode {
  return FATES.map((fate) => {
    const lines = untakenBy(books, statement, fate);
    if (lines.length === 0) return null;
    const title = words.fates[fate];
    if (fate !== 'sold') {
      return (
        <section key={fate} className={styles.section}>
          <h3>{title}</h3>
          <p>{formatList(lines.map(({ good }) => books.itemName(good)))}</p>
        </section>
      );
    }
    const rows = lines.map(({ good, amount }) => ({
      label: books.itemName(good),
      note: debtNote(books, good),
      amount,
    }));
    const total = { label: common.account.sales, amount: statement.proceeds, total: true };
    return <Section key={fate} title={title} rows={[...rows, total]} note={words.salesNote} />;
  });
}

function paymentRows({ books, statement }: Settled): LedgerRow[] {
  const debts = books.lines.filter(({ kind, amount }) => kind === 'debt' && !isZero(amount));
  return [
    ...statement.payments.map((payment) => {
      const row = paymentRow(books, payment);
      return { ...row, note: row.note ?? words.noDate };
    }),
    ...debts.map((debt) => ({ label: words.paysOff({ debt: lineName(debt) }), amount: debt.amount })),
  ];
}

/** Each signature stands under what that heir gets, so that it means something on whichever page it falls. */
function EstateSignatures({ books, statement, result }: Settled): ReactNode {
  const money = columnFormat(books.currency, books.decimals);
  const { mediator } = books.settlement;

  function signsFor(heir: number): string {
    const { charged, cash } = statement.accounts[heir];
    const sentence = cash.lt(ZERO) ? words.signsPaying : words.signsReceiving;
    return sentence({ things: money(charged), cash: money(cash.abs()) });
  }

  return (
    <Signatures people={books.seats} acceptances={result.acceptances} signsFor={signsFor}>
      {mediator && (
        <Signature name={mediator} className={styles.mediator}>
          {words.mediator}
        </Signature>
      )}
    </Signatures>
  );
}

/** A settlement laid out for paper. It is the same for every reader, and holds nothing private. */
export function Agreement(settled: Settled): ReactNode {
  const { books, statement } = settled;
  const { title, code, ending, settings } = useSession().view;
  const { mediator, conditions } = books.settlement;
  const heirs = formatList(books.seats.map((_, heir) => books.heirName(heir)));
  const paysIn = statement.accounts.some(({ cash }) => cash.lt(ZERO));
  const stage = !ending ? 'draft' : ending.kind === 'agreed' ? 'agreed' : 'record';
  return (
    <article className={classes(paper.paper, styles.agreement)}>
      <header className={paper.head}>
        <p className={paper.kind}>{words.kind[stage]}</p>
        <h2>
          <bdi>{title}</bdi>
        </h2>
        <p>{words.what[stage]({ heirs })}</p>
        <p>{words.notLegal}</p>
        {mediator && <p>{words.mediatedBy({ name: mediator })}</p>}
      </header>
      <Section title={common.account.title} rows={estateRows(books, statement)} />
      <Section
        title={common.account.dues}
        rows={dueRows(books, statement)}
        note={advancesText(books, statement)}
      />
      {books.seats.map(({ id }, heir) => (
        <Section key={id} title={words.gets({ name: books.heirName(heir) })} rows={heirRows(settled, heir)} />
      ))}
      <Untaken {...settled} />
      <Section title={common.bequests} rows={bequestRows(books)} note={words.bequestsNote} />
      {conditions && (
        <section className={styles.terms}>
          <h3>{words.terms}</h3>
          <p dir="auto" className={shared.text}>
            {conditions}
          </p>
        </section>
      )}
      <div className={styles.closing}>
        <Section
          title={words.payments}
          rows={paymentRows(settled)}
          note={paysIn ? words.paidFirst : undefined}
        />
        <section>
          <h3>{words.signatures}</h3>
          <p className={styles.signed}>{words.signed({ title })}</p>
          <EstateSignatures {...settled} />
        </section>
        <footer className={paper.foot}>{words.foot({ zone: settings.timeZone, code })}</footer>
      </div>
    </article>
  );
}
