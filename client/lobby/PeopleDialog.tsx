import type { ReactNode } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { words } from '../words/lobby.ts';
import { HostRoster } from './HostRoster.tsx';

/** Someone can lose their link in any phase. */
export function PeopleDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title={words.roster.title} onClose={onClose}>
      <HostRoster />
    </Dialog>
  );
}
