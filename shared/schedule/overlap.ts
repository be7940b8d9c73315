import { toWall } from './clock.ts';
import { dateText, weekdayText } from './names.ts';
import { occurrences, type Span, type Timed } from './slots.ts';

type Booking = Span & { name: string; room: string };

/** `Main Hall` and `main  hall` are one room. */
export function roomKey(room: string): string {
  return room.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** A sentence that names two slots which overlap in one room. Slots with no room are not compared. */
export function overlapFault(
  items: readonly (Timed & { name: string })[],
  timeZone: string,
): string | undefined {
  const rooms = new Map<string, Booking[]>();
  for (const item of items) {
    const { name, room } = item;
    if (room === undefined) continue;
    const bookings = rooms.get(roomKey(room)) ?? [];
    rooms.set(roomKey(room), bookings);
    for (const { start, end } of occurrences(item, timeZone)) bookings.push({ start, end, name, room });
  }
  for (const bookings of rooms.values()) {
    bookings.sort((a, b) => a.start - b.start);
    const at = bookings.findIndex((booking, index) => index > 0 && booking.start < bookings[index - 1].end);
    if (at < 0) continue;
    const [earlier, later] = [bookings[at - 1], bookings[at]];
    const day = toWall(later.start, timeZone);
    const other = earlier.name === later.name ? 'its own next week' : `“${later.name}”`;
    return `“${earlier.name}” overlaps ${other} in ${earlier.room} on ${weekdayText(day)} ${dateText(day)}.`;
  }
  return undefined;
}
