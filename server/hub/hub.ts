import { Refusal } from '../../shared/refusals/refusal.ts';
import type { Time } from '../../shared/session/types.ts';
import type { Clock } from './clock.ts';
import type { Monitor } from '../app/monitor.ts';
import { unavailable } from '../input/parse.ts';
import type { Write } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import { Alarm } from './alarm.ts';
import { Committer, type Outcome } from './committer.ts';
import type { Watcher, Kind, LogEvent } from './kind.ts';
import { Presence } from './presence.ts';
import { rowsOf, wakeTime } from './rows.ts';
import { inSlices } from './slices.ts';
import { Stream, type StreamHome } from './stream.ts';

export type AnyStream = Stream<unknown, LogEvent>;

interface Registration {
  kind: Kind<unknown, LogEvent>;
  watch?(stream: AnyStream): Watcher;
}

interface Resident {
  stream: AnyStream;
  parentId: string | null;
  watchers: Watcher[];
}

/** The streams that this server holds in memory, each loaded once. */
export class Hub {
  readonly presence = new Presence();
  readonly clock: Clock;
  readonly monitor: Monitor;
  /** Other servers may use the same database. */
  readonly shared: boolean;
  /** Hears of each change that this server commits. */
  onCommit?: (stream: AnyStream) => void;

  readonly #store: Store;
  readonly #committer: Committer;
  readonly #home: StreamHome;
  readonly #kinds = new Map<string, Registration>();
  readonly #residents = new Map<string, Resident>();
  readonly #loading = new Map<string, Promise<AnyStream | undefined>>();
  readonly #creating = new Map<string, Promise<unknown>>();
  #closed = false;

  constructor(store: Store, clock: Clock, monitor: Monitor) {
    this.clock = clock;
    this.monitor = monitor;
    this.shared = store.shared;
    this.#store = store;
    this.#committer = new Committer(store, clock, monitor);
    this.#home = {
      store,
      clock,
      enlist: (writer) => this.#committer.enlist(writer),
      changed: (stream) => this.#changed(stream),
    };
  }

  register<State, Event extends LogEvent>(
    kind: Kind<State, Event>,
    watch?: (stream: Stream<State, Event>) => Watcher,
  ): void {
    this.#kinds.set(kind.name, { kind, watch } as Registration);
  }

  /** False if the id is taken. A stream is deleted, and expires, with its parent. */
  async create<State, Event extends LogEvent>(
    kind: Kind<State, Event>,
    id: string,
    events: Event[],
    parentId: string | null = null,
  ): Promise<boolean> {
    const rival = this.#creating.get(id);
    if (rival) return rival.then(() => this.create(kind, id, events, parentId));
    const created = this.#create(kind as Kind<unknown, LogEvent>, id, events, parentId);
    this.#creating.set(
      id,
      Promise.allSettled([created]).then(() => this.#creating.delete(id)),
    );
    return created;
  }

  /** The stream with this id, if there is one, with everything that any server has committed to it. */
  async find(id: string): Promise<AnyStream | undefined> {
    const stream = this.peek(id);
    if (!stream) return this.#loadOnce(id);
    stream.usedAt = this.clock.now();
    if (this.shared) await stream.catchUp();
    if (stream.outdated) return this.#loadOnce(id);
    return stream.deleted ? undefined : stream;
  }

  /** Like `find`, but refuses if there is no such stream of this kind. To keep it for long, watch it. */
  async open<State, Event extends LogEvent>(
    kind: Kind<State, Event>,
    id: string,
  ): Promise<Stream<State, Event>> {
    const stream = await this.find(id);
    if (stream?.kind.name !== kind.name) throw new Refusal('noSuchSession');
    return stream as Stream<State, Event>;
  }

  peek(id: string): AnyStream | undefined {
    return this.#residents.get(id)?.stream;
  }

  streams(): AnyStream[] {
    return [...this.#residents.values()].map(({ stream }) => stream);
  }

  /** The streams that nobody is using and that need nothing until `time`, the longest unused first. */
  idleUntil(time: Time): AnyStream[] {
    return this.streams()
      .filter(({ inUse, kind, state }) => !inUse && (wakeTime(kind.agenda(state)) ?? Infinity) > time)
      .sort((one, other) => one.usedAt - other.usedAt);
  }

  evict(id: string): void {
    this.#residents.get(id)?.watchers.forEach((watcher) => watcher.stop());
    this.#residents.delete(id);
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const { id } of this.streams()) this.evict(id);
    await this.#committer.drained();
  }

  async #create(
    kind: Kind<unknown, LogEvent>,
    id: string,
    events: LogEvent[],
    parentId: string | null,
  ): Promise<boolean> {
    const rows = await inSlices(rowsOf(events, 0));
    const stream = await inSlices(Stream.opening(id, kind, rows, this.#home));
    const wakeAt = wakeTime(kind.agenda(stream.state));
    const write: Write = { streamId: id, rows, wakeAt, opens: { kind: kind.name, parentId } };
    const outcome = await new Promise<Outcome>((settle) => {
      this.#committer.enlist({ prepare: () => ({ write, settle }) });
    });
    if (outcome === 'failed') throw unavailable();
    if (outcome === 'overtaken') return false;
    stream.changedHere = true;
    this.#house(stream, parentId);
    return true;
  }

  #loadOnce(id: string): Promise<AnyStream | undefined> {
    const loading = this.#loading.get(id) ?? this.#load(id).finally(() => this.#loading.delete(id));
    this.#loading.set(id, loading);
    return loading;
  }

  async #load(id: string): Promise<AnyStream | undefined> {
    const row = await this.#store.streamRow(id);
    if (!row) return undefined;
    const stream = await Stream.load(
      id,
      this.#registration(row.kind).kind,
      Number(row.touchedAt),
      this.#home,
    );
    return stream && this.#house(stream, row.parentId);
  }

  #registration(kind: string): Registration {
    const registration = this.#kinds.get(kind);
    if (!registration) throw new Error(`No kind of stream is called ${kind}`);
    return registration;
  }

  #house(stream: AnyStream, parentId: string | null): AnyStream {
    const first = this.peek(stream.id);
    if (first || this.#closed) return first ?? stream;
    const watchers: Watcher[] = [new Alarm(stream, this.clock, this.monitor)];
    this.#residents.set(stream.id, { stream, parentId, watchers });
    const own = this.#registration(stream.kind.name).watch?.(stream);
    if (own) watchers.push(own);
    for (const watcher of watchers) watcher.update();
    return stream;
  }

  #changed(stream: AnyStream): void {
    const resident = this.#residents.get(stream.id);
    if (resident?.stream !== stream) return;
    if (stream.changedHere) this.onCommit?.(stream);
    if (!stream.deleted && !stream.outdated) return resident.watchers.forEach((watcher) => watcher.update());
    this.evict(stream.id);
    const parent = resident.parentId === null ? undefined : this.peek(resident.parentId);
    const children = [...this.#residents.values()].filter(({ parentId }) => parentId === stream.id);
    if (stream.outdated) {
      this.monitor.fault('The database has gone back, and lost events', new Error());
      // A class and its tables hold on to each other, so they are loaded afresh together.
      for (const relative of [parent, ...children.map((child) => child.stream)]) relative?.markOutdated();
      return;
    }
    for (const child of children) child.stream.markDeleted();
    // A child that vanishes while its parent stays was lost when the database went back.
    if (stream.changedHere) return;
    parent?.catchUp().then(
      () => parent.markOutdated(),
      () => parent.markOutdated(),
    );
  }
}
