import { CalendarDays, Globe } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useCommand } from '../../session/context.ts';
import { Button } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import { confirm } from '../../ui/confirm.tsx';
import { formatDateTime } from '../../ui/format.ts';
import { Page } from '../../ui/Page.tsx';
import { Tabs } from '../../ui/Tabs.tsx';
import { words as office } from '../../words/venue-office.ts';
import { words as week } from '../../words/venue-week.ts';
import { useVenue } from '../context.ts';
import { StatusBar } from '../StatusBar.tsx';
import { Download, Spreadsheets } from '../timetable/Downloads.tsx';
import styles from '../venue.module.css';
import { VenueWeeks } from '../week/VenueWeeks.tsx';
import { BookingDialog, type Draft } from './BookingDialog.tsx';
import { Changes } from './Changes.tsx';
import { GroupsCard } from './GroupsCard.tsx';
import { Overview } from './Overview.tsx';
import { ShareCard } from './ShareCard.tsx';
import { useStandings, type Standing } from './standings.ts';
import { useMarked } from './use-marked.ts';

const words = office.timetable;

const TABS = Object.entries(words.tabs).map(([value, label]) => ({ value, label }));

function Rooms(): ReactNode {
  const { amendments } = useVenue().view.venue;
  const { marked } = useMarked();
  const [draft, setDraft] = useState<Draft>();
  return (
    <>
      <div className="stack no-print">
        <p className="muted">{words.howToChange}</p>
        {amendments.length > 0 && <Changes most={1} />}
      </div>
      <VenueWeeks
        kept={marked}
        onChoose={({ booking, slot }) => setDraft(booking ? { old: booking } : { near: slot })}
      />
      {draft && <BookingDialog draft={draft} onClose={() => setDraft(undefined)} />}
    </>
  );
}

function FilesCard(): ReactNode {
  return (
    <Card title={office.share.files}>
      <div className="row">
        <Download path="export.ics" icon={CalendarDays} text={week.calendarFile} />
        <Spreadsheets />
      </div>
    </Card>
  );
}

function PublishBar({ standings }: { standings: Standing[] }): ReactNode {
  const { published } = useVenue().view.venue;
  const { run, busy, error } = useCommand();
  const booked = standings.filter(({ own }) => own.length > 0);

  async function publish(): Promise<void> {
    const message = words.publishWhy({ replaces: published !== undefined });
    if (await confirm({ title: words.publishTitle, message, action: words.publish }))
      await run({ type: 'close' });
  }

  return (
    <StatusBar
      status={words.accepted({ done: booked.filter(({ accepted }) => accepted).length, all: booked.length })}
      error={error}
    >
      <Button variant="primary" icon={Globe} busy={busy} onClick={publish}>
        {words.publish}
      </Button>
    </StatusBar>
  );
}

/** The office's page, once there is a timetable. */
export function TimetablePage(): ReactNode {
  const { title, ending } = useVenue().view;
  const standings = useStandings();
  const [tab, setTab] = useState('overview');
  const lead = ending ? words.published({ time: formatDateTime(ending.at) }) : words.draft;
  return (
    <Page title={title} eyebrow={office.eyebrow} lead={lead} width="wide">
      <div className={styles.tabs}>
        <Tabs label={words.views} tabs={TABS} value={tab} onChange={setTab}>
          {tab === 'overview' && <Overview standings={standings} />}
          {tab === 'rooms' && <Rooms />}
          {tab === 'groups' && <GroupsCard standings={standings} />}
          {tab === 'changes' && <Changes />}
          {tab === 'share' && <ShareCard />}
          {tab === 'share' && <FilesCard />}
        </Tabs>
      </div>
      {!ending && <PublishBar standings={standings} />}
    </Page>
  );
}
