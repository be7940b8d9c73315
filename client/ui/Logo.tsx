import type { ReactNode } from 'react';

/** One round thing in two even halves. */
export function Logo({ size = 26 }: { size?: number }): ReactNode {
  return (
    <svg viewBox="0 0 32 32" width={size} height={size} aria-hidden>
      <path d="M14.5 1a13.5 13.5 0 0 0 0 27z" fill="var(--accent)" />
      <path d="M17.5 4a13.5 13.5 0 0 1 0 27z" fill="var(--warm)" />
    </svg>
  );
}
