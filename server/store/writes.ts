// The statements of one group commit.
import type { Time } from '../../shared/session/types.ts';
import type { Writing } from './database.ts';
import type { Prisma } from './generated/sqlite/client.ts';
import type { Write } from './rows.ts';

type Client = Prisma.TransactionClient;

/** Longer than the pool's own limits, which are the ones that know how to give up safely. */
const TRANSACTION_LIMITS = { maxWait: 1_000_000, timeout: 1_000_000 };

function changesStreamRow({ opens, wakeAt, touches, erases, deletes }: Write): boolean {
  return Boolean(opens || touches || erases || deletes) || wakeAt !== undefined;
}

function idsOf(writes: Write[]): { in: string[] } {
  return { in: writes.map(({ streamId }) => streamId) };
}

/** Raw, since `createMany` spends far longer on each row than the database does. */
async function insertEvents(database: Writing, client: Client, writes: Write[]): Promise<void> {
  const rows = writes.flatMap(({ streamId, rows, follows }) =>
    rows.map(({ seq, body, secret, commandKey, stamp }, index) => {
      return [streamId, seq, body, secret, commandKey, stamp, index === 0 ? follows?.stamp : null];
    }),
  );
  await database.insertEvents(client, rows);
}

async function openStreams(client: Client, writes: Write[], touchedAt: Time): Promise<void> {
  const data = writes.flatMap(({ streamId, opens, wakeAt }) =>
    opens ? [{ id: streamId, ...opens, wakeAt, touchedAt }] : [],
  );
  if (data.length > 0) await client.stream.createMany({ data });
}

async function updateStreams(client: Client, writes: Write[], touchedAt: Time): Promise<void> {
  const changed = writes.filter(({ opens, wakeAt, touches }) => !opens && (touches || wakeAt !== undefined));
  for (const wakeAt of new Set(changed.map((write) => write.wakeAt))) {
    const id = idsOf(changed.filter((write) => write.wakeAt === wakeAt));
    await client.stream.updateMany({ where: { id }, data: { wakeAt, touchedAt } });
  }
}

async function removePrivateData(client: Client, writes: Write[]): Promise<void> {
  const erased = writes.filter(({ erases }) => erases);
  if (erased.length > 0) {
    const where = { streamId: idsOf(erased), secret: { not: null } };
    await client.event.updateMany({ where, data: { secret: null } });
  }
  const deleted = writes.filter(({ deletes }) => deletes);
  if (deleted.length > 0) await client.stream.deleteMany({ where: { id: idsOf(deleted) } });
}

/** Writes all or nothing. Most commits only add events, and one statement needs no transaction. */
export async function applyWrites(database: Writing, unordered: Write[], now: Time): Promise<void> {
  // Servers that take their locks in the same order do not deadlock.
  const writes = unordered.toSorted((one, other) => (one.streamId < other.streamId ? -1 : 1));
  if (!writes.some(changesStreamRow)) return insertEvents(database, database.writer, writes);
  await database.writer.$transaction(async (client) => {
    await openStreams(client, writes, now);
    await insertEvents(database, client, writes);
    await updateStreams(client, writes, now);
    await removePrivateData(client, writes);
  }, TRANSACTION_LIMITS);
}
