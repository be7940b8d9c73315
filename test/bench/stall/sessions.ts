// Plain sessions: the longest texts and numbers, the most people, and the largest proposals.
import { LIMITS } from '../../../shared/limits.ts';
import type { Person } from '../../support/client.ts';
import * as largest from './largest.ts';
import { many, type Meter, type Step } from './meter.ts';

export const TABLES = ['json', 'csv', 'xlsx'];

export async function joinAll(meter: Meter, code: string, count: number) {
  const join = async (place: number) =>
    meter.connect((await meter.api(`join/${code}`, { body: { name: `Person ${place}` } })).token);
  return Promise.all(many(count, join));
}

async function sealed(meter: Meter, plan: object, people: number, valuesOf: (person: number) => object[]) {
  const { code, hostToken } = await meter.api('sessions', {
    body: { title: 'Large', review: true, ...plan },
  });
  const [host, seats] = [await meter.connect(hostToken), await joinAll(meter, code, people)];
  for (const [person, seat] of seats.entries())
    await meter.do(seat, { type: 'submit', valuations: valuesOf(person) });
  return { host, seats };
}

export async function start(meter: Meter, host: Person, fields = {}) {
  await meter.do(host, { type: 'start', ...fields });
  await meter.untilSolved(host);
}

export async function playOut(meter: Meter, host: Person) {
  while (!host.view.result) {
    const { waiting, version } = host.view;
    if (waiting)
      await meter.acceptedOrRefused(host, { type: 'playFor', stepId: waiting.stepId, always: true });
    await host.until((view) => view.version > version);
    await meter.untilSolved(host);
  }
}

export async function* longest(meter: Meter): AsyncGenerator<Step> {
  const [goods, valuations] = [largest.longGoods(), largest.longValuations(0)];
  let ticket, host: Person, seats: Person[];
  yield [
    'create, with the longest items',
    async () =>
      (ticket = await meter.api('sessions', {
        body: { title: 'Long', goods, review: true, method: 'no-envy' },
      })),
  ];
  yield ['connect', async () => (host = await meter.connect(ticket.hostToken, false))];
  seats = await joinAll(meter, ticket.code, 2);
  yield ['editGoods', () => meter.do(host, { type: 'editGoods', goods: host.view.goods.toReversed() })];
  const { listVersion } = host.view;
  const entries = host.view.goods.map(({ id }, good) => ({ itemId: id, valuation: valuations[good] }));
  yield [
    'saveDraft, with the longest numbers and profiles',
    () => meter.do(seats[0], { type: 'saveDraft', entries }),
  ];
  yield ['submit, with the same', () => meter.do(seats[0], { type: 'submit', valuations, listVersion })];
  for (let again = 1; again <= 5; again++)
    await meter.do(seats[1], { type: 'submit', valuations: largest.longValuations(again), listVersion });
  yield ['start cut and choose', () => start(meter, host)];
  yield ['playFor, to the result', () => playOut(meter, host)];
  yield* meter.exports(() => seats[0].token, TABLES, 'for a person');
  await meter.restart();
  yield ['load its log of 30 MB', () => meter.connect(seats[0].token)];
  host = await meter.connect(ticket.hostToken);
  await meter.do(host, { type: 'close' });
  yield ['erase', () => meter.do(host, { type: 'erase' })];
  yield ['delete', () => meter.do(host, { type: 'delete' })];
}

export async function* crowded(meter: Meter): AsyncGenerator<Step> {
  const { code, hostToken: token } = await meter.api('sessions', {
    body: { title: 'Crowd', goods: largest.shortGoods(), review: true },
  });
  const host = await meter.connect(token);
  const invited = many(LIMITS.people, (place) => ({ name: largest.longName(place) }));
  const order = (type: string, fields = {}): Step => [type, () => meter.do(host, { type, ...fields })];
  yield order('invite', { seats: invited });
  for (const route of ['invitations', 'invitations.csv', 'invitations.xlsx'])
    yield [route, () => meter.api(route, { token })];
  yield order('reissue', { seatId: host.view.seats[0].id });
  yield order('removeSeat', { seatId: host.view.seats[0].id });
  let seats: Person[];
  const redeem = async ({ invitation }) => {
    await meter.api('invitations/preview', { body: { invitation } });
    return meter.connect((await meter.api('invitations/redeem', { body: { invitation } })).token);
  };
  const { invitations } = await meter.api('invitations', { token });
  yield [
    'everyone redeems an invitation and connects at once',
    async () => (seats = await Promise.all(invitations.map(redeem))),
  ];
  seats.push(...(await joinAll(meter, code, 1)));
  const everyone = (command: (person: number) => any) =>
    Promise.all(seats.map((seat, person) => meter.do(seat, command(person))));
  const submitAll = () =>
    everyone((person) => ({ type: 'submit', valuations: largest.plainValuations(person) }));
  yield ['everyone submits at once', submitAll];
  yield order('editGoods', { goods: host.view.goods.toReversed() });
  yield order('editSeat', { seatId: seats[0].seatId, entitlement: 2 });
  yield order('configure', { title: 'Crowded' });
  yield order('lock', { locked: true });
  yield order('setDeadline', { deadline: Date.now() + largest.HOUR });
  yield ['start the best split, and stopSearch', () => start(meter, host)];
  yield* meter.exports(() => token, TABLES, 'for the host');
  const { revision } = host.view.result;
  yield ['accept', () => meter.do(seats[0], { type: 'accept', revision })];
  yield ['unaccept', () => meter.do(seats[0], { type: 'unaccept' })];
  yield [
    'all but one accept at once',
    () => Promise.all(seats.slice(1).map((seat) => meter.do(seat, { type: 'accept', revision }))),
  ];
  yield order('reopen');
}

export function live(method: string, people: number, valuesOf = largest.contestedValuations) {
  return async function* (meter: Meter): AsyncGenerator<Step> {
    const plan = { method, goods: largest.shortGoods(), stepSeconds: 3600 };
    const { host, seats } = await sealed(meter, plan, people, valuesOf);
    yield ['start', () => start(meter, host)];
    const { version } = await host.until((view) => view.waiting);
    await Promise.all(seats.map((seat) => seat.until((view) => view.version >= version)));
    const answer = (seat: Person, { id, recommended }) =>
      meter.do(seat, { type: 'answer', questionId: id, answer: recommended });
    const asked = seats.filter(({ view }) => view.you.question);
    yield [
      'answer, by all who are asked',
      () => Promise.all(asked.map((seat) => answer(seat, seat.view.you.question))),
    ];
    yield ['pause', () => meter.do(host, { type: 'pause', paused: true })];
    await meter.do(host, { type: 'pause', paused: false });
    yield ['addTime', () => meter.do(host, { type: 'addTime', seconds: 60 })];
    yield ['autopilot', () => meter.do(seats[0], { type: 'autopilot', on: true })];
    await meter.restart();
    let returned: Person;
    yield ['load in mid-game', () => meter.connect(seats[1].token)];
    returned = await meter.connect(host.token);
    yield ['playFor, to the result', () => playOut(meter, returned)];
    yield* meter.exports(() => seats[1].token, ['json'], 'for a person');
    await meter.restart();
    yield ['load with the result', () => meter.connect(seats[1].token)];
  };
}

export async function* proposals(meter: Meter): AsyncGenerator<Step> {
  const valuesOf = (person: number) =>
    largest.longValuations(person, 2).map((each, good) => ({ ...each, value: +(good === person) }));
  const {
    host,
    seats: [ana, ben],
  } = await sealed(meter, { goods: largest.shortGoods(2) }, 2, valuesOf);
  await start(meter, host);
  const [giver, receiver] = [ana.seatId, ben.seatId];
  const pieces = (count: number, point: (part: number, parts: number) => string) =>
    many(count, (piece) => ({
      good: 0,
      from: point(2 * piece, 2 * count),
      to: point(2 * piece + 1, 2 * count),
      giver,
      receiver,
    }));
  const kinds = {
    'the most pieces': pieces(LIMITS.transfers, (part, parts) => `${part}/${parts}`),
    'the longest fractions': pieces(200, largest.longPoint),
  };
  for (const [kind, transfers] of Object.entries(kinds)) {
    const open = async () => {
      await host.until(({ version }) => version >= ana.view.version);
      return host.view.result.proposals.find(({ status }) => status === 'open')?.id;
    };
    yield [`propose ${kind}`, () => meter.acceptedOrRefused(ana, { type: 'propose', transfers })];
    const first = await open();
    if (!first) continue;
    yield ['withdraw that', () => meter.do(ana, { type: 'withdraw', proposalId: first })];
    await meter.do(ana, { type: 'propose', transfers });
    const proposalId = await open();
    yield ['respond to that', () => meter.do(ben, { type: 'respond', proposalId, accept: true })];
    yield* meter.exports(() => ben.token, TABLES, 'after that');
    await meter.do(host, { type: 'reopen' });
    await start(meter, host);
  }
}

export async function* calendars(meter: Meter): AsyncGenerator<Step> {
  const weeks = many(LIMITS.weeks, (week) => week);
  const first = Date.UTC(2027, 0, 4, 9);
  const terms = {
    'the most weekly slots': many(LIMITS.goods, (slot) => ({
      name: `Slot ${slot}`,
      room: `Room ${slot % 50}`,
      weeks,
      ...largest.slotAt(first + Math.floor(slot / 50) * largest.HOUR),
    })),
    'slots in 2027 and 9027': [2027, 9027].map((year) => ({
      name: `${year}`,
      ...largest.slotAt(Date.UTC(year, 0, 4)),
    })),
  };
  for (const [term, goods] of Object.entries(terms)) {
    const plan = { preset: 'venue', timeZone: 'Europe/London', goods };
    let refusal;
    yield [
      `create, with ${term}`,
      async () => (refusal = await meter.servedOrRefused('sessions', { body: { title: 'Term', ...plan } })),
    ];
    if (refusal) continue;
    const { host } = await sealed(meter, plan, 2, (person) => largest.plainValuations(person, goods.length));
    yield ['start', () => start(meter, host)];
    for (const format of [...TABLES, 'ics']) {
      yield [`export.${format}`, () => meter.servedOrRefused(`export.${format}`, { token: host.token })];
    }
  }
}
