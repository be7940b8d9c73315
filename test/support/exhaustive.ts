// Every way to hand out a tiny instance, by brute force. It shares nothing with the search that it judges.
import { ONE, ZERO, isZero, min, ratio, type Fraction } from '../../shared/division/fraction.ts';
import type { InstanceJson } from '../../shared/division/json.ts';
import type { Allocation, Instance, Share } from '../../shared/division/model.ts';
import { bundleValue } from '../../shared/division/valuation.ts';
import { dice, randomInstance, type Recipe } from './instances.ts';

export type Utilities = Fraction[];

function distinct(outcomes: Utilities[]): Utilities[] {
  return [...new Map(outcomes.map((each) => [each.map(({ n, d }) => `${n}/${d}`).join(), each])).values()];
}

function outcomesOfGood({ agents }: Instance, good: number, parts: number): Utilities[] {
  const outcomes = Array.from({ length: agents.length ** parts }, (_, code) => {
    const pieces = Array.from({ length: parts }, (_, part) => ({
      good,
      from: ratio(part, parts),
      to: ratio(part + 1, parts),
      holder: Math.floor(code / agents.length ** part) % agents.length,
    }));
    return agents.map(({ valuations }, agent) =>
      bundleValue(
        valuations,
        pieces.filter(({ holder }) => holder === agent),
      ),
    );
  });
  const kept = distinct(outcomes);
  return kept.filter((outcome) => !kept.some((other) => isBetterForAll(other, outcome)));
}

/** What everyone gets, for every way to give out the goods' units. A good without units is cut into `parts`. */
export function everyOutcome(instance: Instance, parts = 1): Utilities[] {
  return instance.goods.reduce(
    (outcomes, { units = parts }, good) => {
      const additions = outcomesOfGood(instance, good, units);
      return distinct(
        outcomes.flatMap((outcome) =>
          additions.map((added) => outcome.map((utility, agent) => utility.add(added[agent]))),
        ),
      );
    },
    [instance.agents.map(() => ZERO)],
  );
}

/** Nobody is worse off, and someone is better off. */
export function isBetterForAll(outcome: Utilities, other: Utilities): boolean {
  return (
    outcome.every((utility, agent) => utility.gte(other[agent])) &&
    outcome.some((utility, agent) => utility.gt(other[agent]))
  );
}

export function utilitiesOf({ agents }: Instance, { bundles }: Allocation): Utilities {
  return agents.map(({ valuations }, agent) => bundleValue(valuations, bundles[agent]));
}

export function levelReached(outcome: Utilities, shares: readonly Share[]): Fraction {
  return shares.reduce(
    (level, { low }, agent) => (isZero(low) ? level : min(level, outcome[agent].div(low))),
    ONE,
  );
}

/** Small enough for `everyOutcome`. A third of them have close values, where a full share is often impossible. */
export function tinyInstance(seed: number, overrides: Partial<Recipe> = {}): InstanceJson {
  const roll = dice(seed + 0x717);
  const people = roll.pick([2, 2, 3, 3, 4]);
  const close = roll.chance(1 / 3);
  return randomInstance({
    people,
    seed,
    goods: close && people < 4 ? 2 * people - 1 : roll.int(1, 7 - people),
    values: close ? 'near-ties' : roll.pick(['small', 'small', 'uniform', 'cents-and-millions', 'huge']),
    divisible: close ? 0.3 : roll.pick([0.2, 0.5, 0.9]),
    zeros: close ? 0 : roll.pick([0, 0.3]),
    profiles: roll.pick([0, 0.5]),
    identical: roll.chance(0.1),
    ...overrides,
  });
}
