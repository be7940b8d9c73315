// The record of a session: who gets what, who accepted when, and how it ended. It holds no private values.
import { approximate, fraction, fractionText } from '../../../shared/division/fraction.ts';
import { appraisedTotals, holdingsByItem, type Holding } from '../../../shared/files/holdings.ts';
import { toWall } from '../../../shared/schedule/clock.ts';
import type { Ending, Time } from '../../../shared/session/types.ts';
import type { SeatView, SessionView } from '../../../shared/session/view-types.ts';
import type { Cell, Table } from './tables.ts';

const ENDINGS: Record<Ending['kind'], string> = {
  computed: 'Final: the result of the method, with no review',
  agreed: 'Agreed by everyone',
  closed: 'Closed by the host without agreement',
  published: 'Published by the host',
};

/** The seats in the order of the bundles. */
export function holdersOf({ participants = [], seats }: SessionView): Pick<SeatView, 'id' | 'name'>[] {
  return participants.map((id) => ({ id, name: seats.find((seat) => seat.id === id)?.name ?? '' }));
}

export function holdingsOf({ goods, result }: SessionView): Holding[][] {
  return result ? holdingsByItem(goods, result.allocation) : goods.map(() => []);
}

export function acceptedAt(view: SessionView, seatId: string): Time | undefined {
  return view.result?.acceptances.find((acceptance) => acceptance.seatId === seatId)?.at;
}

export function localTime({ settings }: SessionView, time: Time | undefined): Cell {
  return time === undefined ? undefined : new Date(toWall(time, settings.timeZone));
}

export function statusText({ ending, result }: SessionView): string {
  if (ending) return ENDINGS[ending.kind];
  return result ? 'Draft: still under review' : 'Not divided yet';
}

function moneyColumn({ settings }: SessionView, heading: string): string {
  return settings.currency ? `${heading} (${settings.currency})` : heading;
}

/** A row for each item and holder. Each row says how things stand, since a CSV file has no other sheet. */
export function agreementTable(view: SessionView): Table {
  const holders = holdersOf(view);
  const status = statusText(view);
  const rows = holdingsOf(view).flatMap((holdings, good): Cell[][] => {
    const { name, description, appraisal } = view.goods[good];
    if (holdings.length === 0) {
      const whole = appraisal === undefined ? undefined : approximate(fraction(appraisal));
      return [[name, null, null, null, whole, description, null, status]];
    }
    return holdings.map(({ agent, part, percent, appraised }) => [
      name,
      agent === null ? '(unallocated)' : holders[agent].name,
      // A spreadsheet would take a bare 1/3 for a date.
      part.equals(1) ? 'whole' : `${fractionText(part)} of it`,
      percent,
      appraised && approximate(appraised),
      description,
      agent === null ? null : localTime(view, acceptedAt(view, holders[agent].id)),
      status,
    ]);
  });
  const columns = ['Item', 'Holder', 'Part', 'Percent', moneyColumn(view, 'Appraised value'), 'Description'];
  return { name: 'Agreement', columns: [...columns, `Accepted (${view.settings.timeZone})`, 'Status'], rows };
}

export function peopleTable(view: SessionView): Table {
  const holders = holdersOf(view);
  const totals = appraisedTotals(holdingsOf(view), holders.length);
  const isAppraised = view.goods.some(({ appraisal }) => appraisal !== undefined);
  const rows = holders.map(({ id, name }, agent) => [
    name,
    localTime(view, acceptedAt(view, id)),
    ...(isAppraised ? [approximate(totals.bundles[agent])] : []),
  ]);
  const columns = ['Name', `Accepted (${view.settings.timeZone})`];
  return {
    name: 'People',
    columns: isAppraised ? [...columns, moneyColumn(view, 'Appraised total')] : columns,
    rows,
  };
}

export function recordTable(view: SessionView): Table {
  const rows: Cell[][] = [
    ['Title', view.title],
    ['Status', statusText(view)],
    ['Ended', localTime(view, view.ending?.at)],
    ['Time zone', view.settings.timeZone],
    ['Method', view.settings.method],
    ['The method’s guarantee held for everyone', view.result?.guaranteeHeld],
    ['A lottery settled a tie or a role', view.result?.lottery.decided],
    ['Changes made in review', view.result?.revision.toString()],
  ];
  return { name: 'Record', columns: ['Fact', 'Detail'], rows: rows.filter(([, cell]) => cell !== undefined) };
}
