import fs from 'node:fs';
import path from 'node:path';
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import Sqlite from 'better-sqlite3';
import { messageOf, SetupError } from '../app/setup-error.ts';
import type { Database, OpenOptions } from './database.ts';
import { PrismaClient } from './generated/sqlite/client.ts';
import { requireFile } from './location.ts';
import { pendingMigrations, requireMigrated, type AppliedMigration, type Migration } from './migrations.ts';
import { Scrubber } from './scrubber.ts';
import { SqliteThread } from './sqlite-thread.ts';

const OWNER_ONLY = 0o600;
/** Waiting for a lock holds up every session, so a command is refused instead, and sent again. */
const BUSY_TIMEOUT_MS = 100;
const WRITER_PRAGMAS = ['synchronous = FULL', 'foreign_keys = ON', 'secure_delete = ON'];

const INSERT_EVENTS = `
  INSERT INTO "Event" ("streamId", "seq", "body", "secret", "commandKey", "stamp")
  SELECT value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4,
    CASE WHEN value ->> 6 IS NULL OR value ->> 6 = (
      SELECT "stamp" FROM "Event" WHERE "streamId" = value ->> 0 AND "seq" = (value ->> 1) - 1
    ) THEN value ->> 5 END
  FROM json_each(?)`;

/** SQLite's lock on an empty file beside the database. The system frees it however the process ends. */
function lockAgainstOtherServers(file: string): Sqlite.Database {
  const lock = new Sqlite(`${fs.realpathSync(file)}.lock`, { timeout: BUSY_TIMEOUT_MS });
  try {
    lock.pragma('journal_mode = MEMORY');
    return lock.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    if (!(error instanceof Sqlite.SqliteError) || error.code !== 'SQLITE_BUSY') throw error;
    throw new SetupError(`Another server is using ${file}; several servers need PostgreSQL.`);
  }
}

function appliedMigrations(connection: Sqlite.Database): AppliedMigration[] {
  const tables = connection.prepare(`SELECT name FROM sqlite_master WHERE type = 'table'`).pluck().all();
  if (tables.length === 0) return [];
  if (!tables.includes('Migration')) {
    throw new SetupError(`${connection.name} is not an Evenhand database, so it was left untouched.`);
  }
  return connection.prepare<[], AppliedMigration>('SELECT name, checksum FROM "Migration"').all();
}

function apply(connection: Sqlite.Database, migrations: Migration[]): void {
  // With foreign keys on, a migration that rebuilds a table would delete the rows that refer to it.
  connection.pragma('foreign_keys = OFF');
  connection.transaction(() => {
    for (const { name, checksum, sql } of migrations) {
      connection.exec(sql);
      connection.prepare('INSERT INTO "Migration" (name, checksum) VALUES (?, ?)').run(name, checksum);
    }
    if (connection.prepare('PRAGMA foreign_key_check').get())
      throw new Error('a migration broke a reference');
  })();
}

function using<Result>(connection: Sqlite.Database, work: (connection: Sqlite.Database) => Result): Result {
  try {
    return work(connection);
  } finally {
    connection.close();
  }
}

function pendingFor(file: string): Migration[] {
  return pendingMigrations('sqlite', using(new Sqlite(file, { readonly: true }), appliedMigrations));
}

function migrate(file: string): void {
  const pending = pendingFor(file);
  using(new Sqlite(file), (connection) => {
    connection.pragma('journal_mode = WAL');
    if (pending.length > 0) apply(connection, pending);
  });
}

/** Changes whenever another connection commits. */
async function dataVersionOf(client: PrismaClient): Promise<bigint> {
  return (await client.$queryRaw<{ data_version: bigint }[]>`PRAGMA data_version`)[0].data_version;
}

// A COMMIT that fails can leave its transaction open, and Prisma sends no ROLLBACK after it.
async function rollBack(client: PrismaClient): Promise<void> {
  await client.$executeRaw`ROLLBACK`.catch((error: unknown) => {
    if (!messageOf(error).includes('no transaction is active')) throw error;
  });
}

/**
 * A query on a writer would run inside its open transaction, so reads have a connection of their own. Small writes
 * stay on this thread: on a busy server, each statement sent to another would wait for a turn of the event loop.
 */
async function connect(file: string, busyTimeoutMs: number, lock?: Sqlite.Database): Promise<Database> {
  const config = { url: `file:${file}`, timeout: busyTimeoutMs };
  const thread = new SqliteThread(config);
  const [reader, writer, bulkWriter] = [
    new PrismaBetterSqlite3({ ...config, readonly: true }),
    new PrismaBetterSqlite3(config),
    thread,
  ].map((adapter) => new PrismaClient({ adapter }));
  for (const client of [writer, bulkWriter]) {
    for (const pragma of WRITER_PRAGMAS) await client.$queryRawUnsafe(`PRAGMA ${pragma}`);
  }
  let dataVersion = await dataVersionOf(writer);
  return {
    reader,
    writer,
    insertEvents: (client, entries) => client.$executeRawUnsafe(INSERT_EVENTS, JSON.stringify(entries)),
    bulk: {
      writer: bulkWriter,
      // The thread has one connection, so this is part of any transaction that is open.
      insertEvents: (_client, entries) => thread.executeWithJson(INSERT_EVENTS, entries),
    },
    scrubber: lock && (await Scrubber.open(file, bulkWriter)),
    async wasWrittenElsewhere() {
      const before = dataVersion;
      dataVersion = await dataVersionOf(writer);
      return dataVersion !== before;
    },
    async recover() {
      for (const client of [writer, bulkWriter]) await rollBack(client);
    },
    async close() {
      for (const client of [reader, bulkWriter, writer]) await client.$disconnect();
      lock?.close();
    },
  };
}

export async function openSqlite(file: string, { guest, timeoutMs }: OpenOptions): Promise<Database> {
  let lock: Sqlite.Database | undefined;
  try {
    if (guest) {
      requireFile(file);
      requireMigrated(pendingFor(file));
      return await connect(file, timeoutMs);
    }
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (!fs.existsSync(file)) fs.writeFileSync(file, '', { flag: 'a', mode: OWNER_ONLY });
    fs.accessSync(file, fs.constants.R_OK | fs.constants.W_OK);
    lock = lockAgainstOtherServers(file);
    migrate(file);
    return await connect(file, BUSY_TIMEOUT_MS, lock);
  } catch (error) {
    lock?.close();
    if (error instanceof SetupError) throw error;
    throw new SetupError(`The database ${file} cannot be opened for writing (${messageOf(error)}).`);
  }
}
