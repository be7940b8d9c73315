// What many connected people cost in memory, and what many stored sessions cost in time.
import { copyFileSync } from 'node:fs';
import { randomInstance } from '../support/instances.ts';
import { TestDatabase, startServer } from '../support/server.ts';
import { evenhandOn, startDraft } from './load/evenhand.ts';
import { describePace, measurePace } from './load/waves.ts';
import { duration, megabytes, peakBytes, percentile, type Row } from './report.ts';

const SESSIONS = 1250;
const AT_ONCE = 25;
const GOODS = 40;
const TIMES = 10;
const STARTS = 7;
/** Two runs on the same database differ by about this much. */
const NOISE = 0.1;

/** Gives the server's memory with everyone connected and one move made. */
async function fill(database: TestDatabase): Promise<number> {
  const server = await startServer({ process: true, database });
  const tables = [];
  while (tables.length < SESSIONS) {
    const batch = Array.from({ length: AT_ONCE }, (_, index) =>
      startDraft(server, randomInstance({ people: 4, goods: GOODS, seed: tables.length + index })),
    );
    tables.push(...(await Promise.all(batch)));
  }
  const moves = tables
    .flatMap(({ seats }) => seats)
    .map((person) => {
      const { id, recommended } = person.view.you.question;
      return person.do({ type: 'answer', questionId: id, answer: recommended });
    });
  await Promise.all(moves);
  const memory = peakBytes(server.child.pid);
  for (const table of tables) table.close();
  await server.stop();
  return memory;
}

/** The copies' ids sort among the real ones, so that new rows land all over the index. */
async function multiplied(source: TestDatabase): Promise<TestDatabase> {
  const database = await TestDatabase.create();
  copyFileSync(source.file, database.file);
  const copies = `json_each('${JSON.stringify([...Array(TIMES - 1).keys()])}')`;
  await database.query(
    `INSERT INTO Stream (id, kind, touchedAt) SELECT Stream.id || value, kind, touchedAt FROM Stream, ${copies}`,
  );
  await database.query(
    `INSERT INTO Event (streamId, seq, body, secret, commandKey)
     SELECT streamId || value, seq, body, secret, commandKey FROM Event, ${copies}`,
  );
  return database;
}

async function measure(database: TestDatabase) {
  const starts: number[] = [];
  while (starts.length < STARTS) {
    const began = performance.now();
    const server = await startServer({ process: true, database });
    starts.push(performance.now() - began);
    await server.stop();
  }
  const pace = await measurePace(evenhandOn(await startServer({ process: true, database }), true));
  await database.remove();
  return { start: percentile(starts, 0.5), pace };
}

export async function run(): Promise<Row[]> {
  const database = await TestDatabase.create();
  const memory = await fill(database);
  const larger = await multiplied(database);
  const [few, many] = [await measure(database), await measure(larger)];
  const [people, fewer, more] = [4, 1, TIMES].map((each) => (each * SESSIONS).toLocaleString('en'));
  const target = `no slower, within ${NOISE * 100}%`;
  return [
    {
      work: `${people} people connected, in mid-game`,
      figure: megabytes(memory),
      target: 'under 1 GB',
      met: memory < 1e9,
    },
    {
      work: `Start-up with ${more} stored sessions`,
      figure: duration(many.start),
      baseline: `with ${fewer}: ${duration(few.start)}`,
      target,
      met: many.start <= few.start * (1 + NOISE),
    },
    {
      work: `Moves with ${more} stored sessions`,
      figure: describePace(many.pace),
      baseline: `with ${fewer}: ${describePace(few.pace)}`,
      target,
      met: many.pace.perSecond >= few.pace.perSecond * (1 - NOISE),
    },
  ];
}
