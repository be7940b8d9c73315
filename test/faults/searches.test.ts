import { describe, expect, it } from 'vitest';
import { LANE_WIDTH } from '../../server/workers/pool.ts';
import {
  doomedTo,
  FAULTY_WORKERS,
  PAIR,
  playOut,
  session,
  testServer,
  throughReconnection,
} from '../support/server-fixtures.ts';

describe('searches', () => {
  it('show their progress, let small ones by, and give the best so far when the host stops them', async () => {
    const server = await testServer({ workers: FAULTY_WORKERS });
    const count = 2 * LANE_WIDTH + 1;
    const long = await Promise.all(
      Array.from({ length: count }, () => session(server.url, PAIR, doomedTo('Endless'))),
    );
    for (const { host } of long) await host.do({ type: 'start' });
    const { search } = await long[0].seats[0].until((view) => view.search?.progress);
    expect(search.progress).toEqual({ stage: 'shares', done: 1 });

    expect((await playOut(await session(server.url, PAIR))).result.search.proven).toBe(true);
    expect(long.map(({ host }) => host.view.phase)).toEqual(long.map(() => 'solving'));

    for (const { host } of long.toReversed()) {
      await host.do({ type: 'stopSearch' });
      expect((await host.until((view) => view.result)).result.guaranteeHeld).toBe(true);
    }
    expect(await server.metric('evenhand_faults_total')).toBe(0);
  });

  it.each([
    ['Crash', undefined],
    ['Hang', 4000],
  ] as const)('fall back to the guaranteed result, and say so: %s', async (mishap, patienceMs) => {
    const server = await testServer({ workers: { ...FAULTY_WORKERS, patienceMs } });
    const tables = [await session(server.url, PAIR, doomedTo(mishap)), await session(server.url, PAIR)];
    const [failed, unharmed] = await Promise.all(tables.map(playOut));
    expect(failed.result).toMatchObject({ guaranteeHeld: true, search: { ended: 'failed', proven: false } });
    expect(unharmed.result.search.ended).toBe('finished');
    expect(await server.metric('evenhand_faults_total')).toBe(1);
  });

  it('reopen the session if the fallback fails too, and log none of the values that the error quotes', async () => {
    const server = await testServer({ workers: FAULTY_WORKERS });
    const { host } = await session(server.url, PAIR, doomedTo('Hopeless'));
    await host.do({ type: 'start' });
    const view = await host.until(({ notices }) => notices.length > 0);
    expect(view).toMatchObject({ phase: 'collecting', notices: [{ kind: 'audit-failed' }] });
    expect(server.logs.join()).toContain('A search failed');
    expect(server.logs.join()).not.toContain('valuations');
  });

  it('run again after a restart, and end when their session is reopened', async () => {
    const server = await testServer({ workers: FAULTY_WORKERS });
    const { host } = await session(server.url, PAIR, doomedTo('Endless'));
    await host.do({ type: 'start' });
    await throughReconnection([host], () => server.restart());
    expect(await server.metric('evenhand_searches')).toBe(1);
    await host.do({ type: 'reopen' });
    expect(await server.metric('evenhand_searches')).toBe(0);
  });
});
