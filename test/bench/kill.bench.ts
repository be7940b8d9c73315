// Kills the real process again and again under load, and looks in the database for all that it acknowledged.
import type { Person } from '../support/client.ts';
import { dice, randomInstance } from '../support/instances.ts';
import { startServer, type TestServer } from '../support/server.ts';
import { startDraft } from './load/evenhand.ts';
import type { Row } from './report.ts';

const KILLS = 100;
const SESSIONS = 10;
/** Enough for the drafts to outlast the kills. */
const GOODS = 1000;

/** Answers as fast as it can. An answer that was not acknowledged is sent again, under the same id. */
function keepAnswering(person: Person, acknowledged: (id: string) => void): void {
  let sent: string | undefined;
  const answer = () => {
    const question = person.view.you.question;
    if (!question || question.id === sent) return;
    sent = question.id;
    const id = `${question.id} ${person.seatId}`;
    const command = { id, type: 'answer', questionId: question.id, answer: question.recommended };
    person.socket.emit('command', command, ({ ok }) => ok && acknowledged(id));
  };
  person.socket.on('view', answer).on('patch', answer);
  person.socket.on('disconnect', () => (sent = undefined));
  answer();
}

async function storedCommands(server: TestServer, codes: string[]): Promise<string[]> {
  const logs = await Promise.all(codes.map((code) => server.events(code)));
  return logs.flat().flatMap(({ commandId }) => commandId ?? []);
}

export async function run(): Promise<Row[]> {
  const server = await startServer({ process: true });
  const roll = dice(1);
  const tables = [];
  for (let seed = 0; seed < SESSIONS; seed++) {
    tables.push(await startDraft(server, randomInstance({ people: 4, goods: GOODS, seed, values: 'small' })));
  }

  const acknowledged: string[] = [];
  let heard = () => {};
  for (const person of tables.flatMap(({ seats }) => seats)) {
    keepAnswering(person, (id) => (acknowledged.push(id), heard()));
  }
  // An id that is lost would be answered, and stored, again after the restart; so look before it.
  const lost = new Set<string>();
  let stored: string[] = [];
  for (let kill = 0; kill < KILLS; kill++) {
    const enough = acknowledged.length + roll.int(1, 80);
    await new Promise<void>((resolve) => (heard = () => acknowledged.length >= enough && resolve()));
    await server.kill();
    stored = await storedCommands(
      server,
      tables.map(({ code }) => code),
    );
    const found = new Set(stored);
    for (const id of acknowledged) if (!found.has(id)) lost.add(id);
    await server.start();
  }
  for (const table of tables) table.close();
  await server.close();

  const twice = stored.length - new Set(stored).size;
  return [
    {
      work: `${KILLS} kills under load`,
      figure: `${lost.size} lost and ${twice} applied twice, of ${acknowledged.length.toLocaleString('en')} acknowledged`,
      target: '0 lost',
      met: lost.size + twice === 0,
    },
  ];
}
