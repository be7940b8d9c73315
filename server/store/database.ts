import type { Pool } from 'pg';
import type { Prisma, PrismaClient } from './generated/sqlite/client.ts';
import type { Scrubber } from './scrubber.ts';

export interface OpenOptions {
  /** How long PostgreSQL may take over one statement. */
  timeoutMs: number;
  /** For a command that runs beside a server: nothing is created, migrated or locked. */
  guest?: boolean;
}

/** How the servers that share a database talk to each other. */
export interface Notifications {
  pool: Pool;
  channel: string;
}

export interface Writing {
  /** The store uses it for one thing at a time. */
  writer: PrismaClient;
  /**
   * Inserts events in one statement, each given as [streamId, seq, body, secret, commandKey, stamp, follows].
   * If `follows` is given and is not the stamp of the event before, the new stamp is made null, which fails the
   * whole statement.
   */
  insertEvents(client: Prisma.TransactionClient, entries: unknown[][]): Promise<number>;
}

/** An open and migrated database: all that differs between SQLite and PostgreSQL. */
export interface Database extends Writing {
  reader: PrismaClient;
  /** For writes that may take long, if the usual ones hold up the event loop. */
  bulk?: Writing;
  /** Present if several servers can share the database. */
  notifications?: Notifications;
  scrubber?: Scrubber;
  /** Whether another process has written since the last call, if the database can tell. */
  wasWrittenElsewhere?: () => Promise<boolean>;
  /** Makes sure that a failed write has left no transaction open. */
  recover?(): Promise<void>;
  close(): Promise<void>;
}
