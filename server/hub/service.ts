// What the routes and the socket need from a session or a class. Any of it may throw a `Refusal`.
import type { View } from '../../shared/protocol/events.ts';
import type { Checked, CommandCheck, CommandFor, PlanCheck } from '../input/checks.ts';

export const EXPORT_FORMATS = ['json', 'csv', 'xlsx', 'ics'] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface Download {
  fileName: string;
  contentType: string;
  body: string | Uint8Array;
}

/** One socket's source of views. */
export interface Feed {
  /** Undefined once the token has stopped working. Unchanged parts should keep their identity. */
  view(): View | undefined;
  close(): void;
}

/** Whoever holds a working token. */
export interface Holder<Check extends CommandCheck = CommandCheck> {
  isHost: boolean;
  /** The check that their commands must pass. */
  check: Check;
  /** Carries out a command, and gives the version to acknowledge once it is on disk. */
  command(command: CommandFor<Check>): Promise<number>;
  export(format: ExportFormat, query: unknown): Promise<Download>;
  /** In a class, the record of one table. */
  table?(params: unknown): Promise<object>;
  /** Call `changed` whenever the view may have changed: calls are coalesced, and an equal view is not sent. */
  connect(changed: () => void, options?: { compact?: boolean }): Feed;
}

export interface Joiner {
  name: string;
  /** A retry brings the same hash, and must get the same seat. */
  tokenHash: string;
  /** The hash of the token that came with the request, if any. */
  bearerHash?: string;
  /** The request's body, for fields that only one kind of service reads. */
  body?: unknown;
}

export interface Service<Check extends PlanCheck = PlanCheck> {
  /** The name of its `Kind`. */
  kind: string;
  /** The check that a request to create one must pass. */
  check: Check;
  /** Creates the stream. False if the code is taken. */
  create(plan: Checked<Check>, ticket: { code: string; hostToken: string }): Promise<boolean>;
  /** What anyone who has the code may know. */
  door(code: string): Promise<object>;
  /** Gives the seat's id. */
  join(code: string, joiner: Joiner): Promise<string>;
  admit(code: string, token: string): Promise<Holder | undefined>;
}
