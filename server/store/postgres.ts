import { hash } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import type { Monitor } from '../app/monitor.ts';
import { messageOf, SetupError } from '../app/setup-error.ts';
import type { Database, OpenOptions } from './database.ts';
import { PrismaClient } from './generated/postgresql/client.ts';
import type { Prisma } from './generated/sqlite/client.ts';
import { pendingMigrations, requireMigrated, type AppliedMigration } from './migrations.ts';
import { checksCertificate, readPostgresUrl } from './postgres-address.ts';
import { CONNECT_TIMEOUT_MS, openPool, poolForAdapter } from './postgres-pool.ts';

/** Any number that every Evenhand server agrees on. */
const MIGRATION_LOCK = 0x6576656e;

const INSERT_EVENTS = `
  INSERT INTO "Event" ("streamId", "seq", "body", "secret", "commandKey", "stamp")
  SELECT entry ->> 0, (entry ->> 1)::int, entry ->> 2, entry ->> 3, entry ->> 4,
    CASE WHEN entry ->> 6 IS NULL OR (entry ->> 6)::int = (
      SELECT "stamp" FROM "Event" WHERE "streamId" = entry ->> 0 AND "seq" = (entry ->> 1)::int - 1
    ) THEN (entry ->> 5)::int END
  FROM jsonb_array_elements(convert_from($1::bytea, 'UTF8')::jsonb) AS entry`;

/** With more than this, others are served between encoding it and sending it. */
const LONG_INSERT_BYTES = 2 ** 20;

/** As bytes, since Prisma would write a text into JSON and read it back, twice. */
async function insertEvents(client: Prisma.TransactionClient, entries: unknown[][]): Promise<number> {
  const json = Buffer.from(JSON.stringify(entries));
  if (json.length > LONG_INSERT_BYTES) await pause(1);
  return client.$executeRawUnsafe(INSERT_EVENTS, json);
}

export async function withConnection<Result>(
  config: pg.ClientConfig,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = new pg.Client({ ...config, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // The query that is under way fails with the same error.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return await work(client);
  } finally {
    await client.end();
  }
}

/** Where the role's search path finds Evenhand's tables, if it does. */
export async function schemaOf(client: pg.Client): Promise<string | undefined> {
  const { rows } = await client.query<{ nspname: string }>(`
    SELECT nspname FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
    WHERE pg_class.oid = to_regclass('"Migration"')`);
  return rows[0]?.nspname;
}

async function appliedMigrations(client: pg.Client): Promise<AppliedMigration[]> {
  if ((await schemaOf(client)) === undefined) return [];
  return (await client.query<AppliedMigration>('SELECT name, checksum FROM "Migration"')).rows;
}

/** Gives the schema that holds the tables. */
async function migrate(client: pg.Client, { guest }: OpenOptions): Promise<string> {
  await client.query('BEGIN');
  await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
  const pending = pendingMigrations('postgresql', await appliedMigrations(client));
  if (guest) requireMigrated(pending);
  for (const { name, checksum, sql } of pending) {
    await client.query(sql);
    await client.query('INSERT INTO "Migration" (name, checksum) VALUES ($1, $2)', [name, checksum]);
  }
  await client.query('COMMIT');
  // Inserts nothing, but fails on a replica, or for a role that may only read.
  await client.query(INSERT_EVENTS, [Buffer.from('[]')]);
  return (await schemaOf(client))!;
}

/** Notifications reach the whole database, which may hold other installations in other schemas. */
function channelFor(schema: string): string {
  return schema === 'public' ? 'evenhand' : `evenhand-${hash('sha256', schema).slice(0, 16)}`;
}

export async function openPostgres(url: string, options: OpenOptions, monitor: Monitor): Promise<Database> {
  const { config, tls } = readPostgresUrl(url);
  const schema = await withConnection(config, (client) => migrate(client, options)).catch(
    (error: unknown) => {
      if (error instanceof SetupError) throw error;
      throw new SetupError(`The PostgreSQL database cannot be opened for writing (${messageOf(error)}).`);
    },
  );
  if (config.ssl && !checksCertificate(tls)) {
    monitor.log.warn('The certificate of the database is not checked; sslmode=verify-full would check it');
  }
  const pool = openPool(config, options.timeoutMs, monitor);
  // The two clients are generated from the same models. Prisma ignores the search path.
  const adapter = new PrismaPg(pool, { schema });
  const client = new PrismaClient({ adapter }) as unknown as Database['reader'];
  const listeners = new Set<pg.Client>();
  return {
    reader: client,
    writer: client,
    insertEvents,
    notifications: { pool: poolForAdapter(pool, listeners, monitor), channel: channelFor(schema) },
    async close() {
      await client.$disconnect();
      await Promise.all([pool.end(), ...[...listeners].map((listener) => listener.end())]);
    },
  };
}
