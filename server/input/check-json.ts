// Reads and checks a message without holding up the server: a long one goes to another thread.
import { Refusal } from '../../shared/refusals/refusal.ts';
import { CHECK_WORKER_FILE } from '../app/paths.ts';
import { parseOwn } from '../hub/json.ts';
import { inNextSlice, inSlices } from '../hub/slices.ts';
import { threadOnDemand } from '../workers/on-demand.ts';
import { readAndCheck, type CheckReply, type CheckTask } from './check-worker.ts';
import type { Checked, CheckName } from './checks.ts';
import { SERVER_LIMITS } from './limits.ts';
import { RateRefusal } from './rates.ts';

/** Up to this length a check takes about a slice of time, which is far less than starting a thread. */
const MOST_IN_PLACE = 64 * 1024;
const BUSY_WAIT_MS = 2000;

const thread = threadOnDemand<CheckTask, CheckReply>(CHECK_WORKER_FILE);
let waitingBytes = 0;

async function checkInThread(task: CheckTask): Promise<unknown> {
  const { length } = task.json;
  if (waitingBytes + length > SERVER_LIMITS.bodyBytesAtOnce)
    throw new RateRefusal('busyWithUploads', BUSY_WAIT_MS);
  waitingBytes += length;
  const reply = await thread.run(task).finally(() => (waitingBytes -= length));
  if ('reason' in reply) throw new Refusal(...reply.reason);
  return inSlices(parseOwn(reply.json));
}

export function checkJson<Name extends CheckName>(task: CheckTask & { name: Name }): Promise<Checked<Name>> {
  const isLong = task.json.length > MOST_IN_PLACE;
  const checked = isLong ? checkInThread(task) : inNextSlice(() => readAndCheck(task));
  return checked as Promise<Checked<Name>>;
}
