import { useMemo, type ReactNode } from 'react';
import { writeAllocation } from '../../shared/division/json.ts';
import { allocationAfter } from '../../shared/division/methods/replay.ts';
import type { Step } from '../../shared/session/types.ts';
import { words } from '../words/split.ts';
import type { Board } from './board.ts';
import { SplitPicture } from './SplitPicture.tsx';
import { announcementsIn } from './step-text.ts';

interface TableAfterProps {
  board: Board;
  steps: readonly Step[];
  /** No more steps follow, so what is not handed out never will be. */
  finished?: boolean;
}

/** Who holds what after some steps, with the items of the last one marked. */
export function TableAfter({ board, steps, finished }: TableAfterProps): ReactNode {
  const [people, goods] = [board.people.length, board.goods.length];
  const allocation = useMemo(
    () => writeAllocation(allocationAfter(announcementsIn(steps), people, goods)),
    [steps, people, goods],
  );
  const last = steps.at(-1);
  return (
    <SplitPicture
      board={board}
      allocation={allocation}
      unheld={finished ? words.nobody : words.notYet}
      marked={last && 'pieces' in last ? last.pieces.map(({ good }) => good) : []}
    />
  );
}
