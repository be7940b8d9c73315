import { FileUp, Plus, Scissors, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { CLASS_LIMITS } from '../../../shared/classroom/limits.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { ImportDialog } from '../../import/ImportDialog.tsx';
import { ErrorBanner } from '../../ui/Banner.tsx';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { TextField } from '../../ui/Field.tsx';
import { useAction } from '../../ui/useAction.ts';
import { words } from '../../words/class-setup.ts';
import styles from './setup.module.css';
import { EMPTY_CELL, emptyRow, readSheet, rowsOf, type Cell, type OwnScenario, type Row } from './sheet.ts';

const STARTING_ROWS = [emptyRow(2), emptyRow(2), emptyRow(2)];

interface ItemRowProps {
  row: Row;
  number: number;
  onChange(row: Row): void;
  onRemove?: () => void;
}

function ItemRow({ row, number, onChange, onRemove }: ItemRowProps): ReactNode {
  const { good, cells } = row;
  const changeCell = (card: number, fields: Partial<Cell>): void =>
    onChange({ good, cells: cells.with(card, { ...cells[card], ...fields }) });
  return (
    <tr>
      <td>
        <div className={styles.item}>
          <input
            dir="auto"
            aria-label={words.own.itemNumber(number)}
            maxLength={LIMITS.nameLength}
            value={good.name}
            onChange={({ target }) => onChange({ good: { ...good, name: target.value }, cells })}
          />
          {onRemove && (
            <IconButton icon={X} size="small" label={words.own.removeItem(number)} onClick={onRemove} />
          )}
        </div>
      </td>
      {cells.map(({ text, divisible }, card) => (
        <td key={card}>
          <div className={styles.cell}>
            <input
              inputMode="decimal"
              aria-label={words.own.value(number, card + 1)}
              value={text}
              onChange={({ target }) => changeCell(card, { text: target.value })}
            />
            <label>
              <input
                type="checkbox"
                aria-label={words.own.divisible(number, card + 1)}
                checked={divisible}
                onChange={({ target }) => changeCell(card, { divisible: target.checked })}
              />
              <Scissors aria-hidden />
            </label>
          </div>
        </td>
      ))}
    </tr>
  );
}

interface OwnScenarioDialogProps {
  scenario?: OwnScenario;
  onDone(scenario: OwnScenario): void;
  onClose(): void;
}

export function OwnScenarioDialog({ scenario, onDone, onClose }: OwnScenarioDialogProps): ReactNode {
  const [title, setTitle] = useState(scenario?.title ?? '');
  const [rows, setRows] = useState(scenario ? rowsOf(scenario.goods, scenario.cards) : STARTING_ROWS);
  const [importing, setImporting] = useState<'items' | 'instance'>();
  const { run, error } = useAction();
  const cards = [...rows[0].cells.keys()];
  const changeCells = (change: (cells: Cell[]) => Cell[]): void =>
    setRows(rows.map(({ good, cells }) => ({ good, cells: change(cells) })));

  function adopt(imported: Row[]): void {
    setImporting(undefined);
    void run(async () => {
      const { goods, cards: mostCards } = CLASS_LIMITS;
      if (imported.length === 0) throw new Error(words.own.noItems);
      if (imported.length > goods || imported[0].cells.length > mostCards)
        throw new Error(words.own.tooMany(goods, mostCards));
      setRows(imported);
    });
  }

  const done = (
    <Button variant="primary" onClick={() => run(async () => onDone(readSheet(title, rows)))}>
      {words.own.use}
    </Button>
  );
  return (
    <Dialog wide title={words.own.title} actions={done} onClose={onClose}>
      <TextField label={words.own.name} maxLength={LIMITS.nameLength} value={title} onChange={setTitle} />
      <p className="muted small">{words.own.help}</p>
      <div className={styles.sheet}>
        <table aria-label={words.own.table}>
          <thead>
            <tr>
              <th scope="col">{words.own.item}</th>
              {cards.map((card) => (
                <th key={card} scope="col">
                  {words.own.card(card + 1)}{' '}
                  <IconButton
                    icon={X}
                    size="small"
                    label={words.own.removeCard(card + 1)}
                    onClick={() => changeCells((cells) => cells.toSpliced(card, 1))}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <ItemRow
                key={index}
                row={row}
                number={index + 1}
                onChange={(changed) => setRows(rows.with(index, changed))}
                onRemove={rows.length > 1 ? () => setRows(rows.toSpliced(index, 1)) : undefined}
              />
            ))}
          </tbody>
        </table>
      </div>
      <div className="row">
        <Button
          size="small"
          icon={Plus}
          disabled={rows.length >= CLASS_LIMITS.goods}
          onClick={() => setRows([...rows, emptyRow(cards.length)])}
        >
          {words.own.addItem}
        </Button>
        <Button
          size="small"
          icon={Plus}
          disabled={cards.length >= CLASS_LIMITS.cards}
          onClick={() => changeCells((cells) => [...cells, EMPTY_CELL])}
        >
          {words.own.addCard}
        </Button>
        <Button size="small" icon={FileUp} onClick={() => setImporting('items')}>
          {words.own.importItems}
        </Button>
        <Button size="small" icon={FileUp} onClick={() => setImporting('instance')}>
          {words.own.importCards}
        </Button>
      </div>
      <ErrorBanner error={error} />
      {importing === 'items' && (
        <ImportDialog
          kind="items"
          onImport={({ items }) => adopt(rowsOf(items))}
          onClose={() => setImporting(undefined)}
        />
      )}
      {importing === 'instance' && (
        <ImportDialog
          kind="instance"
          onImport={({ instance: { goods, agents } }) =>
            adopt(
              rowsOf(
                goods,
                agents.map(({ valuations }) => valuations),
              ),
            )
          }
          onClose={() => setImporting(undefined)}
        />
      )}
    </Dialog>
  );
}
