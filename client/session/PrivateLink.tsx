import { KeyRound } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { privatePath } from '../connection/addresses.ts';
import { useSharedAddress } from '../connection/config.ts';
import { Button } from '../ui/Button.tsx';
import { CopyLink } from '../ui/CopyLink.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { QrCode } from '../ui/QrCode.tsx';
import { words } from '../words/session.ts';
import styles from './session.module.css';

interface PrivateLinkProps {
  kind: 'session' | 'class';
  token: string;
  host: boolean;
}

/** A button for the header, which shows the link with which to carry on from another device. */
export function PrivateLink({ kind, token, host }: PrivateLinkProps): ReactNode {
  const [open, setOpen] = useState(false);
  const url = useSharedAddress()(privatePath(kind, token));
  return (
    <>
      <Button variant="quiet" size="small" icon={KeyRound} onClick={() => setOpen(true)}>
        <span className={styles.toolName}>{words.link.open}</span>
      </Button>
      {open && (
        <Dialog title={words.link.title(host)} onClose={() => setOpen(false)}>
          <p>{words.link.why(host)}</p>
          <CopyLink url={url} label={words.link.title(host)} />
          <Disclosure summary={words.link.showCode}>
            <div className={styles.qr}>
              <QrCode url={url} label={words.link.code} />
            </div>
          </Disclosure>
        </Dialog>
      )}
    </>
  );
}
