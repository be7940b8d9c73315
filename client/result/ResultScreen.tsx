import type { ReactNode } from 'react';
import { useSession } from '../session/context.ts';
import { Page } from '../ui/Page.tsx';
import { boardOf } from './board.ts';
import { SplitPicture } from './SplitPicture.tsx';

export function ResultScreen(): ReactNode {
  const { view, token } = useSession();
  return (
    <Page title={view.title}>
      {view.result && <SplitPicture board={boardOf(view, token)} allocation={view.result.allocation} />}
    </Page>
  );
}
