// Between events and the rows that hold them.
import { randomInt } from 'node:crypto';
import type { Resumable } from '../../shared/resumable.ts';
import type { Time } from '../../shared/session/types.ts';
import type { EventRow } from '../store/rows.ts';
import type { Agenda, CommandKey, LogEvent } from './kind.ts';
import { parseOwn, stringify } from './json.ts';

const WAKE_STEP_MS = 1000;
const STAMPS = 2 ** 31;

/** As JSON, since an id may hold characters that a database's text cannot. */
export function keyText({ actor, id }: CommandKey): string {
  return JSON.stringify([actor, id]);
}

/** The command's key goes on its last row, whose number is the version that was acknowledged. */
export function* rowsOf(events: LogEvent[], version: number, key?: string): Resumable<EventRow[]> {
  const rows: EventRow[] = [];
  for (const { secret, ...open } of events) {
    rows.push({
      seq: version + rows.length + 1,
      stamp: randomInt(1, STAMPS),
      body: yield* stringify(open),
      secret: secret === undefined ? null : yield* stringify(secret),
      commandKey: rows.length === events.length - 1 ? (key ?? null) : null,
    });
  }
  return rows;
}

export function* eventOf({ body, secret }: EventRow): Resumable<LogEvent> {
  const event = (yield* parseOwn(body)) as LogEvent;
  if (secret !== null) event.secret = yield* parseOwn(secret);
  return event;
}

/** When a server must have the stream in memory. Rounded down, so that many streams share one update. */
export function wakeTime({ busy, dueAt }: Agenda): Time | null {
  if (busy) return 0;
  return dueAt === undefined ? null : dueAt - (dueAt % WAKE_STEP_MS);
}
