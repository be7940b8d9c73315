import { describe, expect, it, onTestFinished } from 'vitest';
import { Person } from '../support/client.ts';
import { ManualClock, POSTGRES, PROVIDERS, startServer } from '../support/server.ts';
import { ENTERED, OPENING, TestClass, advised, hasFinished, isOver } from './class-support.ts';

const TIMED = { ...OPENING, stepSeconds: 20 };

const isChoosing = (view) => view.waiting?.prompt.kind === 'choose';
const roles = (view) =>
  view.tables[0].people
    .map(({ role }) => role)
    .sort()
    .join();

async function open(provider, plan: object, students: number) {
  const clock = new ManualClock();
  const server = await startServer({ provider, clock });
  const hall = await TestClass.open(server.url, plan, students);
  onTestFinished(async () => {
    hall.close();
    await server.close();
  });
  return { clock, server, hall, host: hall.host };
}

describe.each(PROVIDERS)('the clock of a class on %s', (provider) => {
  it('pauses, adds time and plays the recommended answer, through a restart', async () => {
    const { clock, server, hall, host } = await open(provider, { graceSeconds: 3600, rounds: [TIMED] }, 4);
    await hall.start();
    await hall.asked();
    clock.advance(5000);
    await host.do({ type: 'pause', paused: true });
    await host.do({ id: 'more', type: 'addTime', seconds: 30 });
    clock.advance(600_000);
    await hall.whileAway(() => server.restart());
    await host.do({ id: 'more', type: 'addTime', seconds: 30 });
    await host.do({ type: 'pause', paused: false });
    const endsAt = clock.now() + 45_000;
    await hall.all(({ timer }) => timer.endsAt === endsAt);

    await hall.whileAway(() => server.restart());
    clock.advance(45_000);
    for (const { steps } of await hall.all(isChoosing)) {
      expect(steps.filter(({ kind }) => kind === 'stand-in')).toMatchObject([{ by: 'timer' }]);
    }
  });

  it('shows who holds a table up, and moves on one table or all by one step', async () => {
    const { hall, host } = await open(provider, { rounds: [OPENING] }, 6);
    await hall.start();
    const cutters = (await hall.asked()).map(({ seatId }) => seatId);
    const steps = (view) => view.tables.map(({ step, phase }) => step ?? phase).join();
    const { tables } = await host.until((view) => steps(view) === 'slice,slice,slice');
    const awaited = tables.flatMap(({ people }) => people.filter((each) => each.awaited).map(({ id }) => id));
    expect(awaited.sort()).toEqual(cutters.sort());
    await host.do({ type: 'hurry', table: 2 });
    expect(steps(host.view)).toBe('slice,choose,slice');
    await host.do({ type: 'hurry' });
    await host.until((view) => steps(view) === 'choose,done,choose');
  });

  it('has the computer take over after the grace, not during a pause, and hands the seat back', async () => {
    const { clock, server, hall, host } = await open(provider, { rounds: [OPENING] }, 2);
    await hall.start();
    const [cutter] = await hall.asked();
    await host.do({ type: 'pause', paused: true });
    cutter.close();
    await host.until(({ seats }) => seats.some(({ online }) => !online));
    clock.advance(600_000);
    await host.do({ type: 'pause', paused: false });
    clock.advance(29_000);
    await host.do({ type: 'lock', locked: true });
    expect(roles(host.view)).toBe('student,student');
    clock.advance(1000);
    await host.until((view) => roles(view) === 'away,student' && view.tables[0].step === 'choose');
    hall.students.push(await Person.connect(server.url, cutter.token));
    await host.until((view) => roles(view) === 'student,student');
  });

  it('gives a card to whoever runs out of time to enter values', async () => {
    const { clock, hall } = await open(
      provider,
      { rounds: [{ ...ENTERED, method: 'best', stepSeconds: 10 }] },
      2,
    );
    await hall.start();
    clock.advance(30_000);
    for (const { you } of await hall.all(hasFinished(1))) expect(you.valuations).toHaveLength(3);
  });

  it('hides recommendations until the table has finished', async () => {
    const { hall, host } = await open(provider, { rounds: [{ ...OPENING, hideRecommendations: true }] }, 2);
    await hall.start();
    const [cutter] = await hall.asked();
    expect(cutter.view.you.question).not.toHaveProperty('recommended');
    await cutter.do({ ...advised(cutter), answer: { cuts: ['1', '0'] } });
    await host.do({ type: 'finishRound' });
    expect((await cutter.until(hasFinished(1))).you.moves).toMatchObject([
      { answer: { cuts: ['1', '0'] }, recommended: { cuts: ['1/2', '1/2'] } },
    ]);
  });

  it('lays the tables, and delivers the orders, that a server did not get to before it died', async () => {
    const { server, hall, host } = await open(
      provider,
      { rounds: [{ ...TIMED, scenario: { kind: 'random', goods: 3 } }] },
      6,
    );
    await hall.start();
    await hall.asked();
    await host.do({ type: 'addTime', seconds: 100 });
    const seen = () => hall.students.map(({ view }) => [view.classroom.table, view.you.valuations]);
    const before = seen();
    await hall.whileAway(async () => {
      await server.stop();
      await server.database.query(`DELETE FROM "Stream" WHERE id = '${hall.code}-1-2'`);
      await server.database.query(
        `DELETE FROM "Event" WHERE "streamId" = '${hall.code}-1-2' OR body LIKE '%"delivered"%'`,
      );
      await server.start();
    });

    expect(seen()).toEqual(before);
    for (const student of hall.students) student.followAdvice();
    await hall.all(hasFinished(1));
    for (const table of [1, 2, 3]) {
      const events = await server.events(`${hall.code}-1-${table}`);
      expect(events.filter(({ type }) => type === 'timeAdded')).toHaveLength(1);
    }
  });
});

describe.runIf(POSTGRES)('a class on two servers', () => {
  it('deals, orders and scores once, and carries on when the host’s server stops', async () => {
    const { clock, server, hall, host } = await open(
      'postgresql',
      { reveal: true, rounds: [TIMED, TIMED] },
      3,
    );
    const other = await startServer({ database: server.database, clock });
    onTestFinished(() => other.close());
    for (const name of ['Dee', 'Eli', 'Fay']) await hall.join(name, other.url);
    await host.until(({ seats }) => seats.filter(({ online }) => online).length === 6);
    await hall.playRound();
    await hall.start();
    await hall.asked();
    await host.do({ type: 'addTime', seconds: 40 });
    await hall.all(({ timer }) => timer.endsAt === clock.now() + 60_000);

    const { version } = hall.students[0].view;
    await server.stop();
    hall.close();
    const [newHost, ...moved] = await Promise.all(
      [host, ...hall.students].map(({ token }) => Person.connect(other.url, token)),
    );
    hall.students.push(newHost, ...moved);
    expect(moved[0].view.version).toBeGreaterThanOrEqual(version);
    for (const student of moved) student.followAdvice();
    const { rounds } = await newHost.until(isOver(2));
    expect(rounds.map(({ debrief }) => debrief.students)).toEqual([6, 6]);
    expect((await other.events(hall.code)).filter(({ type }) => type === 'scored')).toHaveLength(6);
  });
});
