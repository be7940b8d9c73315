// Long messages and long decisions are divided, or moved to another thread. Nobody may notice anything but the wait.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { sessionKind } from '../../server/sessions/kind.ts';
import { LIMITS } from '../../shared/limits.ts';
import { request } from '../support/client.ts';
import { PROVIDERS } from '../support/server-database.ts';
import { connect, PAIR, PATIENTLY, refusal, session, testServer } from '../support/server-fixtures.ts';

/** Over a megabyte, in characters of one to four bytes. */
const longGoods = Array.from({ length: LIMITS.goods }, (_, place) => ({
  name: `Item ${place}`,
  description: 'aé語🎹'.repeat(LIMITS.descriptionLength / 5),
}));

describe('a long message', () => {
  it('is not overtaken by the short one after it, and is answered as a short one would be', async () => {
    const { url } = await testServer();
    const { host } = await session(url, PAIR);
    const [long, refused, short] = await Promise.all([
      host.send({ type: 'editGoods', goods: longGoods, colour: 'red' }),
      host.send({ type: 'editGoods', goods: [...longGoods.slice(1), { name: '' }] }),
      host.send({ type: 'editGoods', goods: [{ name: 'Last' }] }),
    ]);
    expect(long).toMatchObject({ ok: true, ignored: ['colour'] });
    expect(refused.error).toEqual({
      code: 'bad-request',
      key: 'invalidInput',
      message: 'goods[999].name: must not be empty',
      params: { detail: 'goods[999].name: must not be empty' },
    });
    expect(short.version).toBeGreaterThan(long.version);
    expect((await host.until(({ version }) => version >= short.version)).goods).toMatchObject([
      { name: 'Last' },
    ]);
  });

  it('is refused if it is not JSON, or is an answer that no question can have', async () => {
    const { url } = await testServer();
    const body = JSON.stringify({ title: 'Cut short', goods: longGoods }).slice(0, -1);
    expect(await request(url, '/api/sessions', { body })).toMatchObject(refusal(400, 'bad-request'));
    const { seats } = await session(url, PAIR);
    const answer = { first: Array.from({ length: 50_000 }, () => 0) };
    const { error } = await seats[0].send({ type: 'answer', questionId: 'any', answer });
    expect(error.message).toBe('answer: is too large');
  });
});

it.each(['websocket', 'polling'])('a large view and a large patch arrive whole by %s', async (transport) => {
  const { url } = await testServer();
  const goods = longGoods.map((good) => ({ ...good, name: good.name.padEnd(LIMITS.nameLength, '語') }));
  const { host } = await session(url, {}, { goods });
  const tab = await connect(url, host.token, { transports: [transport] });
  expect(tab.view.goods).toMatchObject(goods);
  const { version } = await host.do({ type: 'editGoods', goods: host.view.goods.toReversed() });
  expect((await tab.until((view) => view.version >= version)).goods).toMatchObject(goods.toReversed());
});

describe.each(PROVIDERS)('a long decision, on %s', (provider) => {
  /** Locks the session, but goes on deciding until it is told to stop. */
  async function endlessDecision(server, code: string) {
    const stream = await server.running.hub.open(sessionKind, code);
    const decision = { seen: [] as number[], mayEnd: false, stream };
    const version: Promise<number> = stream.submit(function* (state) {
      decision.seen.push(state.version);
      while (!decision.mayEnd) yield;
      return [{ type: 'lockSet', locked: true }];
    });
    await expect.poll(() => decision.seen, PATIENTLY).toHaveLength(1);
    return Object.assign(decision, { version });
  }

  it('lets other sessions commit meanwhile, and keeps its place in its own', async () => {
    const server = await testServer({ provider });
    const [slow, other] = [await session(server.url, PAIR), await session(server.url, PAIR)];
    const decision = await endlessDecision(server, slow.code);
    const unlocked = slow.host.do({ type: 'lock', locked: false });
    expect((await other.host.do({ type: 'configure', title: 'Served' })).title).toBe('Served');
    decision.mayEnd = true;
    expect(await unlocked).toMatchObject({ locked: false, version: (await decision.version) + 1 });
  });

  it('is made again if the log moves on during a break', async () => {
    const server = await testServer({ provider });
    const { code, host } = await session(server.url, PAIR);
    const decision = await endlessDecision(server, code);
    const [before] = decision.seen;
    await server.database.query(
      `INSERT INTO "Event" ("streamId", "seq", "body", "stamp")
       VALUES ('${code}', ${before + 1}, '{"type":"lockSet","locked":false}', 7)`,
    );
    await decision.stream.catchUp();
    decision.mayEnd = true;
    expect(await decision.version).toBe(before + 2);
    expect(decision.seen).toEqual([before, before + 1]);
    expect((await host.until(({ version }) => version === before + 2)).locked).toBe(true);
  });
});

it.each(PROVIDERS)(
  'on %s, a deletion is acknowledged though a read finds the log gone first',
  async (provider) => {
    const server = await testServer({ provider });
    const { code, host } = await session(server.url, PAIR);
    const stream = await server.running!.hub.open(sessionKind, code);
    const deleted = host.try({ type: 'delete' });
    while (!stream.deleted) await nextTurn().then(() => stream.catchUp());
    expect(await deleted).toBe('accepted');
  },
);
