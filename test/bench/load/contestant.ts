// What the load benchmark needs from each server: tables of four that take turns picking items.
import type { InstanceJson } from '../../../shared/division/json.ts';

/** Moves as fast as it can until its game is over, and reports how long each move took to be confirmed. */
export type Player = (record: (milliseconds: number) => void) => Promise<void>;

export interface Contestant {
  /** Sets up a game, up to its first move. */
  seat(instance: InstanceJson): Promise<Player[]>;
  /** Disconnects the players, and waits until the server is idle. */
  clear(): Promise<void>;
  stop(): Promise<void>;
}
