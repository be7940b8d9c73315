import { useEffect, useRef, type ReactNode } from 'react';
import styles from './import.module.css';

/** Takes the focus when it appears, since the button that led here is gone. */
export function StepHeading({ children }: { children: ReactNode }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <h3 ref={heading} tabIndex={-1} className={styles.heading}>
      {children}
    </h3>
  );
}
