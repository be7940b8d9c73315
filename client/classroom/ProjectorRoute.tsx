import { useEffect, type ReactNode } from 'react';
import type { HostCommandBody } from '../../shared/classroom/commands.ts';
import type { HostView, StudentView } from '../../shared/classroom/view-types.ts';
import { Connected } from '../connection/Connected.tsx';
import { remember, useVisits } from '../connection/remembered.ts';
import { useConnection } from '../connection/useConnection.ts';
import { useFragment } from '../connection/useFragment.ts';
import { DeadEnd } from '../ui/DeadEnd.tsx';
import { words } from '../words/classroom.ts';
import { stageOf } from './hosting.ts';
import { Projector } from './projector/Projector.tsx';

function HostOnly(): ReactNode {
  return <DeadEnd title={words.projector.hostOnly} message={words.projector.hostOnlyWhy} />;
}

function Live({ token }: { token: string }): ReactNode {
  const link = useConnection<HostView | StudentView, HostCommandBody>(token);
  const title = link.view?.kind === 'class' ? link.view.title : undefined;
  useEffect(() => {
    if (title === undefined) return;
    // The whole room can read the address bar, so the token moves from there into this browser's memory.
    remember({ kind: 'class', token, title, role: 'host' });
    history.replaceState(null, '', location.pathname);
  }, [token, title]);
  return (
    <Connected link={link}>
      {(view) =>
        view.kind === 'class' ? (
          <Projector key={stageOf(view)} view={view} token={token} send={link.send} />
        ) : (
          <HostOnly />
        )
      }
    </Connected>
  );
}

export function ProjectorRoute({ code }: { code: string }): ReactNode {
  const remembered = useVisits(code).find(({ role }) => role === 'host')?.token;
  const token = useFragment() || remembered;
  return token ? <Live key={token} token={token} /> : <HostOnly />;
}
