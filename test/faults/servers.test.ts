import { describe, expect, it } from 'vitest';
import { api, request } from '../support/client.ts';
import { ManualClock, POSTGRES, type ServerOptions } from '../support/server.ts';
import {
  closing,
  connect,
  doomedTo,
  FAULTY_WORKERS,
  GOODS,
  join,
  PAIR,
  PATIENTLY,
  playOut,
  session,
  startPlaying,
  testDatabase,
  testServer,
} from '../support/server-fixtures.ts';
import { Relay } from '../support/server-relay.ts';

/** Both start at once, so they also race to migrate. */
async function twoServers(first: ServerOptions = {}, second = first) {
  const database = await testDatabase('postgresql');
  return Promise.all([first, second].map((options) => testServer({ ...options, database })));
}

/** The host and Ana are on the first server, and Ben on the second. */
async function splitSession(one: string, other: string, plan: object) {
  const table = await session(one, { Ana: PAIR.Ana }, plan);
  const ben = await join(other, table.code, 'Ben');
  await ben.do({ type: 'submit', valuations: PAIR.Ben });
  return { ...table, ben, seats: [...table.seats, ben] };
}

const online = (view) => view.seats.map((seat) => seat.online).join();

describe.runIf(POSTGRES)('two servers on one PostgreSQL', () => {
  it('share a session, its presence and its deletion', async () => {
    const [one, other] = await twoServers();
    const table = await splitSession(one.url, other.url, { method: 'draft' });
    const { host, ben } = table;
    await Promise.all([host, ben].map((person) => person.until((view) => online(view) === 'true,true')));
    expect((await playOut(table)).outcome).toEqual(ben.view.outcome);
    table.seats[0].close();
    await ben.until((view) => online(view) === 'false,true');
    await host.do({ type: 'erase' });
    expect((await ben.until((view) => view.erased)).you.valuations).toBeUndefined();
    await host.send({ type: 'delete' });
    expect(await ben.untilEnded()).toMatchObject({ code: 'bad-token' });
  });

  it('count every command of a race, and a command sent to both only once', async () => {
    const servers = await twoServers();
    const { code, host } = await session(servers[0].url, {}, { goods: GOODS });
    const names = Array.from({ length: 30 }, (_, place) => `Heir ${place}`);
    const seats = await Promise.all(names.map((name, place) => join(servers[place % 2].url, code, name)));
    await Promise.all(seats.map((seat) => seat.do({ type: 'submit', valuations: PAIR.Ana })));
    const hosts = [host, await connect(servers[1].url, host.token)];
    const replies = await Promise.all(
      hosts.map((each) => each.send({ id: 'once', type: 'lock', locked: true })),
    );
    expect(replies).toEqual(hosts.map(() => ({ ok: true, version: 62 })));
    expect(await servers[0].events(code)).toHaveLength(62);
  });

  it('play a class whose students are on both', async () => {
    const servers = await twoServers();
    const body = { title: 'Hall', method: 'maximin', goods: GOODS, tableSize: 2 };
    const { code, hostToken } = await api(servers[0].url, 'classes', { body });
    const students = await Promise.all(
      [0, 1, 2, 3, 4, 5].map((place) => join(servers[place % 2].url, code, `S${place}`)),
    );
    for (const student of students) await student.do({ type: 'submit', valuations: PAIR.Ana });
    await (await connect(servers[1].url, hostToken)).do({ type: 'start' });
    const views = await Promise.all(
      students.map((student) => student.followAdvice().until((view) => view.outcome)),
    );
    expect(views.map(({ outcome }) => outcome.bundles.length)).toEqual([2, 2, 2, 2, 2, 2]);
  });

  it('let a timer take effect once, though it rings on both', async () => {
    const clock = new ManualClock();
    const [one, other] = await twoServers({ clock });
    const table = await splitSession(one.url, other.url, { method: 'no-envy', stepSeconds: 30 });
    const { waiting } = await startPlaying(table);
    await table.ben.until((view) => view.waiting);
    clock.advance(30_000);
    await table.ben.until((view) => view.waiting.stepId !== waiting.stepId);
    await table.host.do({ type: 'pause', paused: true });
    expect((await one.events(table.code)).filter(({ by }) => by === 'timer')).toHaveLength(1);
  });

  it('carry on when one is killed: its people go offline, move over, and its timers ring', async () => {
    const clock = new ManualClock(Date.now());
    const [doomed, survivor] = await twoServers({ process: true }, { clock });
    const table = await splitSession(doomed.url, survivor.url, { method: 'maximin' });
    const timed = await session(doomed.url, PAIR, { method: 'no-envy', stepSeconds: 600 });
    await Promise.all([table, timed].map(startPlaying));
    await table.ben.until((view) => online(view) === 'true,true');
    await doomed.kill();

    await table.ben.until((view) => online(view) === 'false,true');
    const [host, ana] = await Promise.all(
      [table.host, table.seats[0]].map(({ token }) => connect(survivor.url, token)),
    );
    expect((await playOut({ host, seats: [ana, table.ben] })).result.guaranteeHeld).toBe(true);
    clock.advance(3_600_000);
    await expect
      .poll(async () => (await survivor.events(timed.code)).some(({ by }) => by === 'timer'), PATIENTLY)
      .toBe(true);
  });

  it('leave a search to the server that runs it, and pick it up when that one has gone', async () => {
    const [busy, idle] = await twoServers({ workers: FAULTY_WORKERS }, {});
    const { code, host, ben } = await splitSession(busy.url, idle.url, doomedTo('Endless'));
    await host.do({ type: 'start' });
    expect((await ben.until((view) => view.search?.progress)).phase).toBe('solving');
    await busy.stop();
    await ben.until((view) => view.phase === 'done');
    expect((await idle.events(code)).filter(({ type }) => type === 'concluded')).toHaveLength(1);
  });

  it('refuse commands while the database is down, and catch up afterwards', async () => {
    const database = await testDatabase('postgresql');
    const line = closing(await Relay.to(database.url));
    const steady = await testServer({ database });
    const cutOff = await testServer({
      database,
      process: true,
      settings: { database: line.via(database.url) },
    });
    const table = await splitSession(steady.url, cutOff.url, { method: 'maximin' });
    const { host, ben } = table;

    line.cut();
    const command = { id: 'again', type: 'submit', valuations: PAIR.Ana };
    expect(await ben.try(command)).toBe('unavailable');
    expect((await request(cutOff.url, '/healthz')).status).toBe(503);
    await host.do({ type: 'lock', locked: true });
    expect(ben.view).toMatchObject({ locked: false, you: { valuations: PAIR.Ben } });

    line.mend();
    await ben.until((view) => view.locked && online(view) === 'true,true');
    expect((await ben.do(command)).you.valuations).toEqual(PAIR.Ana);
    expect((await playOut(table)).phase).toBe('done');
    expect(await cutOff.stop()).toBe(0);
  });
});
