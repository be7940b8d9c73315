import { useMemo, type ReactNode } from 'react';
import { boardOf } from '../result/board.ts';
import { useSession } from '../session/context.ts';
import { Playing } from './Playing.tsx';
import { Solving } from './Solving.tsx';

/** From the start of a session until it has a result. */
export function PlayScreen(): ReactNode {
  const { view, token } = useSession();
  const board = useMemo(() => boardOf(view, token), [view, token]);
  return view.phase === 'solving' ? <Solving /> : <Playing board={board} />;
}
