import type { ReactNode } from 'react';
import styles from './Columns.module.css';

/** Two stacks of cards: side by side where there is room, and otherwise one after the other. */
export function Columns({ first, second }: { first: ReactNode; second: ReactNode }): ReactNode {
  return (
    <div className={styles.columns}>
      <div className="stack-loose">{first}</div>
      <div className="stack-loose">{second}</div>
    </div>
  );
}
