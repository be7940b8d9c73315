import type { ReactNode } from 'react';
import { words } from '../words/common.ts';
import { ErrorBanner } from './Banner.tsx';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { useAction } from './useAction.ts';

interface FormDialogProps {
  title: string;
  /** The label of the main button. */
  action?: string;
  /** The dialog closes when this succeeds, and shows what it throws. */
  onSubmit: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

export function FormDialog({
  title,
  action = words.save,
  onSubmit,
  onClose,
  children,
}: FormDialogProps): ReactNode {
  const { run, busy, error } = useAction();
  return (
    <Dialog
      title={title}
      onClose={onClose}
      onSubmit={async () => (await run(onSubmit)) && onClose()}
      actions={
        <Button type="submit" variant="primary" busy={busy}>
          {action}
        </Button>
      }
    >
      {children}
      <ErrorBanner error={error} />
    </Dialog>
  );
}
