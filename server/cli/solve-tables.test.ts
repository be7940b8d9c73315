import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { CLI } from '../../test/support/server.ts';

const folder = mkdtempSync(join(tmpdir(), 'evenhand-tables-'));
afterAll(() => rmSync(folder, { recursive: true }));

function solve(files, ...flags) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [CLI, 'solve', Object.keys(files)[0], '--json', ...flags],
      { cwd: folder },
      (error, out, err) => resolve({ status: error?.code ?? 0, result: out && JSON.parse(out), err }),
    );
  });
}

const goodsOf = ({ bundles }) =>
  Object.fromEntries(bundles.map(({ agent, pieces }) => [agent, pieces.map(({ good }) => good)]));

test('asks which way round a table is, and takes the same corrections as the page', async () => {
  const files = { 'form.csv': 'Name,Age,Zither,Loom\nAna,70,5,3\nBen,41,1,9\nExample,0,9,9\n' };
  expect(await solve(files)).toMatchObject({
    status: 2,
    err: expect.stringMatching(/--turn true +“Ana”, “Ben”/),
  });
  const { result, err } = await solve(files, '--turn', '--columns', 'B:ignore', '--skip', '4');
  expect(goodsOf(result)).toEqual({ Ana: ['Zither'], Ben: ['Loom'] });
  expect(err).toMatch(/as you chose: row 4[^]*not used: “Age”/);
});

test('settles an estate’s sheet', async () => {
  const sheet = 'Item,Appraisal,Sale price,Ana,Ben\nCar,6000,5000,7000,0\nSavings,9000,,,\nShare,,,2/3,1/3\n';
  const { result } = await solve({ 'estate.csv': sheet });
  expect(goodsOf(result)).toEqual({ Ana: ['Car'], Ben: [] });
  expect(result.settlement.accounts.map(({ cash }) => cash)).toEqual(['4000', '5000']);
});

test('makes a timetable from an office’s sheet of requests', async () => {
  const files = {
    'requests.csv':
      'Group,Size,Sessions,Length,First choice\nChoir,60,1,120,Mon 19:00-21:00\nChess,8,1,60,Mon 20:00-21:00\n',
    'rooms.csv': 'Room,Capacity,Day,Time\nHall,100,Mon,17:00-22:00\nDen,10,Mon,17:00-22:00\n',
  };
  const flags = ['--slots', 'rooms.csv', '--time-zone', 'Europe/Berlin'];
  expect(await solve(files, ...flags)).toMatchObject({
    status: 2,
    err: expect.stringMatching(/^rooms.csv: .* --from/),
  });
  const { result } = await solve(files, ...flags, '--from', '2027-01-11', '--until', '2027-01-24');
  expect(
    result.bundles.map(({ bookings }) =>
      bookings.map(({ room, start, weeks }) => [room, Date.parse(start), weeks]),
    ),
  ).toEqual([
    [['Hall', Date.parse('2027-01-11T18:00Z'), [0, 1]]],
    [['Den', Date.parse('2027-01-11T19:00Z'), [0, 1]]],
  ]);
});

test('a guess in doubt is told with its flags, and stops the run if that is wanted', async () => {
  const files = { 'made.csv': 'Item,Made,Ana,Ben\nVase,1923,4,1\nRug,1887,1,5\n' };
  const question = expect.stringMatching(/“Made” .* Is this a person\?[^]*--columns B:ignore/);
  expect(await solve(files)).toMatchObject({ status: 0, err: question });
  expect(await solve(files, '--guesses', 'ask')).toMatchObject({ status: 2, err: question });
  const { result } = await solve(files, '--guesses', 'ask', '--columns', 'B:ignore');
  expect(goodsOf(result)).toEqual({ Ana: ['Vase'], Ben: ['Rug'] });
});

test('a timetable’s bookings are asked about, and those that are kept stay fixed', async () => {
  const files = {
    'asked.csv': 'Group,Sessions,Length\nChess,1,60\n',
    'old.csv': 'Room,Date,Time,Booked by\nHall,11 Jan,18-19,Yoga\nHall,11 Jan,19-20,\n',
  };
  const flags = ['--slots', 'old.csv', '--year', '2027'];
  expect(await solve(files, ...flags)).toMatchObject({
    status: 2,
    err: expect.stringContaining("--slots-with 'bookings=all'"),
  });
  const { result } = await solve(files, ...flags, '--slots-with', 'bookings=all');
  expect(Date.parse(result.bundles[0].bookings[0].start)).toBe(Date.parse('2027-01-11T19:00Z'));
});
