// One worker thread writes the exports that would hold up the server's own.
import { EXPORT_WORKER_FILE } from '../app/paths.ts';
import type { Download } from '../hub/service.ts';
import { inSlices } from '../hub/slices.ts';
import { bytesOf, chunksOf } from '../hub/json.ts';
import { RateRefusal } from '../input/rates.ts';
import { threadOnDemand } from '../workers/on-demand.ts';
import { writeExport, type ExportTask } from './export-worker.ts';

/** Up to this many rows or events take a few milliseconds, which is less than starting a thread. */
const MOST_ROWS_IN_PLACE = 60;
const MOST_WAITING = 1000;
const BUSY_WAIT_MS = 5000;

type Written = Download & { body: Uint8Array };

const pool = threadOnDemand<ExportTask, Written>(EXPORT_WORKER_FILE);

async function runAsJson(task: ExportTask): Promise<Written> {
  const json = await inSlices(bytesOf(await inSlices(chunksOf(task))));
  return pool.run({ json }, { transferList: [json.buffer] });
}

export async function runExport(task: ExportTask, rows: number): Promise<Download> {
  if (rows <= MOST_ROWS_IN_PLACE) return writeExport(task);
  if (pool.queueSize >= MOST_WAITING) throw new RateRefusal('busyWithFiles', BUSY_WAIT_MS);
  const { body, ...file } = await ('view' in task ? runAsJson(task) : pool.run(task));
  return {
    ...file,
    body: Buffer.from(body.buffer),
  };
}
