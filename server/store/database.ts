import type { Pool } from 'pg';
import type { PrismaClient } from './generated/sqlite/client.ts';
import type { Scrubber } from './scrubber.ts';

/** An open and migrated database: all that differs between SQLite and PostgreSQL. */
export interface Database {
  reader: PrismaClient;
  /** The store uses it for one thing at a time. */
  writer: PrismaClient;
  /** Inserts events from one parameter: a JSON list of [streamId, seq, body, secret, commandKey]. */
  insertEventsSql: string;
  /** Present if several servers can share the database; they talk to each other through it. */
  pool?: Pool;
  scrubber?: Scrubber;
  close(): Promise<void>;
}
