import { useState, type ReactNode } from 'react';
import { MINUTE } from '../../../shared/schedule/clock.ts';
import { Banner } from '../../ui/Banner.tsx';
import { classes } from '../../ui/classes.ts';
import { SelectField } from '../../ui/Field.tsx';
import { Person } from '../../ui/Person.tsx';
import { weekWords, timetableWords as words } from '../../words/venue.ts';
import { byRoom, sheetsOf, weekdaysOf } from '../week-layout.ts';
import { clashesAmong, type Holder } from './bookings.ts';
import { BookingSheet, type Shown } from './BookingSheet.tsx';
import { GroupCalendar } from './Downloads.tsx';
import styles from './timetable.module.css';

interface FilteredProps<Each> {
  label: string;
  all: string;
  things: readonly Each[];
  children: (thing: Each) => ReactNode;
}

/** All of the rooms or groups, or the one that the reader picks. */
function Filtered<Each extends { name?: string }>({
  label,
  all,
  things,
  children,
}: FilteredProps<Each>): ReactNode {
  const [only, setOnly] = useState('');
  return (
    <>
      {things.length > 1 && (
        <div className={classes(styles.filter, 'no-print')}>
          <SelectField label={label} value={only} onChange={setOnly}>
            <option value="">{all}</option>
            {things.map(({ name = weekWords.noRoom }, place) => (
              <option key={place} value={place}>
                {name}
              </option>
            ))}
          </SelectField>
        </div>
      )}
      <div className={styles.pages}>
        {things.filter((_, place) => !only || place === Number(only)).map(children)}
      </div>
    </>
  );
}

export function RoomsView(shown: Shown): ReactNode {
  const { bookings } = shown.data;
  const weekdays = weekdaysOf(bookings);
  return (
    <Filtered label={words.room} all={words.allRooms} things={byRoom(bookings)}>
      {(room) => (
        <article key={room.name ?? ''} className={classes(styles.page, styles.room)}>
          <h3>
            <bdi>{room.name ?? weekWords.noRoom}</bdi>
          </h3>
          {sheetsOf(room, weekdays).map((sheet) => (
            <BookingSheet key={sheet.key} sheet={sheet} {...shown} />
          ))}
        </article>
      )}
    </Filtered>
  );
}

export function GroupPage({ group, ...shown }: Shown & { group: Holder }): ReactNode {
  const { bookings, you, timeZone } = shown.data;
  const entries = bookings.filter(({ holder }) => holder?.id === group.id);
  const clashes = clashesAmong(entries, timeZone);
  const minutes = Math.round(entries.reduce((total, { start, end }) => total + end - start, 0) / MINUTE);
  const isYours = group.id === you?.id;
  return (
    <article className={styles.page}>
      <div className="spread">
        <h3>
          <Person seat={group} you={isYours} />
        </h3>
        {entries.length > 0 && (
          <div className="row">
            <span className="muted small">
              {words.total(
                entries.length,
                minutes,
                entries.every(({ weekly }) => weekly),
              )}
            </span>
            <div className="no-print">
              <GroupCalendar group={group} isYours={isYours} />
            </div>
          </div>
        )}
      </div>
      {entries.length === 0 && <p className="muted">{words.nothing}</p>}
      {isYours && clashes.size > 0 && (
        <div className="no-print">
          <Banner tone="warn">{words.clashes(shown.onChoose !== undefined)}</Banner>
        </div>
      )}
      {sheetsOf({ entries }, weekdaysOf(bookings)).map((sheet) => (
        <BookingSheet key={sheet.key} sheet={sheet} clashes={clashes} {...shown} />
      ))}
    </article>
  );
}

export function GroupsView(shown: Shown): ReactNode {
  return (
    <Filtered label={words.group} all={words.allGroups} things={shown.data.groups}>
      {(group) => <GroupPage key={group.id} group={group} {...shown} />}
    </Filtered>
  );
}
