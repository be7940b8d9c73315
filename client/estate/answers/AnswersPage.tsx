import { useId, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { isZero } from '../../../shared/division/fraction.ts';
import { writtenText } from '../../../shared/text/numbers.ts';
import { accepted, useSession } from '../../session/context.ts';
import { Banner, ErrorBanner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { Form } from '../../ui/Form.tsx';
import { FormDialog } from '../../ui/FormDialog.tsx';
import { ActionBar, Page } from '../../ui/Page.tsx';
import { BLANK } from '../../values/entries.ts';
import { ImportValues } from '../../values/ImportValues.tsx';
import { ListChanges } from '../../values/ListChanges.tsx';
import { quoted } from '../../values/quoted.ts';
import { DeadlinePassed, TimeLeft } from '../../values/TimeLeft.tsx';
import type { Draft } from '../../values/useDraft.ts';
import { words } from '../../words/estate-answers.ts';
import { blankIfZero } from '../amounts.ts';
import { useBooks } from '../books.ts';
import styles from '../estate.module.css';
import { AnswersSummary } from './AnswersSummary.tsx';
import { ExpectedDue, Reserved } from './Expected.tsx';
import { PayInCard, reachWarnings } from './PayInCard.tsx';
import type { Limit } from './useLimit.ts';
import { isOpen, isUnfinished, wishOf } from './wishes.ts';
import { WishList } from './WishList.tsx';

interface AnswersPageProps {
  heir: number;
  draft: Draft;
  limit: Limit;
  onSent: () => void;
  /** For someone who has sent answers before, and may go back to those. */
  onKeepSent?: () => void;
}

export function AnswersPage({ heir, draft, limit, onSent, onKeepSent }: AnswersPageProps): ReactNode {
  const { view, send } = useSession();
  const { you, listVersion, deadline, settings } = view;
  const books = useBooks();
  const formId = useId();
  const [search, setSearch] = useState('');
  const [pressed, setPressed] = useState(false);
  // The answers are confirmed for one version of the list.
  const [confirming, setConfirming] = useState<number>();

  const { items } = books.estate;
  const { entries } = draft;
  const open = [...items.keys()].filter((good) => isOpen(items[good]));
  const marked = open.filter((good) => wishOf(items[good].appraisal, entries[good]) !== 'no');
  const unfinished = marked.filter((good) => isUnfinished(items[good].appraisal, entries[good]));
  const shared = marked.filter((good) => entries[good].valuation.divisible);
  const marks = { books, heir, marked, shared, canPay: limit.amount };
  const valuations = entries.map(({ valuation }, good) => (isOpen(items[good]) ? valuation : BLANK));

  function check(): void {
    if (unfinished.length === 0) return setConfirming(listVersion);
    flushSync(() => {
      setPressed(true);
      setSearch('');
    });
    document.querySelector<HTMLElement>('[data-unfinished]')?.focus();
  }

  async function submit(): Promise<void> {
    await accepted(send({ type: 'submit', valuations, canPay: writtenText(limit.amount), listVersion }));
    onSent();
  }

  const keep = onKeepSent && (
    <Button size="small" onClick={onKeepSent}>
      {words.keepSent}
    </Button>
  );
  return (
    <Page title={words.title} lead={words.lead} actions={<TimeLeft />}>
      <DeadlinePassed />
      {you?.veiled && <Banner>{words.veiled}</Banner>}
      <ListChanges />
      {keep && <Banner action={keep}>{words.stillSent}</Banner>}
      <ExpectedDue heir={heir} />
      {items.length === 0 && <Banner>{words.noItems}</Banner>}
      {open.length > 0 && (
        <ImportValues
          entries={entries}
          onEdit={draft.edit}
          onCanPay={(amount) => limit.type(blankIfZero(amount))}
        />
      )}
      {open.length > 0 && (
        <WishList
          heir={heir}
          goods={open}
          draft={draft}
          pressed={pressed}
          search={search}
          onSearch={setSearch}
        />
      )}
      <Reserved />
      <Form id={formId} onSubmit={check}>
        {open.some((good) => !isZero(items[good].appraisal)) && (
          <PayInCard {...marks} text={limit.text} onChange={limit.type} />
        )}
      </Form>
      <ActionBar>
        {pressed && unfinished.length > 0 && (
          <div className={styles.fault}>
            <ErrorBanner
              error={words.unfinished({ items: quoted(unfinished.map((good) => books.itemName(good))) })}
            />
          </div>
        )}
        <p className={styles.status}>
          <strong>{words.tally({ count: marked.length })}</strong>
          <br />
          <span className="muted">{draft.saved ? words.saved : words.saving}</span>
        </p>
        <Button
          type="submit"
          form={formId}
          variant="primary"
          disabled={deadline?.passed || items.length === 0}
        >
          {words.check}
        </Button>
      </ActionBar>
      {confirming === listVersion && (
        <FormDialog
          title={words.confirm.title}
          action={words.confirm.send}
          onSubmit={submit}
          onClose={() => setConfirming(undefined)}
        >
          <AnswersSummary valuations={valuations} canPay={limit.amount} />
          {reachWarnings(marks).map((warning) => (
            <Banner key={warning} tone="warn">
              {warning} {words.confirm.raise}
            </Banner>
          ))}
          <p className="muted">{settings.autoStart ? words.confirm.atOnce : words.confirm.later}</p>
        </FormDialog>
      )}
    </Page>
  );
}
