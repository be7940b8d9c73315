import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import type { SessionView } from '../../shared/session/view-types.ts';
import { Connected } from '../connection/Connected.tsx';
import { useConnection } from '../connection/useConnection.ts';
import { useFragment } from '../connection/useFragment.ts';
import { SessionScreen } from './SessionScreen.tsx';

function Live({ token }: { token: string }): ReactNode {
  const link = useConnection<SessionView>(token);
  return (
    <Connected link={link}>
      {(view) => <SessionScreen view={view} token={token} send={link.send} />}
    </Connected>
  );
}

export function SessionRoute({ code }: { code: string }): ReactNode {
  const token = useFragment();
  return token ? <Live token={token} /> : <Redirect href={`/j/${code}`} replace />;
}
