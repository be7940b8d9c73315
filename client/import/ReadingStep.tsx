import { useMemo, useState, type ReactNode } from 'react';
import type {
  ImportKind,
  ImportPreview,
  ImportReply,
  KeyedQuestion,
} from '../../shared/files/import-types.ts';
import { spoken } from '../../shared/files/sayings.ts';
import { Banner, ErrorBanner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { useAction } from '../ui/useAction.ts';
import { words } from '../words/import.ts';
import styles from './import.module.css';
import { previewColumns } from './preview-columns.ts';
import { PreviewTable } from './PreviewTable.tsx';
import { QuestionForm } from './QuestionForm.tsx';
import { Remarks, isRoutine } from './Remarks.tsx';
import { SheetMapping } from './SheetMapping.tsx';
import { StepHeading } from './StepHeading.tsx';
import type { Choices, Importing } from './useImport.ts';

interface ReadingStepProps<Kind extends ImportKind> {
  kind: Kind;
  importing: Importing<Kind>;
  reply: ImportReply<Kind>;
  given?: Choices;
  timeZone: string;
  onConfirm: (preview: ImportPreview<Kind>) => Promise<void>;
}

/** The sheet stays in its place under a result, a question or a fault, since changing it leads from one to another. */
export function ReadingStep<Kind extends ImportKind>(props: ReadingStepProps<Kind>): ReactNode {
  const { kind, importing, reply, given = {}, timeZone, onConfirm } = props;
  const { choices, busy, choose, back, startOver } = importing;
  const [reopened, setReopened] = useState<KeyedQuestion>();
  const confirming = useAction();
  const { remarks = [], fault, sheet, question = reopened } = reply.reading ?? {};
  const preview = reply.status === 'read' && !question ? reply : undefined;
  const columns = useMemo(
    () => (preview ? previewColumns(kind, preview, timeZone) : []),
    [kind, preview, timeZone],
  );
  const routine = preview ? remarks.filter(isRoutine) : [];
  const own = words.kinds[kind as ImportKind];
  const count = columns[0]?.cells.length ?? 0;

  return (
    <>
      {fault && (
        <Banner tone="error" title={words.cannotRead}>
          {spoken(fault)}
        </Banner>
      )}
      {question && (
        <QuestionForm
          key={JSON.stringify(question)}
          question={question}
          busy={busy}
          onAnswer={(value) => {
            setReopened(undefined);
            choose({ [question.key]: value });
          }}
          onBack={() => (reopened ? setReopened(undefined) : back())}
        />
      )}
      {preview && (
        <>
          <div>
            <StepHeading>{own.found({ count })}</StepHeading>
            <p className="muted">
              {words.unchanged}{' '}
              {kind === 'slots' && words.timesIn({ timeZone: timeZone.replaceAll('_', ' ') })}
            </p>
          </div>
          <PreviewTable columns={columns} />
          <Remarks
            remarks={remarks.filter((remark) => !isRoutine(remark))}
            given={given}
            onAsk={setReopened}
          />
        </>
      )}
      {sheet && <SheetMapping kind={kind} sheet={sheet} choices={choices} onChoose={choose} />}
      {routine.length > 0 && (
        <p className="muted small">{routine.map(({ text }) => spoken(text)).join(' ')}</p>
      )}
      {!question && (
        <div className={styles.foot}>
          <ErrorBanner error={importing.error ?? confirming.error} />
          <div className={styles.actions}>
            <Button onClick={startOver}>{words.back}</Button>
            {preview && (
              <Button
                variant="primary"
                busy={busy || confirming.busy}
                onClick={() => void confirming.run(() => onConfirm(preview))}
              >
                {own.confirm({ count })}
              </Button>
            )}
          </div>
        </div>
      )}
      {question && <ErrorBanner error={importing.error} />}
    </>
  );
}
