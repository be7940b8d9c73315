import { ZERO, fractionText } from '../fraction.ts';
import { writeBundle } from '../json.ts';
import type { Allocation, Piece } from '../model.ts';
import { whole, without } from '../pieces.ts';
import { bundleValue, cutPoint } from '../valuation.ts';
import type { TwoPiles } from './answers.ts';
import {
  announceRoles,
  choose,
  cut,
  handOut,
  makePiles,
  needsTwo,
  playerOf,
  preferredPile,
  writePiles,
  type Player,
  type Roles,
} from './cut-and-choose.ts';
import { Ledger } from './ledger.ts';
import { passOn } from './pass-on.ts';
import type { Setup, Steps } from './steps.ts';

/** Lines 11 and 18. The piles were EFX, so the first is not the better one without `good`. */
function* trim(
  ledger: Ledger,
  cutter: Player,
  good: number,
  piles: TwoPiles,
  next: 'choose' | 'keep',
): Steps<TwoPiles> {
  const missing = bundleValue(cutter.valuations, piles[1]).sub(bundleValue(cutter.valuations, piles[0]));
  const at = fractionText(cutPoint(cutter.valuations[good], ZERO, missing) ?? ZERO);
  const trimmed = yield* cut(cutter, { kind: 'trim', good, piles: writePiles(piles), next }, { at });
  yield ledger.setAside(without([whole(good)], trimmed[0]));
  return trimmed;
}

/** Lines 9 to 19: both want the `heavy` pile, and the cutter can use part of some good in it. */
function* evenOut(ledger: Ledger, roles: Roles, heavy: Piece[], light: Piece[]): Steps<void> {
  const { cutter, chooser } = roles;
  const divisible = heavy.filter(({ good }) => cutter.valuations[good].divisible);
  const common = divisible.filter(({ good }) => chooser.valuations[good].divisible);
  // Any such good would do. All of it may be set aside, so take the cheapest.
  const piece = (common.length > 0 ? common : divisible).reduce((cheapest, other) =>
    cutter.valuations[other.good].value.lt(cutter.valuations[cheapest.good].value) ? other : cheapest,
  );
  const piles: TwoPiles = [heavy.filter((other) => other !== piece), light];
  if (common.length > 0)
    return yield* choose(ledger, roles, yield* trim(ledger, cutter, piece.good, piles, 'choose'));

  const preferred = yield* preferredPile(chooser, piles, { final: false, onTie: 0 });
  yield { kind: 'prefers', agent: chooser.agent, pieces: writeBundle(piles[preferred]) };
  if (preferred === 0) {
    yield ledger.setAside([piece]);
    yield* handOut(ledger, roles, piles[0], light);
  } else {
    const [kept] = yield* trim(ledger, cutter, piece.good, piles, 'keep');
    yield* handOut(ledger, roles, light, kept);
  }
}

function* divide(ledger: Ledger, roles: Roles): Steps<void> {
  const { cutter, chooser } = roles;
  const piles = yield* makePiles(cutter, ledger.remaining, { efx: true });
  const lead = bundleValue(cutter.valuations, piles[0]).compare(bundleValue(cutter.valuations, piles[1]));
  const lighter = lead > 0 ? 1 : 0;
  const [heavy, light] = [piles[1 - lighter], piles[lighter]];
  // Lines 3 and 7: the cutter can accept either pile.
  if (lead === 0 || !heavy.some(({ good }) => cutter.valuations[good].divisible)) {
    return yield* choose(ledger, roles, piles);
  }
  const preferred = yield* preferredPile(chooser, piles, { final: false, onTie: lighter });
  if (preferred === lighter) return yield* handOut(ledger, roles, light, heavy);
  yield { kind: 'prefers', agent: chooser.agent, pieces: writeBundle(heavy) };
  yield* evenOut(ledger, roles, heavy, light);
}

/** Algorithm 5, for two agents: strong EFM and non-wasteful, with at most one good set aside. */
export function* noEnvy(setup: Setup): Steps<Allocation> {
  const ledger = new Ledger(setup.instance);
  if (yield* needsTwo(setup, ledger)) {
    const [cutter, chooser] = setup.order.map((agent) => playerOf(setup, agent));
    const roles = { cutter, chooser, byLottery: true };
    yield announceRoles(roles);
    yield* divide(ledger, roles);
    // Line 20. Its receiver gains and its giver sees no change, so it makes nobody envious.
    yield* passOn(setup, ledger);
  }
  return ledger.allocation();
}
