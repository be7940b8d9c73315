// Every export imports again with nothing lost, in every format and language.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { exportInvitations, exportSession } from '../../server/files/export.ts';
import { LANGUAGES } from '../../shared/language/languages.ts';
import { request } from '../support/client.ts';
import { previewOf } from '../support/files.ts';
import { PureSession, values } from '../support/pure-session.ts';
import { startServer } from '../support/server.ts';
import { bookingsIn, eveningSlots, makeTimetable, openTerm } from '../support/venue-requests.ts';
import { ZONE } from '../support/venue.ts';
import { TestClass } from '../wire/class-support.ts';

const everyForm = (formats) => LANGUAGES.flatMap((lang) => formats.map((format) => [format, lang]));
const named = (...names) => names.map((name) => ({ name }));

const THINGS = [
  { name: 'Float', appraisal: '100', money: true },
  { name: 'Cash', appraisal: '40.5', description: 'A record by Johnny Cash' },
  { name: 'Garden', units: 12 },
];
const SHARES = [
  { name: 'Ana', entitlement: '2/3' },
  { name: 'Ben', entitlement: '1/3' },
];
const ESTATE = [
  { name: 'House', appraisal: '90000', proceeds: '87000', fate: 'sold' },
  { name: 'Albums', appraisal: '0', fate: 'common' },
  { name: 'Sofa', appraisal: '50', fate: 'given' },
  { name: 'Ring', appraisal: '700', fixedTo: 'Ben' },
  { name: 'Stamps', bequeathedTo: 'Mr Price' },
];
const HEIRS = [
  { ...SHARES[0], advance: '250' },
  { ...SHARES[1], advance: '5000' },
];
const ACCOUNT = { name: 'Nationwide', amount: '27000' };
const DEBT = { name: 'Halifax', amount: '20000', item: 'House' };
const EARLY = {
  room: 'Hall',
  start: '2027-03-23T05:00:00Z',
  end: '2027-03-23T06:00:00Z',
  units: 4,
  weeks: [0, 1, 3],
};
const LATE = { room: 'Lab', start: '2027-03-27T22:00:00Z', end: '2027-03-28T00:00:00Z', units: 8 };
const SLOTS = [
  { name: 'Early', description: 'Key at the desk', ...EARLY },
  { name: 'Late', ...LATE },
];
const EVENINGS = eveningSlots({ rooms: ['Hall', 'North half'], weekdays: [0, 6], closes: '20:00' });
const ROOMS = [{ name: 'Hall', capacity: 100, notes: 'Piano, ramp', parts: ['North half'] }];
const CHOIR = { name: 'Choir', email: 'choir@example.org', entitlement: '2.5', size: 40 };
const ASKED = { sessions: 1, shortest: 60, longest: 90, differentDays: false };
const ACTIVITIES = ['Practice', 'Soloists'];
const LOTS = [{ name: 'Cake; iced', units: 10 }, { name: 'Lot 4: clock' }];
const CARD = [
  { value: '30', divisible: true, profile: ['3', '1'] },
  { value: '2/3', divisible: false },
];

let server, term, secret, open;
beforeAll(async () => {
  server = await startServer();
  term = await openTerm(server.url, {
    goods: EVENINGS,
    rules: { rooms: ROOMS },
    seats: [CHOIR, { name: 'Idle' }],
  });
  await term.groups[0].do({
    type: 'submit',
    activities: ACTIVITIES.map((name) => ({
      name,
      request: ASKED,
      values: EVENINGS.map((_, slot) => [slot, 1]),
    })),
  });
  await makeTimetable(term, { type: 'start', withoutMissing: true });
  const rounds = [
    { scenario: { kind: 'own', goods: LOTS, cards: [CARD, CARD] }, method: 'draft', tableSize: 2 },
  ];
  secret = await TestClass.open(server.url, { rounds }, 1);
  open = await TestClass.open(server.url, { rounds, reveal: true }, 1);
  for (const each of [secret, open]) await each.playRound();
});
afterAll(async () => {
  for (const each of [term, secret, open]) each.close();
  await server.close();
});

const ofView = (view) => async (format, lang) =>
  (await exportSession(view, format, { lang, full: 'true' })).body;
const ofPerson = (person) => async (format, lang) =>
  (await request(server.url, `/api/export.${format}?lang=${lang}&full=true`, { token: person().token }))
    .bytes;

function played(plan, submitted) {
  const session = new PureSession(plan);
  for (const seat of session.seatIds) session.send(seat, { type: 'submit', ...submitted });
  return session.start().playOut();
}

const division = played(
  { goods: THINGS, seats: named('Ana', 'Ben', 'Cleo', 'Dan'), method: 'draft', currency: 'CHF' },
  { valuations: [...values('1 div', 1), CARD[0]] },
);
const scarce = played(
  { goods: [THINGS[1]], seats: named('Ana', 'Ben'), method: 'draft' },
  { valuations: values(1) },
);
const weighted = played({ goods: [THINGS[1]], seats: SHARES, method: 'best' }, { valuations: values(1) });
const lines = [
  { ...ACCOUNT, kind: 'account' },
  { ...DEBT, kind: 'debt' },
];
const estatePlan = { currency: 'GBP', goods: ESTATE, seats: HEIRS, settlement: { lines } };
const estate = played(estatePlan, { valuations: values('97000 div', 0, 0, 0, 0), canPay: 20_000 });
const timetable = (plan, wanted) => played({ goods: SLOTS, timeZone: ZONE, ...plan }, { valuations: wanted });
const whole = timetable({ seats: named('Ana', 'Ben', 'Cleo'), method: 'draft' }, values(1, 1));
const cut = timetable({ seats: SHARES, method: 'best' }, values('1 div', '1 div'));

const ofDivision = {
  items: { items: THINGS, currency: 'CHF' },
  people: { people: named('Ana', 'Ben', 'Cleo', 'Dan') },
};
const ofEstate = {
  items: {
    items: [...ESTATE, { name: ACCOUNT.name, appraisal: ACCOUNT.amount, money: true }],
    debts: [DEBT],
  },
  people: { people: HEIRS },
};
const ofClass = { items: { items: LOTS }, people: { people: named('Student 1') } };
const ownCard = {
  values: { values: CARD.map((valuation, good) => ({ name: LOTS[good].name, ...valuation })) },
};
const requests = ACTIVITIES.map((activity) => ({ ...ASKED, activity }));
const termBookings = () =>
  expect.arrayContaining(
    bookingsIn(term.host).map(({ room, start, activity }) =>
      expect.objectContaining({
        room,
        start,
        holder: 'Choir',
        activity: ACTIVITIES[activity],
        activityPlace: activity || undefined,
      }),
    ),
  );
const TABLES = ['csv', 'xlsx', 'json'];

describe.each([
  [
    'a division before its start',
    ofView(new PureSession({ goods: THINGS, seats: SHARES }).view()),
    TABLES,
    () => ({ items: { items: THINGS }, people: { people: SHARES } }),
  ],
  [
    'a division in which someone got nothing',
    ofView(scarce.view()),
    TABLES,
    () => ({ people: { people: named('Ana', 'Ben') } }),
  ],
  ['a division', ofView(division.view()), TABLES, () => ofDivision],
  ['a seat in it', ofView(division.view(division.seatIds[0])), TABLES, () => ofDivision],
  [
    'that seat’s values',
    ofView(division.view(division.seatIds[0])),
    ['json'],
    () => ({
      values: {
        values: [...values('1 div', 1), CARD[0]].map((own, good) => ({
          ...own,
          value: String(own.value),
          name: THINGS[good].name,
        })),
      },
    }),
  ],
  ['a division with shares', ofView(weighted.view()), TABLES, () => ({ people: { people: SHARES } })],
  ['an estate before its start', ofView(new PureSession(estatePlan).view()), TABLES, () => ofEstate],
  ['a settled estate', ofView(estate.view()), TABLES, () => ofEstate],
  ['an heir', ofView(estate.view(estate.seatIds[1])), TABLES, () => ofEstate],
  [
    'that heir’s limit',
    ofView(estate.view(estate.seatIds[1])),
    ['json'],
    () => ({ values: { canPay: '20000' } }),
  ],
  [
    'a timetable in which someone got nothing',
    ofView(whole.view()),
    TABLES,
    () => ({ slots: { items: SLOTS }, people: { people: named('Ana', 'Ben', 'Cleo') } }),
  ],
  [
    'its calendar',
    ofView(whole.view()),
    ['ics'],
    () => ({
      slots: {
        items: [EARLY, LATE].map((slot) => expect.objectContaining(slot)),
        bookings: [EARLY, LATE].map(({ room, start }) => expect.objectContaining({ room, start })),
      },
    }),
  ],
  [
    'a timetable with cut slots and priorities',
    ofView(cut.view()),
    TABLES,
    () => ({ slots: { items: SLOTS }, people: { people: SHARES } }),
  ],
  [
    'a term with requests',
    ofPerson(() => term.host),
    TABLES,
    () => ({
      slots: { items: EVENINGS, rooms: ROOMS, bookings: termBookings() },
      people: {
        people: [
          { ...CHOIR, requests: requests.map((asked) => expect.objectContaining(asked)) },
          { name: 'Idle', entitlement: '1' },
        ],
      },
    }),
  ],
  ['its calendar', ofPerson(() => term.host), ['ics'], () => ({ slots: { bookings: termBookings() } })],
  [
    'a group in it',
    ofPerson(() => term.groups[0]),
    [...TABLES, 'ics'],
    () => ({ slots: { bookings: termBookings() } }),
  ],
  ['a class that reveals no values', ofPerson(() => secret.host), TABLES, () => ofClass],
  ['a student in it', ofPerson(() => secret.students[0]), TABLES, () => ({ ...ofClass, ...ownCard })],
  [
    'a class that reveals values',
    ofPerson(() => open.host),
    TABLES,
    () => ({
      ...ofClass,
      instance: {
        instance: {
          goods: LOTS,
          agents: [CARD, CARD].map((valuations) => ({ name: expect.any(String), valuations })),
        },
      },
    }),
  ],
])('%s', (_, exported, formats, expected) => {
  test.each(everyForm(formats))('comes back from %s in %s', async (format, lang) => {
    const file = await exported(format, lang);
    for (const [kind, fields] of Object.entries(expected())) {
      const read = await previewOf(kind, file, {
        timeZone: ZONE,
        preview: 'true',
        unreadable: 'refuse',
        bookings: 'all',
      });
      for (const [field, value] of Object.entries(fields)) expect(read[field]).toEqual(value);
      expect(read.notes).toContainEqual(expect.stringMatching(/^This is an export.*not imported\.$/));
    }
  });
});

test.each(everyForm([...TABLES, 'ics']))(
  'a timetable’s bookings keep their holders in %s, in %s',
  async (format, lang) => {
    const view = timetable({ seats: named('Choir', 'Chess'), method: 'draft' }, values(1, 1)).view();
    const { body } = await exportSession(view, format, { lang });
    const { bookings } = await previewOf('slots', body, { timeZone: ZONE, bookings: 'all' });
    expect(bookings.map(({ holder }) => holder).sort()).toEqual(['Chess', 'Choir']);
  },
);

test('an heir’s own values come back from JSON', async () => {
  const file = await ofView(estate.view(estate.seatIds[1]))('json', 'en');
  expect((await previewOf('values', file)).values[0]).toEqual({
    name: 'House',
    value: '97000',
    divisible: true,
  });
});

test('a CSV file that is not full has one table, and its import says who may be missing', async () => {
  const { body } = await exportSession(scarce.view(), 'csv', {});
  const { people, notes } = await previewOf('people', body);
  expect([people.length, notes.join()]).toEqual([1, expect.stringMatching(/only those who got something/)]);
});

test.each([
  ['en', 'Tue 2 Mar 2027'],
  ['de', 'Di 2. März 2027'],
  ['fr', 'mar. 2 mars 2027'],
  ['es', 'mar 2 mar 2027'],
  ['zh', '周二 2027年3月2日'],
])('a list of slots and items names its slots in %s', async (lang, day) => {
  const slot = { room: 'Hall', start: '2027-03-02T14:00:00Z', end: '2027-03-02T15:00:00Z' };
  const goods = [{ name: 'Hall, Tue 2 Mar 2027 14:00–15:00', ...slot }, { name: 'Projector' }];
  const view = PureSession.of({ Choir: values(1, 1), Chess: values(1, 1) }, { goods, method: 'draft' })
    .start()
    .playOut()
    .view();
  const { items } = await previewOf('items', (await exportSession(view, 'csv', { lang })).body);
  expect(items.map(({ name }) => name)).toEqual([`Hall, ${day} 14:00–15:00`, 'Projector']);
});

test.each(everyForm(['csv', 'xlsx']))('invitations have their people in %s, in %s', async (format, lang) => {
  const people = [{ name: 'Smith, Jo', email: 'jo@example.org' }, { name: 'Choir' }];
  const { body } = await exportInvitations(
    'Spring',
    people.map((each) => ({ ...each, link: 'x' })),
    format,
    lang,
  );
  const read = await previewOf('people', body);
  expect([read.people, read.notes[0]]).toEqual([people, expect.stringMatching(/^The links belong/)]);
});
