// Searching for a split that brings everyone as near as can be to a floor.
import type { Fraction } from '../fraction.ts';
import { FULL, Goal } from './goal.ts';
import { rebuild } from './rebuild.ts';
import { Search } from './search.ts';
import { reaches, type Split } from './split.ts';
import { scaled, type Terrain } from './terrain.ts';

/** It has tried the market's own split, rounded. Levels below `wanted` are of no interest to it. */
export function searchFor(terrain: Terrain, floors: readonly Fraction[], wanted = -Infinity): Search {
  const goal = new Goal(terrain.problem, 'level', scaled(terrain, floors));
  goal.wanted = wanted;
  const search = new Search(terrain.market, goal);
  search.start();
  return search;
}

/** What the search has found, if it gives everyone their floor in exact fractions too. */
export function reaching(terrain: Terrain, { goal }: Search, floors: readonly Fraction[]): Split | undefined {
  if (!goal.amounts || goal.score < FULL) return undefined;
  const split = rebuild(terrain, goal.amounts, floors);
  return reaches(split, floors) ? split : undefined;
}
