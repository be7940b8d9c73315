// A term to solve, from an office's sheet of requests and its slots.
import type { Written } from '../division/fraction.ts';
import { DAY, MINUTE, startOfDay, weekdayOf } from '../schedule/clock.ts';
import { nameSlots } from '../schedule/names.ts';
import { roomKey } from '../schedule/overlap.ts';
import { isSlot, slotAt, wallSpan } from '../schedule/slots.ts';
import { looseName } from '../text/names.ts';
import { uniqueName } from '../text/unique-name.ts';
import type { ActivityJson, GroupJson, HeldBookingJson, TermJson } from '../timetable/json.ts';
import type { Painted, Venue, VenueSlot } from '../timetable/model.ts';
import type {
  Imported,
  ImportedBooking,
  ImportedPerson,
  ImportedRequest,
  WantedTime,
} from './import-types.ts';
import type { Context } from './read/context.ts';
import { quoted } from './read/faults.ts';

/** A slot with its local times, in minutes after the midnight that begins `day`. */
interface Placed {
  slot: VenueSlot;
  /** 1 is Monday. */
  day: number;
  from: number;
  to: number;
}

/** A minute of a first choice is worth 3, and of a last resort 1, as when a group paints them. */
const CHOICES = 3;
const ANY_TIME: WantedTime[] = [{ days: [1, 2, 3, 4, 5, 6, 7], from: 0, to: (7 * DAY) / MINUTE, choice: 1 }];

function placed(slot: VenueSlot, timeZone: string): Placed {
  const { start, end } = wallSpan(slot, timeZone);
  const [from, to] = [start, end].map((wall) => (wall - startOfDay(start)) / MINUTE);
  return { slot, day: weekdayOf(start) + 1, from, to };
}

/** A slot is wanted whole or not at all, so it is cut, on its units, wherever a wanted time begins or ends. */
function cutAt(slot: VenueSlot, times: readonly WantedTime[], timeZone: string): Omit<VenueSlot, 'name'>[] {
  const { day, from, to } = placed(slot, timeZone);
  const { units = 1, weeks = [0], room } = slot;
  const step = (to - from) / units;
  const inner = times
    .filter(({ days }) => days.includes(day))
    .flatMap((time) => [Math.ceil((time.from - from) / step), Math.floor((time.to - from) / step)])
    .filter((unit) => unit > 0 && unit < units);
  if (inner.length === 0) return [slot];
  const cuts = [...new Set([0, ...inner, units])].sort((a, b) => a - b);
  const wallAt = (unit: number): number => wallSpan(slot, timeZone).start + Math.round(unit * step) * MINUTE;
  return cuts.slice(1).map((unit, at) => ({
    room,
    units: unit - cuts[at],
    ...slotAt({ start: wallAt(cuts[at]), end: wallAt(unit) }, weeks, timeZone),
  }));
}

function valuationsOf(
  { rooms, times = ANY_TIME, values }: ImportedRequest,
  slots: readonly Placed[],
): Record<string, Written> {
  if (values) {
    const names = slots.map(({ slot }) => slot.name).filter((name) => Object.hasOwn(values, name));
    return Object.fromEntries(names.map((name) => [name, values[name]]));
  }
  const wanted = rooms && new Set(rooms.map(roomKey));
  const entries = slots.flatMap(({ slot, day, from, to }): [string, number][] => {
    const fitting = times.filter(
      (time) => time.days.includes(day) && time.from <= from && (to <= time.to || time.to * MINUTE === DAY),
    );
    if (fitting.length === 0 || wanted?.has(roomKey(slot.room)) === false) return [];
    return [[slot.name, (CHOICES + 1 - Math.min(...fitting.map(({ choice }) => choice))) * (to - from)]];
  });
  return Object.fromEntries(entries);
}

/** What a request marks among slots that stay as they are, so only those that lie wholly in its times. */
export function wantedSlots(request: ImportedRequest, { slots, timeZone }: Venue): Painted {
  const values = valuationsOf(
    request,
    slots.map((slot) => placed(slot, timeZone)),
  );
  return slots.flatMap(({ name }, place) =>
    Object.hasOwn(values, name) ? [[place, values[name]] as const] : [],
  );
}

function groupOf(person: ImportedPerson, slots: readonly Placed[], context: Context): GroupJson[] {
  const { name, entitlement, size, requests = [] } = person;
  const names = new Set<string>();
  const activities = requests.map((wish): ActivityJson => {
    const { activity, size: own, rooms = [], times: _times, values: _values, ...request } = wish;
    const unknown = rooms.filter((room) => !slots.some(({ slot }) => roomKey(slot.room) === roomKey(room)));
    for (const room of unknown) context.noteEntry('unknownRooms', quoted(room));
    const valuations = valuationsOf(wish, slots);
    if (Object.keys(valuations).length === 0) context.noteEntry('nothingFits', quoted(name));
    const free = uniqueName(activity ?? name, names);
    names.add(free);
    return { name: free, request, size: own, valuations };
  });
  if (activities.length === 0) return [];
  if (requests.length > 1 || requests[0].activity) return [{ name, entitlement, size, activities }];
  return [{ name, entitlement, size, request: activities[0].request, valuations: activities[0].valuations }];
}

/** A holder who is none of the groups is an outside one. */
function heldBy(
  { holder, activity, activityPlace: _, ...booking }: ImportedBooking,
  groups: readonly GroupJson[],
): HeldBookingJson {
  const group = groups.find(({ name }) => looseName(name) === looseName(holder ?? ''));
  if (!group) return { ...booking, label: holder };
  return {
    ...booking,
    agent: group.name,
    activity: group.activities?.find(({ name }) => name === activity)?.name,
  };
}

/** A group that asks for nothing is not in it. Slots that name no room are taken to be in one. */
export function requestedTerm(
  { people }: Imported['people'],
  { items, rooms, bookings }: Imported['slots'],
  context: Context,
): TermJson {
  const { timeZone } = context.options;
  const times = people.flatMap(({ requests = [] }) => requests.flatMap((request) => request.times ?? []));
  const whole = items
    .filter(isSlot)
    .map(({ name, room = 'Room', start, end, units, weeks }) => ({ name, room, start, end, units, weeks }));
  const goods = nameSlots(
    whole.flatMap((slot) => cutAt(slot, times, timeZone)),
    timeZone,
  );
  const slots = goods.map((slot) => placed(slot, timeZone));
  const agents = people.flatMap((person) => groupOf(person, slots, context));
  return { timeZone, goods, rooms, agents, fixed: bookings?.map((booking) => heldBy(booking, agents)) };
}
