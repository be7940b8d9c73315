// Who sits with whom. Computer players take the places that stay empty.
import { lotteryOrder } from '../division/lottery.ts';

export function shuffled<Entry>(entries: readonly Entry[], seed: number): Entry[] {
  return lotteryOrder(entries.length, seed).map((index) => entries[index]);
}

/** Fills the gaps at the tables that there are, and then new ones, in the order of the queue. */
export function seat(tables: readonly string[][], queue: readonly string[], size: number): string[][] {
  const waiting = [...queue];
  const filled = tables.map((table) => [...table, ...waiting.splice(0, size - table.length)]);
  while (waiting.length > 0) filled.push(waiting.splice(0, size));
  return filled;
}

/** A random order with the absent last: they then sit together, and those present play each other. */
export function queueOf(seatIds: readonly string[], online: ReadonlySet<string>, seed: number): string[] {
  return shuffled(seatIds, seed).sort((a, b) => Number(online.has(b)) - Number(online.has(a)));
}
