import type { Resumable } from '../../shared/resumable.ts';
import type { Time } from '../../shared/session/types.ts';
import { Batch, type Request } from './batch.ts';
import type { Clock } from './clock.ts';
import { unavailable } from '../input/parse.ts';
import { isSameHead, sizeOf, type EventRow, type Head } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import type { Outcome, Pending, Writer } from './committer.ts';
import type { CommandKey, Decision, Kind, LogEvent } from './kind.ts';
import { eventOf, keyText } from './rows.ts';
import { inSlices } from './slices.ts';

/** What a stream needs from the hub. */
export interface StreamHome {
  store: Pick<Store, 'shared' | 'pageFrom' | 'streamRow'>;
  clock: Clock;
  enlist(writer: Writer): void;
  changed(stream: Stream<unknown, LogEvent>): void;
}

const TOUCH_EVERY_MS = 3_600_000;

/** One event log in memory. What it shows is always on disk. */
export class Stream<State, Event extends LogEvent> implements Writer {
  readonly id: string;
  readonly kind: Kind<State, Event>;
  state!: State;
  /** The last event that the state includes. */
  head: Head = { seq: 0, stamp: 0 };
  /** Roughly how many bytes the log takes. */
  size = 0;
  deleted = false;
  /** The database has gone back, so this copy holds events that it does not. It is loaded afresh. */
  outdated = false;
  /** This server made the latest change. */
  changedHere = false;
  usedAt: Time;

  readonly #home: StreamHome;
  readonly #acknowledged = new Map<string, number>();
  readonly #watchers = new Set<() => void>();
  #queue: Request<State, Event>[] = [];
  #batch?: Batch<State, Event>;
  /** Settles once this server's latest try at deleting the log has been answered. */
  #deletion?: Promise<void>;
  #unsettled = 0;
  #touchedAt: Time;
  #lastRead: Promise<void> = Promise.resolve();
  #nextRead?: Promise<void>;

  constructor(id: string, kind: Kind<State, Event>, touchedAt: Time, home: StreamHome) {
    this.#touchedAt = touchedAt;
    this.id = id;
    this.kind = kind;
    this.#home = home;
    this.usedAt = home.clock.now();
  }

  /** A stream that is about to be stored with these rows. */
  static *opening<State, Event extends LogEvent>(
    id: string,
    kind: Kind<State, Event>,
    rows: EventRow[],
    home: StreamHome,
  ): Resumable<Stream<State, Event>> {
    const stream = new Stream(id, kind, home.clock.now(), home);
    yield* stream.#replay(rows);
    return stream;
  }

  /** Reads a stored log, a little at a time. Undefined if it has no events. */
  static async load<State, Event extends LogEvent>(
    id: string,
    kind: Kind<State, Event>,
    touchedAt: Time,
    home: StreamHome,
  ): Promise<Stream<State, Event> | undefined> {
    const stream = new Stream(id, kind, touchedAt, home);
    for (let more = true; more;) {
      const page = await home.store.pageFrom(id, stream.version + 1);
      if (page.rows.length === 0) return undefined;
      await inSlices(stream.#replay(page.rows, !page.more));
      more = page.more;
    }
    return stream;
  }

  /** The number of events in the log. */
  get version(): number {
    return this.head.seq;
  }

  get inUse(): boolean {
    return this.#watchers.size > 0 || this.#unsettled > 0;
  }

  /** Gives the version once the decision's events are on disk. A key that was seen before is only acknowledged. */
  submit(decision: Decision<State, Event>, key?: CommandKey): Promise<number> {
    this.#unsettled++;
    return new Promise<number>((resolve, reject) => {
      this.#queue.push({ decision, key: key && keyText(key), resolve, reject });
      this.#home.enlist(this);
    }).finally(() => this.#unsettled--);
  }

  /** The version at which a command was accepted, if it was. */
  acknowledged(key: CommandKey): number | undefined {
    return this.#acknowledged.get(keyText(key));
  }

  /** Hears of each change, on any server, and of deletion. The stream stays in memory until the watch ends. */
  watch(watcher: () => void): () => void {
    const own = (): void => watcher();
    this.#watchers.add(own);
    return () => {
      this.#watchers.delete(own);
      this.usedAt = this.#home.clock.now();
    };
  }

  /** Takes in all that was committed before the call. Callers who arrive during a read share the next one. */
  catchUp(): Promise<void> {
    if (this.#nextRead) return this.#nextRead;
    const read = this.#lastRead.then(() => {
      this.#nextRead = undefined;
      return this.#read();
    });
    this.#nextRead = read;
    this.#lastRead = read.catch(() => undefined);
    return read;
  }

  markDeleted(): void {
    if (this.deleted || this.outdated) return;
    this.deleted = true;
    this.changedHere = false;
    this.#announce();
  }

  markOutdated(): void {
    if (this.deleted || this.outdated) return;
    this.outdated = true;
    this.changedHere = false;
    this.#announce();
  }

  prepare(now: Time, isOver: () => boolean): Pending | undefined {
    this.usedAt = now;
    const batch = this.#batch ?? new Batch(this, this.#acknowledged);
    this.#batch = batch.fill(this.#queue, now, isOver) ? undefined : batch;
    if (this.#batch || this.#queue.length > 0) this.#home.enlist(this);
    if (this.#batch) return undefined;
    const touches = now - this.#touchedAt > TOUCH_EVERY_MS;
    let answered: (() => void) | undefined;
    if (batch.deletes) this.#deletion = new Promise((resolve) => (answered = resolve));
    return {
      write: batch.write(touches),
      settle: (outcome) => {
        answered?.();
        this.#settle(outcome, batch, touches);
      },
    };
  }

  #settle(outcome: Outcome, batch: Batch<State, Event>, touches: boolean): void {
    const requests = [...batch.verdicts.keys()];
    if (outcome === 'failed') return requests.forEach((request) => request.reject(unavailable()));
    if (outcome === 'overtaken') return this.#decideAgain(requests);
    const doubted: Request<State, Event>[] = [];
    for (const [request, verdict] of batch.verdicts) {
      // Only a write detects that another server got ahead. Without one, catch up and decide again before answering.
      const unchecked = this.#home.store.shared && batch.rows.length === 0 && !request.rechecked;
      const answersSomeone = 'error' in verdict || request.key !== undefined;
      if (unchecked && answersSomeone && !this.deleted) doubted.push({ ...request, rechecked: true });
      else if ('version' in verdict) request.resolve(verdict.version);
      else request.reject(verdict.error);
    }
    if (doubted.length > 0) this.#decideAgain(doubted);
    this.#adopt(batch, touches);
  }

  #decideAgain(requests: Request<State, Event>[]): void {
    this.catchUp().then(
      () => {
        this.#queue.unshift(...requests);
        this.#home.enlist(this);
      },
      (error: unknown) => requests.forEach((request) => request.reject(error)),
    );
  }

  #adopt({ state, rows, keys, deletes }: Batch<State, Event>, touches: boolean): void {
    const { seq = 0, stamp = 0 } = rows.at(-1) ?? {};
    if (seq <= this.version) return;
    this.state = state;
    this.head = { seq, stamp };
    this.size += sizeOf(rows);
    if (touches) this.#touchedAt = this.#home.clock.now();
    this.deleted = deletes;
    this.changedHere = true;
    for (const [key, acknowledged] of keys) this.#acknowledged.set(key, acknowledged);
    this.#announce();
  }

  async #read(): Promise<void> {
    const { id, head } = this;
    const { store } = this.#home;
    const rows: EventRow[] = [];
    for (let more = true; more;) {
      const page = await store.pageFrom(id, head.seq + rows.length);
      rows.push(...page.rows);
      more = page.more;
    }
    if (!isSameHead(rows[0], head)) {
      // Otherwise whoever asked for the deletion would be disconnected before their acknowledgement.
      await this.#deletion;
      return (await store.streamRow(id)) ? this.markOutdated() : this.markDeleted();
    }
    // A commit of this server's own may be taken in during a break. The replay then starts again from there.
    while (this.version < rows[rows.length - 1].seq) await inSlices(this.#takeInNews(rows));
  }

  *#takeInNews(rows: EventRow[]): Resumable<void> {
    const news = rows.filter(({ seq }) => seq > this.version);
    if (news.length === 0 || !(yield* this.#replay(news))) return;
    this.changedHere = false;
    this.#announce();
  }

  /** Takes in all of the rows at once, so that nobody sees half of a commit. False if the log moved on meanwhile. */
  *#replay(rows: EventRow[], isLast: boolean = true): Resumable<boolean> {
    const { head } = this;
    let { state } = this;
    for (const [place, row] of rows.entries()) {
      if (row.seq !== head.seq + place + 1) throw new Error('A stored log has a gap');
      const event = (yield* eventOf(row)) as Event;
      yield;
      state = this.kind.evolve(state, event);
      yield;
    }
    if (isLast && this.kind.warmCaches) yield* this.kind.warmCaches(state);
    if (this.head !== head) return false;
    this.state = state;
    for (const { seq, stamp, commandKey } of rows) {
      this.head = { seq, stamp };
      if (commandKey) this.#acknowledged.set(commandKey, seq);
    }
    this.size += sizeOf(rows);
    return true;
  }

  #announce(): void {
    this.#home.changed(this as Stream<unknown, LogEvent>);
    for (const watcher of this.#watchers) watcher();
  }
}
