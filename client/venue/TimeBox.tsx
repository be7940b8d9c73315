import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { hoursText } from '../../shared/schedule/names.ts';
import type { Span } from '../../shared/schedule/slots.ts';
import { personStyle } from '../ui/palette.ts';
import styles from './TimeBox.module.css';

export type BoxKind = 'booked' | 'yours' | 'free' | 'kept-back' | 'blocked';

interface TimeBoxProps {
  kind: BoxKind;
  span: Span;
  name: string;
  colour?: number;
  /** Icons after the hours. */
  marks?: ReactNode;
  /** `BoxNote`s. */
  children?: ReactNode;
  /** Makes it a button. */
  onChoose?: () => void;
}

/** A booking or a free time in a week's grid. On paper its type is of the size `--door-type`. */
export function TimeBox({ kind, span, name, colour, marks, children, onChoose }: TimeBoxProps): ReactNode {
  const style = colour === undefined ? undefined : personStyle(colour);
  const look = { className: styles.box, 'data-kind': kind, style };
  const content = (
    <>
      <span className={styles.hours}>
        {hoursText(span)}
        {marks}
      </span>{' '}
      <bdi className={styles.name}>{name}</bdi>
      {children}
    </>
  );
  if (!onChoose) return <div {...look}>{content}</div>;
  return (
    <button type="button" {...look} onClick={onChoose}>
      {content}
    </button>
  );
}

export function BoxNote({ icon: Icon, children }: { icon: LucideIcon; children: string }): ReactNode {
  return (
    <span className={styles.note}>
      <Icon aria-hidden /> {children}
    </span>
  );
}
