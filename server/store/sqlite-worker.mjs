// Holds the connection for long writes. See sqlite-thread.ts.
import { parentPort, workerData } from 'node:worker_threads';
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';

const adapter = await new PrismaBetterSqlite3(workerData).connect();
const argTypes = [{ scalarType: 'string', arity: 'scalar' }];

const calls = {
  query: (query) => adapter.queryRaw(query),
  execute: (query) => adapter.executeRaw(query),
  executeWithJson: ({ sql, value }) => adapter.executeRaw({ sql, args: [JSON.stringify(value)], argTypes }),
  close: () => adapter.dispose(),
};

parentPort.on('message', async ({ id, call, argument }) => {
  try {
    parentPort.postMessage({ id, result: await calls[call](argument) });
  } catch ({ name, message, cause }) {
    // As fields, since an error loses its name on the way, and Prisma goes by that.
    parentPort.postMessage({ id, failure: { name, message, cause } });
  }
});
