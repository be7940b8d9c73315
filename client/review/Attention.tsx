import { ArrowLeftRight, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { mySeatId } from '../result/board.ts';
import type { PanelProps } from '../result/panel.ts';
import { classes } from '../ui/classes.ts';
import { words } from '../words/review.ts';
import { awaits, proposalTitle } from './proposals.ts';
import styles from './review.module.css';

/** Points to the proposals that wait for the reader. */
export function Attention({ board, result, onLook }: PanelProps & { onLook: () => void }): ReactNode {
  const waiting = result.proposals.filter((proposal) => awaits(proposal, mySeatId(board)));
  return (
    <div aria-live="polite" className={classes(waiting.length === 0 && 'visually-hidden', 'no-print')}>
      {waiting.length > 0 && (
        <button type="button" className={styles.attention} onClick={onLook}>
          <ArrowLeftRight aria-hidden />
          <span>
            {waiting.length === 1 ? proposalTitle(board, waiting[0]) : words.attention(waiting.length)}
          </span>
          <ChevronRight aria-hidden />
        </button>
      )}
    </div>
  );
}
