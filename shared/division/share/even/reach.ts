// Settles whether indivisible goods can reach a level that is close to an even split. Bin completion is slow
// there, because it builds the same few possible piles over and over.
import { spending, spendingUpTo, type Budget } from '../amounts.ts';
import { ConfigurationLp } from './configuration-lp.ts';
import { coverByListedPiles } from './exact-cover.ts';
import { ListPricer } from './list-pricer.ts';
import { listPiles, type PileList } from './pile-list.ts';
import type { Costs, Pricer } from './pricer.ts';
import { TablePricer, tableSize } from './table-pricer.ts';
import { targetOf, type Target, type Verdict } from './target.ts';

const LARGEST_TABLE = 4_000_000;
const LONGEST_LIST = 200_000;
/** Pricing a listed pile takes about as long as this many entries of the table. */
const ENTRIES_PER_PILE = 8;
/** The limits of a brief search among listed piles. */
const BRIEF_LIST = 4000;
const BRIEF_STEPS = 100_000;
/** How many of the LP's piles a dive tries at each depth. */
const DIVE_WIDTH = 3;

/** `unsuited`: there are too many possible piles to list, and the weights are too large for a table. */
type Outcome = Verdict | 'unsuited';

/** What is left of a quick attempt that settled nothing. */
interface Priced {
  pricer: Pricer;
  costs: Costs;
}

function coverBriefly(target: Target, list: PileList | undefined, budget: Budget): Verdict {
  if (!list || list.entries.length > 3 * BRIEF_LIST) return 'unknown';
  return spendingUpTo(budget, BRIEF_STEPS, (own) => coverByListedPiles(target, list, own));
}

/** Searches all piles if they are few, and then those that are cheap enough at the LP's prices. */
function attempt(
  target: Target,
  lp: ConfigurationLp,
  aim: 'prices' | 'mixture',
  budget: Budget,
): Outcome | Priced {
  const { goods, piles, least, most } = target;
  if (most < least) return 'impossible';
  if (piles === 1) return [[...goods]];
  const size = tableSize(target);
  const all = listPiles(target, Math.min(LONGEST_LIST, size / ENTRIES_PER_PILE), budget);
  if (!all && size > LARGEST_TABLE) return 'unsuited';
  const unpriced = coverBriefly(target, all, budget);
  if (unpriced !== 'unknown' || budget.steps <= 0) return unpriced;

  const pricer = all ? new ListPricer(all, goods.length) : new TablePricer(target);
  const costs = lp.solve(target, pricer, aim, budget);
  if (costs.spare < 0) return 'impossible';
  const verdict = coverBriefly(target, pricer.within(costs, BRIEF_LIST, budget), budget);
  return verdict === 'unknown' ? { pricer, costs } : verdict;
}

function isOpen(outcome: Outcome | Priced): outcome is Priced {
  return typeof outcome === 'object' && 'pricer' in outcome;
}

/** Fixes a pile that the LP favours, and goes on with the other goods. A dive that fails proves nothing. */
function dive({ goods, piles, least }: Target, lp: ConfigurationLp, budget: Budget): number[][] | undefined {
  const { mixture } = lp;
  for (const pile of mixture.slice(0, DIVE_WIDTH)) {
    if (budget.steps <= 0) break;
    const others = [...goods.keys()].filter((good) => !pile.includes(good));
    const places = goods.map((_, good) => others.indexOf(good));
    const hints = [...mixture, ...lp.piles]
      .map((each) => each.map((good) => places[good]))
      .filter((each) => !each.includes(-1));
    const weights = others.map((good) => goods[good]);
    const rest = targetOf(weights, piles - 1, least);
    const smaller = new ConfigurationLp(weights, hints);
    const outcome = attempt(rest, smaller, 'mixture', budget);
    const found = isOpen(outcome) ? dive(rest, smaller, budget) : outcome;
    if (Array.isArray(found)) return [pile.map((good) => goods[good]), ...found];
  }
  return undefined;
}

/** `lp` is for the target's goods, and may have been solved for other levels. */
export function reach(target: Target, lp: ConfigurationLp, budget: Budget): Outcome {
  const outcome = attempt(target, lp, 'prices', budget);
  if (!isOpen(outcome)) return outcome;
  const found = spending(budget, 1 / 2, (own) => dive(target, lp, own));
  if (found) return found;
  const cheap = outcome.pricer.within(outcome.costs, LONGEST_LIST, budget);
  return cheap ? coverByListedPiles(target, cheap, budget) : 'unknown';
}
