import { existsSync, readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { api, request } from '../support/client.ts';
import { values } from '../support/pure-session.ts';
import { PROVIDERS, type TestServer } from '../support/server.ts';
import { connect, PAIR, playOut, session, testServer } from '../support/server-fixtures.ts';

const SECRET = 918_273_645;
const PEOPLE = { Anastasia: values(SECRET, 2, 3), Ben: PAIR.Ben };

function filesHold({ database: { file } }: TestServer, needle: string | Buffer) {
  return [file, `${file}-wal`].some((name) => existsSync(name) && readFileSync(name).includes(needle));
}

async function addPhoto({ url }: TestServer, token: string) {
  const body = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  const { photoId } = await api(url, 'photos', { token, body });
  return (await request(url, `/api/photos/${photoId}`, { token })).bytes;
}

describe.each(PROVIDERS)('on %s', (provider) => {
  it('erasing drops the values and keeps the agreement, also after a restart', async () => {
    const server = await testServer({ provider });
    const table = await session(server.url, PEOPLE, { method: 'maximin' });
    const { outcome } = await playOut(table);
    await table.host.do({ type: 'erase' });
    expect((await server.events(table.code)).filter(({ secret }) => secret)).toEqual([]);
    await server.restart();
    const { view } = await connect(server.url, table.seats[0].token);
    expect(view).toMatchObject({ erased: true, outcome });
    expect(JSON.stringify(view)).not.toContain(String(SECRET));
  });

  it('deleting removes every row, and ends every connection', async () => {
    const server = await testServer({ provider });
    const { host, seats } = await session(server.url, PEOPLE);
    await addPhoto(server, host.token);
    expect(await host.try({ type: 'delete' })).toBe('accepted');
    await Promise.all([host, ...seats].map((person) => person.untilEnded()));
    for (const name of ['Stream', 'Event', 'Photo']) {
      expect(await server.database.query(`SELECT * FROM "${name}"`)).toEqual([]);
    }
  });
});

describe('the SQLite file and its log', () => {
  it('hold no erased value, and nothing of a deleted session, once that is acknowledged', async () => {
    const server = await testServer();
    const table = await session(server.url, PEOPLE, { method: 'draft' });
    const needles = [String(SECRET), 'Anastasia', await addPhoto(server, table.host.token)];
    const held = () => needles.map((needle) => filesHold(server, needle));
    await playOut(table);
    expect(held()).toEqual([true, true, true]);
    await table.host.send({ type: 'erase' });
    expect(held()).toEqual([false, true, true]);
    await table.host.send({ type: 'delete' });
    expect(held()).toEqual([false, false, false]);
  });

  it('keep no stray copy of rows that SQLite moved between pages', async () => {
    const server = await testServer();
    const tables = await Promise.all(
      Array.from({ length: 16 }, () => session(server.url, { Ana: PAIR.Ana })),
    );
    const secretOf = (place: number) => String(SECRET + place);
    const draft = ({ seats: [ana] }, place: number, round: number) => {
      const valuation = {
        value: secretOf(place),
        profile: Array(1 + ((round * (place + 3)) % 40)).fill(secretOf(place)),
      };
      return ana.send({ type: 'saveDraft', entries: [{ itemId: ana.view.goods[0].id, valuation }] });
    };
    for (let round = 0; round < 120; round++)
      await Promise.all(tables.map((table, place) => draft(table, place, round)));
    for (const [place, { host }] of tables.entries()) {
      expect(filesHold(server, secretOf(place))).toBe(true);
      await host.send({ type: 'delete' });
      expect(filesHold(server, secretOf(place))).toBe(false);
    }
  });

  it('are wiped later if a reader is in the way, even by the next server', async () => {
    const server = await testServer();
    const { host } = await session(server.url, PEOPLE);
    const reader = new Sqlite(server.database.file, { readonly: true });
    reader.exec('BEGIN; SELECT * FROM "Event"');
    expect(await host.try({ type: 'delete' })).toBe('accepted');
    await server.stop();
    reader.close();
    expect(filesHold(server, String(SECRET))).toBe(true);
    await server.start();
    await server.running!.housekeeping.run();
    expect(filesHold(server, String(SECRET))).toBe(false);
  });
});
