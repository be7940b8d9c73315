import { fractionText } from '../../../shared/division/fraction.ts';
import { appraisedTotals } from '../../../shared/files/holdings.ts';
import type { Time } from '../../../shared/session/types.ts';
import type { SeatView, SessionView } from '../../../shared/session/view-types.ts';
import { acceptedAt, holdersOf, holdingsOf } from './agreement.ts';
import { settlementJson } from './settlement-json.ts';

function instant(time: Time | undefined): string | undefined {
  return time === undefined ? undefined : new Date(time).toISOString();
}

function ownPart({ you, seats }: SessionView): object | undefined {
  if (!you) return undefined;
  const { seatId, valuations, canPay, utility, share } = you;
  const name = seats.find((seat) => seat.id === seatId)?.name;
  return { name, valuations, canPay, utility, share: share && { low: share.low, high: share.high } };
}

/** The shape of `evenhand solve --json`, with the session's record beside it. Only `you` is private. */
export function recordJson(view: SessionView): object {
  const { settings, result, outcome, ending } = view;
  const holders = holdersOf(view);
  const holdings = holdingsOf(view);
  const isAppraised = view.goods.some(({ appraisal }) => appraisal !== undefined);
  const totals = isAppraised ? appraisedTotals(holdings, holders.length).bundles : [];
  const seatOf = (agent: number): SeatView | undefined =>
    view.seats.find(({ id }) => id === holders[agent].id);
  return {
    title: view.title,
    phase: view.phase,
    method: settings.method,
    timeZone: settings.timeZone,
    currency: settings.currency,
    ending: ending && { kind: ending.kind, at: instant(ending.at) },
    goods: view.goods.map(
      ({ name, description, appraisal, money, units, room, start, end, weeks, ...terms }, good) => ({
        name,
        description,
        appraisal,
        money,
        units,
        room,
        start,
        end,
        weeks,
        proceeds: terms.proceeds,
        fate: terms.fate,
        fixedTo: terms.fixedTo,
        bequeathedTo: terms.bequeathedTo,
        holders: holdings[good].map(({ agent, part, percent }) => ({
          agent: agent === null ? null : holders[agent].name,
          part: fractionText(part),
          percent,
        })),
      }),
    ),
    bundles: outcome?.bundles.map(({ agent, pieces }, index) => ({
      agent,
      entitlement: seatOf(index)?.entitlement,
      advance: seatOf(index)?.advance,
      pieces,
      appraisedTotal: isAppraised ? fractionText(totals[index]) : undefined,
      acceptedAt: instant(acceptedAt(view, holders[index].id)),
    })),
    people: outcome
      ? undefined
      : view.seats.map(({ name, entitlement, advance }) => ({ agent: name, entitlement, advance })),
    unallocated: outcome?.unallocated,
    settlement: view.settlement && settlementJson(view),
    proven: result?.search?.proven,
    guaranteeHeld: result?.guaranteeHeld,
    byLottery: result?.lottery.decided,
    revision: result?.revision,
    you: ownPart(view),
  };
}
