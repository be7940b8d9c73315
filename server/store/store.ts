import type { Time } from '../../shared/session/types.ts';
import type { Monitor } from '../app/monitor.ts';
import { SetupError } from '../app/setup-error.ts';
import { unavailable } from '../input/parse.ts';
import type { Database, Notifications, OpenOptions, Writing } from './database.ts';
import { locate } from './location.ts';
import { readHeads, readPage } from './reads.ts';
import { isSameHead, sizeOf, type Head, type Page, type StreamRow, type Write } from './rows.ts';
import { applyWrites } from './writes.ts';

/** Within both databases' limits on the parameters of a statement. */
const IDS_PER_QUERY = 900;

/** Less than this is written in a few milliseconds. */
const BULKY_BYTES = 256 * 1024;

function removesData({ erases, deletes }: Write): boolean {
  return Boolean(erases || deletes);
}

function isBulky(writes: Write[]): boolean {
  return writes.some(removesData) || sizeOf(writes.flatMap(({ rows }) => rows)) > BULKY_BYTES;
}

/** The event logs and the photos. When the database fails, each method but `commit` refuses as `unavailable`. */
export class Store {
  readonly #database: Database;
  readonly #monitor: Monitor;
  #lastWrite: Promise<unknown> = Promise.resolve();
  #lastWriteFailed = false;
  #committedAt = performance.now();

  private constructor(database: Database, monitor: Monitor) {
    this.#database = database;
    this.#monitor = monitor;
  }

  /** Creates and migrates the database if need be. Only the driver that is used gets loaded. */
  static async open(url: string, options: OpenOptions, monitor: Monitor): Promise<Store> {
    const location = locate(url);
    const database =
      location.provider === 'sqlite'
        ? await (await import('./sqlite.ts')).openSqlite(location.file, options)
        : await (await import('./postgres.ts')).openPostgres(location.url, options, monitor);
    const store = new Store(database, monitor);
    await store.ping().catch(async () => {
      await store.close();
      throw new SetupError('The database was opened, but its tables cannot be read.');
    });
    return store;
  }

  get notifications(): Notifications | undefined {
    return this.#database.notifications;
  }

  /** Other servers may use the same database. */
  get shared(): boolean {
    return this.notifications !== undefined;
  }

  /** Commits the writes together, except those whose stream has changed meanwhile, which it gives back. */
  async commit(writes: Write[], now: Time): Promise<ReadonlySet<Write>> {
    const overtaken = new Set<Write>();
    let remaining = writes;
    while (remaining.length > 0) {
      try {
        const stopTimer = this.#monitor.commits.startTimer();
        await this.#write(async () => {
          if (remaining.some(removesData)) await this.#database.scrubber?.expectErasure();
          await applyWrites(this.#writing(isBulky(remaining)), remaining, now);
        });
        this.#committedAt = performance.now();
        stopTimer();
        break;
      } catch (error) {
        const losers = await this.#overtakenAmong(remaining).catch(() => []);
        if (losers === 'committed') break;
        if (losers.length === 0) throw error;
        for (const loser of losers) overtaken.add(loser);
        remaining = remaining.filter((write) => !overtaken.has(write));
      }
    }
    if (remaining.some(removesData)) await this.scrub();
    return overtaken;
  }

  streamRow(id: string): Promise<(StreamRow & { touchedAt: bigint }) | null> {
    return this.#read(({ stream }) => stream.findUnique({ where: { id } }));
  }

  /** The events from this number on, or the first of them if they are many or long. */
  pageFrom(streamId: string, seq: number): Promise<Page> {
    return this.#read((client) => readPage(client, streamId, seq));
  }

  /** The last event of each of these streams that exists. */
  async heads(ids: string[]): Promise<Map<string, Head>> {
    const heads: [string, Head][] = [];
    for (let start = 0; start < ids.length; start += IDS_PER_QUERY) {
      heads.push(
        ...(await this.#read((client) => readHeads(client, ids.slice(start, start + IDS_PER_QUERY)))),
      );
    }
    return new Map(heads);
  }

  /** Whether another server, or an operator's command, may have written since the last call. */
  async mayHaveOtherWrites(): Promise<boolean> {
    const { wasWrittenElsewhere } = this.#database;
    return wasWrittenElsewhere ? this.#orUnavailable(this.#write(wasWrittenElsewhere)) : true;
  }

  /** The streams that must be in memory by this time. */
  async dueBy(time: Time): Promise<string[]> {
    const where = { wakeAt: { lte: time } };
    const rows = await this.#read(({ stream }) => stream.findMany({ where, select: { id: true } }));
    return rows.map(({ id }) => id);
  }

  /** Deletes some of the streams that have not changed since this time, nor have their children, and names them. */
  async expire(time: Time): Promise<string[]> {
    const where = {
      parentId: null,
      touchedAt: { lt: time },
      children: { none: { touchedAt: { gte: time } } },
    };
    const rows = await this.#read(({ stream }) =>
      stream.findMany({ where, select: { id: true }, take: IDS_PER_QUERY }),
    );
    const ids = rows.map(({ id }) => id);
    if (ids.length === 0) return ids;
    await this.#change(async ({ stream }) => {
      await this.#database.scrubber?.expectErasure();
      await stream.deleteMany({ where: { ...where, id: { in: ids } } });
    });
    return ids;
  }

  async addPhoto(streamId: string, id: string, bytes: Uint8Array): Promise<void> {
    await this.#change(({ photo }) =>
      photo.createMany({ data: { id, streamId, bytes: new Uint8Array(bytes) } }),
    );
  }

  countPhotos(streamId: string): Promise<number> {
    return this.#read(({ photo }) => photo.count({ where: { streamId } }));
  }

  async photo(streamId: string, id: string): Promise<Uint8Array | undefined> {
    return (await this.#read(({ photo }) => photo.findFirst({ where: { id, streamId } })))?.bytes;
  }

  async ping(): Promise<void> {
    await this.#read(({ migration }) => migration.count());
  }

  /** Wipes what has been erased or deleted from the database's files, if that is still to do. */
  async scrub(): Promise<void> {
    const { scrubber } = this.#database;
    if (!scrubber?.owed) return;
    await this.#write(() => scrubber.scrub(performance.now() - this.#committedAt)).catch((error: unknown) =>
      this.#monitor.fault('Erased data could not be wiped from the file yet', error),
    );
  }

  async close(): Promise<void> {
    await this.#lastWrite;
    await this.#database.close();
  }

  /** Finds out what became of a commit that threw. It may be stored, if only the answer to COMMIT was lost. */
  async #overtakenAmong(writes: Write[]): Promise<Write[] | 'committed'> {
    const ids = writes.flatMap(({ streamId, opens }) =>
      opens?.parentId ? [streamId, opens.parentId] : [streamId],
    );
    const heads = await this.heads(ids);
    if (writes.some(({ streamId, rows }) => isSameHead(heads.get(streamId), rows.at(-1)))) return 'committed';
    return writes.filter(
      ({ streamId, follows, opens }) =>
        !isSameHead(heads.get(streamId), follows) || (opens?.parentId && !heads.has(opens.parentId)),
    );
  }

  /** One write at a time: on SQLite, a second would join the first's transaction, and be rolled back with it. */
  #write<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#lastWrite.then(async () => {
      await this.#recover();
      return work();
    });
    this.#lastWrite = result
      .catch(() => {
        this.#lastWriteFailed = true;
        return this.#recover();
      })
      .catch((error: unknown) => this.#monitor.fault('A rollback failed', error));
    return result;
  }

  #writing(mayTakeLong: boolean): Writing {
    return (mayTakeLong && this.#database.bulk) || this.#database;
  }

  async #recover(): Promise<void> {
    if (this.#lastWriteFailed) await this.#database.recover?.();
    this.#lastWriteFailed = false;
  }

  #change(work: (client: Database['writer']) => Promise<unknown>): Promise<unknown> {
    return this.#orUnavailable(this.#write(() => work(this.#writing(true).writer)));
  }

  #read<Result>(work: (client: Database['reader']) => Promise<Result>): Promise<Result> {
    return this.#orUnavailable(work(this.#database.reader));
  }

  async #orUnavailable<Result>(work: Promise<Result>): Promise<Result> {
    try {
      return await work;
    } catch (error) {
      this.#monitor.fault('A query failed', error);
      throw unavailable();
    }
  }
}
