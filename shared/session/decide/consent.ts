// What follows by itself in a review: computers answer, agreed changes are made, and a split that all accept stands.
import { ZERO, fraction } from '../../division/fraction.ts';
import { readBundle, type AllocationJson } from '../../division/json.ts';
import { bundleValue } from '../../division/valuation.ts';
import type { Resumable } from '../../resumable.ts';
import { accountsFor } from '../estate/accounts.ts';
import { askAgainIfPoorer, settlementFault } from '../estate/review.ts';
import { exactValues, runOf, sealedValues, seatOf, splitOf } from '../lookups.ts';
import type { Seat, SessionState } from '../state.ts';
import { relocatedTransfers, unheldPiece } from '../transfers.ts';
import type { Proposal } from '../types.ts';
import { adjusted, goodsIn, touchedPart } from './adjustment.ts';
import type { Decision } from './decision.ts';
import { respond } from './proposals.ts';

/** A computer player accepts whatever leaves it no worse off and asks it for no more money than it has. */
function suitsComputer(
  seat: Seat,
  state: SessionState,
  before: AllocationJson,
  after: AllocationJson,
): boolean {
  const agent = runOf(state).participants.indexOf(seat.id);
  const values = exactValues(sealedValues(seat));
  const [was, is] = [before, after].map((allocation) => {
    const cash = state.settlement ? fraction(accountsFor(state, allocation).accounts[agent].cash) : ZERO;
    return { cash, worth: bundleValue(values, readBundle(allocation.bundles[agent])).add(cash) };
  });
  const affordable = is.cash.gte(was.cash) || is.cash.neg().lte(fraction(seat.sealed?.canPay ?? 0));
  return affordable && is.worth.gte(was.worth);
}

/** Keeps what it can of the other open proposals, and gives the ids of those that cannot follow the change. */
function overtakenBy(decision: Decision, applied: Proposal, after: AllocationJson): string[] {
  const { state } = decision;
  const { participants } = runOf(state);
  const changed = goodsIn(applied.transfers);
  const survives = ({ id, by, transfers, accepted }: Proposal): boolean => {
    // The server's offer was worked out for the split as it was.
    if (by === 'server') return false;
    if (!transfers.some(({ good }) => changed.has(good))) return true;
    const part = touchedPart(after, transfers);
    if (!unheldPiece(part, participants, transfers)) return true;
    const relocated = state.settlement && relocatedTransfers(part, participants, transfers);
    if (relocated) decision.add({ type: 'proposalRevised', proposalId: id, transfers: relocated, accepted });
    return relocated !== undefined;
  };
  return splitOf(state)
    .proposals.filter((other) => other.status === 'open' && other.id !== applied.id && !survives(other))
    .map(({ id }) => id);
}

function* carryOut(decision: Decision, proposal: Proposal, allocation: AllocationJson): Resumable<void> {
  const before = decision.state;
  // Another change may have used up the money that this one relied on.
  if (before.settlement && settlementFault(before, allocation, proposal.transfers)) {
    return decision.add({ type: 'proposalOvertaken', proposalId: proposal.id });
  }
  yield;
  const overtaken = overtakenBy(decision, proposal, allocation);
  // A group accepts its own slots. Heirs accept the whole, so any change asks them all again.
  const unaffected =
    before.settings.preset === 'venue'
      ? runOf(before).participants.filter((id) => !proposal.needs.includes(id))
      : undefined;
  decision.add({ type: 'adjusted', proposalId: proposal.id, allocation, overtaken, unaffected });
  yield;
  if (before.settlement) askAgainIfPoorer(decision, before);
}

/** Computer players answer at once, and the change is made once all have accepted. */
function* settleProposal(decision: Decision, proposal: Proposal): Resumable<void> {
  const { state } = decision;
  const awaited = proposal.needs
    .filter((id) => !proposal.accepted.includes(id))
    .map((id) => seatOf(state, id));
  const computers = awaited.filter((seat) => seat.computer);
  if (awaited.length > 0 && computers.length === 0) return;

  const before = splitOf(state).allocation;
  const after = adjusted(before, runOf(state).participants, proposal.transfers);
  for (const seat of computers) {
    yield;
    const content = suitsComputer(seat, state, before, after);
    respond(decision, seat, proposal.id, content);
    if (!content) return;
  }
  if (awaited.length === computers.length) yield* carryOut(decision, proposal, after);
}

export function* settleReview(decision: Decision): Resumable<void> {
  // No event below adds a proposal or removes one, so each keeps its place.
  for (const place of splitOf(decision.state).proposals.keys()) {
    const proposal = splitOf(decision.state).proposals[place];
    if (proposal.status === 'open') yield* settleProposal(decision, proposal);
  }
  const at = decision.context.now;
  const accepted = new Set(splitOf(decision.state).acceptances.map(({ seatId }) => seatId));
  const awaited = runOf(decision.state)
    .participants.filter((id) => !accepted.has(id))
    .map((id) => seatOf(decision.state, id));
  for (const seat of awaited) if (seat.computer) decision.add({ type: 'accepted', at, seatId: seat.id });
  if (awaited.every((seat) => seat.computer)) decision.add({ type: 'ended', ending: { kind: 'agreed', at } });
}
