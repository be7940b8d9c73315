import { Download, Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { download } from '../connection/download.ts';
import { useSession } from '../session/context.ts';
import { ErrorBanner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { useAction } from '../ui/useAction.ts';
import { words } from '../words/agreement.ts';

const FORMATS = ['CSV', 'XLSX', 'JSON'];

export function Copies(): ReactNode {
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
              aria-label={words.save.as({ format })}
              onClick={() =>
                void action.run(() => download(`export.${format.toLowerCase()}?full=true`, token))
              }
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
