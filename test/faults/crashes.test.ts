import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { request, type Person } from '../support/client.ts';
import { values } from '../support/pure-session.ts';
import { PROVIDERS } from '../support/server.ts';
import {
  closing,
  GOODS,
  nextMove,
  PAIR,
  playOut,
  refusal,
  session,
  testServer,
  throughReconnection,
} from '../support/server-fixtures.ts';
import { Relay } from '../support/server-relay.ts';

describe.each(PROVIDERS)('on %s', (provider) => {
  it('kill -9 right after an acknowledgement, in each phase, loses nothing and repeats nothing', async () => {
    const server = await testServer({ provider, process: true });
    const table = await session(server.url, PAIR, { method: 'no-envy', review: true });
    const {
      code,
      host,
      seats: [ana, ben],
    } = table;
    async function killAfter(person: Person, body: object, id: string) {
      const reply = await person.send({ ...body, id });
      await throughReconnection([host, ana, ben], () => server.restart());
      expect(person.view.version).toBeGreaterThanOrEqual(reply.version);
      expect(await person.send({ ...body, id })).toEqual({ ok: true, version: reply.version });
      expect((await server.events(code)).filter(({ commandId }) => commandId === id)).toHaveLength(1);
    }

    await killAfter(ana, { type: 'submit', valuations: values(5, '6 div', 7) }, 'collecting');
    expect(ana.view.you.valuations).toEqual(values(5, '6 div', 7));
    await killAfter(host, { type: 'start' }, 'solving');
    const { mover, command } = await nextMove(table);
    await killAfter(mover, command, 'playing');
    const { outcome } = await playOut(table);
    await killAfter(ana, { type: 'accept', revision: 0 }, 'review');
    await killAfter(ben, { type: 'accept', revision: 0 }, 'done');
    expect(host.view).toMatchObject({ phase: 'done', ending: { kind: 'agreed' }, outcome });
  });
});

// Only Linux can limit the size of a running process's files.
it.runIf(process.platform === 'linux')(
  'a full disk refuses commands, shows none, and is recovered from',
  async () => {
    const server = await testServer({ process: true });
    const table = await session(server.url, PAIR);
    const limitFiles = (size: number | string) =>
      execFileSync('prlimit', [`--pid=${server.child!.pid}`, `--fsize=${size}:`]);
    const { version } = await table.host.do({ type: 'lock', locked: true });
    const command = { id: 'again', type: 'submit', valuations: values(777_000_777, 2, 3) };

    limitFiles(statSync(`${server.database.file}-wal`).size);
    expect(await table.seats[0].try(command)).toBe('unavailable');
    expect(await table.host.try({ type: 'start' })).toBe('unavailable');
    const creating = await request(server.url, '/api/sessions', { body: { title: 'Full', goods: GOODS } });
    expect(creating).toMatchObject(refusal(503, 'unavailable'));
    expect(table.host.view.version).toBe(version);
    expect(table.seats[0].view.you.valuations).toEqual(PAIR.Ana);

    limitFiles('unlimited');
    expect(await table.seats[0].send(command)).toEqual({ ok: true, version: version + 1 });
    expect((await playOut(table)).phase).toBe('done');
    await server.kill();
    expect(await server.events(table.code)).toHaveLength(table.host.view.version);
    expect(server.logs.join()).toContain('A commit failed');
    expect(server.logs.join()).not.toContain('777000777');
  },
);

it('a session completes through a proxy that refuses WebSocket upgrades', async () => {
  const server = await testServer();
  const proxy = closing(await Relay.to(server.url));
  proxy.refuses = (chunk) => /^upgrade: websocket/im.test(chunk.toString());
  const options = { transports: ['websocket', 'polling'], tryAllTransports: true };
  const table = await session(proxy.via(server.url), PAIR, { method: 'maximin' }, options);
  expect((await playOut(table)).phase).toBe('done');
  expect(table.host.socket.io.engine.transport.name).toBe('polling');
});
