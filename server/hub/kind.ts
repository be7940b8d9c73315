import type { Resumable } from '../../shared/resumable.ts';
import type { Time } from '../../shared/session/types.ts';

/**
 * An event is JSON. Its `secret` is stored in a column of its own. Two types mean something to the store:
 * `erased` clears that column for the whole stream, and `deleted` removes the stream and its children.
 */
export interface LogEvent {
  type: string;
  secret?: unknown;
}

/** What must happen to a stream even if nobody is connected to it. */
export interface Agenda {
  /** When `tick` is next needed. */
  dueAt?: Time;
  /** Its watcher has work to do: it stays in memory, and is loaded again after a restart. */
  busy: boolean;
}

/** Events, or the work that gives them if that may take long. */
export type Decided<Event> = Event[] | Resumable<Event[]>;

/** The pure rules of one kind of event log. */
export interface Kind<State, Event extends LogEvent> {
  /** Stored with each stream, so it can never change. */
  name: string;
  evolve(state: State | undefined, event: Event): State;
  /** Fills the caches that views and decisions would otherwise have to fill without a break. */
  warmCaches?(state: State): Resumable<unknown>;
  agenda(state: State): Agenda;
  tick(state: State, now: Time): Decided<Event>;
}

/** Decides on the newest state, and may throw a `Refusal`. It is called again if another server got in first. */
export type Decision<State, Event> = (state: State, now: Time) => Decided<Event>;

/** Names a command, so that sending it again has no second effect. */
export interface CommandKey {
  actor: string;
  id: string;
}

/** Does a stream's side effects while it is in memory, on every server that holds it. */
export interface Watcher {
  /** Called once the stream is loaded, and after each change. */
  update(): void;
  stop(): void;
}
