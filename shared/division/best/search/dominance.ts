import type { Effort } from '../effort.ts';
import { CONVERSION_NOISE } from '../tolerances.ts';

export interface Point {
  /** Only points of the same group are compared. */
  group: number;
  utilities: number[];
  /** The utilities, each times a positive multiplier, added up. */
  wealth: number;
}

/** Coarse enough that utilities which differ only by rounding nearly always sort as equal. */
const SORT_SCALE = 2 ** 40;
const SKETCH_BITS = 30;

function inOrder(a: Point, b: Point): number {
  const lead = Math.floor(b.utilities[0] * SORT_SCALE + 0.5) - Math.floor(a.utilities[0] * SORT_SCALE + 0.5);
  return a.group - b.group || Math.sign(lead) || Math.sign(b.wealth - a.wealth);
}

/**
 * Rounds the utilities of all agents but the first, and packs them into one word with a guard bit above each.
 * Subtracting one such sketch from another then compares them all at once: a field that is lower clears its guard.
 */
class Sketcher {
  readonly guards: number = 0;
  private readonly bits: number;
  private readonly lowest: Float64Array;
  private readonly scales: Float64Array;

  constructor(points: readonly Point[]) {
    const agents = points[0].utilities.length;
    this.bits = Math.floor(SKETCH_BITS / Math.max(1, agents - 1));
    this.lowest = new Float64Array(agents);
    this.scales = new Float64Array(agents);
    for (let agent = 1; agent < agents; agent++) {
      let lowest = Infinity;
      let highest = 0;
      for (const { utilities } of points) {
        lowest = Math.min(lowest, utilities[agent]);
        highest = Math.max(highest, utilities[agent]);
      }
      this.lowest[agent] = lowest;
      this.scales[agent] = (2 ** (this.bits - 1) - 1) / (highest - lowest + 1 / SORT_SCALE);
      this.guards = (this.guards << this.bits) | (1 << (this.bits - 1));
    }
  }

  of(utilities: readonly number[]): number {
    const { bits, lowest, scales } = this;
    let sketch = 0;
    for (let agent = 1; agent < utilities.length; agent++)
      sketch = (sketch << bits) | ((utilities[agent] - lowest[agent]) * scales[agent] + 0.382);
    return sketch;
  }
}

function isAsGood(other: readonly number[], utilities: readonly number[]): boolean {
  let agent = utilities.length - 1;
  while (agent >= 0 && other[agent] >= utilities[agent] * (1 - CONVERSION_NOISE)) agent--;
  return agent < 0;
}

/** Drops each point for which another is as good for everyone. `multiplier` is the first agent's in `wealth`. */
export function undominated<Each extends Point>(points: Each[], multiplier: number, effort: Effort): Each[] {
  if (points.length < 2) return points;
  points.sort(inOrder);
  const sketcher = new Sketcher(points);
  const { guards } = sketcher;
  const kept: Each[] = [];
  const sketches: number[] = [];
  const firsts: number[] = [];
  let groupStart = 0;
  let richest = -Infinity;
  let compared = 0;
  for (const point of points) {
    const { group, utilities, wealth } = point;
    if (groupStart < kept.length && kept[groupStart].group !== group) {
      groupStart = kept.length;
      richest = -Infinity;
    }
    // A point that is further ahead for the first agent must be behind for someone else.
    const furthest = utilities[0] + (richest - wealth) / multiplier + 1 / SORT_SCALE;
    const sketch = sketcher.of(utilities);
    let at = kept.length - 1;
    let isDominated = false;
    for (; at >= groupStart && firsts[at] <= furthest && !isDominated; at--)
      isDominated = ((sketches[at] - sketch) & guards) === guards && isAsGood(kept[at].utilities, utilities);
    compared += kept.length - at;
    if (isDominated) continue;
    kept.push(point);
    sketches.push(sketch | guards);
    firsts.push(utilities[0]);
    richest = Math.max(richest, wealth);
  }
  effort.spend(Math.floor(compared / 4) + 20 * points.length);
  return kept;
}
