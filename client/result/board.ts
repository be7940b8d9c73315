import type { Item } from '../../shared/session/types.ts';
import type { SeatView, SessionView } from '../../shared/session/view-types.ts';

export type BoardItem = Omit<Item, 'id'>;

export interface Player {
  name: string;
  colour: number;
  computer?: boolean;
}

/** What any picture or sentence about a division needs to know. It takes no live session to make one. */
export interface Board {
  goods: readonly BoardItem[];
  /** In the order of an allocation's bundles. */
  people: readonly Player[];
  /** The reader's place in `people`. */
  me?: number;
  timeZone?: string;
  currency?: string;
  /** Lets the items' photos be fetched. */
  token?: string;
}

export interface SessionBoard extends Board {
  people: readonly SeatView[];
}

export function boardOf(view: SessionView, token?: string): SessionBoard {
  const seats = new Map(view.seats.map((seat) => [seat.id, seat]));
  const people = (view.participants ?? []).flatMap((id) => seats.get(id) ?? []);
  const me = people.findIndex(({ id }) => id === view.you?.seatId);
  const { timeZone, currency } = view.settings;
  return { goods: view.goods, people, me: me < 0 ? undefined : me, timeZone, currency, token };
}

export function seatIn(board: SessionBoard, seatId: string | null | undefined): SeatView | undefined {
  return board.people.find(({ id }) => id === seatId);
}

export function mySeatId({ people, me }: SessionBoard): string | undefined {
  return me === undefined ? undefined : people[me].id;
}

export function areSlots(goods: readonly BoardItem[]): boolean {
  return goods.every(({ start }) => start !== undefined);
}
