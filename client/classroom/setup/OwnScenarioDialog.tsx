import { Upload } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../../shared/limits.ts';
import { oneLine } from '../../../shared/text/names.ts';
import { ImportDialog } from '../../import/ImportDialog.tsx';
import { SheetEditor } from '../../try/SheetEditor.tsx';
import { ErrorBanner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { Choice } from '../../ui/Choice.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { TextArea, TextField } from '../../ui/Field.tsx';
import { useAction } from '../../ui/useAction.ts';
import { words } from '../../words/class-setup.ts';
import { readCards, readItems, sheetFor, type OwnScenario } from './own-scenario.ts';

const SOURCES = [
  { value: true, label: words.own.dealt },
  { value: false, label: words.own.entered },
];

function linesOf(goods: { name: string }[] = []): string {
  return goods.map(({ name }) => name).join('\n');
}

interface OwnScenarioDialogProps {
  scenario?: OwnScenario;
  onDone: (scenario: OwnScenario) => void;
  onClose: () => void;
}

export function OwnScenarioDialog({ scenario, onDone, onClose }: OwnScenarioDialogProps): ReactNode {
  const [title, setTitle] = useState(scenario?.title ?? '');
  const [dealt, setDealt] = useState(!scenario || scenario.cards !== undefined);
  const [sheet, setSheet] = useState(() => sheetFor(scenario));
  const [lines, setLines] = useState(linesOf(scenario?.goods));
  const [importing, setImporting] = useState(false);
  const { run, error } = useAction();

  async function finish(): Promise<void> {
    onDone({
      kind: 'own',
      title: oneLine(title) || undefined,
      ...(dealt ? readCards(sheet) : readItems(lines)),
    });
    onClose();
  }

  const done = (
    <Button variant="primary" onClick={() => run(finish)}>
      {words.own.use}
    </Button>
  );
  return (
    <Dialog wide title={words.own.title} actions={done} onClose={onClose}>
      <TextField label={words.own.name} maxLength={LIMITS.nameLength} value={title} onChange={setTitle} />
      <Choice<boolean>
        look="segments"
        label={words.own.values}
        options={SOURCES}
        value={dealt}
        onChange={setDealt}
      />
      {dealt ? (
        <>
          <SheetEditor sheet={sheet} onChange={setSheet} />
          <p className="muted small">{words.own.cards}</p>
        </>
      ) : (
        <>
          <TextArea label={words.own.items} rows={8} value={lines} onChange={setLines} />
          <div className="row">
            <Button size="small" icon={Upload} onClick={() => setImporting(true)}>
              {words.own.importItems}
            </Button>
          </div>
        </>
      )}
      <ErrorBanner error={error} />
      {importing && (
        <ImportDialog
          kind="items"
          onImport={({ items }) => setLines(linesOf(items))}
          onClose={() => setImporting(false)}
        />
      )}
    </Dialog>
  );
}
