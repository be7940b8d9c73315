import { describe, expect, it } from 'vitest';
import { networkUrl } from '../../server/http/addresses.ts';
import { api, Person, request } from '../support/client.ts';
import {
  closing,
  connect,
  GOODS,
  PAIR,
  playOut,
  refusal,
  session,
  testServer,
} from '../support/server-fixtures.ts';

const body = { title: 'Test', goods: GOODS };

describe('the web server', () => {
  it('sends a strict policy that works over plain HTTP', async () => {
    const { url } = await testServer();
    const { headers } = await request(url, '/');
    expect(headers.get('Content-Security-Policy')).toMatch(/default-src 'none';script-src 'self';/);
    expect(headers.get('Content-Security-Policy')).not.toMatch(/unsafe|upgrade-insecure|\*/);
    expect(headers.get('X-Content-Type-Options')).toBe('nosniff');
    expect(headers.get('Strict-Transport-Security')).toBeNull();
    expect((await request(url, '/api/config')).headers.get('Cache-Control')).toBe('no-store');
  });

  it('serves pages, assets, links and the socket under a sub-path, whether or not a proxy strips it', async () => {
    const server = await testServer({ settings: { baseUrl: 'https://example.org/fair/' } });
    for (const url of [`${server.url}/fair`, server.url]) {
      const page = await request(url, '/s/ABCDEF');
      expect(page.body).toContain('<base href="/fair/"');
      expect(page.headers.get('Strict-Transport-Security')).toContain('max-age');
      const script = /<script[^>]* src="\.(\/[^"]+)"/.exec(page.body)![1];
      const { headers } = await request(url, script, { headers: { 'Accept-Encoding': 'gzip, br' } });
      expect(Object.fromEntries(headers)).toMatchObject({
        'content-type': expect.stringContaining('javascript'),
        'content-encoding': 'br',
        'cache-control': expect.stringContaining('immutable'),
      });
      expect((await request(url, '/assets/missing.js')).status).toBe(404);
      expect(await api(url, 'config')).toEqual({ publicUrl: 'https://example.org/fair', keyNeeded: false });
      expect((await playOut(await session(url, PAIR))).phase).toBe('done');
    }
  });

  it("welcomes scripts and its own pages, and refuses other sites' requests and sockets", async () => {
    const { url } = await testServer({ settings: { baseUrl: 'https://example.org/' } });
    const { hostToken } = await api(url, 'sessions', { body });
    for (const Origin of [url, 'https://example.org']) {
      expect((await connect(url, hostToken, { extraHeaders: { Origin } })).view.role).toBe('host');
    }
    for (const Origin of ['https://example.com', 'http://example.org', 'null']) {
      expect(await request(url, '/api/sessions', { body, headers: { Origin } })).toMatchObject(
        refusal(403, 'forbidden'),
      );
      for (const transport of ['websocket', 'polling']) {
        const { socket } = closing(
          new Person(url, hostToken, { extraHeaders: { Origin }, transports: [transport] }),
        );
        const outcome = new Promise((resolve) => socket.once('connect_error', resolve).once('view', resolve));
        expect(await outcome).toBeInstanceOf(Error);
      }
    }
  });

  it('asks for its key to create, but not to join', async () => {
    const { url } = await testServer({ settings: { createKey: 'open sesame' } });
    expect(await api(url, 'config')).toEqual({ keyNeeded: true });
    for (const path of ['/api/sessions', '/api/classes']) {
      for (const headers of [undefined, { 'X-Create-Key': 'open barley' }]) {
        expect(await request(url, path, { body, headers })).toMatchObject(refusal(401, 'key-needed'));
      }
    }
    const { code } = await api(url, 'sessions', { body, headers: { 'X-Create-Key': 'open sesame' } });
    expect((await request(url, `/api/join/${code}`, { body: { name: 'Ana' } })).status).toBe(201);
  });

  it('offers phones the address of a real network, and none when they could not reach it', () => {
    const card = (address: string, internal = false): any => [{ address, internal, family: 'IPv4' }];
    const cards = { lo: card('127.0.0.1', true), docker0: card('172.17.0.1'), wlan0: card('192.168.1.20') };
    const listeningOn = (address: string) => networkUrl({ address, port: 3000, family: '' }, cards);
    expect(['::', '10.0.0.5', '127.0.0.1'].map(listeningOn)).toEqual([
      'http://192.168.1.20:3000',
      'http://10.0.0.5:3000',
      undefined,
    ]);
  });
});
