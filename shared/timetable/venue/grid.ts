// The venue's slots, cut into units and numbered so that any booking is a range of numbers.
import { finish, type Resumable } from '../../resumable.ts';
import { roomKey } from '../../schedule/overlap.ts';
import type { Room, Venue } from '../model.ts';
import { Allowance } from './allowance.ts';
import { cliquesByKey } from './cliques.ts';
import { periodsOf, type Period, type Periods } from './periods.ts';

export interface GridRoom extends Room {
  /** Its units, by the instants at which their first occurrences start. */
  starts: Map<number, number>;
}

export interface Unit {
  slot: number;
  /** Its place in its slot, which has `parts` units. */
  part: number;
  parts: number;
  room: GridRoom;
  period: Period;
  /** The units up to this one follow on without a break, in the same weeks. Exclusive. */
  runEnd: number;
  /** Two units cannot both be booked if they share one of these cliques: a floor space at a time. */
  cells: number[];
}

export interface Grid {
  units: Unit[];
  /** For each slot, its first unit. */
  firstUnit: number[];
  /** The minutes in all the units before each, so that a length is one subtraction. */
  elapsed: Float64Array;
  /** By `roomKey`. */
  rooms: Map<string, GridRoom>;
  periods: Periods;
  cellCount: number;
}

/** The units from `from` up to but not including `to`, all in one run. */
export interface Range {
  from: number;
  to: number;
}

/** For each room's key, the undivided spaces that it takes up. */
function floorSpaces(rooms: readonly Room[]): (key: string) => number[] {
  const partsOf = new Map(rooms.map(({ name, parts = [] }) => [roomKey(name), parts.map(roomKey)]));
  const known = new Map<string, number[]>();
  let count = 0;
  const spacesOf = (key: string): number[] => {
    if (!known.has(key)) {
      known.set(key, [count++]);
      const parts = partsOf.get(key) ?? [];
      if (parts.length > 0) known.set(key, [...new Set(parts.flatMap(spacesOf))]);
    }
    return known.get(key)!;
  };
  return spacesOf;
}

/** The slots of each room, ordered so that those which can be booked as one are neighbours. */
function slotsByRoom({ slots }: Venue, periods: Periods): Map<string, { slot: number; weeks: string }[]> {
  const keys = new Map([...new Set(slots.map(({ room }) => room))].map((room) => [room, roomKey(room)]));
  const rooms = new Map([...keys.values()].map((key) => [key, [] as { slot: number; weeks: string }[]]));
  slots.forEach(({ room, weeks = [0] }, slot) =>
    rooms.get(keys.get(room)!)!.push({ slot, weeks: weeks.join() }),
  );
  const startOf = (slot: number): number => periods.ofSlot[slot][0].start;
  for (const own of rooms.values()) {
    own.sort((a, b) =>
      a.weeks === b.weeks ? startOf(a.slot) - startOf(b.slot) : a.weeks < b.weeks ? -1 : 1,
    );
  }
  return rooms;
}

function* buildGrid(venue: Venue): Resumable<Grid> {
  const allowance = new Allowance();
  const periods = yield* periodsOf(venue.slots, venue.timeZone, allowance);
  const described = new Map(venue.rooms?.map((room) => [roomKey(room.name), room]));
  const spacesOf = floorSpaces(venue.rooms ?? []);
  const rooms = new Map<string, GridRoom>();
  const units: Unit[] = [];
  const firstUnit = venue.slots.map(() => 0);
  const followsOn: boolean[] = [];
  const cellKeys: number[][] = [];
  for (const [key, own] of slotsByRoom(venue, periods)) {
    const room: GridRoom = { ...described.get(key), name: venue.slots[own[0].slot].room, starts: new Map() };
    rooms.set(key, room);
    const spaces = spacesOf(key);
    for (const [place, { slot, weeks }] of own.entries()) {
      yield;
      firstUnit[slot] = units.length;
      periods.ofSlot[slot].forEach((period, part, { length: parts }) => {
        const touches = own[place - 1]?.weeks === weeks && units.at(-1)!.period.end === period.start;
        followsOn.push(part > 0 || touches);
        room.starts.set(period.start, units.length);
        units.push({ slot, part, parts, room, period, runEnd: 0, cells: [] });
        allowance.spend(spaces.length * period.times.length);
        const keys: number[] = [];
        for (const space of spaces)
          for (const time of period.times) keys.push(space * periods.timeCount + time);
        cellKeys.push(keys);
      });
    }
  }
  const cells = yield* cliquesByKey(cellKeys, allowance);
  const elapsed = new Float64Array(units.length + 1);
  units.forEach((unit, place) => {
    unit.cells = cells.of[place];
    elapsed[place + 1] = elapsed[place] + unit.period.minutes;
  });
  for (let place = units.length - 1; place >= 0; place--) {
    units[place].runEnd = followsOn[place + 1] ? units[place + 1].runEnd : place + 1;
  }
  return { units, firstUnit, elapsed, rooms, periods, cellCount: cells.count };
}

const grids = new WeakMap<Venue['slots'], { layout: string; grid: Grid }>();
const gridsOfVenues = new WeakMap<Venue, Grid>();

/** Built once for each list of slots, which must not be changed afterwards. */
export function* prepareGrid(venue: Venue): Resumable<Grid> {
  const layout = JSON.stringify([venue.timeZone, venue.rooms]);
  const known = grids.get(venue.slots);
  const grid = known?.layout === layout ? known.grid : yield* buildGrid(venue);
  grids.set(venue.slots, { layout, grid });
  gridsOfVenues.set(venue, grid);
  return grid;
}

export function gridOf(venue: Venue): Grid {
  return gridsOfVenues.get(venue) ?? finish(prepareGrid(venue));
}

export function minutesIn({ elapsed }: Grid, { from, to }: Range): number {
  return elapsed[to] - elapsed[from];
}

/** Up to this many units, looking through a list is quicker than making a set. */
const LONG_RANGE = 32;

function cliquesIn({ units }: Grid, { from, to }: Range, of: (unit: Unit) => number[]): number[] {
  if (to - from > LONG_RANGE) return [...new Set(units.slice(from, to).flatMap(of))];
  const found: number[] = [];
  for (let unit = from; unit < to; unit++) {
    for (const clique of of(units[unit])) if (!found.includes(clique)) found.push(clique);
  }
  return found;
}

export function cellsIn(grid: Grid, range: Range): number[] {
  return cliquesIn(grid, range, (unit) => unit.cells);
}

export function timesIn(grid: Grid, range: Range): number[] {
  return cliquesIn(grid, range, (unit) => unit.period.times);
}
