// A table is an ordinary session, which may begin with a game. This is how a class makes one, and what it does to one.
import { create, type TableSeat } from '../session/create.ts';
import { decide } from '../session/decide.ts';
import { listItems } from '../session/decide/items.ts';
import { openTurnOf } from '../session/lookups.ts';
import { memo } from '../session/memo.ts';
import type { Context } from '../session/state.ts';
import type { Item, Settings } from '../session/types.ts';
import { withGame } from './game/open.ts';
import { hurryTable } from './game/stages.ts';
import type { StepKind, Table, TableEvent } from './game/state.ts';
import { handsFor, lotterySeedOf } from './hands.ts';
import { COMPUTER_NAMES } from './names.ts';
import type { RoundPlan } from './plan.ts';
import type { Hand } from './roles.ts';
import { goodsOf, hasGame } from './rounds.ts';
import { scoreIn, studentOf, type ClassState, type Deal, type Order, type Round } from './state.ts';
import { finish } from '../resumable.ts';

/** No token has this hash, so a table is reached only through its class. */
const NO_HOST = '';

export function tableId(code: string, round: number, table: number): string {
  return `${code}-${round}-${table}`;
}

/** What a round's tables will be set to, for those who wait for one. */
export function settingsFor(plan: RoundPlan | undefined, reveal: boolean): Settings {
  return {
    preset: 'table',
    method: plan?.method ?? 'best',
    review: false,
    joining: 'invited',
    timeZone: 'UTC',
    stepSeconds: plan?.stepSeconds,
    hideRecommendations: plan?.hideRecommendations ?? false,
    reveal,
    autoStart: true,
  };
}

/** With the ids that they will have at the tables. */
export const itemsOf: (plan: RoundPlan) => Item[] = memo((plan: RoundPlan) =>
  listItems(goodsOf(plan.scenario), [], 0, settingsFor(plan, false)),
);

function seatsAt(state: ClassState, deal: Deal, table: number, hands: Hand[]): TableSeat[] {
  const seatIds = deal.tables[table - 1];
  return hands.map(({ card }, place): TableSeat => {
    const student = place < seatIds.length ? studentOf(state, seatIds[place]) : undefined;
    if (!student) {
      const computer = place - seatIds.length;
      return { id: `c${computer + 1}`, name: COMPUTER_NAMES[computer], computer: true, sealed: card };
    }
    const { id, name } = student;
    if (deal.plan.values === 'dealt') return { id, name, sealed: card };
    return { id, name, sealed: deal.entries.get(id)?.sealed, standby: card };
  });
}

function explainedTo({ rounds }: ClassState, seatId: string): StepKind[] {
  return [...new Set(rounds.flatMap((round) => scoreIn(round, seatId)?.explained ?? []))];
}

/** The events that open a table. They follow from the deal, so any server can make them at any time. */
export function openTable(state: ClassState, deal: Deal, table: number, context: Context): TableEvent[] {
  const { reveal } = state.settings;
  const { plan } = deal;
  const hands = handsFor(deal, table);
  const seats = seatsAt(state, deal, table, hands);
  // A game holds the cards, and seals them when the method is due.
  const seated = hasGame(plan) ? seats.map(({ id, name, computer }) => ({ id, name, computer })) : seats;
  const opening = finish(
    create(
      {
        ...settingsFor(plan, reveal),
        code: tableId(state.code, deal.number, table),
        title: state.title,
        seed: lotterySeedOf(deal, table),
        hostTokenHash: NO_HOST,
        goods: goodsOf(plan.scenario),
        preset: 'plain',
        seats: [],
        table: { seats: seated, reveal, paused: false },
      },
      context,
    ),
  );
  const drafts = seats.flatMap(({ id: seatId, sealed }): TableEvent[] => {
    const draft = deal.entries.get(seatId)?.draft ?? {};
    return sealed || Object.keys(draft).length === 0 ? [] : [{ type: 'drafted', seatId, secret: { draft } }];
  });
  if (!hasGame(plan)) return [...opening, ...drafts];
  const starts = seats.map(({ id, sealed, standby }, place) => ({
    role: hands[place].role,
    card: sealed,
    standby,
    explained: explainedTo(state, id),
  }));
  return withGame([...opening, ...drafts], plan, starts, context);
}

export function isAddressedTo(order: Order, table: number): boolean {
  return order.kind !== 'hurry' || (order.table ?? table) === table;
}

export function applyOrder(table: Table, order: Order, context: Context): TableEvent[] {
  const host = { role: 'host' } as const;
  const id = order.kind;
  if (order.kind === 'pause')
    return finish(decide(table, host, { id, type: 'pause', paused: order.paused }, context));
  if (order.kind === 'addTime')
    return finish(decide(table, host, { id, type: 'addTime', seconds: order.seconds }, context));
  const events = hurryTable(table, context);
  // Only an event puts the order on record. Without one, a second delivery could hurry a later step.
  return events.length > 0 ? events : [{ type: 'timeAdded', seconds: 0 }];
}

export function isWaitingForPeople(table: Table): boolean {
  return table.phase === 'collecting' || openTurnOf(table) !== undefined;
}

/** Whether the round needs a server even when nobody is connected. */
export function needsAttention({ unfinished, paused, finishing, orders, delivered }: Round): boolean {
  return unfinished > 0 && (!paused || finishing || delivered < orders.length);
}
