import { FileUp } from 'lucide-react';
import { Suspense, useState, type ReactNode } from 'react';
import type { ImportKind, ImportPreview } from '../../shared/files/import-types.ts';
import { lazyPart } from '../app/lazy.ts';
import type { ImportDialog as Generic } from '../import/ImportDialog.tsx';
import { Button } from '../ui/Button.tsx';

// `lazy` forgets that a component is generic.
const ImportDialog = lazyPart(
  async () => (await import('../import/ImportDialog.tsx')).ImportDialog,
) as typeof Generic;

interface ImportButtonProps<Kind extends ImportKind> {
  kind: Kind;
  label: string;
  onImport: (preview: ImportPreview<Kind>) => void | Promise<void>;
}

/** Fetches the import dialog only when it is wanted. */
export function ImportButton<Kind extends ImportKind>({
  kind,
  label,
  onImport,
}: ImportButtonProps<Kind>): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="quiet" icon={FileUp} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && (
        <Suspense>
          <ImportDialog kind={kind} onImport={onImport} onClose={() => setOpen(false)} />
        </Suspense>
      )}
    </>
  );
}
