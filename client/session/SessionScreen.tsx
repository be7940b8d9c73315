import type { ReactNode } from 'react';
import { Page } from '../ui/Page.tsx';
import { SessionContext, type Session } from './context.ts';

/** The page for a session's phase. A class shows its tables with it too. */
export function SessionScreen(session: Session): ReactNode {
  return (
    <SessionContext value={session}>
      <Page title={session.view.title} />
    </SessionContext>
  );
}
