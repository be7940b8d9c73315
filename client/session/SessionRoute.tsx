import { useEffect, type ReactNode } from 'react';
import { Redirect } from 'wouter';
import type { SessionView } from '../../shared/session/view-types.ts';
import { Connected } from '../connection/Connected.tsx';
import { remember } from '../connection/remembered.ts';
import { useConnection } from '../connection/useConnection.ts';
import { useFragment } from '../connection/useFragment.ts';
import { SessionScreen } from './SessionScreen.tsx';

function Live({ token }: { token: string }): ReactNode {
  const link = useConnection<SessionView>(token);
  const { title, role, seats, you } = link.view ?? {};
  const { name, host: hostsSeat } = seats?.find(({ id }) => id === you?.seatId) ?? {};
  useEffect(() => {
    if (title && role) remember({ kind: 'session', token, title, role, name, hostsSeat });
  }, [token, title, role, name, hostsSeat]);
  return (
    <Connected link={link}>
      {(view) => <SessionScreen view={view} token={token} send={link.send} />}
    </Connected>
  );
}

export function SessionRoute({ code }: { code: string }): ReactNode {
  const token = useFragment();
  return token ? <Live key={token} token={token} /> : <Redirect href={`/j/${code}`} replace />;
}
