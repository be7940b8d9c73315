import { WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { words } from '../words/common.ts';
import styles from './status.module.css';

export function OfflineNotice({ online }: { online: boolean }): ReactNode {
  return (
    <output className="no-print">
      {!online && (
        <span className={styles.offline}>
          <WifiOff aria-hidden />
          {words.offline}
        </span>
      )}
    </output>
  );
}
