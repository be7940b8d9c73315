import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { request, type Person } from '../support/client.ts';
import { PROVIDERS } from '../support/server.ts';
import { connect, join, session, testServer, throughReconnection } from '../support/server-fixtures.ts';

const NAMES = ['Ana', 'Ben', 'Cyril'];
const VALUES = [
  [71_830_459, 23_905_117, 48_211_963, 9_377_041],
  [64_019_387, 37_552_801, 18_463_229, 29_740_613],
  [55_128_773, 41_687_309, 12_094_571, 33_816_947],
];
const drafted = (person: number) => 86_420_001 + 1000 * person;
const weight = (person: number) => 97_531_001 + 1000 * person;

const GOODS = [9, 10, 11, 12].map((hour) => ({
  name: `Hall at ${hour}`,
  units: 4,
  start: new Date(Date.UTC(2027, 2, 1, hour)).toISOString(),
  end: new Date(Date.UTC(2027, 2, 1, hour + 1)).toISOString(),
}));

function valuationsOf(person: number) {
  const valuations = VALUES[person].map((value) => ({ value, divisible: false }));
  return valuations.with(person, {
    ...valuations[person],
    divisible: true,
    profile: [weight(person), 90_000_000],
  });
}

/** A person's own numbers, and those that the server works out from them. */
function secretsOf({ view: { you } }: Person, person: number) {
  const derived = [you.share.low, you.share.high, you.utility].map((text) => text.split('/')[0]);
  return [...VALUES[person], drafted(person), weight(person), ...derived]
    .map(String)
    .filter((text) => text.length > 6);
}

/** Everything that a token can get: a fresh connection's whole view, each export, and some refusals. */
async function fetchAll(url: string, code: string, { token }: Person) {
  const tab = await connect(url, token, { patches: false, record: true });
  await tab.send({ type: 'answer', questionId: 'wrong', answer: {} });
  await tab.send({ type: 'submit', valuations: [] });
  tab.close();
  const paths = [
    'export.json',
    'export.csv',
    'export.ics?scope=all',
    'invitations',
    `join/${code}`,
    'export.xlsx',
  ];
  const replies = await Promise.all(paths.map((path) => request(url, `/api/${path}`, { token })));
  const sheets = Object.values(unzipSync(replies.pop()!.bytes)).map((part) => strFromU8(part));
  return [...tab.frames, ...sheets, ...replies.map(({ bytes }) => bytes.toString())];
}

describe.each(PROVIDERS)('private values, on %s', (provider) => {
  it.each(['best', 'maximin', 'no-envy', 'draft'])('reach nobody else in %s', async (method) => {
    const server = await testServer({ provider, settings: { logLevel: 'debug' } });
    const { url } = server;
    const { code, host } = await session(url, {}, { method, goods: GOODS, review: true }, { record: true });
    const seats: Person[] = [];
    for (const name of NAMES.slice(0, method === 'no-envy' ? 2 : 3)) {
      seats.push(await join(url, code, name, { record: true }));
    }
    const everyone = [host, ...seats];
    const look = () =>
      Promise.all(everyone.map(async (each) => each.frames.push(...(await fetchAll(url, code, each)))));

    for (const [person, seat] of seats.entries()) {
      const entries = [{ itemId: seat.view.goods[0].id, valuation: { value: drafted(person) } }];
      await seat.do({ type: 'saveDraft', entries });
    }
    await look();
    for (const [person, seat] of seats.entries()) {
      expect(await seat.try({ type: 'submit', valuations: [{ value: -drafted(person) }] })).toBe(
        'bad-request',
      );
      await seat.do({ type: 'submit', valuations: valuationsOf(person) });
    }
    await host.do({ type: 'start' });
    await host.until((view) => view.waiting ?? view.outcome);
    await throughReconnection(everyone, () => server.restart());
    await look();
    await Promise.all(seats.map((seat) => seat.followAdvice().until((view) => view.phase === 'review')));
    await look();
    for (const seat of seats) await seat.do({ type: 'accept', revision: 0 });
    await Promise.all(everyone.map((each) => each.until((view) => view.phase === 'done')));
    await look();

    const log = server.logs.join('\n');
    expect(log).toContain('/join/:code');
    seats.forEach((seat, person) => {
      const secrets = secretsOf(seat, person);
      const foundIn = (text: string) => secrets.filter((secret) => text.includes(secret));
      expect(foundIn(seat.frames.join())).toEqual(secrets);
      const others = everyone.filter((each) => each !== seat).flatMap(({ frames }) => frames);
      // A cut point is public, and its exact fraction may be made of the cutter's values.
      const shown = others
        .join()
        .replace(/\b(\d+)\/(\d+)\b/g, (text, top, bottom) => (BigInt(top) < BigInt(bottom) ? '' : text));
      expect(foundIn(shown)).toEqual([]);
      expect(foundIn(log)).toEqual([]);
      for (const other of everyone) expect(other.frames.join()).not.toContain(seat.token);
    });
    for (const secret of [code, ...NAMES, ...everyone.map(({ token }) => token.split('.')[1])]) {
      expect(log).not.toContain(secret);
    }
  });
});
