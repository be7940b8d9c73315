import { Refusal, type Reason } from '../../shared/refusals/refusal.ts';
import { CHECKS, type CheckName } from './checks.ts';
import { readJson } from './parse.ts';

export interface CheckTask {
  name: CheckName;
  json: string | Uint8Array;
  /** It is a socket's packet: a list with the event's name, and then the message. */
  isPacket?: boolean;
}

/** JSON is several times quicker to take in than objects from another thread. */
export type CheckReply = { json: string } | { reason: Reason };

export function readAndCheck({ name, json, isPacket }: CheckTask): unknown {
  const value = readJson(json);
  return CHECKS[name](isPacket ? (value as unknown[])[1] : value);
}

export default function work(task: CheckTask): CheckReply {
  try {
    return { json: JSON.stringify(readAndCheck(task)) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { reason: [error.key, error.params] as Reason };
  }
}
