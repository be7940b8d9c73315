// A class's exports import again, in every language: its students, its roster, its items and its cards.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../shared/language/languages.ts';
import { request } from '../support/client.ts';
import { faultOf, previewOf, questionOf } from '../support/files.ts';
import { startServer } from '../support/server.ts';
import { TestClass } from './class-support.ts';

const goods = [{ name: 'Cake; iced', units: 10 }, { name: 'Lot 4: clock' }];
const card = (cake, clock) => [
  { value: cake, divisible: true, profile: ['3', '1'] },
  { value: clock, divisible: false },
];
const DEALS = [
  [card('30', '2/3'), card('10', '70')],
  [card('1', '2'), card('3', '4')],
];
const ROSTER = [
  { number: '0040417', name: 'Student 1', email: 'ana@example.org' },
  { number: '0040428', name: 'Student 2' },
];
const OUTCOME = expect.arrayContaining([expect.stringMatching(/results, points and moves are not imported/)]);

let server, hall, secret, lone;
beforeAll(async () => {
  server = await startServer();
  const rounds = DEALS.map((cards) => ({
    scenario: { kind: 'own', goods, cards },
    method: 'draft',
    tableSize: 2,
  }));
  hall = await TestClass.open(server.url, { reveal: true, rounds }, 2);
  await hall.host.do({ type: 'setRoster', students: ROSTER });
  await hall.playRound();
  await hall.playRound();
  secret = await TestClass.open(server.url, { rounds }, 1);
  await secret.playRound();
  lone = await TestClass.open(server.url, { reveal: true, rounds }, 1);
  await lone.playRound();
});
afterAll(async () => {
  hall.close();
  secret.close();
  lone.close();
  await server.close();
});

async function exported({ token }, format, lang = 'en', sheet = 'students') {
  return (await request(server.url, `/api/export.${format}?lang=${lang}&sheet=${sheet}`, { token })).bytes;
}

const plain = (valuations) =>
  valuations.map(({ value, divisible, profile }) => ({
    value: String(value),
    divisible,
    profile: profile?.map(String),
  }));

const everyForm = (...formats) => LANGUAGES.flatMap((lang) => formats.map((format) => [format, lang]));

describe.each(everyForm('csv', 'xlsx', 'json'))('%s in %s', (format, lang) => {
  test('the host’s has the students, the items and the cards of each table', async () => {
    const file = await exported(hall.host, format, lang);
    const { people, notes } = await previewOf('people', file);
    expect([people.map(({ name }) => name).sort(), notes]).toEqual([['Student 1', 'Student 2'], OUTCOME]);
    expect((await previewOf('items', file)).items).toEqual(goods);
    const { key, choices } = await questionOf('instance', file);
    for (const [round, cards] of DEALS.entries()) {
      const { instance } = await previewOf('instance', file, { [key]: choices[round].value });
      expect(instance.goods).toEqual(goods);
      expect(instance.agents.map(({ valuations }) => plain(valuations))).toEqual(
        expect.arrayContaining(cards),
      );
    }
  });

  test('the host’s has the cards of computer players, and a student’s says that they are missing', async () => {
    const { instance, notes } = await previewOf('instance', await exported(lone.host, format, lang));
    expect(instance.agents.map(({ valuations }) => plain(valuations))).toEqual(
      expect.arrayContaining(DEALS[0]),
    );
    expect(notes.join()).not.toMatch(/Not all the cards/);
    const own = await previewOf('instance', await exported(lone.students[0], format, lang));
    expect([own.instance.agents.length, own.notes.join()]).toEqual([
      1,
      expect.stringMatching(/Not all the cards/),
    ]);
  });

  test('a student’s has their own card', async () => {
    const [student] = hall.students;
    const read = await previewOf('values', await exported(student, format, lang), { table: '2/1' });
    const own = student.view.you.valuations.map(({ value, divisible }, at) => ({
      name: goods[at].name,
      value: String(value),
      divisible,
    }));
    expect(read).toMatchObject({ values: own, notes: OUTCOME });
  });
});

test.each(everyForm('csv', 'xlsx'))(
  'the participation sheet as %s in %s has the roster',
  async (format, lang) => {
    const { people, notes } = await previewOf(
      'people',
      await exported(hall.host, format, lang, 'participation'),
    );
    expect(people).toEqual(ROSTER.map(({ number, ...rest }) => ({ ...rest, studentNumber: number })));
    expect(notes).toEqual(OUTCOME);
  },
);

test('what a file does not hold is not made up', async () => {
  const files = [
    ['instance', await exported(secret.host, 'csv')],
    ['instance', await exported(secret.host, 'json')],
    ['people', await exported(hall.host, 'csv', 'de', 'moves')],
    ['instance', await exported(hall.host, 'csv', 'en', 'participation')],
  ];
  for (const [kind, file] of files) expect((await faultOf(kind, file)).message).toMatch(/holds nothing/);
});
