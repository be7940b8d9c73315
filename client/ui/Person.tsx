import { Bot } from 'lucide-react';
import type { ReactNode } from 'react';
import { words } from '../words/common.ts';
import { classes } from './classes.ts';
import { initials, personStyle } from './palette.ts';
import styles from './Person.module.css';

interface AvatarProps {
  /** A `SeatView` will do. */
  seat: { name: string; colour: number; computer?: boolean };
  size?: 'small' | 'normal' | 'large';
}

/** Decoration only: put the name beside it. */
export function Avatar({ seat, size = 'normal' }: AvatarProps): ReactNode {
  return (
    <span
      aria-hidden
      className={classes(styles.avatar, styles[size])}
      style={personStyle(seat.colour)}
      data-initials={initials(seat.name)}
    />
  );
}

export function Person({ seat, size, you }: AvatarProps & { you?: boolean }): ReactNode {
  return (
    <span className={styles.person}>
      <Avatar seat={seat} size={size} />
      <span className={styles.name}>
        <bdi>{seat.name}</bdi>
        {you && <span className={styles.note}> ({words.you})</span>}
        {seat.computer && (
          <span className={styles.note} title={words.computer}>
            {' '}
            <Bot aria-hidden />
            <span className="visually-hidden">({words.computer})</span>
          </span>
        )}
      </span>
    </span>
  );
}
