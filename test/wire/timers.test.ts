import { describe, expect, it } from 'vitest';
import { request } from '../support/client.ts';
import { ManualClock, PROVIDERS } from '../support/server.ts';
import {
  connect,
  join,
  PAIR,
  PATIENTLY,
  playOut,
  session,
  startPlaying,
  testServer,
} from '../support/server-fixtures.ts';

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

describe.each(PROVIDERS)('the passing of time, on %s', (provider) => {
  async function clockedServer(settings = {}) {
    const clock = new ManualClock();
    const server = await testServer({ provider, clock, settings });
    const pass = async (milliseconds: number) => {
      clock.advance(milliseconds);
      await server.running!.housekeeping.run();
    };
    return { server, clock, pass };
  }

  it('has the host, then a timer, play for someone who has vanished, and shows everyone', async () => {
    const { server, pass } = await clockedServer();
    const table = await session(server.url, PAIR, { method: 'no-envy', stepSeconds: 30 });
    const { waiting } = await startPlaying(table);
    const stays = table.seats.find(({ seatId }) => seatId !== waiting.seatIds[0])!;
    table.seats.find((seat) => seat !== stays)!.close();
    await table.host.do({ type: 'playFor', stepId: waiting.stepId });
    await pass(30_000);
    const standIns = ({ steps }) => steps.flatMap((step) => (step.kind === 'stand-in' ? [step.by] : []));
    expect(standIns(await stays.until((view) => standIns(view).length === 2))).toEqual(['host', 'timer']);
  });

  it('rings a timer after a restart, with nobody connected', async () => {
    const { server, pass } = await clockedServer();
    const table = await session(server.url, PAIR, { method: 'no-envy', stepSeconds: 30 });
    await startPlaying(table);
    table.close();
    await server.restart();
    await pass(30_000);
    const answers = async () => (await server.events(table.code)).filter(({ type }) => type === 'answered');
    await expect.poll(answers, PATIENTLY).toMatchObject([{ by: 'timer' }]);
  });

  it('lets the host extend a deadline, or start without someone', async () => {
    const { server, clock, pass } = await clockedServer();
    const table = await session(server.url, PAIR, { deadline: clock.now() + DAY });
    const slow = await join(server.url, table.code, 'Slow');
    await join(server.url, table.code, 'Absent');
    await pass(DAY);
    await slow.until((view) => view.deadline.passed);
    expect(await slow.try({ type: 'submit', valuations: PAIR.Ana })).toBe('deadline-passed');
    await table.host.do({ type: 'setDeadline', deadline: clock.now() + DAY });
    await slow.do({ type: 'submit', valuations: PAIR.Ana });
    expect(await table.host.try({ type: 'start' })).toBe('not-all-submitted');
    await table.host.do({ type: 'start', withoutMissing: true });
    expect((await playOut(table)).outcome.bundles.map(({ agent }) => agent)).toEqual(['Ana', 'Ben', 'Slow']);
  });

  it('lets an idle session leave memory, and loads it for its deadline or a visitor', async () => {
    const { server, clock, pass } = await clockedServer();
    const inMemory = () =>
      server
        .running!.hub.streams()
        .map(({ id }) => id)
        .sort();
    const watched = await session(server.url, PAIR);
    const idle = await session(server.url, PAIR, { deadline: clock.now() + DAY });
    idle.close();
    await expect.poll(() => server.metric('evenhand_sockets'), PATIENTLY).toBe(3);
    await pass(6 * MINUTE);
    expect(inMemory()).toEqual([watched.code]);
    await pass(DAY);
    await expect
      .poll(async () => (await server.events(idle.code)).at(-1).type, PATIENTLY)
      .toBe('deadlinePassed');
    await pass(6 * MINUTE);
    expect(inMemory()).toEqual([watched.code]);
    expect((await connect(server.url, idle.seats[0].token)).view.you.valuations).toEqual(PAIR.Ana);
  });

  it('expires only the sessions that have not changed for the set time', async () => {
    const { server, pass } = await clockedServer({ expireDays: 30 });
    const [old, active] = [await session(server.url, PAIR), await session(server.url, PAIR)];
    await pass(29 * DAY);
    await active.host.do({ type: 'lock', locked: true });
    await pass(2 * DAY);
    expect(await old.host.untilEnded()).toMatchObject({ code: 'bad-token' });
    expect(await server.events(old.code)).toEqual([]);
    expect((await request(server.url, `/api/join/${active.code}`)).status).toBe(200);
  });
});
