import type { ReactNode } from 'react';
import styles from './Card.module.css';
import { classes } from './classes.ts';

interface CardProps {
  /** Becomes an h2. */
  title?: ReactNode;
  hint?: ReactNode;
  actions?: ReactNode;
  tone?: 'plain' | 'accent' | 'sunken';
  className?: string;
  children?: ReactNode;
}

export function Card({ title, hint, actions, tone = 'plain', className, children }: CardProps): ReactNode {
  return (
    <section className={classes(styles.card, styles[tone], className)}>
      {title && (
        <div className={styles.head}>
          <div className="spread">
            <h2>{title}</h2>
            {actions && <div className="row no-print">{actions}</div>}
          </div>
          {hint && <p className="muted">{hint}</p>}
        </div>
      )}
      {children}
    </section>
  );
}
