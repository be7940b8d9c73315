import { useState, type ReactNode } from 'react';
import type { ImportKind, ImportPreview } from '../../shared/files/import-types.ts';
import { Banner } from '../ui/Banner.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { words } from '../words/import.ts';
import { PreviewStep } from './PreviewStep.tsx';
import { QuestionStep } from './QuestionStep.tsx';
import { SourceStep } from './SourceStep.tsx';
import { useImport } from './useImport.ts';

interface ImportDialogProps<Kind extends ImportKind> {
  kind: Kind;
  /** The zone in which slots are read and shown. */
  timeZone?: string;
  /** What it throws is shown beside the preview. Otherwise `onClose` follows. */
  onImport: (preview: ImportPreview<Kind>) => unknown;
  onClose: () => void;
}

/** From a file or pasted text, through any questions, to a preview. Nothing changes before `onImport`. */
export function ImportDialog<Kind extends ImportKind>(props: ImportDialogProps<Kind>): ReactNode {
  const { kind, timeZone, onImport, onClose } = props;
  const { source, reply, busy, error, read, answer, ask, startOver } = useImport(kind, timeZone);
  const [pasted, setPasted] = useState('');

  return (
    <Dialog title={words.kinds[kind].title} wide={reply?.status === 'read'} onClose={onClose}>
      {error && (
        <Banner tone="error" title={words.cannotRead(source)}>
          {error}
        </Banner>
      )}
      {!reply && (
        <SourceStep
          kind={kind}
          pasted={pasted}
          busy={busy}
          onPaste={setPasted}
          onRead={read}
          onCancel={onClose}
        />
      )}
      {reply?.status === 'question' && (
        <QuestionStep
          key={reply.question.key}
          question={reply.question}
          source={source}
          busy={busy}
          onAnswer={(value) => answer(reply.question.key, value)}
          onBack={startOver}
        />
      )}
      {reply?.status === 'read' && (
        <PreviewStep
          kind={kind}
          preview={reply}
          source={source}
          timeZone={timeZone ?? 'UTC'}
          onAsk={ask}
          onBack={startOver}
          onConfirm={async () => {
            await onImport(reply);
            onClose();
          }}
        />
      )}
    </Dialog>
  );
}
