import { afterAll, beforeAll, expect, test } from 'vitest';
import { fieldsOf, withSlots } from '../../client/venue/setup/setup.ts';
import { wantedSlots } from '../../shared/files/requested-term.ts';
import { LANGUAGES } from '../../shared/language/languages.ts';
import { occurrences } from '../../shared/schedule/slots.ts';
import { request } from '../support/client.ts';
import { previewOf } from '../support/files.ts';
import { startServer } from '../support/server.ts';
import { bookingsIn, eveningSlots, makeTimetable, openTerm } from '../support/venue-requests.ts';
import { ZONE } from '../support/venue.ts';

const goods = eveningSlots({ rooms: ['Hall', 'North half'], weekdays: [0, 6], closes: '20:00' });
const rooms = [{ name: 'Hall', capacity: 100, notes: 'Piano, ramp', parts: ['North half'] }];
const seats = [
  { name: 'Choir', email: 'choir@example.org', entitlement: '2.5', size: 40 },
  { name: 'Chess' },
];
const asked = { sessions: 2, shortest: 60, longest: 90, differentDays: false };

let server, term;
beforeAll(async () => {
  server = await startServer();
  term = await openTerm(server.url, {
    goods,
    rules: { rooms },
    seats,
    fixed: [goods.at(-1), { ...goods.at(-2), label: 'Yoga (staff)' }],
  });
  for (const group of term.groups) {
    await group.do({
      type: 'submit',
      activities: [{ name: 'Practice', request: asked, values: goods.map((_, slot) => [slot, slot + 1]) }],
    });
  }
  await makeTimetable(term);
});
afterAll(async () => {
  term.close();
  await server.close();
});

function importedAgain(format, lang, kind, more = {}, { token } = term.host) {
  return request(server.url, `/api/export.${format}?lang=${lang}&full=true`, { token }).then(({ bytes }) =>
    previewOf(kind, bytes, { timeZone: ZONE, ...more }),
  );
}

function meetings(slots) {
  return slots.map((slot) => JSON.stringify([slot.room, occurrences(slot, ZONE)])).sort();
}

function held(bookings) {
  return bookings
    .map(({ room, start, end, holder, groupName, label, activity, activityName }) =>
      [
        room,
        Date.parse(start),
        Date.parse(end),
        holder ?? groupName ?? label,
        activityName ?? (activity || ''),
      ].join(),
    )
    .sort();
}

const inEveryLanguage = (...formats) => LANGUAGES.flatMap((lang) => formats.map((format) => [format, lang]));

test.each(inEveryLanguage('csv', 'xlsx', 'json'))(
  '%s in %s has the slots, the rooms and the groups',
  async (format, lang) => {
    const slots = await importedAgain(format, lang, 'slots');
    expect(slots).toMatchObject({ rooms, items: goods.map(({ units }) => ({ units })) });
    expect(meetings(slots.items)).toEqual(meetings(goods));
    const { people, notes } = await importedAgain(format, lang, 'people');
    expect(people).toMatchObject(
      seats.map((seat) => ({ ...seat, requests: [{ ...asked, activity: 'Practice' }] })),
    );
    expect(notes.join()).toMatch(/export of a timetable.*times that groups marked are private/);
  },
);

test.each(inEveryLanguage('csv', 'xlsx', 'json', 'ics'))(
  '%s in %s has the bookings',
  async (format, lang) => {
    // A calendar has no event for time that is kept back.
    const all = bookingsIn(term.host).filter(({ group, label }) => format !== 'ics' || (group ?? label));
    const guessed = await importedAgain(format, lang, 'slots');
    expect(held(guessed.bookings)).toEqual(held(all.filter(({ fixed }) => fixed)));
    expect(guessed.questions).toMatchObject([{ key: 'bookings' }]);
    expect(guessed.notes.join()).toMatch(/4 bookings are not imported/);
    expect(held((await importedAgain(format, lang, 'slots', { bookings: 'all' })).bookings)).toEqual(
      held(all),
    );
  },
);

test.each(['csv', 'xlsx', 'json', 'ics'])(
  'a new term can be made of %s, with every booking fixed',
  async (format) => {
    const read = await importedAgain(format, 'en', 'slots', { bookings: 'all' });
    const names = seats.map(({ name }) => name);
    const setup = withSlots(
      { timeZone: ZONE, slots: [], rules: { rooms: [] }, advances: [] },
      read.items,
      ZONE,
      read,
    );
    const next = await openTerm(server.url, { ...fieldsOf(setup, names), seats });
    const timesOf = (bookings) =>
      bookings.map((each) => meetings([each]) + (each.groupName ?? each.label)).sort();
    const all = bookingsIn(term.host).filter(({ group, label }) => format !== 'ics' || (group ?? label));
    expect(timesOf(next.host.view.venue.fixed)).toEqual(timesOf(all));
    next.close();
  },
);

test('an imported booking counts towards its own activity', async () => {
  const activities = ['Practice', 'Soloists'].map((name) => ({ name, request: { ...asked, sessions: 1 } }));
  async function termWith(fields) {
    const made = await openTerm(server.url, { ...fields, seats: [{ name: 'Choir' }] });
    const values = fields.goods.map((_, slot) => [slot, 1]);
    await made.groups[0].do({ type: 'submit', activities: activities.map((each) => ({ ...each, values })) });
    await makeTimetable(made);
    made.close();
    return made;
  }
  const first = await termWith({ goods });
  const placesOf = (bookings) =>
    bookings.map(({ start, activity = 0 }) => [Date.parse(start), activity].join()).sort();
  for (const format of ['xlsx', 'json', 'csv', 'ics']) {
    const read = await importedAgain(format, 'de', 'slots', { bookings: 'all' }, first.host);
    const setup = withSlots(
      { timeZone: ZONE, slots: [], rules: { rooms: [] }, advances: [] },
      read.items,
      ZONE,
      read,
    );
    expect(placesOf(fieldsOf(setup, ['Choir'], () => activities).fixed)).toEqual(
      placesOf(bookingsIn(first.host)),
    );
    // The same holds where the requests come later.
    const next = await termWith(fieldsOf(setup, ['Choir']));
    expect(held(bookingsIn(next.host))).toEqual(held(bookingsIn(first.host)));
  }
});

test('a timetable is made although a booking is fixed for an activity that its group lacks', async () => {
  const odd = await openTerm(server.url, {
    goods,
    seats: [{ name: 'Choir' }],
    fixed: [{ ...goods[0], group: 'Choir', activity: 1 }],
  });
  await odd.groups[0].do({
    type: 'submit',
    activities: [{ request: asked, values: goods.map((_, slot) => [slot, 1]) }],
  });
  await makeTimetable(odd);
  odd.close();
  const bookings = bookingsIn(odd.host);
  expect([bookings.length, bookings.filter(({ fixed }) => fixed).length]).toEqual([asked.sessions, 1]);
});

test.each(LANGUAGES)('a CSV file in %s that is not full has the holders', async (lang) => {
  const { bytes } = await request(server.url, `/api/export.csv?lang=${lang}`, { token: term.host.token });
  const { people } = await previewOf('people', bytes);
  expect(people.map(({ name }) => name).sort()).toEqual(['Chess', 'Choir', 'Yoga (staff)']);
});

test('a group’s own JSON has the times that it marked', async () => {
  const { people } = await importedAgain('json', 'en', 'people', {}, term.groups[0]);
  const [request] = people.find(({ name }) => name === 'Choir').requests;
  expect(wantedSlots(request, { slots: goods, timeZone: ZONE })).toEqual(
    goods.map((_, slot) => [slot, String(slot + 1)]),
  );
});

test.each(inEveryLanguage('csv', 'xlsx', 'json', 'ics'))(
  'a group’s %s in %s has its own bookings',
  async (format, lang) => {
    const [choir] = term.groups;
    const { bookings } = await importedAgain(format, lang, 'slots', { bookings: 'all' }, choir);
    const own = bookings.filter(({ holder }) => holder === 'Choir');
    expect(held(own)).toEqual(held(bookingsIn(term.host, choir.view.you.seatId)));
  },
);
