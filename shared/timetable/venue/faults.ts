// What makes a venue unusable for requests. The other functions of this folder assume that there is none.
import type { Resumable } from '../../resumable.ts';
import { MINUTE, WEEK } from '../../schedule/clock.ts';
import { roomKey } from '../../schedule/overlap.ts';
import { isWeekly } from '../../schedule/slots.ts';
import { TIMETABLE_LIMITS } from '../limits.ts';
import type { HeldBooking, Venue, VenueFault } from '../model.ts';
import { TooIntricate } from './allowance.ts';
import { rangeOf } from './bookings.ts';
import { cellsIn, gridOf, prepareGrid } from './grid.ts';

function unitsFault({ slots }: Venue): VenueFault | undefined {
  let total = 0;
  for (const [place, slot] of slots.entries()) {
    const { name, units = 1 } = slot;
    const length = Date.parse(slot.end) - Date.parse(slot.start);
    const step = length / units / MINUTE;
    const path = ['slots', place, 'units'];
    if (units > 1 && (!Number.isInteger(step) || step < TIMETABLE_LIMITS.unitMinutes)) {
      const message = `must cut "${name}" into whole minutes, ${TIMETABLE_LIMITS.unitMinutes} or more at a time`;
      return { kind: 'units', path, name, message };
    }
    total += units;
    if (total > TIMETABLE_LIMITS.units) {
      const message = `the slots may have at most ${TIMETABLE_LIMITS.units} units in all`;
      return { kind: 'too-many-units', path, name, message };
    }
    if (isWeekly(slot) && length > WEEK) {
      return { kind: 'slots-overlap', path: ['slots', place], name, message: 'overlaps its own next week' };
    }
  }
  return undefined;
}

function roomsFault({ rooms = [] }: Venue): VenueFault | undefined {
  const partsOf = new Map<string, string[]>();
  for (const [place, { name, parts = [] }] of rooms.entries()) {
    const path = ['rooms', place];
    if (partsOf.has(roomKey(name)))
      return { kind: 'room-twice', path, name, message: `"${name}" is listed twice` };
    partsOf.set(roomKey(name), parts.map(roomKey));
    const within = new Set(parts.map(roomKey));
    for (const part of within) for (const inner of partsOf.get(part) ?? []) within.add(inner);
    if (within.has(roomKey(name))) {
      return { kind: 'room-in-itself', path, name, message: `"${name}" cannot be a part of itself` };
    }
  }
  return undefined;
}

function* intricacyFault(venue: Venue): Resumable<VenueFault | undefined> {
  try {
    yield* prepareGrid(venue);
    return undefined;
  } catch (error) {
    if (!(error instanceof TooIntricate)) throw error;
    const message =
      'the slots have too many different times; use fewer units or weeks, or the same times in each room';
    return {
      kind: 'too-many-units',
      path: ['slots'],
      name: venue.slots[venue.slots.length - 1].name,
      message,
    };
  }
}

function overlapFault(venue: Venue): VenueFault | undefined {
  const { units, periods } = gridOf(venue);
  // A room's units are numbered together, so the last to use a time is the only one to compare with.
  const lastUser = new Int32Array(periods.timeCount).fill(-1);
  for (const [place, { slot, room, period }] of units.entries()) {
    for (const time of period.times) {
      const other = lastUser[time] < 0 ? undefined : units[lastUser[time]];
      lastUser[time] = place;
      if (other?.room !== room) continue;
      const message = `overlaps "${venue.slots[other.slot].name}" in ${room.name}`;
      return { kind: 'slots-overlap', path: ['slots', slot], name: venue.slots[slot].name, message };
    }
  }
  return undefined;
}

/** The first of these bookings that is off the slots, or that takes a room which an earlier one has. */
export function* heldFault(venue: Venue, held: readonly HeldBooking[]): Resumable<VenueFault | undefined> {
  const grid = gridOf(venue);
  const holders = new Map<number, HeldBooking>();
  for (const [place, booking] of held.entries()) {
    yield;
    const at = { path: ['fixed', place], name: booking.room };
    const range = rangeOf(grid, booking);
    if (!range) {
      const message = `must start and end on the units of slots that follow one another in ${booking.room}`;
      return { ...at, kind: 'off-slots', message };
    }
    for (const cell of cellsIn(grid, range)) {
      const other = holders.get(cell);
      if (other) {
        return {
          ...at,
          kind: 'fixed-overlap',
          message: `overlaps the booking of ${other.room} at ${other.start}`,
        };
      }
      holders.set(cell, booking);
    }
  }
  return undefined;
}

/** A misspelt name would otherwise lose a capacity, or let a hall be booked with its half. */
function unknownRoomFault(venue: Venue): VenueFault | undefined {
  const { rooms } = gridOf(venue);
  for (const [place, room] of (venue.rooms ?? []).entries()) {
    const name = [room.name, ...(room.parts ?? [])].find((each) => !rooms.has(roomKey(each)));
    if (name === undefined) continue;
    return { kind: 'unknown-room', path: ['rooms', place], name, message: `no slot is in "${name}"` };
  }
  return undefined;
}

export function* venueFault(venue: Venue): Resumable<VenueFault | undefined> {
  return (
    unitsFault(venue) ??
    roomsFault(venue) ??
    (yield* intricacyFault(venue)) ??
    overlapFault(venue) ??
    (yield* heldFault(venue, venue.fixed ?? [])) ??
    unknownRoomFault(venue)
  );
}
