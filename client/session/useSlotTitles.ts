import { useMemo } from 'react';
import { slotTitle } from '../../shared/schedule/names.ts';
import { isSlot } from '../../shared/schedule/slots.ts';
import type { SessionView } from '../../shared/session/view-types.ts';

/** Names the slots in the reader's language. Not while the list can be edited, since names are stored in English. */
export function useSlotTitles(view: SessionView): SessionView {
  const stored = view.phase === 'collecting' || view.settings.requests ? undefined : view.goods;
  const goods = useMemo(
    () => stored?.some(isSlot) && stored.map((good) => ({ ...good, name: slotTitle(good.name) })),
    [stored],
  );
  return useMemo(() => (goods ? { ...view, goods } : view), [view, goods]);
}
