import type { ReactNode } from 'react';
import { classes } from '../ui/classes.ts';
import styles from './Columns.module.css';

interface ColumnsProps {
  first: ReactNode;
  second: ReactNode;
  /** The one that gets more of the width. */
  wide?: 'first' | 'second';
}

/** Two stacks of cards: side by side where there is room, and otherwise one after the other. */
export function Columns({ first, second, wide }: ColumnsProps): ReactNode {
  return (
    <div className={styles.columns}>
      <div className={classes('stack-loose', wide === 'first' && styles.wide)}>{first}</div>
      <div className={classes('stack-loose', wide === 'second' && styles.wide)}>{second}</div>
    </div>
  );
}
