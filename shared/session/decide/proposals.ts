// Making, answering and withdrawing proposals. `consent.ts` carries one out once all have accepted it.
import { ONE } from '../../division/fraction.ts';
import { readPiece, writePiece } from '../../division/json.ts';
import { LIMITS } from '../../limits.ts';
import { Refusal } from '../../refusals/refusal.ts';
import { mapResumably, type Resumable } from '../../resumable.ts';
import { settlementFault } from '../estate/review.ts';
import { runOf, seatOf, splitOf } from '../lookups.ts';
import type { Seat, SessionState, Split } from '../state.ts';
import { unheldPiece } from '../transfers.ts';
import type { Proposal, Transfer } from '../types.ts';
import { adjusted, touchedPart } from './adjustment.ts';
import { checkCutsSimple, cutsOf } from './cut-points.ts';
import type { Decision } from './decision.ts';
import { requireReviewer } from './review.ts';

/** A proposal this short is taken however many others are open, so that nobody can shut the others out. */
const SHORT_PROPOSAL = 4;

function checkedTransfer(state: SessionState, transfer: Transfer): Transfer {
  const { giver, receiver } = transfer;
  const piece = readPiece(transfer);
  if (piece.good >= state.goods.length || piece.from.gte(piece.to) || piece.to.gt(ONE)) {
    throw new Refusal('pieceOutOfRange');
  }
  const { participants } = runOf(state);
  if (giver === receiver || [giver, receiver].some((id) => id !== null && !participants.includes(id))) {
    const { name } = state.goods[piece.good];
    throw new Refusal('transferBetweenStrangers', { name });
  }
  return { ...writePiece(piece), giver, receiver };
}

/**
 * A free slot goes to whoever asks. Anything else that was set aside concerns everyone. So does giving up an item
 * in a settlement, since selling it changes the dues; but an heir who never answered is not waited for.
 */
function seatsConcerned(state: SessionState, transfers: Transfer[]): string[] {
  const { participants } = runOf(state);
  const touched = new Set(transfers.flatMap(({ giver, receiver }) => [giver, receiver]));
  const concernsAll = state.settlement
    ? touched.has(null)
    : state.settings.preset !== 'venue' && transfers.some(({ giver }) => giver === null);
  return participants.filter((id) => touched.has(id) || (concernsAll && seatOf(state, id).sealed));
}

export function addProposal(decision: Decision, by: string, transfers: Transfer[], note?: string): void {
  const { state, context } = decision;
  const needs = seatsConcerned(state, transfers);
  const accepted = needs.filter((id) => id === by);
  const id = `p${state.version}`;
  decision.add({
    type: 'proposed',
    proposal: { id, by, at: context.now, transfers, needs, accepted, status: 'open', note },
  });
}

/** Every open proposal is checked again after each change, and every applied one stays in the views. */
function checkSize({ proposals, result }: Split, by: string, sent: Transfer[]): void {
  const open = proposals.filter(({ status }) => status === 'open');
  if (open.filter((each) => each.by === by).length >= LIMITS.openProposalsEach) {
    throw new Refusal('tooManyProposals', { most: LIMITS.openProposalsEach });
  }
  const standing = proposals
    .filter(({ status, by }) => by !== 'server' && (status === 'open' || status === 'applied'))
    .flatMap(({ transfers }) => transfers);
  if (sent.length > SHORT_PROPOSAL && standing.length + sent.length > LIMITS.standingTransfers) {
    throw new Refusal('tooManyTransfers', { most: LIMITS.standingTransfers });
  }
  checkCutsSimple(cutsOf(result.allocation), [...standing, ...sent]);
}

export function* propose(
  decision: Decision,
  seat: Seat | undefined,
  sent: Transfer[],
  note?: string,
): Resumable<void> {
  decision.requirePhase('propose', 'review');
  const { state } = decision;
  if (seat) requireReviewer(state, seat);
  if (sent.length === 0) throw new Refusal('emptyProposal');
  const by = seat?.id ?? 'host';
  const split = splitOf(state);
  checkSize(split, by, sent);
  const transfers = yield* mapResumably(sent, (transfer) => checkedTransfer(state, transfer));
  const { participants } = runOf(state);
  const unheld = unheldPiece(touchedPart(split.allocation, transfers), participants, transfers);
  if (unheld) {
    const holder = unheld.giver === null ? undefined : seatOf(state, unheld.giver).name;
    const item = state.goods[unheld.good].name;
    throw holder === undefined
      ? new Refusal('pieceNotFree', { item })
      : new Refusal('pieceNotHeld', { item, holder });
  }
  yield;
  const fault =
    state.settlement &&
    settlementFault(state, adjusted(split.allocation, participants, transfers), transfers);
  if (fault) throw fault;
  addProposal(decision, by, transfers, note);
}

function openProposal(decision: Decision, proposalId: string): Proposal {
  decision.requirePhase('respond', 'review');
  const proposal = splitOf(decision.state).proposals.find(({ id }) => id === proposalId);
  if (proposal?.status !== 'open') throw new Refusal('proposalClosed');
  return proposal;
}

export function respond(
  decision: Decision,
  seat: Seat,
  proposalId: string,
  accepts: boolean,
  reply?: string,
): void {
  const { needs } = openProposal(decision, proposalId);
  if (!seat.computer) requireReviewer(decision.state, seat);
  if (!needs.includes(seat.id)) {
    throw new Refusal('proposalNotYours');
  }
  const seatId = seat.id;
  decision.add(
    accepts
      ? { type: 'proposalAccepted', proposalId, seatId }
      : { type: 'proposalDeclined', proposalId, seatId, reply },
  );
}

/** The host may withdraw any proposal. */
export function withdraw(decision: Decision, seat: Seat | undefined, proposalId: string): void {
  const { by } = openProposal(decision, proposalId);
  if (seat && by !== seat.id) throw new Refusal('withdrawOwnOnly');
  decision.add({ type: 'proposalWithdrawn', proposalId });
}
