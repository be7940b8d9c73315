// Tiny, crowded terms with everything that a venue can have.
import fc from 'fast-check';
import { toInstant, wallOf } from '../../shared/schedule/clock.ts';
import type { HeldBooking, Term, VenueSlot } from '../../shared/timetable/model.ts';
import { heldFault, venueFault } from '../../shared/timetable/venue/faults.ts';
import { finish } from '../../shared/resumable.ts';

const HOUR = 3_600_000;
const TIME_ZONE = 'Europe/London';
/** Saturdays. The clocks go forward on 28 March and back on 31 October, in the night. */
const SATURDAYS = ['2027-01-09', '2027-03-20', '2027-03-27', '2027-10-23', '2027-10-30'];
const MOST_SLOTS = 9;

const upTo = (most: number) => fc.noBias(fc.integer({ min: 0, max: most }));
const oneOf = <Each>(...choices: Each[]) => fc.noBias(fc.constantFrom(...choices));
const some = <Each>(each: fc.Arbitrary<Each>, minLength: number, maxLength: number) =>
  fc.noBias(fc.array(each, { minLength, maxLength }));

/** Slots that follow one another. Day 7 with every other week is the other half of a fortnight. */
const run = fc.record({
  room: oneOf('Hall', 'Hall', 'East', 'West'),
  day: oneOf(0, 0, 1, 2, 7),
  hour: oneOf(18, 18, 19, 23, 24),
  length: oneOf(2, 3, 3),
  units: oneOf(1, 2, 2),
  weeks: oneOf(undefined, [0, 1, 2], [0, 2], [0, 2]),
});

const activity = fc.record({
  request: fc
    .tuple(
      oneOf(1, 1, 2),
      oneOf([60, 60], [60, 120], [90, 90], [90, 120], [120, 120]),
      oneOf(true, true, false),
    )
    .map(([sessions, [shortest, longest], differentDays]) => ({
      sessions,
      shortest,
      longest,
      differentDays,
    })),
  size: oneOf(undefined, undefined, 10, 50),
  values: some(oneOf(0, 1, 2, 3, 5, 5), MOST_SLOTS, MOST_SLOTS),
});

const holding = fc.record({ slot: upTo(MOST_SLOTS - 1), holder: upTo(4), isKept: fc.boolean() });

export const tinyTerms: fc.Arbitrary<Term> = fc
  .record({
    saturday: oneOf(...SATURDAYS),
    runs: some(run, 2, 3),
    isDivided: fc.boolean(),
    maxMinutesPerWeek: oneOf(undefined, undefined, 150),
    first: some(activity, 1, 2),
    others: some(activity, 1, 3),
    priorities: oneOf([1, 1, 1, 1], [1, 2, 3, 1], [0.5, 1, 1, 2]),
    holdings: some(holding, 0, 2),
  })
  .map(({ saturday, runs, isDivided, maxMinutesPerWeek, first, others, priorities, holdings }): Term => {
    const slots: VenueSlot[] = [];
    for (const { room, day, hour, length, units, weeks } of runs) {
      for (let later = 0; later < length; later++) {
        const [start, end] = [later, later + 1].map((hours) =>
          new Date(toInstant(wallOf(saturday) + (24 * day + hour + hours) * HOUR, TIME_ZONE)).toISOString(),
        );
        const slot = { name: `Slot ${slots.length}`, room, start, end, units, weeks };
        if (start < end && !finish(venueFault({ timeZone: TIME_ZONE, slots: [...slots, slot] })))
          slots.push(slot);
      }
    }
    const used = (room: string) => slots.some((slot) => slot.room === room);
    const rooms = [
      { name: 'Hall', parts: isDivided ? ['East', 'West'].filter(used) : [] },
      { name: 'East', capacity: 20 },
    ].filter(({ name }) => used(name));
    const groups = [first, ...others.map((each) => [each])].map((activities, place) => ({
      id: `Group ${place}`,
      entitlement: priorities[place],
      activities: activities.map(({ request, size, values }) => ({
        request: activities.length > 1 ? { ...request, sessions: 1 } : request,
        size,
        values: slots.map((_, slot) => [slot, values[slot]] as const),
      })),
    }));
    const venue = { timeZone: TIME_ZONE, slots, rooms, maxMinutesPerWeek };
    const [fixed, kept]: HeldBooking[][] = [[], []];
    for (const { slot, holder, isKept } of holdings) {
      const { room, start, end } = slots[slot % slots.length];
      const booking = { room, start, end, group: groups[holder]?.id };
      if (!finish(heldFault(venue, [...fixed, ...kept, booking]))) (isKept ? kept : fixed).push(booking);
    }
    return { venue: { ...venue, fixed }, groups, kept };
  });
