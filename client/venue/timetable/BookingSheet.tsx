import { ArrowLeftRight, CalendarRange, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { hoursText } from '../../../shared/schedule/names.ts';
import { useSession } from '../../session/context.ts';
import { classes } from '../../ui/classes.ts';
import { personStyle } from '../../ui/palette.ts';
import { words } from '../../words/venue-slots.ts';
import { termText } from '../term.ts';
import { entriesOf, type Sheet } from '../week-layout.ts';
import { WeekGrid } from '../WeekGrid.tsx';
import type { Booking } from './bookings.ts';
import styles from './timetable.module.css';
import type { TimetableData } from './use-timetable.ts';
import { weekText, zoneText } from '../text.ts';

export interface Shown {
  data: TimetableData;
  /** Missing where the reader can change nothing. */
  onChoose?: (booking: Booking) => void;
}

interface BookingProps extends Shown {
  /** Given on a group's sheet, where a booking is named after its room. */
  clashes?: ReadonlySet<Booking>;
}

function Note({ icon: Icon, children }: { icon: LucideIcon; children: string }): ReactNode {
  return (
    <span className={styles.note}>
      <Icon aria-hidden /> {children}
    </span>
  );
}

function BookingBlock({ booking, data, clashes, onChoose }: BookingProps & { booking: Booking }): ReactNode {
  const { holder, slot, good } = booking;
  const isYours = holder !== undefined && holder.id === data.you?.id;
  const look = {
    className: classes(styles.booking, !holder && styles.free, isYours && !clashes && styles.yours),
    style: holder && personStyle(holder.colour),
  };
  const content = (
    <>
      <span className={styles.hours}>{hoursText(booking)}</span>{' '}
      <bdi className={styles.name}>{clashes ? (slot.room ?? slot.name) : (holder?.name ?? words.free)}</bdi>
      {data.partTerm.has(good) && <Note icon={CalendarRange}>{termText([booking])}</Note>}
      {clashes?.has(booking) && <Note icon={TriangleAlert}>{words.clash}</Note>}
      {data.proposed.has(booking) && <Note icon={ArrowLeftRight}>{words.proposed}</Note>}
    </>
  );
  return onChoose ? (
    <button type="button" {...look} onClick={() => onChoose(booking)}>
      {content}
    </button>
  ) : (
    <div {...look}>{content}</div>
  );
}

/** On paper a sheet may be pinned up by itself, so it says there what it belongs to. */
export function BookingSheet({ sheet, ...props }: BookingProps & { sheet: Sheet<Booking> }): ReactNode {
  const { title, phase } = useSession().view;
  const when = sheet.firstDay === undefined ? termText(entriesOf(sheet), 'weekly') : weekText(sheet.firstDay);
  return (
    <div className={styles.sheet}>
      <p className="muted small">{when}</p>
      <WeekGrid week={sheet} folds>
        {(booking) => <BookingBlock booking={booking} {...props} />}
      </WeekGrid>
      <p className={styles.imprint}>
        <bdi>{title}</bdi> · {zoneText(props.data.timeZone)}
        {phase === 'review' && ` · ${words.draft}`}
      </p>
    </div>
  );
}
