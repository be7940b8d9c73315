import { useId, useMemo, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { weekWords, paintWords as words } from '../../words/venue.ts';
import { sheetsByRoom } from '../week-layout.ts';
import { WeekGrid } from '../WeekGrid.tsx';
import type { CanvasProps } from './canvas.ts';
import { Cell, lookOf } from './Cell.tsx';
import { columnsOf, slotAfterKey } from './grid-keys.ts';
import { LEVELS } from './painting.ts';
import { goodAt, useStroke } from './use-stroke.ts';
import styles from './values.module.css';

interface PaintGridProps extends CanvasProps {
  onTool: (level: number) => void;
  onOptions: (good: number) => void;
}

function levelOfKey(key: string): number | undefined {
  return key === 'Delete' || key === 'Backspace' ? 0 : LEVELS.find((level) => String(level) === key);
}

/** Every room's week. It is one stop for the Tab key, and the arrows move within it. */
export function PaintGrid({
  slots,
  partTerm,
  painter,
  tool,
  onClick,
  onTool,
  onOptions,
}: PaintGridProps): ReactNode {
  const sheets = useMemo(() => sheetsByRoom(slots), [slots]);
  const columns = useMemo(() => columnsOf(sheets), [sheets]);
  const [visited, setVisited] = useState<number>();
  const current = slots.some(({ good }) => good === visited) ? visited : columns[0].slots[0].good;
  const brush = tool === 'options' ? undefined : tool;
  const { stroke, begin } = useStroke((goods) => brush !== undefined && painter.paint(goods, brush));
  const keysId = useId();

  function press(event: PointerEvent<HTMLElement>): void {
    const good = goodAt(event.target);
    if (good !== undefined && brush !== undefined && event.button === 0) begin(event, good);
  }

  function type(event: KeyboardEvent<HTMLElement>): void {
    const good = goodAt(event.target);
    if (good === undefined || event.altKey) return;
    const level = levelOfKey(event.key);
    const next = slotAfterKey(columns, good, event.key);
    if (event.ctrlKey || event.metaKey) {
      if (event.key !== 'z') return;
      painter.undo();
    } else if (level !== undefined) {
      onTool(level);
      painter.paint([good], level);
    } else if (next !== undefined) {
      if (event.shiftKey && brush !== undefined) painter.paint(new Set([good, next]), brush);
      event.currentTarget.querySelector<HTMLElement>(`[data-good="${next}"]`)?.focus();
    } else if (event.key === 'Enter') onOptions(good);
    else return;
    event.preventDefault();
  }

  return (
    <>
      <div
        role="toolbar"
        aria-label={weekWords.noRoom}
        aria-describedby={keysId}
        tabIndex={-1}
        className={styles.sheets}
        data-tool={tool}
        onPointerDown={press}
        onKeyDown={type}
        onFocus={({ target }) => setVisited(goodAt(target) ?? visited)}
        onClick={onClick}
      >
        {sheets.map((sheet) => (
          <div key={sheet.key} className={styles.sheet}>
            <div className="spread">
              <h2>
                <bdi>{sheet.name ?? weekWords.noRoom}</bdi>
              </h2>
              <span className="muted small">
                {sheet.monday === undefined ? weekWords.everyWeek : weekWords.weekOf(sheet.monday)}
              </span>
            </div>
            <WeekGrid week={sheet}>
              {({ good, slot }) => (
                <Cell
                  good={good}
                  name={slot.name}
                  partTerm={partTerm.has(good)}
                  tabbable={good === current}
                  {...(brush !== undefined && stroke?.has(good)
                    ? { level: brush, amount: brush * painter.step }
                    : lookOf(painter, good))}
                />
              )}
            </WeekGrid>
          </div>
        ))}
      </div>
      <p id={keysId} className="muted small">
        {words.keys}
      </p>
    </>
  );
}
