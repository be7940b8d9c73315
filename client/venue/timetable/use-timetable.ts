import { useMemo } from 'react';
import { useSession } from '../../session/context.ts';
import { partTermSlots } from '../term.ts';
import { byRoom, weekdaysOf, type Room } from '../week-layout.ts';
import { bookingsOf, proposedAmong, type Booking, type Holder } from './bookings.ts';

export interface TimetableData {
  /** The groups that took part, by name. */
  groups: Holder[];
  bookings: Booking[];
  rooms: Room<Booking>[];
  weekdays: number[];
  partTerm: ReadonlySet<number>;
  /** The bookings that an open proposal would move, in whole or in part. */
  proposed: ReadonlySet<Booking>;
  /** The reader's own group, if it took part. */
  you?: Holder;
  timeZone: string;
}

export function useTimetable(): TimetableData {
  const { goods, seats, participants, result, settings, you } = useSession().view;
  const { timeZone } = settings;
  const { allocation, proposals } = result ?? {};
  const yourId = you?.seatId;
  return useMemo(() => {
    const holders = (participants ?? []).flatMap((id) => seats.find((seat) => seat.id === id) ?? []);
    const bookings = allocation ? bookingsOf(goods, allocation, holders, timeZone) : [];
    return {
      groups: holders.toSorted((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true })),
      bookings,
      rooms: byRoom(bookings),
      weekdays: weekdaysOf(bookings),
      partTerm: partTermSlots(bookings),
      proposed: proposedAmong(bookings, proposals ?? []),
      you: holders.find(({ id }) => id === yourId),
      timeZone,
    };
  }, [goods, seats, participants, allocation, proposals, timeZone, yourId]);
}
