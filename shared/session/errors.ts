export type ErrorCode =
  | 'bad-request'
  | 'bad-token'
  | 'forbidden'
  | 'not-found'
  | 'wrong-phase'
  | 'stale-list'
  | 'stale-question'
  | 'stale-proposal'
  | 'stale-split'
  | 'bad-answer'
  | 'bad-proposal'
  | 'bad-file'
  | 'bad-photo'
  | 'bad-invitation'
  | 'invitation-used'
  | 'invitation-needed'
  | 'key-needed'
  | 'locked'
  | 'full'
  | 'name-taken'
  | 'slots-overlap'
  | 'deadline-passed'
  | 'not-all-submitted'
  | 'too-few-people'
  | 'too-large'
  | 'rate-limited'
  | 'unavailable'
  | 'internal';

/** A request that is turned down. Its message is written for the sender, and holds nobody's values. */
export class Refusal extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.name = 'Refusal';
    this.code = code;
  }
}

export type Acknowledgement =
  { ok: true; version: number } | { ok: false; error: { code: ErrorCode; message: string } };
