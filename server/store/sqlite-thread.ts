// SQLite's driver blocks while it works and while it waits for the disk, so long writes are made in another thread.
import { Worker } from 'node:worker_threads';
import type { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { SQLITE_WORKER_FILE } from '../app/paths.ts';

type Config = ConstructorParameters<typeof PrismaBetterSqlite3>[0];
type Adapter = Awaited<ReturnType<PrismaBetterSqlite3['connect']>>;
type Queryable = Pick<Adapter, 'provider' | 'adapterName' | 'queryRaw' | 'executeRaw'>;

interface Reply {
  id: number;
  result?: unknown;
  failure?: Pick<Error, 'name' | 'message' | 'cause'>;
}

/** A Prisma driver adapter with one connection. Its user must not mix other statements into a transaction. */
export class SqliteThread {
  readonly provider = 'sqlite';
  readonly adapterName = 'sqlite-thread';

  readonly #worker: Worker;
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #calls = 0;
  #ended?: Error;

  constructor(config: Config) {
    this.#worker = new Worker(SQLITE_WORKER_FILE, { workerData: config, execArgv: [] })
      .on('message', (reply: Reply) => this.#answer(reply))
      // It is not started again: the rest of a transaction must not run on a new connection.
      .on('error', (error: Error) => this.#end(error))
      .on('exit', () => this.#end(new Error('The database is closed')));
  }

  connect(): Promise<Adapter> {
    const queryable: Queryable = {
      provider: this.provider,
      adapterName: this.adapterName,
      queryRaw: (query) => this.#call('query', query),
      executeRaw: (query) => this.#call('execute', query),
    };
    const run = async (sql: string): Promise<void> => {
      await queryable.executeRaw({ sql, args: [], argTypes: [] });
    };
    // Prisma sends COMMIT and ROLLBACK itself, and calls these afterwards.
    const afterwards = (): Promise<void> => Promise.resolve();
    return Promise.resolve({
      ...queryable,
      executeScript: run,
      async startTransaction() {
        await run('BEGIN');
        return {
          ...queryable,
          options: { usePhantomQuery: false },
          commit: afterwards,
          rollback: afterwards,
        };
      },
      dispose: () => this.close(),
    });
  }

  /** Runs a statement whose one parameter is the value as JSON. Prisma would copy that text several times. */
  executeWithJson(sql: string, value: unknown): Promise<number> {
    return this.#call('executeWithJson', { sql, value });
  }

  async close(): Promise<void> {
    if (!this.#ended) await this.#call('close');
    await this.#worker.terminate();
  }

  #call<Result>(call: string, argument?: unknown): Promise<Result> {
    if (this.#ended) return Promise.reject(this.#ended);
    const id = this.#calls++;
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, ({ result, failure }) =>
        failure ? reject(Object.assign(new Error(), failure)) : resolve(result as Result),
      );
      this.#worker.ref();
      this.#worker.postMessage({ id, call, argument });
    });
  }

  #answer(reply: Reply): void {
    this.#waiting.get(reply.id)?.(reply);
    this.#waiting.delete(reply.id);
    // An idle connection must not keep a process alive that has failed to start.
    if (this.#waiting.size === 0) this.#worker.unref();
  }

  #end(error: Error): void {
    const { name, message } = (this.#ended ??= error);
    for (const id of this.#waiting.keys()) this.#answer({ id, failure: { name, message } });
  }
}
