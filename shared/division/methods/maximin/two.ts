import { bundleValue } from '../../valuation.ts';
import { announceRoles, choose, makePiles, rolesBy } from '../cut-and-choose.ts';
import type { Ledger } from '../ledger.ts';
import type { Setup, Steps } from '../steps.ts';

/**
 * Algorithm 2, lines 7 to 10. What remains is worth two shares or more to the cutter and no good is worth 2/3
 * of one, so even piles are both worth 2/3. It is worth 4/3 or more to the chooser.
 */
export function* divideBetweenTwo(setup: Setup, ledger: Ledger, pair: readonly number[]): Steps<void> {
  const roles = rolesBy(setup, pair, ({ agent, valuations }) =>
    bundleValue(valuations, ledger.remaining).div(setup.shares[agent].low),
  );
  yield announceRoles(roles);
  yield* choose(ledger, roles, yield* makePiles(roles.cutter, ledger.remaining, { efx: false }));
}
