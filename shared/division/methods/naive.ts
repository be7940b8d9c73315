import { ONE, ZERO, fractionText, isZero, type Fraction } from '../fraction.ts';
import type { Allocation, Bundle } from '../model.ts';
import { cutPoint, totalValue } from '../valuation.ts';
import { announceRoles, choose, cut, needsTwo, rolesBy, type Player } from './cut-and-choose.ts';
import { evenPiles } from './even-piles.ts';
import { Ledger } from './ledger.ts';
import type { Setup, Steps } from './steps.ts';

function divisiblePart({ valuations }: Player): Fraction {
  const divisible = totalValue(valuations.filter((valuation) => valuation.divisible));
  return isZero(divisible) ? ZERO : divisible.div(totalValue(valuations));
}

/** Halves each good that the cutter finds divisible, and balances the others. */
function evenCuts({ valuations }: Player, pieces: Bundle): Fraction[] {
  const uncut = pieces.filter(({ good }) => !valuations[good].divisible);
  const first = new Set(evenPiles(valuations, uncut)[0]);
  return pieces.map((piece) => {
    const valuation = valuations[piece.good];
    if (valuation.divisible) return cutPoint(valuation, ZERO, valuation.value.div(2)) ?? ONE;
    return first.has(piece) ? ONE : ZERO;
  });
}

/**
 * Ordinary cut-and-choose, which the paper's opening example breaks. It guarantees nothing. Whoever can divide
 * more of their value cuts, since that is when it goes wrong.
 */
export function* naive(setup: Setup): Steps<Allocation> {
  const ledger = new Ledger(setup.instance);
  if (yield* needsTwo(setup, ledger)) {
    const roles = rolesBy(setup, setup.order, divisiblePart);
    yield announceRoles(roles);
    const goods = ledger.remaining.map(({ good }) => good);
    const cuts = evenCuts(roles.cutter, ledger.remaining).map(fractionText);
    yield* choose(ledger, roles, yield* cut(roles.cutter, { kind: 'slice', goods }, { cuts }));
  }
  return ledger.allocation();
}
