import type { ReactNode } from 'react';
import { approximate, isZero, type Fraction } from '../../shared/division/fraction.ts';
import { personStyle } from '../ui/palette.ts';
import { worthText } from './describe.ts';
import styles from './explanation.module.css';

export function percentOfScale(value: Fraction, scale: Fraction): string {
  return isZero(scale) ? '0%' : `${approximate(value.div(scale)) * 100}%`;
}

interface MeterProps {
  label: ReactNode;
  value: Fraction;
  /** The value that fills the track. */
  scale: Fraction;
  /** A person's colour. Without one the bar is grey. */
  colour?: number;
  text?: string;
}

/** A value as a labelled bar. */
export function Meter({ label, value, scale, colour, text = worthText(value) }: MeterProps): ReactNode {
  return (
    <div className={styles.meter} style={colour === undefined ? undefined : personStyle(colour)}>
      <span>{label}</span> <strong className="numeric">{text}</strong>
      <span className={styles.track}>
        <span style={{ width: percentOfScale(value, scale) }} />
      </span>
    </div>
  );
}
