import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { words } from '../words/common.ts';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';

interface Question {
  title: string;
  message?: ReactNode;
  /** The label of the button that goes ahead: a verb, never "OK". */
  action: string;
  cancel?: string;
  danger?: boolean;
}

/** Asks before doing something that is hard to take back. */
export function confirm({
  title,
  message,
  action,
  cancel = words.cancel,
  danger,
}: Question): Promise<boolean> {
  const holder = document.body.appendChild(document.createElement('div'));
  const root = createRoot(holder);
  return new Promise((resolve) => {
    const finish = (confirmed: boolean): void => {
      root.unmount();
      holder.remove();
      resolve(confirmed);
    };
    const actions = (
      <>
        <Button data-autofocus onClick={() => finish(false)}>
          {cancel}
        </Button>
        <Button variant={danger ? 'danger' : 'primary'} onClick={() => finish(true)}>
          {action}
        </Button>
      </>
    );
    root.render(
      <Dialog title={title} actions={actions} onClose={() => finish(false)}>
        {message && <div>{message}</div>}
      </Dialog>,
    );
  });
}
