import { Download, Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { download } from '../connection/download.ts';
import { Columns } from '../result/Columns.tsx';
import type { PanelProps } from '../result/panel.ts';
import { History } from '../review/History.tsx';
import { HostTools } from '../review/HostTools.tsx';
import { useSession } from '../session/context.ts';
import { ErrorBanner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';

import { useAction } from '../ui/useAction.ts';
import { words } from '../words/agreement.ts';
import { Agreement } from './Agreement.tsx';

const FORMATS = ['CSV', 'XLSX', 'JSON'];

function Copies(): ReactNode {
  const { view, token } = useSession();
  const action = useAction();
  return (
    <section aria-label={words.save.title} className="stack-tight no-print">
      <div className="row">
        <Button variant={view.ending ? 'primary' : 'secondary'} icon={Printer} onClick={() => window.print()}>
          {words.save.print}
        </Button>
        <div className="row">
          {FORMATS.map((format) => (
            <Button
              key={format}

              icon={Download}
              aria-label={words.save.as(format)}
              onClick={() => void action.run(() => download(`export.${format.toLowerCase()}`, token))}
            >
              {format}
            </Button>
          ))}
        </div>
      </div>
      {view.you?.valuations && <p className="muted small">{words.save.ownValues}</p>}
      <ErrorBanner error={action.error} />
    </section>
  );
}

export function RecordPanel({ board, result }: PanelProps): ReactNode {
  const { phase } = useSession().view;
  return (
    <>
      <Copies />
      <Columns
        wide="first"
        first={<Agreement board={board} result={result} />}
        second={
          <>
            {phase === 'done' && <History board={board} proposals={result.proposals} />}
            <HostTools />
          </>
        }
      />
    </>
  );
}
