import { useMemo, type ReactNode } from 'react';
import { clockText } from '../../shared/schedule/clock.ts';
import type { Booking, HeldBooking, Venue } from '../../shared/timetable/model.ts';
import { bookingMinutes, bookingsFrom } from '../../shared/timetable/venue/bookings.ts';
import { gridOf } from '../../shared/timetable/venue/grid.ts';
import { isFree, takenBy } from '../../shared/timetable/venue/taken.ts';
import { SelectField } from '../ui/Field.tsx';
import { words as week } from '../words/venue-week.ts';
import styles from './editor/editor.module.css';
import { roomsIn } from './rooms.ts';
import { repeatText } from './term.ts';
import { dayOfText, lengthText } from './text.ts';
import { boxIn } from './week/boxes.ts';
import { nearestBooking, startsByDay, type Start } from './when-options.ts';

const words = week.when;

interface WhenFieldsProps {
  venue: Venue;
  /** Times that these take are marked. */
  others: readonly HeldBooking[];
  /** It must lie on the slots, and every change does. */
  value: Booking;
  onChange: (booking: Booking) => void;
}

function dayLabels(days: readonly Start[][]): string[] {
  const names = days.map(([first]) => dayOfText(first));
  return names.map((name, day) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} · ${repeatText(days[day][0])}`,
  );
}

/** A booking's room, day, start and end. Changing one keeps the others as nearly as it can. */
export function WhenFields({ venue, others, value, onChange }: WhenFieldsProps): ReactNode {
  const grid = gridOf(venue);
  const taken = useMemo(() => takenBy(grid, others), [grid, others]);
  const days = useMemo(() => startsByDay(venue, value.room), [venue, value.room]);
  const isChosen = ({ slot }: Start): boolean => Date.parse(slot.start) === Date.parse(value.start);
  const day = days.findIndex((starts) => starts.some(isChosen));
  const ends = bookingsFrom(venue, value.room, value.start);
  const moveTo = (starts: readonly Start[]): void => onChange(nearestBooking(venue, starts, value));
  return (
    <div className={styles.pair}>
      <SelectField
        label={words.room}
        value={days[day][0].room}
        onChange={(room) => moveTo(startsByDay(venue, room).flat())}
      >
        {roomsIn(venue).map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </SelectField>
      <SelectField label={words.day} value={day} onChange={(place) => moveTo(days[Number(place)])}>
        {dayLabels(days).map((label, place) => (
          <option key={label} value={place}>
            {label}
          </option>
        ))}
      </SelectField>
      <SelectField
        label={words.from}
        value={days[day].findIndex(isChosen)}
        onChange={(place) => moveTo([days[day][Number(place)]])}
      >
        {days[day].map(({ start, unit }, place) => (
          <option key={unit} value={place}>
            {isFree(grid, taken, unit) ? clockText(start) : words.taken({ time: clockText(start) })}
          </option>
        ))}
      </SelectField>
      <SelectField
        label={words.until}
        value={ends.findIndex(({ end }) => Date.parse(end) === Date.parse(value.end))}
        onChange={(place) => onChange(ends[Number(place)])}
      >
        {ends.map((booking, place) => (
          <option key={booking.end} value={place}>
            {`${clockText(boxIn(venue, booking).end)} (${lengthText(bookingMinutes(venue, booking))})`}
          </option>
        ))}
      </SelectField>
    </div>
  );
}
