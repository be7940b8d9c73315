import { ArrowLeftRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { mySeatId } from '../result/board.ts';
import type { PanelProps } from '../result/panel.ts';
import { Banner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { words } from '../words/review.ts';
import { awaits, proposalTitle } from './proposals.ts';

/** Points to the proposals that wait for the reader. */
export function Attention({ board, result, onLook }: PanelProps & { onLook: () => void }): ReactNode {
  const waiting = result.proposals.filter((proposal) => awaits(proposal, mySeatId(board)));
  if (waiting.length === 0) return null;
  return (
    <div className="no-print">
      <Banner
        icon={ArrowLeftRight}
        title={
          waiting.length === 1 ? proposalTitle(board, waiting[0]) : words.attention.several(waiting.length)
        }
        action={
          <Button size="small" onClick={onLook}>
            {words.attention.look}
          </Button>
        }
      />
    </div>
  );
}
