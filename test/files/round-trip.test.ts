// Every export imports again with nothing lost, in every language. Terms with requests and classes are in test/wire.
import { describe, expect, test } from 'vitest';
import { exportInvitations, exportSession } from '../../server/files/export.ts';
import { fraction } from '../../shared/division/fraction.ts';
import { LANGUAGES } from '../../shared/language/languages.ts';
import { previewOf } from '../support/files.ts';
import { PureSession, values } from '../support/pure-session.ts';

const BERLIN = { timeZone: 'Europe/Berlin' };
const everyForm = (...formats) => LANGUAGES.flatMap((lang) => formats.map((format) => [format, lang]));

async function readBack(kind, view, format, lang, options = {}) {
  const { body } = await exportSession(view, format, { lang });
  const read = await previewOf(kind, body, { unreadable: 'refuse', preview: 'true', ...options });
  expect(read.notes).toContainEqual(expect.stringMatching(/^This is an export.*not imported\.$/));
  return read;
}

describe('a division', () => {
  const goods = [
    { name: 'Float', appraisal: '100', money: true },
    { name: 'Cash', appraisal: '40.5', description: 'A record by Johnny Cash' },
    { name: 'Garden', units: 12 },
  ];
  const people = { Ana: values('1 div', 1, '1 div'), Ben: values('1 div', 0, '1 div') };
  const session = PureSession.of(people, { goods, method: 'draft', currency: 'CHF' }).start().playOut();

  test.each(everyForm('csv', 'xlsx', 'json'))(
    'has its items and people in %s, in %s',
    async (format, lang) => {
      for (const view of [session.view(), session.view(session.seatIds[0])]) {
        const { items, currency } = await readBack('items', view, format, lang);
        expect({ items, currency }).toEqual({ items: goods, currency: 'CHF' });
        const { people: named } = await readBack('people', view, format, lang);
        expect(named.map(({ name }) => name).sort()).toEqual(['Ana', 'Ben']);
      }
    },
  );

  test.each(everyForm('csv', 'xlsx', 'json'))(
    'has the share of someone who got nothing in %s, in %s',
    async (format, lang) => {
      const seats = [
        { name: 'Ana', entitlement: '2/3' },
        { name: 'Ben', entitlement: '1/3' },
      ];
      const weighted = new PureSession({ goods: goods.slice(1, 2), seats, method: 'best' });
      for (const seat of weighted.seatIds) weighted.send(seat, { type: 'submit', valuations: values(1) });
      const view = weighted.start().playOut().view();
      expect((await readBack('people', view, format, lang)).people).toEqual(seats);
      expect((await readBack('items', view, format, lang)).items).toEqual(goods.slice(1, 2));
    },
  );

  test('says that a CSV file without shares names only those who got something', async () => {
    expect((await readBack('people', session.view(), 'csv', 'en')).notes.join()).toMatch(
      /only those who got something/,
    );
  });

  test.each(everyForm('csv', 'xlsx', 'json'))(
    'has its people and shares before the start in %s, in %s',
    async (format, lang) => {
      const seats = [
        { name: 'Ana', entitlement: '2/3' },
        { name: 'Ben', entitlement: '1/3' },
      ];
      expect(
        (await readBack('people', new PureSession({ goods, seats }).view(), format, lang)).people,
      ).toEqual(seats);
    },
  );

  test('has its reader’s own values in JSON', async () => {
    expect((await readBack('values', session.view(session.seatIds[1]), 'json', 'en')).values).toEqual([
      { name: 'Float', value: '1', divisible: true },
      { name: 'Cash', value: '0', divisible: false },
      { name: 'Garden', value: '1', divisible: true },
    ]);
  });
});

describe('an estate', () => {
  const goods = [
    { name: 'House', appraisal: '90000', proceeds: '87000', fate: 'sold' },
    { name: 'Albums', appraisal: '0', fate: 'common' },
    { name: 'Sofa', appraisal: '50', fate: 'given' },
    { name: 'Ring', appraisal: '700', fixedTo: 'Ben' },
    { name: 'Stamps', bequeathedTo: 'Mr Price' },
  ];
  const heirs = [
    { name: 'Ana', entitlement: '2/3', advance: '0' },
    { name: 'Ben', entitlement: '1/3', advance: '5000' },
  ];
  const lines = [
    { name: 'Nationwide', kind: 'account', amount: '27000' },
    { name: 'Halifax', kind: 'debt', amount: '20000', item: 'House' },
  ];
  const session = new PureSession({ currency: 'GBP', goods, seats: heirs, settlement: { lines } });
  for (const seat of session.seatIds) {
    session.send(seat, { type: 'submit', valuations: values('97000 div', 0, 0, 0, 0), canPay: 20_000 });
  }
  const views = [session.view(), session.start().view(), session.view(session.seatIds[1])];

  test.each(everyForm('csv', 'xlsx', 'json'))(
    'has its things, money and debts in %s, in %s',
    async (format, lang) => {
      for (const view of views) {
        const { items, debts } = await readBack('items', view, format, lang);
        expect(items).toEqual([...goods, { name: 'Nationwide', appraisal: '27000', money: true }]);
        expect(debts).toEqual([{ name: 'Halifax', amount: '20000', item: 'House' }]);
      }
    },
  );

  test('has what an heir can pay in their own JSON', async () => {
    const { canPay, values: own } = await readBack('values', views[2], 'json', 'en');
    expect([canPay, own[0]]).toEqual(['20000', { name: 'House', value: '97000', divisible: true }]);
  });

  test.each(everyForm('csv', 'xlsx', 'json'))('has its heirs in %s, in %s', async (format, lang) => {
    for (const view of views) {
      const { people } = await readBack('people', view, format, lang);
      expect(
        people.map(({ name, entitlement, advance = 0 }) => [name, fraction(entitlement), Number(advance)]),
      ).toEqual(
        heirs.map(({ name, entitlement, advance }) => [name, fraction(entitlement), Number(advance)]),
      );
    }
  });
});

test.each(everyForm('csv', 'xlsx', 'json', 'ics'))(
  'a timetable has its slots in %s, in %s',
  async (format, lang) => {
    const goods = [
      {
        name: 'Early',
        room: 'Hall',
        start: '2027-03-23T05:00:00Z',
        end: '2027-03-23T06:00:00Z',
        units: 4,
        weeks: [0, 1, 3],
      },
      { name: 'Late', room: 'Lab', start: '2027-03-27T22:00:00Z', end: '2027-03-28T00:00:00Z', units: 8 },
    ];
    const session = PureSession.of(
      { Choir: values(1, 1), Chess: values(1, 1) },
      { goods, method: 'draft', ...BERLIN },
    );
    const options = { ...BERLIN, bookings: 'all' };
    const { items, bookings } = await readBack(
      'slots',
      session.start().playOut().view(),
      format,
      lang,
      options,
    );
    // A calendar's events are titled by their holders.
    expect(items).toMatchObject(
      goods.map(({ name, ...slot }) => (format === 'ics' ? slot : { name, ...slot })),
    );
    expect(bookings.map(({ holder }) => holder).sort()).toEqual(['Chess', 'Choir']);
  },
);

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
  const { items } = await readBack('items', view, 'csv', lang);
  expect(items.map(({ name }) => name)).toEqual([`Hall, ${day} 14:00–15:00`, 'Projector']);
});

test.each(everyForm('csv', 'xlsx'))('invitations have their people in %s, in %s', async (format, lang) => {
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
