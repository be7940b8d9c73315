import { useMemo, type ReactNode } from 'react';
import type { ImportKind, ImportPreview, ImportQuestion } from '../../shared/files/import-types.ts';
import { Banner, ErrorBanner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { classes } from '../ui/classes.ts';
import { useAction } from '../ui/useAction.ts';
import { words } from '../words/import.ts';
import styles from './import.module.css';
import { previewColumns, type PreviewColumn } from './preview-table.ts';
import { StepHeading } from './StepHeading.tsx';

const MOST_CELLS = 6000;

function PreviewTable({ columns, rows }: { columns: PreviewColumn[]; rows: number }): ReactNode {
  const shown = Math.min(rows, Math.floor(MOST_CELLS / columns.length));
  return (
    <>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, also by keyboard */}
      <section tabIndex={0} aria-label={words.table} className={styles.scroller}>
        <table>
          <thead>
            <tr>
              {columns.map(({ heading, numeric }, column) => (
                <th key={column} scope="col" className={classes(numeric && styles.numeric)}>
                  <bdi>{heading}</bdi>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Array.from({ length: shown }, (_, row) => (
              <tr key={row}>
                {columns.map(({ cells, numeric }, column) => (
                  <td key={column} className={classes(numeric && styles.numeric)}>
                    <bdi>{cells[row]}</bdi>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {shown < rows && <p className="muted small">{words.more(rows - shown)}</p>}
    </>
  );
}

interface PreviewStepProps<Kind extends ImportKind> {
  kind: Kind;
  preview: ImportPreview<Kind>;
  source: string;
  timeZone: string;
  onAsk: (question: ImportQuestion) => void;
  onBack: () => void;
  onConfirm: () => Promise<void>;
}

export function PreviewStep<Kind extends ImportKind>(props: PreviewStepProps<Kind>): ReactNode {
  const { kind, preview, source, timeZone, onAsk, onBack, onConfirm } = props;
  const { notes, encodingQuestion } = preview;
  const columns = useMemo(() => previewColumns(kind, preview, timeZone), [kind, preview, timeZone]);
  const { run, busy, error } = useAction();
  const rows = columns[0]?.cells.length ?? 0;
  const count = words.kinds[kind].count(rows);
  const respell = encodingQuestion && (
    <Button size="small" onClick={() => onAsk(encodingQuestion)}>
      {words.wrongLetters}
    </Button>
  );

  return (
    <>
      <div>
        <StepHeading>{words.found(count, source)}</StepHeading>
        <p className="muted">
          {words.unchanged} {kind === 'slots' && words.timesIn(timeZone)}
        </p>
      </div>
      {notes.length > 0 && (
        <Banner action={respell}>
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </Banner>
      )}
      <PreviewTable columns={columns} rows={rows} />
      <ErrorBanner error={error} />
      <div className={styles.actions}>
        <Button onClick={onBack}>{words.back}</Button>
        <Button variant="primary" busy={busy} onClick={() => void run(onConfirm)}>
          {words.confirm(count)}
        </Button>
      </div>
    </>
  );
}
