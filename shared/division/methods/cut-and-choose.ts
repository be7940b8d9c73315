// The moves that the two-person methods have in common.
import type { Fraction } from '../fraction.ts';
import { writeBundle } from '../json.ts';
import type { Bundle, Valuation } from '../model.ts';
import { bundleValue } from '../valuation.ts';
import { pilesMade, type TwoPiles } from './answers.ts';
import { evenPiles } from './even-piles.ts';
import type { Ledger } from './ledger.ts';
import type { Announcement, Answers, Piles, Prompt, Setup, Steps } from './steps.ts';

export interface Player {
  agent: number;
  valuations: readonly Valuation[];
}

export interface Roles {
  cutter: Player;
  chooser: Player;
  byLottery: boolean;
}

export function playerOf({ instance }: Setup, agent: number): Player {
  return { agent, valuations: instance.agents[agent].valuations };
}

/** Of two agents in lottery order, the one with the higher score cuts. */
export function rolesBy(setup: Setup, pair: readonly number[], score: (player: Player) => Fraction): Roles {
  const [first, second] = pair.map((agent) => playerOf(setup, agent));
  const lead = score(first).compare(score(second));
  return lead >= 0
    ? { cutter: first, chooser: second, byLottery: lead === 0 }
    : { cutter: second, chooser: first, byLottery: false };
}

export function announceRoles({ cutter, chooser, byLottery }: Roles): Announcement {
  return { kind: 'roles', cutter: cutter.agent, chooser: chooser.agent, ...(byLottery && { byLottery }) };
}

export function writePiles([first, second]: TwoPiles): Piles {
  return [writeBundle(first), writeBundle(second)];
}

export function* ask<Asked extends Prompt>(
  { agent }: Player,
  prompt: Asked,
  recommended: Answers[Asked['kind']],
): Steps<Answers[Asked['kind']]> {
  const [answer] = yield { kind: 'ask', prompt, asked: [{ agent, recommended }] };
  return answer as Answers[Asked['kind']];
}

/** Asks the cutter, and shows everyone the piles that result. */
export function* cut<Asked extends Parameters<typeof pilesMade>[0]>(
  cutter: Player,
  prompt: Asked,
  recommended: Answers[Asked['kind']],
): Steps<TwoPiles> {
  const piles = pilesMade(prompt, yield* ask(cutter, prompt, recommended));
  yield { kind: 'piles', agent: cutter.agent, piles: writePiles(piles) };
  return piles;
}

export function makePiles(cutter: Player, pieces: Bundle, { efx }: { efx: boolean }): Steps<TwoPiles> {
  const first = evenPiles(cutter.valuations, pieces)[0].map(({ good }) => good);
  return cut(cutter, { kind: 'piles', pieces: writeBundle(pieces), efx }, { first });
}

/** Asks which pile the chooser prefers. Between equal ones, `onTie` is recommended. */
export function* preferredPile(
  chooser: Player,
  piles: TwoPiles,
  { final, onTie }: { final: boolean; onTie: 0 | 1 },
): Steps<0 | 1> {
  const lead = bundleValue(chooser.valuations, piles[0]).compare(bundleValue(chooser.valuations, piles[1]));
  const better = lead === 0 ? onTie : lead > 0 ? 0 : 1;
  const { pile } = yield* ask(chooser, { kind: 'choose', piles: writePiles(piles), final }, { pile: better });
  return pile;
}

export function* handOut(
  ledger: Ledger,
  { cutter, chooser }: Roles,
  chosen: Bundle,
  other: Bundle,
): Steps<void> {
  yield ledger.give(chooser.agent, chosen, 'chosen');
  yield ledger.give(cutter.agent, other, 'other-pile');
}

/** The chooser takes a pile and the cutter the other. An indifferent chooser leaves the cutter the better. */
export function* choose(ledger: Ledger, roles: Roles, piles: TwoPiles): Steps<void> {
  const [first, second] = piles.map((pile) => bundleValue(roles.cutter.valuations, pile));
  const pile = yield* preferredPile(roles.chooser, piles, { final: true, onTie: first.gt(second) ? 1 : 0 });
  yield* handOut(ledger, roles, piles[pile], piles[1 - pile]);
}

/** Hands everything to a person who is alone, and says whether anything is left for two to divide. */
export function* needsTwo({ order }: Setup, ledger: Ledger): Steps<boolean> {
  if (order.length > 2) throw new RangeError(`This method is for two people, not ${order.length}.`);
  if (order.length === 1 && ledger.remaining.length > 0)
    yield ledger.give(order[0], ledger.remaining, 'last-left');
  return ledger.remaining.length > 0;
}
