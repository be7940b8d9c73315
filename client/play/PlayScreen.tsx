import type { ReactNode } from 'react';
import { boardOf } from '../result/board.ts';
import { TableAfter } from '../result/TableAfter.tsx';
import { useSession } from '../session/context.ts';
import { Page } from '../ui/Page.tsx';

export function PlayScreen(): ReactNode {
  const { view, token } = useSession();
  return (
    <Page title={view.title}>
      <TableAfter board={boardOf(view, token)} steps={view.steps ?? []} />
    </Page>
  );
}
