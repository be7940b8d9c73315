import type { View } from '../../shared/protocol/events.ts';
import { diff } from '../../shared/protocol/patch.ts';
import type { Resumable } from '../../shared/resumable.ts';
import type { Feed } from '../hub/service.ts';
import type { Monitor } from '../app/monitor.ts';
import type { AnyStream } from '../hub/hub.ts';
import { inSlices } from '../hub/slices.ts';
import { badToken } from '../input/parse.ts';
import type { ClientSocket } from './events.ts';
import { emitInSlices } from './large-event.ts';

interface Audience {
  socket: ClientSocket;
  feed?: Feed;
  shown?: View;
  awaitsDrain: boolean;
}

/** Encoding in slices is slower, so it is kept for logs that are long enough to give large views. */
const LONG_LOG_BYTES = 512 * 1024;

/** Keeps each socket's view up to date. Changes are gathered, and go out after their acknowledgements. */
export class Views {
  readonly #monitor: Monitor;
  /** Each stream's views are work of their own, so a small session does not wait for all those of a large one. */
  readonly #stale = new Map<AnyStream, Set<Audience>>();

  constructor(monitor: Monitor) {
    this.#monitor = monitor;
  }

  follow(socket: ClientSocket): void {
    const audience: Audience = { socket, awaitsDrain: false };
    const { holder, compact } = socket.data;
    audience.feed = holder.connect(() => this.#markStale(audience), { compact });
    socket.once('disconnect', () => {
      audience.feed?.close();
      audience.feed = undefined;
    });
    this.#markStale(audience);
  }

  #markStale(audience: Audience): void {
    const { stream } = audience.socket.data;
    const stale = this.#stale.get(stream);
    if (stale) return void stale.add(audience);
    const first = new Set([audience]);
    this.#stale.set(stream, first);
    void inSlices(this.#sendAll(stream, first));
  }

  *#sendAll(stream: AnyStream, stale: Set<Audience>): Resumable<void> {
    for (const audience of stale) {
      stale.delete(audience);
      if (!audience.awaitsDrain && !this.#waitIfBehind(audience)) yield* this.#send(audience);
      yield;
    }
    this.#stale.delete(stream);
  }

  /** A slow connection gets the newest view when it is ready, so no queue of old ones builds up. */
  #waitIfBehind(audience: Audience): boolean {
    const { conn } = audience.socket;
    if ((conn as unknown as { writeBuffer: unknown[] }).writeBuffer.length === 0) return false;
    audience.awaitsDrain = true;
    conn.once('drain', () => {
      audience.awaitsDrain = false;
      this.#markStale(audience);
    });
    return true;
  }

  *#send(audience: Audience): Resumable<void> {
    const { socket, feed, shown } = audience;
    if (!feed) return;
    try {
      const view = feed.view();
      if (!view) {
        socket.emit('ended', badToken().toFault());
        return void socket.disconnect();
      }
      audience.shown = view;
      yield;
      const changes = shown && diff(shown, view);
      if (changes?.length === 0) return;
      yield;
      const patch = socket.data.patches ? changes : undefined;
      if (socket.data.stream.size > LONG_LOG_BYTES)
        yield* emitInSlices(socket, patch ? 'patch' : 'view', patch ?? view);
      else if (patch) socket.emit('patch', patch);
      else socket.emit('view', view);
    } catch (error) {
      this.#monitor.fault('A view failed', error);
      socket.disconnect(true);
    }
  }
}
