import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { api, request } from '../support/client.ts';
import { POSTGRES } from '../support/server.ts';
import {
  PAIR,
  PATIENTLY,
  playOut,
  session,
  startPlaying,
  testDatabase,
  testServer,
} from '../support/server-fixtures.ts';
import { freePort } from '../support/server-relay.ts';

const NGINX = [...process.env.PATH!.split(path.delimiter), '/usr/sbin']
  .map((folder) => path.join(folder, 'nginx'))
  .find((file) => existsSync(file));

function runDocumentedNginx(folder: string, port: number, serverPorts: number[]) {
  const manual = readFileSync(new URL('../../docs/deployment.md', import.meta.url), 'utf8');
  const site = /```nginx\r?\n([^`]+)```/
    .exec(manual)![1]
    .replace('listen 443 ssl', `listen 127.0.0.1:${port}`)
    .replace(/ssl_.*/g, '')
    .replace(/:300([12]);/g, (_, server) => `:${serverPorts[server - 1]};`);
  const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  const file = path.join(folder, 'nginx.conf');
  const http = `http { access_log off; ${scratch.join(' ')} ${site} }`;
  writeFileSync(file, `daemon off; master_process off; pid nginx.pid; events {} ${http}`);
  const nginx = spawn(NGINX!, ['-p', folder, '-e', 'error.log', '-c', file], { stdio: 'inherit' });
  const ended = once(nginx, 'exit');
  onTestFinished(async () => {
    nginx.kill('SIGKILL');
    await ended;
  });
}

it.runIf(POSTGRES && NGINX)(
  "the manual's nginx serves two servers under /fair/, and outlives one",
  async () => {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}/fair`;
    const database = await testDatabase('postgresql');
    const settings = { baseUrl: `${url}/`, trustProxy: 'loopback' };
    const servers = await Promise.all([1, 2].map(() => testServer({ database, settings })));
    runDocumentedNginx(
      database.folder,
      port,
      servers.map((server) => server.port),
    );
    await expect.poll(async () => (await request(url, '/healthz')).status, PATIENTLY).toBe(200);

    expect((await request(url, '/s/ABCDEF')).body).toContain('<base href="/fair/"');
    expect(await api(url, 'config')).toMatchObject({ publicUrl: url });
    const polling = { transports: ['polling'], withCredentials: true, reconnection: false };
    expect((await playOut(await session(url, PAIR, { method: 'draft' }, polling))).phase).toBe('done');

    const table = await session(
      url,
      PAIR,
      { method: 'maximin' },
      { extraHeaders: { Origin: new URL(url).origin } },
    );
    await startPlaying(table);
    const [first, second] = await Promise.all(servers.map((server) => server.metric('evenhand_sockets')));
    await servers[first > second ? 0 : 1].stop();
    expect((await playOut(table)).phase).toBe('done');
  },
);
