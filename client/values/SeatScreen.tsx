import { useState, type ReactNode } from 'react';
import { WaitingRoom } from '../lobby/WaitingRoom.tsx';
import { useSession } from '../session/context.ts';
import { BLANK, isSame, isValued } from './entries.ts';
import { useDraft } from './useDraft.ts';
import { ValuesPage } from './ValuesPage.tsx';

/** A seat's page while values are collected: entering them, or waiting with them sealed. */
export function SeatScreen(): ReactNode {
  const { goods, seats, you } = useSession().view;
  const draft = useDraft();
  const sealed = you?.valuations;
  // Changing ends with the sealing that it began from, even if the next one comes from another tab.
  const sealing = JSON.stringify(sealed ?? []);
  const [changingFrom, setChangingFrom] = useState<string>();
  const submitted = seats.some((seat) => seat.id === you?.seatId && seat.submitted);
  const altered = draft.entries.some(
    (entry, good) => entry.unclear || (sealed ? !isSame(entry.valuation, sealed[good]) : isValued(entry)),
  );

  function keepSealed(): void {
    draft.edit(
      goods.map(({ id }, good) => ({
        itemId: id,
        valuation: sealed?.[good] ?? BLANK,
      })),
    );
    setChangingFrom(undefined);
  }

  if (submitted && !altered && changingFrom !== sealing)
    return <WaitingRoom onChange={() => setChangingFrom(sealing)} />;
  return (
    // Typing on, a person may pass through the very values that they sealed.
    <div onChange={() => submitted && setChangingFrom(sealing)}>
      <ValuesPage
        draft={draft}
        onSealed={() => setChangingFrom(undefined)}
        onKeepSealed={submitted ? keepSealed : undefined}
      />
    </div>
  );
}
