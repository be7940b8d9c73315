import type { ReactNode } from 'react';
import { timeText } from '../text.ts';
import { repeatText } from '../term.ts';
import type { Box } from './boxes.ts';
import styles from './week.module.css';

interface SessionListProps<Each extends Box> {
  boxes: readonly Each[];
  /** Under a session's room and dates. */
  detail?: (box: Each) => ReactNode;
  action?: (box: Each) => ReactNode;
}

/** A row for each session: its time, its room and its dates. */
export function SessionList<Each extends Box>({ boxes, detail, action }: SessionListProps<Each>): ReactNode {
  if (boxes.length === 0) return null;
  return (
    <ul className={styles.sessions}>
      {boxes.map((box) => (
        <li key={box.booking?.id ?? `${box.room} ${box.slot.start}`}>
          <div>
            <strong className={styles.when}>{timeText(box)}</strong>{' '}
            <bdi className={styles.where}>{box.room}</bdi>
            {box.weekly && <p className="muted small">{repeatText(box)}</p>}
            {detail?.(box)}
          </div>
          <div className="no-print">{action?.(box)}</div>
        </li>
      ))}
    </ul>
  );
}
