// A clique is a set of things that exclude one another. Two things conflict exactly if they share one,
// which turns every question about repeating times into a comparison of small whole numbers.
import { mapResumably, type Resumable } from '../../resumable.ts';
import type { Span } from '../../schedule/slots.ts';
import type { Allowance } from './allowance.ts';

export interface Cliques {
  count: number;
  /** For each thing, the cliques that it is in. */
  of: number[][];
}

/** Numbers the sets that lie within no other. The rest add no conflict. */
function* maximalCliques(
  sets: Iterable<readonly number[]>,
  things: number,
  allowance: Allowance,
): Resumable<Cliques> {
  const of = Array.from({ length: things }, (): number[] => []);
  let count = 0;
  const isIn = (thing: number, clique: number): boolean => {
    allowance.spend(of[thing].length >> 5);
    return of[thing].includes(clique);
  };
  for (const set of [...sets].sort((a, b) => b.length - a.length)) {
    yield;
    if (of[set[0]].some((clique) => set.every((thing) => isIn(thing, clique)))) continue;
    for (const thing of set) of[thing].push(count);
    count++;
  }
  return { count, of };
}

/** Things conflict if they have a key in common. */
export function* cliquesByKey(
  keys: readonly (readonly number[])[],
  allowance: Allowance,
): Resumable<Cliques> {
  const sets = new Map<number, number[]>();
  for (const [thing, own] of keys.entries()) {
    yield;
    for (const key of own) {
      const set = sets.get(key);
      if (!set) sets.set(key, [thing]);
      else if (set.at(-1) !== thing) set.push(thing);
    }
  }
  return yield* maximalCliques(sets.values(), keys.length, allowance);
}

/** The first place in an ascending list that holds `least` or more. */
function lowerBound(ascending: Float64Array, least: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Things conflict if any of their spans overlap. Two spans that overlap both cover the later start. */
export function* cliquesByOverlap(
  spans: readonly (readonly Span[])[],
  allowance: Allowance,
): Resumable<Cliques> {
  const all: number[] = [];
  for (const own of spans) for (const { start } of own) all.push(start);
  const starts = new Float64Array(all).sort().filter((start, place, sorted) => start !== sorted[place - 1]);
  const covered = (own: readonly Span[]): number[] => {
    const keys: number[] = [];
    for (const { start, end } of own) {
      for (let place = lowerBound(starts, start); starts[place] < end; place++) keys.push(place);
    }
    allowance.spend(keys.length);
    return keys;
  };
  return yield* cliquesByKey(yield* mapResumably(spans, covered), allowance);
}

export function intersects(a: readonly number[], b: readonly number[]): boolean {
  return a.some((clique) => b.includes(clique));
}
