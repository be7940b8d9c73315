// What the office sets up, apart from the groups, as its form holds it.
import type { Imported } from '../../../shared/files/import-types.ts';
import { slotTitle } from '../../../shared/schedule/names.ts';
import { roomKey } from '../../../shared/schedule/overlap.ts';
import type { ItemInput } from '../../../shared/session/commands.ts';
import type { Need, VenueRules } from '../../../shared/session/venue/types.ts';
import type { SessionView } from '../../../shared/session/view-types.ts';
import { looseName } from '../../../shared/text/names.ts';
import type {
  Booking,
  HeldBooking,
  Room,
  Venue,
  VenueFault,
  VenueSlot,
} from '../../../shared/timetable/model.ts';
import { bookingSlot } from '../../../shared/timetable/venue/bookings.ts';
import { venueFault } from '../../../shared/timetable/venue/faults.ts';
import { holderName, shownBookings } from '../../../shared/venue/bookings.ts';
import { words } from '../../words/venue-setup.ts';
import { movedToZone } from '../editor/slot-list.ts';
import { finish } from '../../../shared/resumable.ts';

/** `holder` is the name of a group or of anyone else. Without one, the time is kept back. */
export interface Advance extends Booking {
  holder?: string;
  activity?: number;
  /** From a file. It outranks `activity` if the group has one of this name. */
  activityName?: string;
}

export interface Setup {
  timeZone: string;
  slots: ItemInput[];
  rules: VenueRules;
  advances: Advance[];
}

export function setupOf(view: SessionView): Setup {
  const advances = (view.venue?.fixed ?? shownBookings(view).filter(({ fixed }) => fixed)).map((booking) => {
    const { room, start, end, activity } = booking;
    return { room, start, end, activity, holder: holderName(booking) };
  });
  return {
    timeZone: view.settings.timeZone,
    slots: view.goods,
    rules: view.venue?.rules ?? { rooms: [] },
    advances,
  };
}

/** What was said of a room is dropped with its last slot. */
function describedRooms({ slots, rules }: Setup): Room[] {
  const open = new Set([...new Set(slots.map(({ room = '' }) => room))].map(roomKey));
  const isOpen = (name: string): boolean => open.has(roomKey(name));
  return rules.rooms
    .filter(({ name }) => isOpen(name))
    .map((room) => ({ ...room, parts: room.parts?.filter(isOpen) }));
}

/** The editor lets no slot in without a room and times. */
export function venueOf(setup: Setup): Venue {
  return { timeZone: setup.timeZone, slots: setup.slots as VenueSlot[], rooms: describedRooms(setup) };
}

export function withRoom(setup: Setup, room: Room): Setup {
  const others = setup.rules.rooms.filter(({ name }) => roomKey(name) !== roomKey(room.name));
  return { ...setup, rules: { ...setup.rules, rooms: [...others, room] } };
}

/** Advance bookings keep their clock times in another zone. A file may bring more, and facts about its rooms. */
export function withSlots(
  setup: Setup,
  slots: ItemInput[],
  timeZone: string,
  file?: Imported['slots'],
): Setup {
  const kept =
    timeZone === setup.timeZone ? setup.advances : movedToZone(setup.advances, setup.timeZone, timeZone);
  const keyOf = ({ room, start }: Booking): string => `${Date.parse(start)} ${roomKey(room)}`;
  const known = new Set(kept.map(keyOf));
  const brought = (file?.bookings ?? [])
    .filter((booking) => !known.has(keyOf(booking)))
    .map(({ room, start, end, holder, activity, activityPlace }) => ({
      room,
      start,
      end,
      holder,
      activity: activityPlace,
      activityName: activity,
    }));
  const advances = slots.length > 0 ? [...kept, ...brought] : [];
  return (file?.rooms ?? []).reduce(withRoom, { ...setup, slots, timeZone, advances });
}

export function withWeeks(venue: Venue, advance: Advance): Advance & { weeks?: readonly number[] } {
  return { ...advance, weeks: bookingSlot(venue, advance)?.weeks };
}

export function faultText({ kind, name }: VenueFault): string {
  return words.faults[kind]({ name: slotTitle(name) });
}

/** As the server takes it. What it throws suits the screen. */
export function fieldsOf(
  setup: Setup,
  groupNames: readonly string[],
  needsOf: (group: string) => readonly Need[] = () => [],
): { goods: ItemInput[]; timeZone: string; rules: VenueRules; fixed: HeldBooking[] } {
  if (setup.slots.length === 0) throw new Error(words.needSlots);
  const groups = new Map(groupNames.map((name) => [looseName(name), name]));
  const fixed = setup.advances.map(({ room, start, end, holder, activity, activityName }): HeldBooking => {
    const group = holder && groups.get(looseName(holder));
    if (!group) return { room, start, end, label: holder };
    const named = needsOf(group).findIndex(
      ({ name }) => name && looseName(name) === looseName(activityName ?? ''),
    );
    return { room, start, end, group, activity: named >= 0 ? named : activity };
  });
  const fault = finish(venueFault({ ...venueOf(setup), fixed }));
  if (fault) throw new Error(faultText(fault));
  return {
    goods: setup.slots,
    timeZone: setup.timeZone,
    rules: { ...setup.rules, rooms: describedRooms(setup) },
    fixed,
  };
}
