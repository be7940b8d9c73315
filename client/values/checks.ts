// People get numbers wrong when they enter them, and notice it when they hear what the numbers imply.
import { fraction, isZero, sum, type Fraction } from '../../shared/division/fraction.ts';
import type { ValuationJson } from '../../shared/division/json.ts';
import type { Item } from '../../shared/session/types.ts';

export interface Check {
  kind:
    'nothing' | 'far-above' | 'far-below' | 'one-over-two' | 'two-over-one' | 'all-or-nothing' | 'unwanted';
  /** The goods that it is about. In a comparison, the one comes before the two. */
  goods: number[];
}

interface Valued {
  good: number;
  value: Fraction;
}

const MOST_CHECKS = 4;
/** A slipped zero is a factor of 10, on top of a real opinion. */
const SUSPECT_FACTOR = 7;
const FEWEST_FOR_A_NORM = 3;

/** Compared with the person's usual ratio to the appraisals, since they may be counting in points. */
function slippedZero(ranked: Valued[], items: readonly Item[]): Check | undefined {
  const ratios = ranked
    .flatMap(({ good, value }) => {
      const appraisal = fraction(items[good].appraisal ?? 0);
      return isZero(appraisal) ? [] : [{ good, ratio: value.div(appraisal) }];
    })
    .sort((a, b) => a.ratio.compare(b.ratio));
  if (ratios.length < FEWEST_FOR_A_NORM) return undefined;
  const usual = ratios[ratios.length >> 1].ratio;
  const [lowest, highest] = [ratios[0], ratios[ratios.length - 1]];
  const [above, below] = [highest.ratio.div(usual), usual.div(lowest.ratio)];
  if (above.lt(SUSPECT_FACTOR) && below.lt(SUSPECT_FACTOR)) return undefined;
  return above.gte(below)
    ? { kind: 'far-above', goods: [highest.good] }
    : { kind: 'far-below', goods: [lowest.good] };
}

/** The first against the best two neighbours that it still beats, or else against the last two. */
function comparison([one, ...others]: Valued[]): Check | undefined {
  const pairs = others.slice(1).map((second, place) => ({
    goods: [one.good, others[place].good, second.good],
    value: others[place].value.add(second.value),
  }));
  const beaten = pairs.find(({ value }) => value.lt(one.value));
  if (beaten) return { kind: 'one-over-two', goods: beaten.goods };
  const better = pairs.findLast(({ value }) => value.gt(one.value));
  return better && { kind: 'two-over-one', goods: better.goods };
}

/** The checks worth asking, the likeliest mistakes first. With `brief`, only whether anything is valued. */
export function checksFor(
  items: readonly Item[],
  valuations: readonly ValuationJson[],
  brief: boolean,
): Check[] {
  const all = valuations.map(({ value }, good): Valued => ({ good, value: fraction(value) }));
  const ranked = all.filter(({ value }) => !isZero(value)).sort((a, b) => b.value.compare(a.value));
  const unwanted = all.filter(({ value }) => isZero(value)).map(({ good }) => good);
  if (ranked.length === 0) return [{ kind: 'nothing', goods: unwanted }];
  if (brief) return [];

  const [top] = ranked;
  const dominates = top.value.mul(2).gt(sum(ranked.map(({ value }) => value)));
  const checks: (Check | false | undefined)[] = [
    slippedZero(ranked, items),
    comparison(ranked),
    unwanted.length > 0 && { kind: 'unwanted', goods: unwanted },
    dominates && !valuations[top.good].divisible && { kind: 'all-or-nothing', goods: [top.good] },
    comparison(ranked.slice(Math.max(2, ranked.length >> 2))),
  ];
  return checks.filter((check) => check !== undefined && check !== false).slice(0, MOST_CHECKS);
}
