import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './controls.module.css';

interface DisclosureProps {
  summary: ReactNode;
  startOpen?: boolean;
  children: ReactNode;
}

/** Its children are rendered only while it is open. */
export function Disclosure({ summary, startOpen = false, children }: DisclosureProps): ReactNode {
  const [open, setOpen] = useState(startOpen);
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className={styles.summary}>
        <ChevronRight aria-hidden />
        {summary}
      </summary>
      {open && <div className={classes('stack', styles.disclosed)}>{children}</div>}
    </details>
  );
}
