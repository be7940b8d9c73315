import { useState, type ReactNode } from 'react';
import type { ImportKind, ImportPreview } from '../../shared/files/import-types.ts';
import { spoken } from '../../shared/files/sayings.ts';
import { Banner } from '../ui/Banner.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { words } from '../words/import.ts';
import { ReadingStep } from './ReadingStep.tsx';
import { SourceStep } from './SourceStep.tsx';
import { useImport, type Choices } from './useImport.ts';

interface ImportDialogProps<Kind extends ImportKind> {
  kind: Kind;
  /** The zone in which slots are read and shown. */
  timeZone?: string;
  /** Choices that the page has made, and that are not asked about. */
  given?: Choices;
  /** What it throws is shown beside the preview. Otherwise `onClose` follows. */
  onImport: (preview: ImportPreview<Kind>) => unknown;
  onClose: () => void;
}

/** From a file or pasted text, through any questions, to a preview. Nothing changes before `onImport`. */
export function ImportDialog<Kind extends ImportKind>(props: ImportDialogProps<Kind>): ReactNode {
  const { kind, timeZone, given, onImport, onClose } = props;
  const importing = useImport(kind, timeZone, given);
  const [pasted, setPasted] = useState('');
  const { reply, busy, read } = importing;
  const { fault, sheet } = reply?.reading ?? {};
  // With no sheet to correct, a fault calls for another file.
  const isRead = reply && (!fault || sheet);
  const error = importing.error ?? (fault && spoken(fault));

  return (
    <Dialog
      title={words.kinds[kind as ImportKind].title}
      wide={Boolean(sheet) || reply?.status === 'read'}
      onClose={onClose}
    >
      {isRead ? (
        <ReadingStep
          kind={kind}
          importing={importing}
          reply={reply}
          given={given}
          timeZone={timeZone ?? 'UTC'}
          onConfirm={async (preview) => {
            await onImport(preview);
            onClose();
          }}
        />
      ) : (
        <>
          {error && (
            <Banner tone="error" title={words.cannotRead}>
              {error}
            </Banner>
          )}
          <SourceStep
            kind={kind}
            pasted={pasted}
            busy={busy}
            onPaste={setPasted}
            onRead={read}
            onCancel={onClose}
          />
        </>
      )}
    </Dialog>
  );
}
