import type { ReactNode } from 'react';
import { words } from '../words/common.ts';
import { Logo } from './Logo.tsx';
import styles from './status.module.css';

export function Loading({ children = words.loading }: { children?: ReactNode }): ReactNode {
  return (
    <output className={styles.loading}>
      <Logo />
      {children}
    </output>
  );
}

export function LoadingPage({ children }: { children?: ReactNode }): ReactNode {
  return (
    <main className={styles.loadingPage}>
      <h1 className="visually-hidden">{words.product}</h1>
      <Loading>{children}</Loading>
    </main>
  );
}
