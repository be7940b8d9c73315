import { Check, Copy, Share2 } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { words } from '../words/common.ts';
import { Button, IconButton } from './Button.tsx';
import styles from './controls.module.css';
import { Field } from './Field.tsx';

const CONFIRMATION_MS = 2500;

async function copyFrom(input: HTMLInputElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(input.value);
    return true;
  } catch {
    // Pages served over plain HTTP have no clipboard API.
    input.select();
    return document.execCommand('copy');
  }
}

export function CopyLink({ url, label, hint }: { url: string; label: string; hint?: ReactNode }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<boolean>();

  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(undefined), CONFIRMATION_MS) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);

  return (
    <Field label={label} hint={copied === false ? words.copyByHand : hint}>
      {(control) => (
        <div className={styles.copy}>
          <input {...control} ref={input} readOnly value={url} onFocus={({ target }) => target.select()} />
          <Button
            icon={copied ? Check : Copy}
            aria-live="polite"
            onClick={async () => input.current && setCopied(await copyFrom(input.current))}
          >
            {copied ? words.copied : words.copy}
          </Button>
          {'share' in navigator && (
            // Closing the share sheet rejects the promise.
            <IconButton
              icon={Share2}
              label={words.share}
              onClick={() => navigator.share({ url }).catch(() => {})}
            />
          )}
        </div>
      )}
    </Field>
  );
}
