import { useState } from 'react';
import type { ValuationJson } from '../../../shared/division/json.ts';
import type { Item } from '../../../shared/session/types.ts';
import { amountOf, isUsuallyDivisible, levelStep, painted, withDivisible } from './painting.ts';

const MOST_UNDONE = 50;

export interface Entry {
  itemId: string;
  valuation: ValuationJson;
}

/** A group's values, and the ways to change them. Slots are given by their place in the list. */
export interface Painter {
  values: readonly ValuationJson[];
  step: number;
  usuallyDivisible: boolean;
  paint: (goods: Iterable<number>, level: number) => void;
  /** Paints a slot, or clears it if it has that level already. */
  toggle: (good: number, level: number) => void;
  set: (good: number, valuation: ValuationJson) => void;
  setUsual: (divisible: boolean) => void;
  canUndo: boolean;
  undo: () => void;
}

export function usePainter(
  goods: readonly Item[],
  values: readonly ValuationJson[],
  onChange: (entries: Entry[]) => void,
): Painter {
  const [history, setHistory] = useState<Entry[][]>([]);
  const step = levelStep(values);
  const usuallyDivisible = isUsuallyDivisible(values);

  function apply(places: Iterable<number>, change: (old: ValuationJson) => ValuationJson): void {
    const changes = [...places]
      .map((good) => ({ itemId: goods[good].id, old: values[good], next: change(values[good]) }))
      .filter(({ old, next }) => JSON.stringify(old) !== JSON.stringify(next));
    if (changes.length === 0) return;
    setHistory([
      ...history.slice(1 - MOST_UNDONE),
      changes.map(({ itemId, old }) => ({ itemId, valuation: old })),
    ]);
    onChange(changes.map(({ itemId, next }) => ({ itemId, valuation: next })));
  }

  function paint(places: Iterable<number>, level: number): void {
    apply(places, (old) => painted(old, level * step, usuallyDivisible));
  }

  function undo(): void {
    const listed = new Set(goods.map(({ id }) => id));
    const entries = history.at(-1)?.filter(({ itemId }) => listed.has(itemId)) ?? [];
    setHistory(history.slice(0, -1));
    if (entries.length > 0) onChange(entries);
  }

  return {
    values,
    step,
    usuallyDivisible,
    paint,
    toggle: (good, level) => paint([good], amountOf(values[good]) === level * step ? 0 : level),
    set: (good, valuation) => apply([good], () => valuation),
    setUsual: (divisible) => apply(values.keys(), (old) => withDivisible(old, divisible)),
    canUndo: history.length > 0,
    undo,
  };
}
