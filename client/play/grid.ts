import type { BoardItem } from '../result/board.ts';

const PERCENT = 100;

/** The number of stops on an item's slider: its own units, unless they are too few or too many to slide over. */
export function stopsOf({ units }: BoardItem): number {
  return units !== undefined && units >= 4 && units <= 2 * PERCENT ? units : PERCENT;
}
