// The record of a session: who gets what, who accepted when, and how it ended. It holds no private values.
import {
  ONE,
  approximate,
  fraction,
  fractionText,
  sum,
  type Fraction,
} from '../../../shared/division/fraction.ts';
import { appraisedTotals, holdingsByItem, type Holding } from '../../../shared/files/holdings.ts';
import { toWall } from '../../../shared/schedule/clock.ts';
import type { Time } from '../../../shared/session/types.ts';
import type { SeatView, SessionView } from '../../../shared/session/view-types.ts';
import { words as english } from '../../../shared/words/record.ts';
import { tableOf, type Column } from './columns.ts';
import type { RecordWords } from './record-words.ts';
import type { Cell, Table } from './tables.ts';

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

export function statusText({ ending, result, settlement }: SessionView, { status } = english): string {
  if (!ending) return result ? status.draft : status.none;
  return settlement && ending.kind === 'closed' ? status.closedEstate : status[ending.kind];
}

export function moneyColumn({ settings }: SessionView, heading: string): string {
  return settings.currency ? `${heading} (${settings.currency})` : heading;
}

export function acceptedColumn({ settings }: SessionView, words: RecordWords): string {
  return `${words.columns.accepted} (${settings.timeZone})`;
}

/** A spreadsheet would take a bare 1/3 for a date. */
export function partCell(part: Fraction, words: RecordWords): string {
  return part.equals(1) ? words.whole : words.part({ part: fractionText(part) });
}

export interface AgreementRow {
  item?: string;
  holder?: string;
  /** The holder's, if they have one. */
  seatId?: string;
  part?: Fraction;
  percent?: number;
  amount?: Fraction;
  description?: string;
  money?: boolean;
  units?: number;
}

/** Each row says how things stand, since a CSV file has no other sheet. */
export function agreementColumns(view: SessionView, words: RecordWords): Column<AgreementRow>[] {
  const { columns } = words;
  const status = statusText(view, words);
  return [
    { heading: columns.item, cell: ({ item }) => item },
    { heading: columns.holder, cell: ({ holder }) => holder },
    { heading: columns.part, cell: ({ part }) => part && partCell(part, words) },
    { heading: columns.percent, cell: ({ percent }) => percent },
    { heading: moneyColumn(view, columns.appraisal), cell: ({ amount }) => amount && approximate(amount) },
    { heading: columns.description, cell: ({ description }) => description },
    {
      heading: acceptedColumn(view, words),
      cell: ({ seatId }) => seatId && localTime(view, acceptedAt(view, seatId)),
    },
    { heading: columns.status, cell: () => status },
    { heading: columns.money, cell: ({ money }) => money || undefined, optional: true },
    { heading: columns.units, cell: ({ units }) => units, optional: true },
  ];
}

/** A row for each item and holder. */
export function agreementTable(view: SessionView, words: RecordWords): Table {
  const holders = holdersOf(view);
  const rows = holdingsOf(view).flatMap((holdings, good): AgreementRow[] => {
    const { name: item, description, appraisal, money, units } = view.goods[good];
    const about = { item, description, money, units };
    if (holdings.length === 0)
      return [{ ...about, amount: appraisal === undefined ? undefined : fraction(appraisal) }];
    return holdings.map(({ agent, part, percent, appraised }) => ({
      ...about,
      holder: agent === null ? words.unallocated : holders[agent].name,
      seatId: agent === null ? undefined : holders[agent].id,
      part,
      percent,
      amount: appraised,
    }));
  });
  return tableOf(words.sheets.agreement, agreementColumns(view, words), rows);
}

export function peopleTable(view: SessionView, words: RecordWords): Table {
  const holders = view.participants ? holdersOf(view) : view.seats;
  const totals = appraisedTotals(holdingsOf(view), holders.length);
  const isAppraised = view.goods.some(({ appraisal }) => appraisal !== undefined);
  const shares = new Map(view.seats.map(({ id, entitlement = 1 }) => [id, fraction(entitlement)]));
  const isWeighted = view.seats.some(({ entitlement }) => entitlement !== undefined);
  const whole = sum([...shares.values()]);
  const rows = holders.map(({ id, name }, agent) => [
    name,
    localTime(view, acceptedAt(view, id)),
    ...(isAppraised ? [approximate(totals.bundles[agent])] : []),
    ...(isWeighted ? [partCell((shares.get(id) ?? ONE).div(whole), words)] : []),
  ]);
  const columns = [
    words.columns.name,
    acceptedColumn(view, words),
    ...(isAppraised ? [moneyColumn(view, words.columns.total)] : []),
    ...(isWeighted ? [words.columns.share] : []),
  ];
  return {
    name: words.sheets.people,
    columns,
    rows,
  };
}

export function recordTable(view: SessionView, words: RecordWords): Table {
  const { facts, columns } = words;
  const { settlement, result } = view;
  const rows: Cell[][] = [
    [facts.title, view.title],
    [columns.status, statusText(view, words)],
    [facts.ended, localTime(view, view.ending?.at)],
    [facts.timeZone, view.settings.timeZone],
    [facts.method, view.settings.method],
    [facts.guaranteeHeld, settlement ? undefined : result?.guaranteeHeld],
    [facts.lottery, result?.lottery.decided],
    [facts.changes, result?.revision.toString()],
    [facts.mediator, settlement?.mediator],
    [facts.terms, settlement?.conditions],
    [facts.note, settlement && facts.notLegal],
  ];
  return {
    name: words.sheets.record,
    columns: [columns.fact, columns.detail],
    rows: rows.filter(([, cell]) => cell !== undefined),
  };
}
