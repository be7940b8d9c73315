import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { api, request } from '../support/client.ts';
import { PROVIDERS, startServer, type TestServer } from '../support/server.ts';
import { connect, GOODS, PAIR, refusal, session } from '../support/server-fixtures.ts';

describe.each(PROVIDERS)('invitations on %s', (provider) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await startServer({ provider });
  });
  afterAll(() => server.close());

  const post = (action: string, body: object) => request(server.url, `/api/invitations/${action}`, { body });
  const unused = async ({ token }) => (await api(server.url, 'invitations', { token })).invitations;
  const redeem = async ({ invitation }) =>
    connect(server.url, (await post('redeem', { invitation })).body.token);

  async function estate() {
    const seats = [{ name: 'Ana', email: 'ana@example.org' }, { name: 'Ben' }];
    const table = await session(server.url, {}, { preset: 'estate', goods: GOODS, seats });
    return { ...table, invitations: await unused(table.host) };
  }

  it('survive a preview, work once, and bear a retry', async () => {
    const {
      host,
      invitations: [{ invitation, link }],
    } = await estate();
    expect(link).toBe(`${server.url}/i#${invitation}`);
    await fetch(link);
    expect((await post('preview', { invitation })).body).toMatchObject({ title: 'Test', name: 'Ana' });
    const body = { invitation, key: 'a key that Ana made up' };
    const first = await post('redeem', body);
    expect(first.status).toBe(201);
    expect((await post('redeem', body)).body).toEqual(first.body);
    expect(await post('redeem', { invitation })).toMatchObject(refusal(410, 'invitation-used'));
    expect(await post('preview', { invitation })).toMatchObject(refusal(410, 'invitation-used'));
    expect(await unused(host)).toMatchObject([{ name: 'Ben' }]);
  });

  it('give a seat to only one of two who race for it', async () => {
    const {
      invitations: [{ invitation }],
    } = await estate();
    const replies = await Promise.all([1, 2].map(() => post('redeem', { invitation })));
    expect(replies.map(({ status }) => status).sort((a, b) => a - b)).toEqual([201, 410]);
  });

  it('are no tokens, cannot be got round with the code, and are refused alike when wrong', async () => {
    const {
      code,
      invitations: [{ invitation }],
    } = await estate();
    expect((await request(server.url, '/api/export.json', { token: invitation })).status).toBe(401);
    const joining = await request(server.url, `/api/join/${code}`, { body: { name: 'Eve' } });
    expect(joining).toMatchObject(refusal(403, 'invitation-needed'));
    const wrongSecret = await post('redeem', { invitation: invitation.slice(0, -1) });
    expect(wrongSecret).toMatchObject(refusal(404, 'bad-invitation'));
    expect((await post('redeem', { invitation: 'ZZZZZZ.secret' })).body).toEqual(wrongSecret.body);
  });

  it('are listed for the host alone, also as a sheet, and are stored only as hashes', async () => {
    const { code, host, invitations } = await estate();
    const sheet = await api(server.url, 'invitations.csv', { token: host.token });
    for (const { link } of invitations) expect(sheet).toContain(link);
    expect(invitations[0].email).toBe('ana@example.org');
    const ana = await redeem(invitations[0]);
    for (const path of ['/api/invitations', '/api/invitations.csv', '/api/invitations.xlsx']) {
      expect(await request(server.url, path, { token: ana.token })).toMatchObject(refusal(403, 'forbidden'));
    }
    const stored = JSON.stringify(await server.events(code));
    for (const secret of [host.token, ana.token, invitations[1].invitation]) {
      expect(stored).not.toContain(secret.split('.')[1]);
    }
  });

  it('reissue a seat: the old link ends, and the new holder starts afresh without the sealed values', async () => {
    const { host, invitations } = await estate();
    const [ana, ben] = await Promise.all(invitations.map(redeem));
    await ana.do({ id: 'first', type: 'submit', valuations: PAIR.Ana });
    await host.do({ type: 'reissue', seatId: ana.seatId });
    expect(await ana.untilEnded()).toMatchObject({ code: 'bad-token' });
    await ben.until((view) => view.notices.some(({ kind }) => kind === 'reissued'));
    expect(await post('redeem', invitations[0])).toMatchObject(refusal(404, 'bad-invitation'));
    const again = await redeem((await unused(host))[0]);
    expect(again.view.you).toEqual({ seatId: ana.seatId, draft: {}, veiled: true, autopilot: false });
    const { you } = await again.do({ id: 'first', type: 'submit', valuations: PAIR.Ben });
    expect(you.valuations).toEqual(PAIR.Ben);
  });
});
