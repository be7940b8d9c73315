import type { Time } from '../../shared/session/types.ts';

export interface EventRow {
  /** Counted from 1 in each stream. */
  seq: number;
  body: string;
  secret: string | null;
  commandKey: string | null;
}

export interface StreamRow {
  kind: string;
  parentId: string | null;
}

/** What one commit does to one stream. */
export interface Write {
  streamId: string;
  rows: EventRow[];
  /** The stream is new. */
  opens?: StreamRow;
  /** When a server must next have the stream in memory. Undefined if that has not changed. */
  wakeAt?: Time | null;
  /** The time of the stream's last change is to be brought up to date. */
  touches?: boolean;
  erases?: boolean;
  deletes?: boolean;
}
