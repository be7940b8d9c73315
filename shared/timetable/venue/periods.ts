// When the units of slots take place, whatever their rooms.
import { mapResumably, type Resumable } from '../../resumable.ts';
import { DAY, MINUTE, WEEK, startOfWeek, toInstant, toWall, type WallTime } from '../../schedule/clock.ts';
import { isWeekly, wallSpan, type Span } from '../../schedule/slots.ts';
import type { VenueSlot } from '../model.ts';
import type { Allowance } from './allowance.ts';
import { cliquesByKey, cliquesByOverlap } from './cliques.ts';

/** An occurrence is indexed by its time, its day and its week, and costs about as much again to work out. */
const STEPS_FOR_AN_OCCURRENCE = 6;

/** The time of one unit. Units of different rooms that occur together share it. */
export interface Period {
  id: number;
  /** The instants of the first occurrence. */
  start: number;
  end: number;
  /** The local start of the first occurrence. */
  wall: WallTime;
  minutes: number;
  repeats: readonly number[];
  /** Two periods overlap if they share one of these cliques. */
  times: number[];
  /** Likewise for starting on the same day, and in the same week. */
  days: number[];
  weeks: number[];
}

export interface Periods {
  all: Period[];
  /** For each slot, one for each of its units. */
  ofSlot: Period[][];
  timeCount: number;
  dayCount: number;
}

function cutSlot(slot: VenueSlot, timeZone: string, firstId: number): Period[] {
  const [start, end] = [Date.parse(slot.start), Date.parse(slot.end)];
  const local = wallSpan(slot, timeZone);
  const length = isWeekly(slot) ? local.end - local.start : end - start;
  // If the clocks change during its first occurrence, no instant there names a point of the later ones.
  const units = length === end - start ? (slot.units ?? 1) : 1;
  return Array.from({ length: units }, (_, part) => {
    const from = start + (part * length) / units;
    return {
      id: firstId + part,
      start: from,
      end: part === units - 1 ? end : start + ((part + 1) * length) / units,
      wall: toWall(from, timeZone),
      minutes: length / units / MINUTE,
      repeats: slot.weeks ?? [0],
      times: [],
      days: [],
      weeks: [],
    };
  });
}

function spansOf({ start, end, wall, minutes, repeats }: Period, timeZone: string): Span[] {
  if (repeats.length === 1) return [{ start, end }];
  return repeats
    .map((week) => ({
      start: toInstant(wall + week * WEEK, timeZone),
      end: toInstant(wall + week * WEEK + minutes * MINUTE, timeZone),
    }))
    .filter((span) => span.start < span.end);
}

export function* periodsOf(
  slots: readonly VenueSlot[],
  timeZone: string,
  allowance: Allowance,
): Resumable<Periods> {
  const all: Period[] = [];
  const known = new Map<string, Period[]>();
  const ofSlot = yield* mapResumably(slots, (slot) => {
    const key = `${slot.start} ${slot.end} ${slot.units} ${slot.weeks?.join()}`;
    let periods = known.get(key);
    if (!periods) {
      allowance.spend(STEPS_FOR_AN_OCCURRENCE * (slot.units ?? 1) * (slot.weeks?.length ?? 1));
      periods = cutSlot(slot, timeZone, all.length);
      known.set(key, periods);
      all.push(...periods);
    }
    return periods;
  });
  const repeated = (first: WallTime, { repeats }: Period): number[] =>
    repeats.map((week) => Math.floor((first + week * WEEK) / DAY));
  const times = yield* cliquesByOverlap(
    yield* mapResumably(all, (period) => spansOf(period, timeZone)),
    allowance,
  );
  const days = yield* cliquesByKey(
    yield* mapResumably(all, (period) => repeated(period.wall, period)),
    allowance,
  );
  const weeks = yield* cliquesByKey(
    yield* mapResumably(all, (period) => repeated(startOfWeek(period.wall), period)),
    allowance,
  );
  for (const period of all) {
    period.times = times.of[period.id];
    period.days = days.of[period.id];
    period.weeks = weeks.of[period.id];
  }
  return { all, ofSlot, timeCount: times.count, dayCount: days.count };
}
