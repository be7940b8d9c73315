import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MINUTE, clockText, wallOf } from '../../shared/schedule/clock.ts';
import { slotAt } from '../../shared/schedule/slots.ts';
import { ZONE, termSlots } from '../../test/support/venue.ts';
import { partTermSlots, termText } from './term.ts';
import { bookingName, bookingsOf, clashesAmong, proposedAmong } from './timetable/bookings.ts';
import { columnsOf, slotAfterKey } from './values/grid-keys.ts';
import { placeSlots, sheetsByRoom } from './week-layout.ts';

function slot(room, date, from, to, weeks = [0, 1, 2]) {
  const times = slotAt({ start: wallOf(date, from), end: wallOf(date, to) }, weeks, ZONE);
  return { id: `${room}${date}${from}`, name: `${room} ${from}`, room, ...times };
}

const sheetsOf = (...slots) => sheetsByRoom(placeSlots(slots, ZONE));

describe('a week on the page', () => {
  test('has a row between each two times, and marks a pause as unused', () => {
    const [{ rows }] = sheetsOf(
      slot('Hall', '2027-03-01', '09:00', '09:50'),
      slot('Hall', '2027-03-02', '10:00', '12:00'),
    );
    expect(rows.map(({ start, used }) => [clockText(start), used])).toEqual([
      ['09:00', true],
      ['09:50', false],
      ['10:00', true],
    ]);
  });

  test('puts weekly slots on one sheet for each room, and single ones on that of their week', () => {
    const sheets = sheetsOf(
      slot('Hall', '2027-03-10', '09:00', '10:00', [0]),
      slot('hall', '2027-03-01', '09:00', '10:00'),
      slot('Studio', '2027-03-01', '09:00', '10:00'),
    );
    expect(sheets.map(({ name, firstDay }) => [name, firstDay])).toEqual([
      ['Hall', undefined],
      ['Hall', wallOf('2027-03-08')],
      ['Studio', undefined],
    ]);
  });

  test('sets the two halves of a term side by side, and says which weeks each has', () => {
    const halves = placeSlots(
      [slot('Hall', '2027-03-01', '09:00', '11:00'), slot('Hall', '2027-04-05', '09:00', '11:00')],
      ZONE,
    );
    expect(sheetsByRoom(halves)[0].days[0].blocks.map(({ lane }) => lane)).toEqual([0, 1]);
    expect(partTermSlots(halves)).toEqual(new Set([0, 1]));
    expect(termText(halves)).toBe('1 Mar to 19 Apr 2027, except the weeks of 22 Mar and 29 Mar');
    expect(partTermSlots(placeSlots(termSlots(200), ZONE)).size).toBe(0);
  });

  test('names both years of a term that runs over New Year', () => {
    const winter = placeSlots([slot('Hall', '2027-12-20', '09:00', '11:00')], ZONE);
    expect(termText(winter, 'weekly')).toBe('Every week, 20 Dec 2027 to 3 Jan 2028');
  });
});

test('the arrow keys reach every slot, also of a ragged week', () => {
  const slots = termSlots(200).filter((_, place) => place % 3 !== 1 && place % 11 !== 0);
  const columns = columnsOf(sheetsOf(...slots));
  const reached = new Set([0]);
  for (const good of reached) {
    for (const key of ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'])
      reached.add(slotAfterKey(columns, good, key));
  }
  expect(reached.size).toBe(slots.length);
  expect(slots[slotAfterKey(columns, 0, 'PageDown')].room).toBe('Lecture Theatre A');
  expect(slotAfterKey(columns, 0, 'x')).toBeUndefined();
});

describe('bookings', () => {
  const [ana, ben] = ['Ana', 'Ben'].map((name, colour) => ({ id: name, name, colour }));
  const hall = slot('Hall', '2027-03-02', '14:00', '16:00');
  const piece = (from, to, good = 0) => ({ good, from, to });
  const split = bookingsOf(
    [hall],
    { bundles: [[piece('0', '7/12')], []], unallocated: [piece('7/12', '1')] },
    [ana, ben],
    ZONE,
  );

  test('show a piece by its clock times, and what nobody holds as free', () => {
    expect(split.map((booking) => [bookingName(booking, ZONE), booking.holder?.name])).toEqual([
      ['Hall, Tue 14:00–15:10', 'Ana'],
      ['Hall, Tue 15:10–16:00', undefined],
    ]);
  });

  test('fill a slot to the minute wherever it is cut', () => {
    const cuts = fc.uniqueArray(fc.integer({ min: 1, max: 996 }), { maxLength: 30 });
    const tiles = (points) => {
      const edges = ['0', ...points.sort((a, b) => a - b).map((point) => `${point}/997`), '1'];
      const pieces = edges.slice(1).map((to, index) => piece(edges[index], to));
      const bundles = [0, 1].map((agent) => pieces.filter((_, index) => index % 2 === agent));
      const bookings = bookingsOf([hall], { bundles, unallocated: [] }, [ana, ben], ZONE);
      const starts = bookings.map(({ start }) => start);
      expect([...starts, wallOf('2027-03-02', '16:00')]).toEqual([
        wallOf('2027-03-02', '14:00'),
        ...bookings.map(({ end }) => end),
      ]);
      expect(starts.every((start) => start % MINUTE === 0)).toBe(true);
    };
    fc.assert(fc.property(cuts, tiles), { seed: 1 });
  });

  test('clash only if they share a moment in some week', () => {
    const goods = [
      hall,
      slot('Studio', '2027-03-16', '15:00', '17:00'),
      slot('Lab', '2027-04-06', '14:00', '16:00'),
      slot('Gym', '2027-03-02', '13:00', '14:00'),
    ];
    const bookings = bookingsOf(
      goods,
      { bundles: [goods.map((_, good) => piece('0', '1', good))], unallocated: [] },
      [ana],
      ZONE,
    );
    expect(new Set([...clashesAmong(bookings, ZONE)].map((booking) => booking.slot.room))).toEqual(
      new Set(['Hall', 'Studio']),
    );
  });

  test('are marked while an open proposal touches them', () => {
    const proposal = { by: 'Ana', status: 'open', transfers: [piece('1/2', '7/12')] };
    expect([...proposedAmong(split, [proposal])]).toEqual([split[0]]);
    expect(proposedAmong(split, [{ ...proposal, status: 'declined' }]).size).toBe(0);
  });
});
