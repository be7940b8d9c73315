import { describe, expect, it } from 'vitest';
import { HOST, PureSession, values } from '../../test/support/pure-session.ts';

/** Ana holds item 0, Ben item 1 and Cy item 2. Nobody wants item 3. */
function reviewing(plan = {}) {
  const people = { Ana: values('9 div', 1, 1, 0), Ben: values('1 div', 9, 1, 0), Cy: values(1, 1, 9, 0) };
  return PureSession.of(people, { review: true, ...plan }).start();
}

const move = (good, giver, receiver, from = '0', to = '1') => ({ good, from, to, giver, receiver });
const holdings = (session) =>
  session.view().result.allocation.bundles.map((bundle) => bundle.map(({ good }) => good));
const statuses = (session) => session.view().result.proposals.map(({ status }) => status);
const yes = (proposalId) => ({ type: 'respond', proposalId, accept: true });

function propose(session, who, ...transfers) {
  session.send(who, { type: 'propose', transfers });
  return session.view().result.proposals.at(-1).id;
}

describe('proposals', () => {
  it('take effect only once everyone they touch has accepted', () => {
    const session = reviewing();
    const [ana, ben, cy] = session.seatIds;
    const id = propose(session, HOST, move(0, ana, ben), move(1, ben, ana));
    expect(session.try(cy, yes(id))).toBe('forbidden');
    session.send(ana, yes(id));
    expect(holdings(session)).toEqual([[0], [1], [2]]);
    session.send(ben, yes(id));
    expect(holdings(session)).toEqual([[1], [0], [2]]);
  });

  it('can hand over part of an item', () => {
    const session = reviewing();
    const [ana, ben] = session.seatIds;
    session.send(ben, yes(propose(session, ana, move(0, ana, ben, '2/3', '1'))));
    expect([ana, ben].map((id) => session.view(id).you.utility)).toEqual(['6', '28/3']);
  });

  it('are overtaken by a change to the same piece, and by no other', () => {
    const session = reviewing();
    const [ana, ben, cy] = session.seatIds;
    const first = propose(session, ana, move(0, ana, ben));
    const colliding = propose(session, ana, move(0, ana, cy, '0', '1/2'));
    propose(session, ben, move(1, ben, cy));
    session.send(ben, yes(first));
    expect(statuses(session)).toEqual(['applied', 'overtaken', 'open']);
    expect(session.try(cy, yes(colliding))).toBe('stale-proposal');
  });

  it('can be declined, and withdrawn only by their maker or the host', () => {
    const session = reviewing();
    const [ana, ben] = session.seatIds;
    session.send(ben, { ...yes(propose(session, ana, move(1, ben, ana))), accept: false });
    const proposalId = propose(session, ana, move(1, ben, ana));
    expect(session.try(ben, { type: 'withdraw', proposalId })).toBe('forbidden');
    session.send(ana, { type: 'withdraw', proposalId });
    expect(statuses(session)).toEqual(['declined', 'withdrawn']);
  });

  it('cannot make a piece out of nothing', () => {
    const session = reviewing();
    const [ana, ben, cy] = session.seatIds;
    const refusal = (...transfers) => session.try(ana, { type: 'propose', transfers });
    expect(refusal(move(1, ana, ben))).toBe('stale-proposal');
    expect(refusal(move(0, ana, ben), move(0, ana, cy, '0', '1/2'))).toBe('stale-proposal');
    expect(refusal(move(0, ana, ben, '1/2', '3/2'))).toBe('bad-proposal');
    expect(refusal(move(0, ana, 'stranger'))).toBe('bad-proposal');
    expect(refusal(move(9, ana, ben))).toBe('bad-proposal');
  });

  it('give a free slot to whoever asks, but a set-aside item only if all agree', () => {
    const [venue, estate] = [reviewing({ preset: 'venue' }), reviewing({ preset: 'estate' })];
    for (const session of [venue, estate])
      propose(session, session.seatIds[0], move(3, null, session.seatIds[0]));
    expect(statuses(venue)).toEqual(['applied']);
    expect(estate.view().result.proposals[0]).toMatchObject({ status: 'open', needs: estate.seatIds });
  });

  it('come from the server when a live method leaves room to help someone and harm nobody', () => {
    const session = PureSession.of(
      { Ana: values(9, 1), Ben: values(1, 9) },
      { method: 'draft', review: true },
    ).start();
    const [ana, ben] = session.seatIds;
    const questionId = session.view().waiting.stepId;
    session.send(ana, { type: 'answer', questionId, answer: { good: 1 } });
    session.send(ben, { type: 'answer', questionId, answer: { good: 0 } });
    session.work();
    const [offer] = session.view().result.proposals;
    expect(offer.by).toBe('server');
    for (const id of [ana, ben]) session.send(id, yes(offer.id));
    expect(holdings(session)).toEqual([[0], [1]]);
  });

  it('are accepted by a computer player only if it loses nothing', () => {
    const seats = [{ name: 'Robot', computer: true, valuations: values(1, 9) }];
    const session = PureSession.of({ Ana: values(9, 1) }, { seats, review: true }).start();
    const [robot, ana] = session.seatIds;
    propose(session, ana, move(1, robot, ana));
    propose(session, ana, move(0, ana, robot));
    expect(statuses(session)).toEqual(['declined', 'applied']);
    session.send(ana, { type: 'accept', revision: 1 });
    expect(session.view().ending.kind).toBe('agreed');
  });
});

describe('agreeing', () => {
  it('starts again after any change, and ends the session when all have accepted', () => {
    const session = reviewing();
    const [ana, ben, cy] = session.seatIds;
    session.send(cy, { type: 'accept', revision: 0 });
    session.send(ben, yes(propose(session, ana, move(0, ana, ben))));
    expect(session.view().result.acceptances).toEqual([]);
    expect(session.try(cy, { type: 'accept', revision: 0 })).toBe('stale-split');
    for (const id of session.seatIds) session.send(id, { type: 'accept', revision: 1 });
    expect(session.view()).toMatchObject({ phase: 'done', ending: { kind: 'agreed', at: session.now } });
    expect(session.try(HOST, { type: 'reopen' })).toBe('wrong-phase');
  });

  it.each([
    ['estate', 'closed'],
    ['venue', 'published'],
  ])('is not claimed when the host ends a %s session', (preset, kind) => {
    const session = reviewing({ preset });
    session.send(HOST, { type: 'close' });
    expect(session.view()).toMatchObject({ phase: 'done', ending: { kind } });
  });
});

describe('erasing', () => {
  it('keeps the agreement, which needs nothing private to be read back', () => {
    const session = reviewing({ method: 'draft' }).playOut();
    const [ana] = session.seatIds;
    expect(session.try(HOST, { type: 'erase' })).toBe('wrong-phase');
    for (const id of session.seatIds) session.send(id, { type: 'accept', revision: 0 });
    const before = session.view(ana);
    session.send(HOST, { type: 'erase' });
    const you = { seatId: ana, draft: {}, veiled: false, autopilot: false };
    const after = { ...before, version: before.version + 1, erased: true, you };
    expect(session.view(ana)).toEqual(after);
    session.restart({ withoutSecrets: true });
    expect(session.view(ana)).toEqual(after);
  });
});
