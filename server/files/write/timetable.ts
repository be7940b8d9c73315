import { whole } from '../../../shared/division/pieces.ts';
import type { Piece } from '../../../shared/division/model.ts';
import { MINUTE, WEEK, clockText, isoDate, toWall, weekdayOf } from '../../../shared/schedule/clock.ts';
import { WEEKDAYS } from '../../../shared/schedule/names.ts';
import { pieceTimes, type Occurrence } from '../../../shared/schedule/slots.ts';
import type { Item } from '../../../shared/session/types.ts';
import type { SeatView, SessionView } from '../../../shared/session/view-types.ts';
import { holdersOf, holdingsOf, statusText } from './agreement.ts';
import type { Table } from './tables.ts';

/** One unbroken stretch of a slot. Without a holder it is free. */
export interface Booking {
  item: Item;
  piece: Piece;
  holder?: Pick<SeatView, 'id' | 'name'>;
  /** Never empty. */
  times: Occurrence[];
}

/** In order of time, then of room. */
export function bookingsOf(view: SessionView): Booking[] {
  const holders = holdersOf(view);
  const bookings = holdingsOf(view).flatMap((holdings, good) => {
    const item = view.goods[good];
    const held = holdings.length > 0 ? holdings : [{ agent: null, pieces: [whole(good)] }];
    return held.flatMap(({ agent, pieces }) =>
      pieces.map((piece) => ({
        item,
        piece,
        holder: agent === null ? undefined : holders[agent],
        times: pieceTimes(item, piece, view.settings.timeZone),
      })),
    );
  });
  const byRoom = new Intl.Collator('en', { numeric: true });
  return bookings
    .filter(({ times }) => times.length > 0)
    .sort(
      (a, b) => a.times[0].start - b.times[0].start || byRoom.compare(a.item.room ?? '', b.item.room ?? ''),
    );
}

/** The weeks in which a booking does not take place, between its first and its last. */
export function weeksOff({ times }: Booking): number[] {
  const held = new Set(times.map(({ week }) => week - times[0].week));
  return Array.from({ length: Math.max(...held) }, (_, week) => week).filter((week) => !held.has(week));
}

export function timetableTable(view: SessionView): Table {
  const { timeZone } = view.settings;
  const status = statusText(view);
  const rows = bookingsOf(view).map((booking) => {
    const { item, holder, times } = booking;
    const [start, end] = [times[0].start, times[0].end].map((time) => toWall(time, timeZone));
    return [
      item.room,
      WEEKDAYS[weekdayOf(start)],
      isoDate(start),
      clockText(start),
      clockText(end),
      Math.round((times[0].end - times[0].start) / MINUTE),
      holder?.name ?? '(free)',
      times.length,
      isoDate(toWall(times[times.length - 1].start, timeZone)),
      weeksOff(booking)
        .map((week) => isoDate(start + week * WEEK))
        .join(' '),
      item.name,
      timeZone,
      status,
    ];
  });
  const when = ['Room', 'Day', 'Date', 'Start', 'End', 'Minutes'];
  const repeats = ['Weeks', 'Last date', 'Except'];
  return { name: 'Timetable', columns: [...when, 'Holder', ...repeats, 'Slot', 'Time zone', 'Status'], rows };
}
