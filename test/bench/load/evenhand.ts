import type { InstanceJson } from '../../../shared/division/json.ts';
import { gather, type Person } from '../../support/client.ts';
import type { TestServer } from '../../support/server.ts';
import type { Contestant, Player } from './contestant.ts';

/** Answers each question as soon as it has it. */
function playerOn(person: Person): Player {
  return (record) =>
    new Promise((finish, fail) => {
      let answered: string | undefined;
      let commands = 0;
      const see = () => {
        const { phase, you } = person.view;
        if (phase === 'done') return finish();
        if (!you.question || you.question.id === answered) return;
        answered = you.question.id;
        const command = {
          id: `m${commands++}`,
          type: 'answer',
          questionId: answered,
          answer: you.question.recommended,
        };
        const sentAt = performance.now();
        person.socket.emit('command', command, ({ ok, error }) =>
          ok ? record(performance.now() - sentAt) : fail(new Error(error.message)),
        );
      };
      person.socket.on('view', see).on('patch', see);
      see();
    });
}

/** A session in which everyone has their first question, and the host has left. */
export async function startDraft(server: TestServer, { goods, agents }: InstanceJson, patches = true) {
  const people = Object.fromEntries(agents.map(({ name, valuations }) => [name, valuations]));
  const table = await gather(server.url, people, { method: 'draft', goods }, { patches });
  await table.host.do({ type: 'start' });
  table.host.close();
  for (const seat of table.seats) await seat.until(({ you }) => you.question);
  return table;
}

/** With `patches`, as the pages connect; without, as a script that takes whole views. */
export function evenhandOn(server: TestServer, patches: boolean): Contestant {
  const tables: Awaited<ReturnType<typeof gather>>[] = [];
  return {
    async seat(instance) {
      const table = await startDraft(server, instance, patches);
      tables.push(table);
      return table.seats.map(playerOn);
    },
    async clear() {
      for (const { seats, close } of tables.splice(0)) {
        await seats[0].until(({ result }) => result.bestLevel !== undefined);
        close();
      }
    },
    stop: () => server.close(),
  };
}
