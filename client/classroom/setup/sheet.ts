// A teacher's own scenario as it is being typed, and reading it.
import type { ScenarioChoice } from '../../../shared/classroom/commands.ts';
import type { Card, Scenario } from '../../../shared/classroom/scenarios.ts';
import type { ValuationJson } from '../../../shared/division/json.ts';
import { oneLine } from '../../../shared/text/names.ts';
import { decimalMarkOf, editableText, readNumber, type DecimalMark } from '../../../shared/text/numbers.ts';
import { words } from '../../words/class-setup.ts';

export type OwnScenario = Extract<ScenarioChoice, { kind: 'own' }>;

export type Cell = Omit<ValuationJson, 'value'> & { text: string };

/** An item, with a cell for each card. */
export interface Row {
  good: Scenario['goods'][number];
  cells: Cell[];
}

export const EMPTY_CELL: Cell = { text: '', divisible: false };

export function emptyRow(cards: number): Row {
  return { good: { name: '' }, cells: Array.from({ length: cards }, () => EMPTY_CELL) };
}

export function rowsOf(goods: Scenario['goods'], cards: Card[] = []): Row[] {
  return goods.map(({ name, units, start, end }, good) => ({
    good: { name, units, start, end },
    cells: cards.map(({ [good]: { value, ...rest } }) => ({ ...rest, text: editableText(value) })),
  }));
}

function readCell(
  { text, ...rest }: Cell,
  item: string,
  card: number,
  mark: DecimalMark | undefined,
): ValuationJson {
  const typed = readNumber(text, mark);
  if (typed.kind === 'error') throw new Error(words.own.badValue(item, card));
  if (typed.kind === 'ambiguous') {
    const [one, other] = typed.readings.map(({ written }) => editableText(written));
    throw new Error(words.own.twoReadings(item, card, one, other));
  }
  return { ...rest, value: typed.kind === 'blank' ? 0 : typed.written };
}

function namedRows(rows: Row[]): Row[] {
  const names = new Set<string>();
  return rows.flatMap(({ good, cells }, index) => {
    const name = oneLine(good.name);
    if (!name && cells.some(({ text }) => text.trim())) throw new Error(words.own.unnamed(index + 1));
    if (!name) return [];
    if (names.has(name)) throw new Error(words.own.twice(name));
    names.add(name);
    return [{ good: { ...good, name }, cells }];
  });
}

/** Rows and cards that were left empty are dropped. A fault is thrown, with a message for the screen. */
export function readSheet(title: string, typedRows: Row[]): OwnScenario {
  const rows = namedRows(typedRows);
  if (rows.length === 0) throw new Error(words.own.noItems);
  const mark = decimalMarkOf(rows.flatMap(({ cells }) => cells.map(({ text }) => text)));
  const cards = [...rows[0].cells.keys()]
    .filter((card) => rows.some(({ cells }) => cells[card].text.trim()))
    .map((card) => rows.map(({ good, cells }) => readCell(cells[card], good.name, card + 1, mark)));
  if (cards.length === 1) throw new Error(words.own.oneCard);
  return { kind: 'own', title: oneLine(title) || undefined, goods: rows.map(({ good }) => good), cards };
}
