// Exact shares, beside good-by-good complete greedy search.
import { approximate } from '../../shared/division/fraction.ts';
import { readInstance } from '../../shared/division/json.ts';
import type { Instance, Share } from '../../shared/division/model.ts';
import { maximinShare, maximinShares } from '../../shared/division/share/shares.ts';
import { randomInstance, type Recipe } from '../support/instances.ts';
import { duration, timed, type Row } from './report.ts';
import { completeGreedy } from './shares-baseline.ts';

const BASELINE_CAP_MS = 20_000;
const SLOW_BASELINE_MS = 1000;
const SPEED_UP = 100;
const SET_TARGET_MS = 3000;

const SIZES = [
  [4, 20],
  [5, 25],
  [6, 30],
  [8, 24],
  [10, 30],
  [6, 83],
  [5, 96],
];

const USUAL = SIZES.flatMap(([people, goods]): [string, Recipe][] => [
  ['all indivisible', { people, goods, seed: goods + people }],
  ['some divisible', { people, goods, seed: goods + people, divisible: 0.07 }],
]);

const AWKWARD: [string, Recipe][] = [
  ['identical valuations', { people: 6, goods: 30, identical: true }],
  ['near ties in the millions', { people: 8, goods: 30, values: 'near-ties' }],
  ['cents beside millions', { people: 5, goods: 40, values: 'cents-and-millions' }],
  ['seven-digit values', { people: 6, goods: 30, values: 'millions' }],
];

const isExact = ({ low, high }: Share) => low.equals(high);

/** The shares that the baseline got to within its cap. The last is missing if the cap cut it short. */
function baselineShares({ agents }: Instance): (number | undefined)[] {
  const end = performance.now() + BASELINE_CAP_MS;
  const shares: (number | undefined)[] = [];
  for (const { valuations } of agents) {
    shares.push(completeGreedy(valuations, agents.length, () => performance.now() > end));
    if (shares.at(-1) === undefined) break;
  }
  return shares;
}

/** Both sides are timed on the same shares: those that the baseline started on. */
function compare([label, recipe]: [string, Recipe]): Row {
  const instance = readInstance(randomInstance(recipe));
  const baseline = timed(() => baselineShares(instance));
  const agents = instance.agents.slice(0, baseline.result.length);
  const own = timed(() => agents.map(({ valuations }) => maximinShare(valuations, recipe.people)));
  baseline.result.forEach((share, agent) => {
    if (share !== undefined && Math.abs(share - approximate(own.result[agent].low)) > share * 1e-12) {
      throw new Error(`The two searches disagree on a share of ${JSON.stringify(recipe)}.`);
    }
  });
  const isSlow = baseline.ms > SLOW_BASELINE_MS;
  const isCapped = baseline.result.includes(undefined);
  const speedUp = baseline.ms / own.ms;
  const faster = `, ${isCapped ? 'over ' : ''}${Math.round(speedUp).toLocaleString('en')} times faster`;
  return {
    work: `${recipe.people} people, ${recipe.goods} goods, ${label}: ${agents.length} of the shares`,
    figure: duration(own.ms) + (isSlow ? faster : ''),
    baseline: `${isCapped ? 'unfinished after ' : ''}${duration(baseline.ms)}`,
    target: isSlow ? `exact, ${SPEED_UP} times faster` : 'exact',
    met: own.result.every(isExact) && (!isSlow || speedUp >= SPEED_UP),
  };
}

function wholeSet(label: string, cases: [string, Recipe][]): Row {
  const instances = cases.map(([, recipe]) => readInstance(randomInstance(recipe)));
  const { result, ms } = timed(() => instances.flatMap((instance) => maximinShares(instance)));
  return {
    work: `Every share of the ${cases.length} ${label} instances below`,
    figure: `${duration(ms)}, ${result.filter(isExact).length} of ${result.length} exact`,
    target: `all exact, ${duration(SET_TARGET_MS)}`,
    met: result.every(isExact) && ms <= SET_TARGET_MS,
  };
}

export async function run(): Promise<Row[]> {
  return [
    wholeSet('usual', USUAL),
    ...USUAL.map(compare),
    wholeSet('awkward', AWKWARD),
    ...AWKWARD.map(compare),
  ];
}
