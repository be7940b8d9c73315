import { once } from 'node:events';
import fs from 'node:fs';
import { Worker } from 'node:worker_threads';
import { COMPACT_WORKER_FILE } from '../app/paths.ts';
import type { PrismaClient } from './generated/sqlite/client.ts';

/** A file up to this size is rebuilt in a moment. */
const SMALL_FILE_BYTES = 32 * 2 ** 20;
/** A larger one waits for a lull, since commands wait while it is rebuilt, but not for ever. */
const LULL_MS = 30_000;
const LONGEST_WAIT_MS = 3_600_000;
const RETRY_AFTER_FAILURE_MS = 60_000;

/**
 * Wipes erased data from a SQLite file. `secure_delete` overwrites the rows themselves, but not the old copies
 * that SQLite leaves in a page when it moves rows to another. Only rebuilding the file removes those.
 */
export class Scrubber {
  readonly #file: string;
  readonly #writer: PrismaClient;
  #owedSince?: number;
  #logHoldsErased = false;
  #failedAt = -Infinity;

  private constructor(file: string, writer: PrismaClient) {
    this.#file = file;
    this.#writer = writer;
  }

  /** The file's `user_version` says whether a scrub is owed, in case the last server stopped before it. */
  static async open(file: string, writer: PrismaClient): Promise<Scrubber> {
    const scrubber = new Scrubber(file, writer);
    const [{ user_version: owed }] = await writer.$queryRaw<{ user_version: bigint }[]>`PRAGMA user_version`;
    if (owed) await scrubber.expectErasure();
    return scrubber;
  }

  get owed(): boolean {
    return this.#owedSince !== undefined;
  }

  async expectErasure(): Promise<void> {
    await this.#writer.$executeRaw`PRAGMA user_version = 1`;
    this.#owedSince ??= performance.now();
    this.#logHoldsErased = true;
  }

  /** Does as much as it can now. It has to wait while another program, such as a backup, reads the file. */
  async scrub(lullMs: number): Promise<void> {
    if (this.#owedSince === undefined) return;
    const now = performance.now();
    const isDue =
      now - this.#failedAt > RETRY_AFTER_FAILURE_MS &&
      (lullMs > LULL_MS ||
        now - this.#owedSince > LONGEST_WAIT_MS ||
        fs.statSync(this.#file).size <= SMALL_FILE_BYTES);
    if (!(isDue || this.#logHoldsErased) || !(await this.#emptyLog())) return;
    this.#logHoldsErased = false;
    if (!isDue) return;
    await once(new Worker(COMPACT_WORKER_FILE, { workerData: this.#file, execArgv: [] }), 'exit').catch(
      (error: unknown) => {
        this.#failedAt = now;
        throw error;
      },
    );
    if (!(await this.#emptyLog())) return;
    await this.#writer.$executeRaw`PRAGMA user_version = 0`;
    this.#owedSince = undefined;
  }

  /** A second try, since the reader that was in the way may be this server's own, and done in a moment. */
  async #emptyLog(): Promise<boolean> {
    return (await this.#checkpoint()) || this.#checkpoint();
  }

  async #checkpoint(): Promise<boolean> {
    const [{ busy }] = await this.#writer.$queryRaw<{ busy: bigint }[]>`PRAGMA wal_checkpoint(TRUNCATE)`;
    return !busy;
  }
}
