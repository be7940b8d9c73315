import type { ReactNode } from 'react';
import { words } from '../words/common.ts';
import { LinkButton } from './Button.tsx';
import { Page } from './Page.tsx';

/** A page that says why there is nothing here, and offers a way on. */
export function DeadEnd({
  title,
  message,
  children,
}: {
  title: string;
  message: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <Page title={title} lead={message} width="narrow">
      <div className="row">
        {children}
        <LinkButton href="/" variant={children ? 'secondary' : 'primary'}>
          {words.home}
        </LinkButton>
      </div>
    </Page>
  );
}
