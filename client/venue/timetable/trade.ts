import type { Fraction } from '../../../shared/division/fraction.ts';
import { readAllocation } from '../../../shared/division/json.ts';
import type { Valuation } from '../../../shared/division/model.ts';
import { bundleValue } from '../../../shared/division/valuation.ts';
import { applyTransfers } from '../../../shared/session/transfers.ts';
import type { Transfer } from '../../../shared/session/types.ts';
import type { SessionView } from '../../../shared/session/view-types.ts';
import type { Booking } from './bookings.ts';

/** One booking for another, or either by itself. */
export interface Trade {
  give?: Booking;
  get?: Booking;
}

/** What is given goes to whoever held what is got, and otherwise becomes free. */
export function transfersOf({ give, get }: Trade, seatId: string): Transfer[] {
  const other = get?.holder?.id ?? null;
  return [
    ...(give ? [{ ...give.piece, giver: seatId, receiver: other }] : []),
    ...(get ? [{ ...get.piece, giver: other, receiver: seatId }] : []),
  ];
}

/** What a seat's slots would be worth to it after some transfers. */
export function worthAfter(
  { result, participants = [] }: SessionView,
  seatId: string,
  values: readonly Valuation[],
  transfers: readonly Transfer[],
): Fraction {
  const before = readAllocation(result?.allocation ?? { bundles: [], unallocated: [] });
  return bundleValue(
    values,
    applyTransfers(before, participants, transfers).bundles[participants.indexOf(seatId)],
  );
}
