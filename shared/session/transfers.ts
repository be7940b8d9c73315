// Moving pieces between holders. The pages use it too, to show what a proposal would do.
import { readPiece, writePiece } from '../division/json.ts';
import type { Allocation, Bundle } from '../division/model.ts';
import { contains, tidy, without } from '../division/pieces.ts';
import type { Transfer } from './types.ts';

type Holder = string | null;

function holdings(allocation: Allocation, participants: readonly string[]): Map<Holder, Bundle> {
  const held = new Map<Holder, Bundle>(participants.map((id, agent) => [id, allocation.bundles[agent]]));
  return held.set(null, allocation.unallocated);
}

/** The first transfer whose giver does not hold the piece, or has given it away in an earlier one. */
export function unheldTransfer(
  allocation: Allocation,
  participants: readonly string[],
  transfers: readonly Transfer[],
): Transfer | undefined {
  const held = holdings(allocation, participants);
  return transfers.find((transfer) => {
    const piece = readPiece(transfer);
    const bundle = held.get(transfer.giver) ?? [];
    held.set(transfer.giver, without(bundle, [piece]));
    return !contains(bundle, [piece]);
  });
}

export function applyTransfers(
  allocation: Allocation,
  participants: readonly string[],
  transfers: readonly Transfer[],
): Allocation {
  const after = (bundle: Bundle, holder: Holder): Bundle => {
    const given = transfers.filter(({ giver }) => giver === holder).map(readPiece);
    const received = transfers.filter(({ receiver }) => receiver === holder).map(readPiece);
    return tidy([...without(bundle, given), ...received]);
  };
  return {
    bundles: allocation.bundles.map((bundle, agent) => after(bundle, participants[agent])),
    unallocated: after(allocation.unallocated, null),
  };
}

export function transfersBetween(
  before: Allocation,
  after: Allocation,
  participants: readonly string[],
): Transfer[] {
  const old = holdings(before, participants);
  return [...holdings(after, participants)].flatMap(([receiver, bundle]) => {
    const gained = without(bundle, old.get(receiver) ?? []);
    if (gained.length === 0) return [];
    return [...old].flatMap(([giver, had]) =>
      without(gained, without(gained, had)).map((piece) => ({ ...writePiece(piece), giver, receiver })),
    );
  });
}
