// Changes to the host's list of slots.
import { LIMITS } from '../../../shared/limits.ts';
import { overlapFault } from '../../../shared/schedule/overlap.ts';
import { QUARTER_HOUR, isSlot, slotAt, unitsFor, wallSpan } from '../../../shared/schedule/slots.ts';
import type { ItemInput } from '../../../shared/session/commands.ts';
import { uniqueName } from '../../../shared/text/unique-name.ts';
import { editorWords as words } from '../../words/venue.ts';

export const CUT_MINUTES = [1, 5, 10, QUARTER_HOUR, 30, 60];

export function listFault(items: readonly ItemInput[], timeZone: string): string | undefined {
  if (items.length > LIMITS.goods) return words.tooMany(items.length);
  if (items.some(({ room = '' }) => room.length > LIMITS.nameLength)) return words.longRoom;
  return overlapFault(items, timeZone);
}

/** A new slot whose name is taken gets a number. */
export function withAdded(items: readonly ItemInput[], added: readonly ItemInput[]): ItemInput[] {
  const taken = new Set(items.map(({ name }) => name));
  const named = added.map((item) => {
    const name = uniqueName(item.name, taken);
    taken.add(name);
    return { ...item, name };
  });
  return [...items, ...named];
}

export function cutEvery(item: ItemInput, minutes: number): ItemInput {
  return isSlot(item) ? { ...item, units: unitsFor(item, minutes) } : item;
}

export function hasUsualCuts(item: ItemInput): boolean {
  return item.units === undefined || item.units === unitsFor(item);
}

/** The step on which all the slots are cut, if there is one. Several can fit, and then `chosen` comes first. */
export function cutMinutesOf(items: readonly ItemInput[], chosen: number): number | undefined {
  const slots = items.filter(isSlot);
  return [chosen, ...CUT_MINUTES.toReversed()].find((minutes) =>
    slots.every((slot) => (slot.units ?? unitsFor(slot)) === unitsFor(slot, minutes)),
  );
}

/** The same clock times in another zone. */
export function movedToZone(items: readonly ItemInput[], from: string, to: string): ItemInput[] {
  return items.map((item) =>
    isSlot(item)
      ? { ...item, weeks: undefined, ...slotAt(wallSpan(item, from), item.weeks ?? [0], to) }
      : item,
  );
}
