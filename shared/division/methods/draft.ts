import { mapResumably } from '../../resumable.ts';
import { isZero } from '../fraction.ts';
import { writePiece } from '../json.ts';
import type { Allocation, Piece } from '../model.ts';
import { whole } from '../pieces.ts';
import { EqualCutter, type Parts } from './equal-parts.ts';
import type { Answers, Setup, Steps } from './steps.ts';
import { wishList } from './wish-list.ts';

/** The one agent, if any, for whom each unshared good is divisible. */
type Keepers = ReadonlyMap<number, number>;

interface Pick {
  agent: number;
  good: number;
  byLottery: boolean;
}

interface Table {
  /** Each agent's pieces, in the order of the goods. */
  bundles: Piece[][];
  /** The goods that are still to be picked. */
  left: Set<number>;
  keepers: Keepers;
  unvalued: Piece[];
}

function* shareCommonGoods({ instance: { agents, goods }, order }: Setup): Steps<Table> {
  const keepers = new Map<number, number>();
  const left = new Set<number>();
  const unvalued: Piece[] = [];
  const parts = agents.map((): Parts => ({ pieces: [], written: [] }));
  const cutter = new EqualCutter();
  for (const good of goods.keys()) {
    yield;
    const sharers = order.filter((agent) => agents[agent].valuations[good].divisible);
    if (sharers.length === 1) keepers.set(good, sharers[0]);
    if (sharers.length > 1) {
      const valuations = sharers.map((agent) => agents[agent].valuations[good]);
      cutter.share(
        good,
        valuations,
        sharers.map((agent) => parts[agent]),
      );
    } else if (agents.every(({ valuations }) => isZero(valuations[good].value))) unvalued.push(whole(good));
    else left.add(good);
  }
  for (const agent of order) {
    const { written } = parts[agent];
    if (written.length > 0) yield { kind: 'give', agent, pieces: written, reason: 'shared' };
  }
  return { bundles: parts.map(({ pieces }) => pieces), left, keepers, unvalued };
}

/** Who gets the good that they point at. `pointers` runs from agent to good, in this round's order. */
function settle(pointers: ReadonlyMap<number, number>, keepers: Keepers): Pick[] {
  const waitingKeeper = (agent: number): number | undefined => {
    const keeper = keepers.get(pointers.get(agent) ?? -1);
    return keeper !== undefined && pointers.has(keeper) ? keeper : undefined;
  };
  const isOnCycle = (start: number): boolean => {
    let agent = waitingKeeper(start);
    for (let hops = 1; agent !== undefined && agent !== start && hops < pointers.size; hops++) {
      agent = waitingKeeper(agent);
    }
    return agent === start;
  };
  const picks = new Map<number, Pick>();
  for (const [agent, good] of pointers) {
    if (waitingKeeper(agent) !== undefined && !isOnCycle(agent)) continue;
    const earlier = picks.get(good);
    if (earlier) earlier.byLottery = true;
    else picks.set(good, { agent, good, byLottery: false });
  }
  return [...picks.values()];
}

/**
 * Taking turns, for any number of agents: non-wasteful and EF1M. Nobody takes a good that is divisible for
 * you before you have had your pick of that round, so the first pick that you envy is indivisible for you.
 */
export function* draft(setup: Setup): Steps<Allocation> {
  const { bundles, left, keepers, unvalued } = yield* shareCommonGoods(setup);
  const wishLists = yield* mapResumably(setup.instance.agents, ({ valuations }) =>
    wishList(valuations, left),
  );
  const favourite = (agent: number): number | undefined => {
    const wishes = wishLists[agent];
    while (wishes.length > 0 && !left.has(wishes[wishes.length - 1])) wishes.pop();
    return wishes.at(-1);
  };

  for (let round = 1; left.size > 0; round++) {
    yield { kind: 'round', round };
    const waiting = new Set(round % 2 === 1 ? setup.order : setup.order.toReversed());
    for (;;) {
      const asked = [...waiting].flatMap((agent) => {
        const good = favourite(agent);
        return good === undefined ? [] : [{ agent, recommended: { good } }];
      });
      if (asked.length === 0) break;
      const answers = yield { kind: 'ask', prompt: { kind: 'pick', round, goods: [...left] }, asked };
      const pointers = new Map(
        (answers as Answers['pick'][]).map(({ good }, place) => [asked[place].agent, good]),
      );
      for (const { agent, good, byLottery } of settle(pointers, keepers)) {
        waiting.delete(agent);
        left.delete(good);
        bundles[agent].push(whole(good));
        const pieces = [writePiece(whole(good))];
        yield { kind: 'give', agent, pieces, reason: 'pick', ...(byLottery && { byLottery }) };
      }
    }
  }
  // The sort is stable, so the pieces of a shared good stay in order.
  return { bundles: bundles.map((bundle) => bundle.sort((a, b) => a.good - b.good)), unallocated: unvalued };
}
