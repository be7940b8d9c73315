import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/node';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { Person, api, request } from '../support/client.ts';
import { startServer, type TestServer } from '../support/server.ts';
import { ENTERED, OPENING, TestClass, hasFinished, isOver } from './class-support.ts';

const METHODS = ['maximin', 'draft', 'best'];

let server: TestServer;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.close());

/** Values, and so shares and utilities, that nothing else in a frame looks like. */
function cardOf(student: number) {
  return [4, 2, 1].map((part) => ({
    value: (7_001_003 + 1009 * student) * part + part ** 3,
    divisible: false,
  }));
}

async function downloadsOf({ token }: Person) {
  const paths = [
    'export.json',
    'export.csv',
    'export.csv?sheet=moves',
    'export.ics',
    'tables/1/1',
    'tables/3/2',
  ];
  const replies = await Promise.all(paths.map((path) => request(server.url, `/api/${path}`, { token })));
  const workbook = await readXlsxFile((await request(server.url, '/api/export.xlsx', { token })).bytes);
  return JSON.stringify([replies.map(({ body }) => body), workbook]);
}

/** Plays three rounds. Gives each student's secrets, and all that each person was sent. */
async function lesson(reveal: boolean) {
  const rounds = METHODS.map((method) => ({ ...ENTERED, method, tableSize: 3 }));
  const hall = await TestClass.open(server.url, { reveal, rounds }, 6, { record: true, patches: false });
  onTestFinished(() => hall.close());
  const secrets = hall.students.map((_, index) => new Set(cardOf(index).map(({ value }) => String(value))));
  const told = hall.students.map(({ view }) => view.settings.reveal);
  const submit = () =>
    Promise.all(
      hall.students.map((student, index) => student.do({ type: 'submit', valuations: cardOf(index) })),
    );
  await submit();
  for (const student of hall.students) student.followAdvice();
  const beforeAnyResult = hall.host.frames.join() + (await downloadsOf(hall.host));
  for (const round of [1, 2, 3]) {
    await hall.start();
    if (round > 1) await submit();
    await hall.host.until(isOver(round));
    for (const [index, { you }] of (await hall.all(hasFinished(round))).entries()) {
      secrets[index].add(you.utility).add(you.share.low);
    }
  }
  const sent = await Promise.all(
    [hall.host, ...hall.students].map(async (person) => person.frames.join() + (await downloadsOf(person))),
  );
  const knownIn = (text: string) =>
    [...secrets.keys()].filter((index) =>
      [...secrets[index]].some((secret) => new RegExp(`\\b${secret}\\b`).test(text)),
    );
  return { hall, told, beforeAnyResult, sent, knownIn };
}

it('keeps each student’s values, share and utility to that student', async () => {
  const { hall, sent, knownIn } = await lesson(false);
  expect(sent.map(knownIn)).toEqual([[], [0], [1], [2], [3], [4], [5]]);
  expect(knownIn(server.logs.join())).toEqual([]);
  expect(sent[0]).not.toMatch(/utility|valuations|recommended"|Fair share/);
  const points = new Map(
    hall.host.view.leaderboard.top.map((standing) => [standing.seatId, standing.points]),
  );
  for (const { people } of hall.host.view.tables) {
    expect(new Set(people.map(({ id }) => points.get(id))).size).toBe(1);
  }
  expect(hall.host.view.rounds[0].debrief.students).toBe(6);
});

it('reveals them, after saying so, to the host and their table only once there is a result', async () => {
  const { hall, told, beforeAnyResult, sent, knownIn } = await lesson(true);
  expect(told).toEqual(Array(6).fill(true));
  expect((await api(server.url, `join/${hall.code}`)).reveal).toBe(true);
  expect(knownIn(beforeAnyResult)).toEqual([]);
  const tableOf = (index: number) => hall.students[index].view.classroom.table;
  const everyone = [...hall.students.keys()];
  expect(sent.map(knownIn)).toEqual([
    everyone,
    ...everyone.map((own) => everyone.filter((other) => tableOf(other) === tableOf(own))),
  ]);
});

it('draws no charts for so few that they would point at someone', async () => {
  const hall = await TestClass.open(server.url, { rounds: [OPENING] }, 4);
  onTestFinished(() => hall.close());
  await hall.playRound();
  expect(hall.host.view.rounds).toEqual([{ plan: expect.anything(), tables: 2, over: true }]);
});

it('exports a row for each student and round, and one for each move, with names as text', async () => {
  const hall = await TestClass.open(
    server.url,
    { reveal: true, rounds: [OPENING, { ...OPENING, method: 'maximin' }] },
    1,
  );
  onTestFinished(() => hall.close());
  await hall.join('=1+1');
  await hall.playRound();
  await hall.playRound();
  const { token } = hall.host;
  const csv = async (path: string) =>
    Papa.parse<any>(await api(server.url, path, { token }), { header: true, skipEmptyLines: true }).data;
  const [students, moves] = [await csv('export.csv'), await csv('export.csv?sheet=moves')];
  expect(students.map((row) => `${row.Round} ${row.Student}`).sort()).toEqual([
    "1 '=1+1",
    '1 Student 1',
    "2 '=1+1",
    '2 Student 1',
  ]);
  expect(students.slice(0, 2)).toMatchObject([
    { Values: 'Monday in the hall: 60 div; Friday in the hall: 60 div', 'Per cent of fair share': '100' },
    { 'Value received': '0', 'Fair share': '60', 'Value in the best split': '60', 'Guarantee held': 'no' },
  ]);
  const tables = await Promise.all([1, 2].map((round) => api(server.url, `tables/${round}/1`, { token })));
  expect(moves).toHaveLength(tables.flatMap(({ steps }) => steps).length);
  expect(moves.find(({ What }) => What === 'makes two piles').Pieces).toBe(
    'Monday in the hall (0 to 1/2); Friday in the hall (0 to 1/2)',
  );
  const workbook = await readXlsxFile((await request(server.url, '/api/export.xlsx', { token })).bytes);
  expect(workbook.map(({ sheet, data }) => [sheet, data.length - 1])).toEqual([
    ['Students', 4],
    ['Moves', moves.length],
  ]);
});
