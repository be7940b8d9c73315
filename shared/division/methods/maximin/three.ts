import { ONE, ZERO, fractionText } from '../../fraction.ts';
import { tidy, whole } from '../../pieces.ts';
import { bundleValue, cutPoint } from '../../valuation.ts';
import { announceRoles, choose, cut, playerOf, writePiles } from '../cut-and-choose.ts';
import type { Ledger } from '../ledger.ts';
import type { Setup, Steps } from '../steps.ts';
import { THIRD, findReducible, type Parts } from './reducible.ts';
import { divideBetweenTwo } from './two.ts';

/** Algorithm 3, lines 12 to 17: two agents divide three large goods, cutting one that both can use in part. */
function* cutTheLine(setup: Setup, ledger: Ledger, parts: Parts): Steps<void> {
  const { instance, order } = setup;
  const large = [...instance.goods.keys()].filter((good) => parts.every((row) => row[good].gt(THIRD)));
  const splitters = (good: number): number[] =>
    order.filter((agent) => instance.agents[agent].valuations[good].divisible);
  const good = large.find((candidate) => splitters(candidate).length >= 2);
  if (good === undefined) throw new Error('Lemma 3.11 promises a common divisible good, and there is none.');

  const [cutter, chooser] = splitters(good).map((agent) => playerOf(setup, agent));
  const roles = { cutter, chooser, byLottery: true };
  yield announceRoles(roles);
  const [left, right] = large.filter((other) => other !== good).map(whole);
  const half = bundleValue(cutter.valuations, [left, whole(good), right]).div(2);
  const even = cutPoint(cutter.valuations[good], ZERO, half.sub(cutter.valuations[left.good].value)) ?? ONE;
  const prompt = { kind: 'cut', good, piles: writePiles([[left], [right]]) } as const;
  yield* choose(ledger, roles, yield* cut(cutter, prompt, { at: fractionText(even) }));

  const [third] = order.filter((agent) => agent !== cutter.agent && agent !== chooser.agent);
  yield ledger.give(third, ledger.remaining, 'rest');
}

/** Algorithm 3, from line 8: three agents with positive shares, and no high-valued good. */
export function* divideAmongThree(setup: Setup, ledger: Ledger): Steps<void> {
  const { instance, shares, order } = setup;
  const parts = order.map((agent) =>
    instance.agents[agent].valuations.map(({ value }) => value.div(shares[agent].low)),
  );
  const reducible = findReducible(parts);
  if (!reducible) return yield* cutTheLine(setup, ledger, parts);
  const taker = order[reducible.takers[0]];
  yield ledger.give(taker, tidy(reducible.goods.map(whole)), 'reducible', reducible.takers.length > 1);
  yield* divideBetweenTwo(
    setup,
    ledger,
    order.filter((agent) => agent !== taker),
  );
}
