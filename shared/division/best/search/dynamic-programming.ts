// Dynamic programming over the goods, dearest first, for a few agents. A state is what everyone has so far.
// It is dropped if its Lagrangian bound is below the cutoff, or if another state is as good for everyone.
// Among goods of nearly equal worth, branch and bound would visit all those equivalent states one by one.
// When there are too many states only the most promising are kept, which makes this a beam search. Branch and
// bound finishes each state that is left.
import { decisionsOf, type Decision } from '../model/decisions.ts';
import type { Goal } from '../model/goal.ts';
import type { Problem } from '../model/problem.ts';
import { Completion, type State } from './completion.ts';
import { undominated } from './dominance.ts';
import type { EisenbergGale } from './eisenberg-gale.ts';
import { LagrangianBound, joined, type Supply } from './lagrangian-bound.ts';

/** With more agents, hardly any state dominates another. */
const MOST_AGENTS = 6;
const MOST_LENGTH = 500;
/** About what it costs to extend one state by one choice, given that most layers stay well below the width. */
const STEPS_PER_STATE = 12;
/** A run that can no longer end in a proof only looks for good splits, with this part of its steps. */
const CRAMPED_PART = 0.1;
/** A good is handed out unit by unit only if its bids are within this factor. Otherwise branching copes well. */
const ALIKE = 1.05;
/** The programme ends where the goods get this many times cheaper, since those can only fine-tune a state. */
const PRICE_DROP = 4;

/** How many times a state is extended, from the first good to the last. */
function lengthOf({ choices, size, cell, increment, cells }: Problem): number {
  return choices.reduce((length, edge) => length + size[cell[edge]] / increment[edge], cells);
}

export function suitsDynamicProgramme(problem: Problem): boolean {
  return problem.agents <= MOST_AGENTS && lengthOf(problem) <= MOST_LENGTH;
}

export class DynamicProgramme {
  private readonly decisions: Decision[];
  private readonly multipliers: Float64Array;
  private readonly bound: LagrangianBound;
  /** For each group of states, the goods that are to be cut. Branch and bound shares those out at the end. */
  private pools: Supply[] = [];
  private width = 0;
  /** Whether a good was left to branch and bound only for lack of room. That seldom finishes. */
  private isCramped = false;
  private open = -Infinity;

  /** The relaxation must have been solved. */
  constructor(
    private readonly relaxation: EisenbergGale,
    private readonly goal: Goal,
  ) {
    const { problem } = relaxation;
    this.multipliers = relaxation.multipliers.slice();
    this.bound = new LagrangianBound(goal, this.multipliers);
    this.decisions = this.inOrder(decisionsOf(problem));
  }

  /** Searches for about `steps` steps, and at most twice that. Returns a bound on the states that it had no room for. */
  run(steps: number): number {
    const { problem, effort } = this.relaxation;
    const end = effort.steps + steps;
    this.open = -Infinity;
    this.isCramped = false;
    this.pools = [this.bound.supplyOfParts([])];
    const supplies = this.decisions.map((decision) => this.bound.supplyOf(decision));
    const rests = [this.pools[0]];
    for (const supply of supplies.toReversed()) rests.unshift(joined(rests[0], supply));
    const drop = supplies.findIndex(({ price }, at) => at > 0 && supplies[at - 1].price > PRICE_DROP * price);
    const decisions = drop < 0 ? this.decisions : this.decisions.slice(0, drop);
    const lengths = decisions.map((decision) => decision.wholes.length + (this.unitChoicesIn(decision) || 1));
    let length = lengths.reduce((total, each) => total + each, 0);
    const utilities = Array.from({ length: problem.agents }, () => 0);
    let states: State[] = [{ group: 0, utilities, wealth: 0, bound: Infinity, parent: undefined, edges: [] }];
    for (const [at, decision] of decisions.entries()) {
      if (!effort.before(end + steps)) return Infinity;
      // The first goods make few states, which leaves more steps for the later ones.
      const allowed = Math.max(this.isCramped ? 0 : end - effort.steps, CRAMPED_PART * steps);
      this.width = Math.ceil(allowed / length / STEPS_PER_STATE);
      states = this.decide(this.beamOf(states), decision, rests[at + 1]);
      length -= lengths[at];
    }
    const last = this.isCramped ? effort.steps + CRAMPED_PART * steps : end + steps;
    const completion = new Completion(this.relaxation, this.goal, last);
    // Before a drop in price, many states differ by less than any good that is left.
    return Math.max(this.open, drop < 0 ? completion.oneByOne(states) : completion.inClusters(states));
  }

  /** Dearest first. Of goods with nearly the same price, those with few choices go first: the bound cannot foresee their lumps. */
  private inOrder(decisions: Decision[]): Decision[] {
    const priced = decisions
      .map((decision) => ({
        decision,
        price: this.bound.supplyOf(decision).price,
        choices: this.unitChoicesIn(decision),
      }))
      .sort((a, b) => b.price - a.price);
    for (const [at, each] of priced.entries()) {
      if (at > 0 && ALIKE * each.price >= priced[at - 1].price) each.price = priced[at - 1].price;
    }
    return priced.sort((a, b) => b.price - a.price || a.choices - b.choices).map(({ decision }) => decision);
  }

  private hasAlikeUnits(parts: readonly number[][]): boolean {
    const { agent, value, increment } = this.relaxation.problem;
    const bids = parts.flat().map((edge) => this.multipliers[agent[edge]] * value[edge]);
    return increment[parts[0][0]] > 0 && Math.max(...bids) <= ALIKE * Math.min(...bids);
  }

  /** How many times a state is extended by a unit of the good. */
  private unitChoicesIn({ cells, parts }: Decision): number {
    const { size } = this.relaxation.problem;
    if (!this.hasAlikeUnits(parts)) return 0;
    return parts.reduce((count, edges, at) => count + edges.length * size[cells[at]], 0);
  }

  private decide(states: State[], decision: Decision, rest: Supply): State[] {
    const taken = this.extended(states, decision.wholes, rest);
    const shared = this.byUnits(states, decision, rest) ?? this.pooled(states, decision, rest);
    if (taken.length === 0) return shared;
    return undominated(taken.concat(shared), this.multipliers[0], this.relaxation.effort);
  }

  private beamOf(states: State[]): State[] {
    if (states.length <= this.width) return states;
    states.sort((a, b) => b.bound - a.bound);
    this.open = Math.max(this.open, states[this.width].bound);
    return states.slice(0, this.width);
  }

  /** Hands a good out one unit at a time, unless it is cut freely or that makes too many states. */
  private byUnits(states: State[], { cells, parts }: Decision, rest: Supply): State[] | undefined {
    const { problem, effort } = this.relaxation;
    if (parts[0].length === 0) return [];
    if (!this.hasAlikeUnits(parts)) return undefined;
    let shared = states;
    for (const [at, edges] of parts.entries()) {
      const later = joined(rest, this.bound.supplyOfParts(parts.slice(at + 1)));
      const choices = edges.map((edge) => [edge]);
      for (let left = problem.size[cells[at]] - 1; left >= 0 && shared.length > 0; left--) {
        const next = this.extended(shared, choices, joined(later, this.bound.supplyOfParts([edges], left)));
        shared = undominated(next, this.multipliers[0], effort);
        if (shared.length <= 2 * this.width) continue;
        this.isCramped = true;
        this.width = Math.ceil(CRAMPED_PART * this.width);
        return undefined;
      }
    }
    return shared;
  }

  private extended(states: readonly State[], choices: readonly number[][], rest: Supply): State[] {
    const { problem, effort } = this.relaxation;
    const { aim, floors, cutoff } = this.goal;
    const next: State[] = [];
    let tried = 0;
    for (const edges of choices) {
      const agent = problem.agent[edges[0]];
      const gain = edges.reduce((total, edge) => total + problem.value[edge] * problem.increment[edge], 0);
      // A level gains nothing from more than a floor, and capping lets more states dominate each other.
      const most = aim === 'level' ? floors[agent] : Infinity;
      const cellEnd = problem.first[problem.cell[edges[0]] + 1];
      for (const parent of states) {
        // A cell's units go out in the order of its edges. Any other order leads to the same states or worse ones.
        const previous = parent.edges.length > 0 ? parent.edges[0] : -1;
        if (edges[0] < previous && previous < cellEnd) continue;
        tried++;
        const { group } = parent;
        const held = parent.utilities[agent];
        const utilities = parent.utilities.slice();
        utilities[agent] = Math.min(most, held + gain);
        const bound = this.bound.of(utilities, this.pools[group], rest);
        if (bound < cutoff || bound === -Infinity) continue;
        const wealth = parent.wealth + this.multipliers[agent] * (utilities[agent] - held);
        next.push({ group, utilities, wealth, bound, parent, edges });
      }
    }
    effort.spend(states.length * choices.length + tried * (10 + 3 * problem.agents) + 200);
    return next;
  }

  private pooled(states: readonly State[], { wholes, parts }: Decision, rest: Supply): State[] {
    const added = this.bound.supplyOfParts(parts);
    const edges = wholes.map(([edge]) => edge);
    const groups = new Map<number, number>();
    const next = states.map((parent): State => {
      const { utilities, wealth } = parent;
      const group = groups.get(parent.group) ?? this.pools.push(joined(this.pools[parent.group], added)) - 1;
      groups.set(parent.group, group);
      return {
        group,
        utilities,
        wealth,
        bound: this.bound.of(utilities, this.pools[group], rest),
        parent,
        edges,
      };
    });
    this.relaxation.effort.spend(20 * states.length + 100 * groups.size);
    return next.filter(({ bound }) => bound >= this.goal.cutoff && bound > -Infinity);
  }
}
