// Rebuilds a SQLite file, in a thread of its own, so that the server goes on answering meanwhile.
import { workerData } from 'node:worker_threads';
import Sqlite from 'better-sqlite3';

const connection = new Sqlite(workerData, { timeout: 1000 });
try {
  connection.exec('PRAGMA synchronous = FULL; PRAGMA secure_delete = ON; VACUUM');
} finally {
  connection.close();
}
