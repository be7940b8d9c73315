import { once } from 'node:events';
import express from 'express';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { FILE_LIMITS } from '../../shared/files/limits.ts';
import { startServer } from '../../test/support/server.ts';
import { Bodies } from '../http/bodies.ts';
import { importRoutes } from './import-routes.ts';

let server;
beforeAll(async () => {
  server = await startServer({ process: true });
});
afterAll(() => server.close());

async function post(path, body, base = `${server.url}/api`) {
  const response = await fetch(`${base}/import/${path}`, { method: 'POST', body });
  return { http: response.status, ...(await response.json()) };
}

test('a question is answered in the query', async () => {
  const text = 'Item;Appraisal\nClock;1,200';
  expect(await post('items', text)).toMatchObject({
    http: 200,
    status: 'question',
    question: { key: 'decimal' },
  });
  expect(await post('items?decimal=point', text)).toEqual({
    http: 200,
    status: 'read',
    notes: [],
    items: [{ name: 'Clock', appraisal: '1200' }],
  });
});

test('a fault has its row and column, and stays out of the log', async () => {
  expect(await post('values', 'Item,Value\nClock,731 or so')).toEqual({
    http: 400,
    error: {
      code: 'bad-file',
      message: 'Row 2, column B: “731 or so” is not a number.',
      row: 2,
      column: 'B',
    },
  });
  expect(server.logs.join()).not.toContain('731 or so');
});

test.each([
  ['items', '', 400, 'The file is empty.'],
  ['photos', 'a', 404, 'The kinds of import are'],
  ['slots?timeZone=Mars', 'a', 400, 'timeZone: must be a time zone'],
  ['items?encoding=runes', 'a', 400, '“runes” is not a known encoding.'],
  ['items', 'a'.repeat(FILE_LIMITS.bytes + 1), 413, '8 MB'],
  ['items', 'a,'.repeat(300), 413, '256 columns'],
])('refusal %# is named', async (path, body, http, message) => {
  expect(await post(path, body)).toMatchObject({
    http,
    error: { message: expect.stringContaining(message) },
  });
});

test('many files at once each get their own answer', async () => {
  const names = Array.from({ length: 40 }, (_, at) => `Club ${at}`);
  const replies = await Promise.all(names.map((name) => post('people', name)));
  expect(replies.map(({ people }) => people[0].name)).toEqual(names);
});

async function listenWith(limits) {
  const app = express()
    .use(importRoutes(new Bodies(), limits))
    .use(({ code, message }, _request, response, _next) => response.json({ code, message }));
  const listener = app.listen(0, '127.0.0.1');
  onTestFinished(() => listener.close());
  await once(listener, 'listening');
  return `http://127.0.0.1:${listener.address().port}`;
}

test('a file that takes too long is given up', async () => {
  const base = await listenWith({ heapMegabytes: 256, patienceMs: 1 });
  expect(await post('items', 'Clock', base)).toMatchObject({
    code: 'too-large',
    message: expect.stringContaining('in time'),
  });
});

test('a file that takes too much memory costs only its own request', async () => {
  const base = await listenWith({ heapMegabytes: 64, patienceMs: 100_000 });
  const crowded = `{"goods":[${'{},'.repeat(250_000)}{}]}`;
  expect(await post('instance', crowded, base)).toMatchObject({ code: 'too-large' });
  expect((await post('items', 'Clock', base)).items).toEqual([{ name: 'Clock' }]);
});
