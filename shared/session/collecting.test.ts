import { describe, expect, it } from 'vitest';
import { HOST, PureSession, refusalOf, values } from '../../test/support/pure-session.ts';
import { identify, invitedSeat, join, openInvitations, redeem } from './seating.ts';
import { doorView } from './view.ts';

const goods = [{ name: 'House' }, { name: 'Piano' }, { name: 'Clock' }];
const two = { Ana: values(701, '202 div', 103), Ben: values(304, 505, 606) };
const HOUR = 3_600_000;

describe('joining', () => {
  it('gives two people of one name a seat each', () => {
    const session = new PureSession({ goods });
    session.join('Sam');
    session.join('Sam');
    expect(session.view().seats).toMatchObject([
      { name: 'Sam', colour: 0 },
      { name: 'Sam (2)', colour: 1 },
    ]);
  });

  it('adds no second seat for a repeated token', () => {
    const session = new PureSession({ goods });
    const request = { name: 'Sam', tokenHash: 'same', asHost: false };
    session.record(join(session.state, request, session.context));
    expect(join(session.state, request, session.context)).toEqual([]);
  });

  it('lets only the host into a locked session, once and in plain sight', () => {
    const session = new PureSession({ goods });
    session.send(HOST, { type: 'lock', locked: true });
    expect(doorView(session.state).door).toBe('locked');
    expect(refusalOf(() => session.join('Sam'))).toBe('locked');
    session.join('Mediator', true);
    expect(session.view().seats[0].host).toBe(true);
    expect(refusalOf(() => session.join('Again', true))).toBe('forbidden');
  });

  it('has room for two in cut and choose', () => {
    const session = PureSession.of(two, { method: 'no-envy' });
    expect(refusalOf(() => session.join('Cy'))).toBe('full');
  });

  it('takes an invitation once', () => {
    const session = new PureSession({ goods, seats: [{ name: 'Ana' }] });
    expect(refusalOf(() => session.join('Sam'))).toBe('invitation-needed');
    const [{ seatId, issue }] = openInvitations(session.state);
    const invitationHash = session.context.invitationHash(seatId, issue);
    session.record(redeem(session.state, { invitationHash, tokenHash: 'ana' }));
    expect(identify(session.state, 'ana')).toEqual({ role: 'seat', seatId });
    expect(redeem(session.state, { invitationHash, tokenHash: 'ana' })).toEqual([]);
    expect(refusalOf(() => redeem(session.state, { invitationHash, tokenHash: 'other' }))).toBe(
      'invitation-used',
    );
    expect(refusalOf(() => invitedSeat(session.state, 'guess'))).toBe('bad-invitation');
  });
});

describe('a reissued seat', () => {
  it('shuts out the old token, and shows the new holder nothing of the values in any phase', () => {
    const session = PureSession.of(two, { method: 'draft', review: true });
    const [ana] = session.seatIds;
    const oldToken = session.state.seats[0].tokenHash;
    session.send(ana, {
      type: 'saveDraft',
      entries: [{ itemId: session.view().goods[0].id, valuation: { value: 999 } }],
    });
    session.send(HOST, { type: 'reissue', seatId: ana });
    const veiled = { seatId: ana, draft: {}, veiled: true, autopilot: false };
    expect(identify(session.state, oldToken)).toBeUndefined();
    expect(session.view(ana).you).toEqual(veiled);
    expect(session.start().view(ana).you).toEqual(veiled);
    expect(session.playOut().view(ana).you).toEqual(veiled);
    expect(session.view(ana)).toMatchObject({
      phase: 'review',
      notices: [{ kind: 'reissued', name: 'Ana' }],
    });
  });

  it('shows values that the new holder seals', () => {
    const session = PureSession.of(two);
    const [ana] = session.seatIds;
    session.send(HOST, { type: 'reissue', seatId: ana });
    session.send(ana, { type: 'submit', valuations: values(1, 2, 3) });
    expect(session.view(ana).you).toMatchObject({ veiled: false, valuations: values(1, 2, 3) });
  });
});

describe('editing the list', () => {
  it('keeps values on their items, asks about the change, and refuses values for the old list', () => {
    const session = PureSession.of(two, { goods });
    const [ana] = session.seatIds;
    const [house, piano] = session.view().goods;
    session.send(HOST, { type: 'editGoods', goods: [{ name: 'Car' }, piano, { ...house, name: 'Flat' }] });
    const { you, seats, listVersion, goods: now } = session.view(ana);
    expect(you.valuations).toEqual(values(0, '202 div', 701));
    expect(you.changes).toEqual({ added: [now[0].id], changed: [house.id], removed: ['Clock'] });
    expect(seats[0].submitted).toBe(false);
    expect(session.try(ana, { type: 'submit', valuations: two.Ana })).toBe('stale-list');
    expect(session.try(ana, { type: 'submit', valuations: two.Ana, listVersion: 0 })).toBe('stale-list');
    session.send(ana, { type: 'submit', valuations: values(5, 202, 701), listVersion });
    expect(session.view().seats[0].submitted).toBe(true);
  });

  it('troubles nobody over a new photo', () => {
    const session = PureSession.of(two);
    session.send(HOST, {
      type: 'editGoods',
      goods: session.view().goods.map((item) => ({ ...item, photoId: 'p' })),
    });
    expect(session.view()).toMatchObject({
      listVersion: 0,
      seats: [{ submitted: true }, { submitted: true }],
    });
  });

  it('makes money divisible for everyone', () => {
    const session = PureSession.of({ Ana: values(100) }, { goods: [{ name: 'Savings', money: true }] });
    expect(session.view(session.seatIds[0]).you.valuations).toEqual(values('100 div'));
  });

  it('cuts venue slots on quarter hours, and refuses two at once in one room', () => {
    const slot = { name: 'Early', room: 'Hall', start: '2027-03-01T09:00:00Z', end: '2027-03-01T11:00:00Z' };
    const session = new PureSession({ preset: 'venue', goods: [slot] });
    expect(session.view().goods[0].units).toBe(8);
    expect(session.try(HOST, { type: 'editGoods', goods: [slot, { ...slot, name: 'Late' }] })).toBe(
      'slots-overlap',
    );
  });
});

describe('starting', () => {
  it('waits for everyone, unless the host starts without them', () => {
    const session = PureSession.of(two);
    const cy = session.join('Cy');
    expect(session.try(HOST, { type: 'start' })).toBe('not-all-submitted');
    const { phase, outcome, notices } = session.start({ withoutMissing: true }).view(cy);
    expect(phase).toBe('done');
    expect(outcome.bundles.map(({ agent }) => agent)).toEqual(['Ana', 'Ben']);
    expect(notices).toMatchObject([{ kind: 'started-without', name: 'Cy' }]);
  });

  it('needs two people and the host', () => {
    const session = PureSession.of({ Ana: two.Ana });
    expect(session.try(HOST, { type: 'start' })).toBe('too-few-people');
    expect(session.try(session.seatIds[0], { type: 'start' })).toBe('forbidden');
    expect(session.try(HOST, { type: 'submit', valuations: two.Ana })).toBe('forbidden');
  });

  it('takes no values after the deadline until the host extends it', () => {
    const session = new PureSession({ goods, deadline: Date.UTC(2027, 0, 4, 1) });
    const ana = session.join('Ana');
    session.pass(HOUR);
    expect(session.view().deadline.passed).toBe(true);
    expect(session.try(ana, { type: 'submit', valuations: two.Ana })).toBe('deadline-passed');
    session.send(HOST, { type: 'setDeadline', deadline: session.now + HOUR });
    expect(session.try(ana, { type: 'submit', valuations: two.Ana })).toBe('accepted');
  });

  it('can be undone by reopening, and nobody enters anything again', () => {
    const session = PureSession.of(two).start();
    session.send(HOST, { type: 'reopen' });
    const { phase, outcome, notices, you } = session.view(session.seatIds[1]);
    expect({ phase, outcome, valuations: you.valuations }).toEqual({
      phase: 'collecting',
      valuations: two.Ben,
    });
    expect(notices).toMatchObject([{ kind: 'reopened' }]);
    expect(session.start().view().phase).toBe('done');
  });
});

describe('an address for a mail merge', () => {
  it('goes with the unused invitation, and into no view', () => {
    const session = new PureSession({ goods: [{ name: 'Hall' }] });
    session.send(HOST, { type: 'invite', seats: [{ name: 'Chess club', email: 'chess@example.org' }] });
    expect(openInvitations(session.state)).toMatchObject([{ email: 'chess@example.org' }]);
    expect(JSON.stringify([session.view(), session.view(session.seatIds[0])])).not.toContain('chess@');
  });
});

describe('a draft that would need too many pieces', () => {
  it.each([
    { count: 13, profile: Array.from({ length: 48 }, (_, stretch) => stretch + 1) },
    { count: 35, profile: undefined },
  ])('is refused at the start for $count people, and another method can be chosen', ({ count, profile }) => {
    const valuations = Array.from({ length: 1000 }, () => ({ value: 1, divisible: true, profile }));
    const people = Object.fromEntries(Array.from({ length: count }, (_, seat) => [`P${seat}`, valuations]));
    const session = PureSession.of(people, { method: 'draft' });
    expect(session.try(HOST, { type: 'start' })).toBe('too-large');
    session.send(HOST, { type: 'configure', method: 'maximin' });
    expect(session.try(HOST, { type: 'start' })).toBe('accepted');
  });
});
