import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useSession } from '../session/context.ts';
import { Banner } from '../ui/Banner.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { weekWords, timetableWords as words } from '../words/venue.ts';
import type { Booking } from './timetable/bookings.ts';
import { Downloads } from './timetable/Downloads.tsx';
import styles from './timetable/timetable.module.css';
import { MoveDialog, TradeDialog } from './timetable/TradeDialog.tsx';
import { useTimetable } from './timetable/use-timetable.ts';
import { GroupPage, GroupsView, RoomsView } from './timetable/views.tsx';

type Tab = 'yours' | 'byRoom' | 'byGroup';

export function Timetable(): ReactNode {
  const { phase, role } = useSession().view;
  const data = useTimetable();
  const { you } = data;
  const tabs: Tab[] = you ? ['yours', 'byRoom', 'byGroup'] : ['byRoom', 'byGroup'];
  const [tab, setTab] = useState(tabs[0]);
  const [chosen, setChosen] = useState<Booking>();
  const [done, setDone] = useState<string>();
  const doneNote = useRef<HTMLDivElement>(null);
  const changeable = phase === 'review' && (you !== undefined || role === 'host');
  const shown = { data, onChoose: changeable ? setChosen : undefined };
  const change = changeable && chosen && { booking: chosen, data, onClose: finish };

  // On a group's sheet the booking that was chosen may be gone, and the focus with it.
  useEffect(() => {
    if (done && tab !== 'byRoom') doneNote.current?.focus();
  }, [done, tab]);

  function show(next: Tab): void {
    setDone(undefined);
    setTab(next);
  }

  function finish(sentence?: string): void {
    setChosen(undefined);
    setDone(sentence);
  }

  return (
    <section className="stack" aria-label={words.title}>
      <div className="spread no-print">
        <h2 className="visually-hidden">{words.title}</h2>
        <p className="muted">{weekWords.zone(data.timeZone)}</p>
        <Downloads />
      </div>
      <Tabs<Tab>
        label={words.views}
        tabs={tabs.map((value) => ({ value, label: words[value] }))}
        value={tab}
        onChange={show}
      >
        {changeable && (
          <div className="stack-tight no-print">
            <p className="muted">{you ? words.howToChange : words.howToMove}</p>
            {done && (
              <div ref={doneNote} tabIndex={-1} className={styles.done}>
                <Banner tone="good">{done}</Banner>
              </div>
            )}
          </div>
        )}
        {tab === 'yours' && you && <GroupPage group={you} {...shown} />}
        {tab === 'byRoom' && <RoomsView {...shown} />}
        {tab === 'byGroup' && <GroupsView {...shown} />}
      </Tabs>
      {change && (you ? <TradeDialog you={you} {...change} /> : <MoveDialog {...change} />)}
    </section>
  );
}
