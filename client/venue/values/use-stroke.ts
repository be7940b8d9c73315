import { useEffect, useRef, useState, type PointerEvent as ReactPointerEvent } from 'react';

/** The slots under a drag that has not ended yet. */
export type Stroke = ReadonlySet<number>;

export function goodAt(target: EventTarget): number | undefined {
  const cell = target instanceof Element ? target.closest<HTMLElement>('[data-good]') : null;
  return cell ? Number(cell.dataset.good) : undefined;
}

/** Measures the cells once, and then finds those that the rectangle from the start to a point touches. */
function rectangleFrom(grid: HTMLElement, start: ReactPointerEvent): (end: PointerEvent) => number[] {
  const { pageX, pageY } = start;
  const { scrollX, scrollY } = window;
  const cells = [...grid.querySelectorAll<HTMLElement>('[data-good]')].map((cell) => ({
    good: Number(cell.dataset.good),
    box: cell.getBoundingClientRect(),
  }));
  return (end) => {
    const [left, right] = [pageX - scrollX, end.pageX - scrollX].sort((a, b) => a - b);
    const [top, bottom] = [pageY - scrollY, end.pageY - scrollY].sort((a, b) => a - b);
    return cells
      .filter(({ box }) => box.left <= right && box.right >= left && box.top <= bottom && box.bottom >= top)
      .map(({ good }) => good);
  };
}

/**
 * Painting by dragging out a rectangle. Escape, or a touch that turns into scrolling, paints nothing.
 * A press that stays on one slot is left to that slot's click.
 */
export function useStroke(onEnd: (stroke: Stroke) => void): {
  stroke?: Stroke;
  begin: (event: ReactPointerEvent<HTMLElement>, good: number) => void;
} {
  const [stroke, setStroke] = useState<Stroke>();
  const listening = useRef<AbortController>(undefined);
  const latestOnEnd = useRef(onEnd);
  useEffect(() => {
    latestOnEnd.current = onEnd;
  });
  useEffect(() => () => listening.current?.abort(), []);

  function begin(start: ReactPointerEvent<HTMLElement>, good: number): void {
    const goodsUpTo = rectangleFrom(start.currentTarget, start);
    let current: Stroke = new Set([good]);
    const stop = (): void => {
      listening.current?.abort();
      setStroke(undefined);
    };
    const move = (event: PointerEvent): void => {
      const goods = new Set([good, ...goodsUpTo(event)]);
      if (goods.size === current.size && [...goods].every((each) => current.has(each))) return;
      current = goods;
      setStroke(current);
    };
    const lift = (): void => {
      stop();
      if (current.size > 1) latestOnEnd.current(current);
    };
    listening.current?.abort();
    listening.current = new AbortController();
    const options = { signal: listening.current.signal };
    window.addEventListener('pointermove', move, options);
    window.addEventListener('pointerup', lift, options);
    window.addEventListener('pointercancel', stop, options);
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && stop(), options);
  }

  return { stroke, begin };
}
