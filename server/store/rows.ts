import type { Time } from '../../shared/session/types.ts';

/** Identifies an event, and with it the whole log up to that event. */
export interface Head {
  /** Counted from 1 in each stream. */
  seq: number;
  /** Random. A database that has gone back can hold another event under the same number. */
  stamp: number;
}

export function isSameHead(one: Head | undefined, other: Head | undefined): boolean {
  return one?.seq === other?.seq && one?.stamp === other?.stamp;
}

export interface EventRow extends Head {
  body: string;
  secret: string | null;
  commandKey: string | null;
}

export function sizeOf(rows: EventRow[]): number {
  return rows.reduce((sum, { body, secret }) => sum + body.length + (secret?.length ?? 0), 0);
}

export interface Page {
  rows: EventRow[];
  /** The log goes on after these rows. */
  more: boolean;
}

export interface StreamRow {
  kind: string;
  parentId: string | null;
}

/** What one commit does to one stream. */
export interface Write {
  streamId: string;
  rows: EventRow[];
  /** The event that the rows follow, which must be the last one stored. */
  follows?: Head;
  /** The stream is new. */
  opens?: StreamRow;
  /** When a server must next have the stream in memory. Undefined if that has not changed. */
  wakeAt?: Time | null;
  /** The time of the stream's last change is to be brought up to date. */
  touches?: boolean;
  erases?: boolean;
  deletes?: boolean;
}
