// The record of a session: who gets what, who accepted when, and how it ended. It holds no private values.
import {
  approximate,
  fraction,
  fractionText,
  sum,
  type Fraction,
} from '../../../shared/division/fraction.ts';
import { appraisedTotals, holdingsByItem, type Holding } from '../../../shared/files/holdings.ts';
import { hintsAtMoney, kindByName } from '../../../shared/files/read/item-kinds.ts';
import { LANGUAGE_DETAILS, type Language } from '../../../shared/language/languages.ts';
import { toWall } from '../../../shared/schedule/clock.ts';
import { slotTitle } from '../../../shared/schedule/names.ts';
import { isSlot } from '../../../shared/schedule/slots.ts';
import type { Time } from '../../../shared/session/types.ts';
import type { SeatView, SessionView } from '../../../shared/session/view-types.ts';
import { words as english } from '../../../shared/words/record.ts';
import { tableOf, type Column } from './columns.ts';
import { recordWords, type RecordWords } from './record-words.ts';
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
  share?: string;
}

/** Without this column, an import would go by names such as Cash. */
function moneyCell({ item = '', money }: AgreementRow): Cell {
  if (money) return true;
  return kindByName(item) || hintsAtMoney(item) ? false : undefined;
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
    { heading: columns.money, cell: moneyCell, optional: true },
    { heading: columns.units, cell: ({ units }) => units, optional: true },
  ];
}

/** Each seat's part of the whole, where shares were given. */
function shareCells({ seats }: SessionView, words: RecordWords): Map<string, string> | undefined {
  if (seats.every(({ entitlement }) => entitlement === undefined)) return undefined;
  const whole = sum(seats.map(({ entitlement = 1 }) => fraction(entitlement)));
  return new Map(
    seats.map(({ id, entitlement = 1 }) => [id, partCell(fraction(entitlement).div(whole), words)]),
  );
}

/** A row for each item and holder. With shares, a row for each person follows, since a CSV file holds only this table. */
export function agreementTable(view: SessionView, language: Language): Table {
  const words = recordWords(language);
  const holders = holdersOf(view);
  const rows = holdingsOf(view).flatMap((holdings, good): AgreementRow[] => {
    const { name, description, appraisal, money, units } = view.goods[good];
    const item = isSlot(view.goods[good]) ? slotTitle(name, LANGUAGE_DETAILS[language].locale) : name;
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
  const shares = shareCells(view, words);
  const people = shares
    ? view.seats.map(({ id, name }) => ({ holder: name, seatId: id, share: shares.get(id) }))
    : [];
  return tableOf<AgreementRow>(
    words.sheets.agreement,
    [
      ...agreementColumns(view, words),
      { heading: words.columns.share, cell: ({ share }) => share, optional: true },
    ],
    [...rows, ...people],
  );
}

export function peopleTable(view: SessionView, words: RecordWords): Table {
  const holders = view.participants ? holdersOf(view) : view.seats;
  const totals = appraisedTotals(holdingsOf(view), holders.length);
  const isAppraised = view.goods.some(({ appraisal }) => appraisal !== undefined);
  const shares = shareCells(view, words);
  const rows = holders.map(({ id, name }, agent) => [
    name,
    localTime(view, acceptedAt(view, id)),
    ...(isAppraised ? [approximate(totals.bundles[agent])] : []),
    ...(shares ? [shares.get(id)] : []),
  ]);
  const columns = [
    words.columns.name,
    acceptedColumn(view, words),
    ...(isAppraised ? [moneyColumn(view, words.columns.total)] : []),
    ...(shares ? [words.columns.share] : []),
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
