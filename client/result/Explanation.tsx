import type { ReactNode } from 'react';
import type { AllocationJson, ShareJson, ValuationJson } from '../../shared/division/json.ts';
import type { MethodName } from '../../shared/division/methods/catalogue.ts';
import type { Board } from './board.ts';
import { Checks } from './Checks.tsx';
import { Columns } from './Columns.tsx';
import { Comparison } from './Comparison.tsx';
import { SharePiles } from './SharePiles.tsx';
import { useStanding } from './standing.ts';
import { YourPart } from './YourPart.tsx';

interface ExplanationProps {
  /** Its `me` is the person to whom the split is explained. */
  board: Board;
  method: MethodName;
  allocation: AllocationJson;
  valuations: readonly ValuationJson[];
  share: ShareJson;
}

/** All that a split means for one person, for pages that have the values at hand. */
export function Explanation({ board, method, allocation, valuations, share }: ExplanationProps): ReactNode {
  const standing = useStanding(board.me, allocation, valuations, share);
  if (!standing) return null;
  const shown = { board, standing };
  return (
    <Columns
      first={
        <>
          <YourPart {...shown} open />
          <Comparison {...shown} />
        </>
      }
      second={
        <>
          <SharePiles {...shown} />
          <Checks {...shown} method={method} />
        </>
      }
    />
  );
}
