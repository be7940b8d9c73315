import type { MouseEvent } from 'react';
import type { Item } from '../../../shared/session/types.ts';
import type { PlacedSlot } from '../week-layout.ts';
import type { Painter } from './use-painter.ts';

/** A level to paint with, or the tool that opens a slot's options. */
export type Tool = number | 'options';

/** What the week grid and the list by day both work from. */
export interface CanvasProps {
  slots: readonly PlacedSlot<Item>[];
  partTerm: ReadonlySet<number>;
  painter: Painter;
  tool: Tool;
  /** For the element that holds the slots. */
  onClick: (event: MouseEvent) => void;
}
