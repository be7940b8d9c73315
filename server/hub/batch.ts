// Decides the waiting commands of one stream, for one commit.
import { Refusal } from '../../shared/refusals/refusal.ts';
import type { Resumable } from '../../shared/resumable.ts';
import type { Time } from '../../shared/session/types.ts';
import { unavailable } from '../input/parse.ts';
import type { EventRow, Head, Write } from '../store/rows.ts';
import type { Decision, Kind, LogEvent } from './kind.ts';
import { rowsOf, wakeTime } from './rows.ts';
import { advance } from './slices.ts';

export interface Request<State, Event> {
  decision: Decision<State, Event>;
  key?: string;
  /** It was decided once, and the stream has caught up since. */
  rechecked?: boolean;
  resolve(version: number): void;
  reject(error: unknown): void;
}

type Verdict = { version: number } | { error: unknown };

/** What a batch needs from its stream. */
export interface Log<State, Event extends LogEvent> {
  id: string;
  kind: Kind<State, Event>;
  state: State;
  head: Head;
  deleted: boolean;
  outdated: boolean;
}

/**
 * It builds on the log as it was when the batch began. If the log moves on during a break, the write no longer
 * follows its last event, and so is overtaken.
 */
export class Batch<State, Event extends LogEvent> {
  /** The state that the batch leads to if it commits. */
  state: State;
  readonly rows: EventRow[] = [];
  readonly keys = new Map<string, number>();
  readonly verdicts = new Map<Request<State, Event>, Verdict>();
  erases = false;
  deletes = false;

  readonly #log: Log<State, Event>;
  readonly #acknowledged: ReadonlyMap<string, number>;
  readonly #before: State;
  readonly #follows: Head;
  #unfinished?: Resumable<void>;

  constructor(log: Log<State, Event>, acknowledged: ReadonlyMap<string, number>) {
    this.#log = log;
    this.#acknowledged = acknowledged;
    this.state = this.#before = log.state;
    this.#follows = log.head;
  }

  /** Takes requests from the queue until the slice is over. False if one is half decided, and needs another slice. */
  fill(queue: Request<State, Event>[], now: Time, isOver: () => boolean): boolean {
    // Once it has had a break it takes no more, or a busy stream would never commit.
    if (this.#unfinished) return Boolean(advance(this.#unfinished, isOver).done);
    for (let request = queue.shift(); request; request = isOver() ? undefined : queue.shift()) {
      this.#unfinished = this.#judge(request, now);
      if (!advance(this.#unfinished, isOver).done) return false;
    }
    return true;
  }

  write(touches: boolean): Write | undefined {
    const { rows, erases, deletes } = this;
    if (rows.length === 0) return undefined;
    const { id: streamId, kind } = this.#log;
    const wakeAt = wakeTime(kind.agenda(this.state));
    const moved = wakeAt !== wakeTime(kind.agenda(this.#before));
    const follows = this.#follows;
    return { streamId, rows, follows, wakeAt: moved ? wakeAt : undefined, touches, erases, deletes };
  }

  get #version(): number {
    return this.#follows.seq + this.rows.length;
  }

  *#judge(request: Request<State, Event>, now: Time): Resumable<void> {
    try {
      this.verdicts.set(request, { version: yield* this.#decide(request, now) });
    } catch (error) {
      this.verdicts.set(request, { error });
    }
  }

  *#decide({ decision, key }: Request<State, Event>, now: Time): Resumable<number> {
    if (this.#log.outdated) throw unavailable();
    const earlier = key && (this.#acknowledged.get(key) ?? this.keys.get(key));
    if (earlier) return earlier;
    if (this.#log.deleted || this.deletes) throw new Refusal('sessionDeleted');
    const decided = decision(this.state, now);
    const events = Array.isArray(decided) ? decided : yield* decided;
    const rows = yield* rowsOf(events, this.#version, key);
    let { state } = this;
    for (const event of events) {
      yield;
      state = this.#log.kind.evolve(state, event);
    }
    if (this.#log.kind.warmCaches) yield* this.#log.kind.warmCaches(state);
    this.state = state;
    this.rows.push(...rows);
    this.erases ||= events.some(({ type }) => type === 'erased');
    this.deletes ||= events.some(({ type }) => type === 'deleted');
    if (key && rows.length > 0) this.keys.set(key, this.#version);
    return this.#version;
  }
}
