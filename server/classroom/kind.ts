import { evolveClass } from '../../shared/classroom/evolve.ts';
import type { ClassEvent, ClassState } from '../../shared/classroom/state.ts';
import { needsAttention } from '../../shared/classroom/tables.ts';
import type { Kind } from '../hub/kind.ts';
import type { Stream } from '../hub/stream.ts';

export type ClassStream = Stream<ClassState, ClassEvent>;

/** A class has no timer of its own: each table runs one. */
export const classKind: Kind<ClassState, ClassEvent> = {
  name: 'class',
  evolve: evolveClass,
  agenda: ({ rounds }) => ({ busy: rounds.some(needsAttention) }),
  tick: () => [],
};
