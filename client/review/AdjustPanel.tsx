import { ArrowLeftRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { mySeatId } from '../result/board.ts';
import { Columns } from '../result/Columns.tsx';
import type { PanelProps } from '../result/panel.ts';
import { useSession } from '../session/context.ts';
import { Button } from '../ui/Button.tsx';
import { Card } from '../ui/Card.tsx';
import { words } from '../words/review.ts';
import { Composer } from './Composer.tsx';
import { History } from './History.tsx';
import { ProposalCard } from './ProposalCard.tsx';

export function AdjustPanel(panel: PanelProps): ReactNode {
  const { board, result } = panel;
  const { role } = useSession().view;
  const [composing, setComposing] = useState(false);
  const me = mySeatId(board);
  const touchesMe = (needs: readonly string[]): number => Number(needs.some((id) => id === me));
  const open = result.proposals
    .filter(({ status }) => status === 'open')
    .sort((a, b) => touchesMe(b.needs) - touchesMe(a.needs));
  return (
    <>
      <Columns
        wide="first"
        first={open.map((proposal) => (
          <ProposalCard key={proposal.id} {...panel} proposal={proposal} />
        ))}
        second={
          <>
            <Card title={words.adjust.title} hint={words.adjust.hint}>
              {(role === 'host' || me) && (
                <div>
                  <Button icon={ArrowLeftRight} onClick={() => setComposing(true)}>
                    {words.adjust.propose}
                  </Button>
                </div>
              )}
            </Card>
            <History board={board} proposals={result.proposals} />
          </>
        }
      />
      {composing && <Composer {...panel} onClose={() => setComposing(false)} />}
    </>
  );
}
