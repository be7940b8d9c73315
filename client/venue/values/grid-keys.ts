import { timeOfDay, type PlacedSlot, type Week } from '../week-layout.ts';

/** A day's slots in order of time, and the number of the room's week in which the day lies. */
export interface Column {
  sheet: number;
  slots: PlacedSlot[];
}

export function columnsOf(weeks: readonly Week<PlacedSlot>[]): Column[] {
  return weeks
    .flatMap(({ days }, sheet) =>
      days.map(({ blocks }) => ({ sheet, slots: blocks.map(({ entry }) => entry) })),
    )
    .filter(({ slots }) => slots.length > 0);
}

function nearestInTime(column: Column | undefined, from: PlacedSlot): PlacedSlot | undefined {
  const distance = (other: PlacedSlot): number => Math.abs(timeOfDay(other).start - timeOfDay(from).start);
  return column?.slots.reduce((best, other) => (distance(other) < distance(best) ? other : best));
}

/** The slot that a key leads to: the same one at an edge, and none if the key is not for moving. */
export function slotAfterKey(columns: readonly Column[], good: number, key: string): number | undefined {
  const across = columns.findIndex(({ slots }) => slots.some((slot) => slot.good === good));
  const { sheet, slots } = columns[across];
  const down = slots.findIndex((slot) => slot.good === good);
  const inSheet = (wanted: number): Column | undefined => columns.find((column) => column.sheet === wanted);
  const targets = new Map<string, PlacedSlot | undefined>([
    ['ArrowUp', slots[down - 1]],
    ['ArrowDown', slots[down + 1]],
    ['Home', slots[0]],
    ['End', slots.at(-1)],
    ['ArrowLeft', nearestInTime(columns[across - 1], slots[down])],
    ['ArrowRight', nearestInTime(columns[across + 1], slots[down])],
    ['PageUp', nearestInTime(inSheet(sheet - 1), slots[down])],
    ['PageDown', nearestInTime(inSheet(sheet + 1), slots[down])],
  ]);
  return targets.has(key) ? (targets.get(key)?.good ?? good) : undefined;
}
