import { ArrowLeftRight, CalendarRange, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession } from '../../session/context.ts';
import { words } from '../../words/venue-slots.ts';
import { termText } from '../term.ts';
import { BoxNote, TimeBox } from '../TimeBox.tsx';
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

function BookingBlock({ booking, data, clashes, onChoose }: BookingProps & { booking: Booking }): ReactNode {
  const { holder, slot, good } = booking;
  const isYours = holder !== undefined && holder.id === data.you?.id;
  return (
    <TimeBox
      kind={!holder ? 'free' : isYours && !clashes ? 'yours' : 'booked'}
      span={booking}
      name={clashes ? (slot.room ?? slot.name) : (holder?.name ?? words.free)}
      colour={holder?.colour}
      onChoose={onChoose && (() => onChoose(booking))}
    >
      {data.partTerm.has(good) && <BoxNote icon={CalendarRange}>{termText([booking])}</BoxNote>}
      {clashes?.has(booking) && <BoxNote icon={TriangleAlert}>{words.clash}</BoxNote>}
      {data.proposed.has(booking) && <BoxNote icon={ArrowLeftRight}>{words.proposed}</BoxNote>}
    </TimeBox>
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
