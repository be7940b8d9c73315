import type { Allocation } from '../../model.ts';
import { guaranteedLevel } from '../catalogue.ts';
import { Ledger } from '../ledger.ts';
import { passOn } from '../pass-on.ts';
import type { Setup, Steps } from '../steps.ts';
import { fillBags } from './bags.ts';
import { claimHighValued } from './claims.ts';
import { divideAmongThree } from './three.ts';
import { divideBetweenTwo } from './two.ts';

/** Algorithms 1 to 4: each of two or three agents gets 2/3 of their share, and each of more gets 1/2. */
export function* maximin(setup: Setup): Steps<Allocation> {
  const people = setup.order.length;
  const ledger = new Ledger(setup.instance);
  const waiting = yield* claimHighValued(setup, ledger, guaranteedLevel(people));
  if (people > 3) yield* fillBags(setup, ledger, waiting);
  else if (waiting.length === 3) yield* divideAmongThree(setup, ledger);
  else if (waiting.length === 2) yield* divideBetweenTwo(setup, ledger, waiting);
  yield* passOn(setup, ledger);
  return ledger.allocation();
}
