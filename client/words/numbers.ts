import { LIMITS } from '../../shared/limits.ts';
import type { NumberFault, TypedNumber } from '../../shared/text/numbers.ts';

export const numberFaults: Record<NumberFault, string> = {
  'not-a-number': 'That is not a number. Try something like 40, 0.5 or 2/3.',
  negative: 'It cannot be below 0.',
  'too-long': `A number can have ${LIMITS.digits} digits at most.`,
};

export const words = {
  readAs: (echo: string): string => `Read as ${echo}`,
  which: 'Which do you mean?',
};

/** Why a typed number cannot be used yet, if it cannot. */
export function numberProblem(read: TypedNumber): string | undefined {
  if (read.kind === 'error') return numberFaults[read.fault];
  if (read.kind !== 'ambiguous') return undefined;
  return `That could be ${read.readings[0].echo} or ${read.readings[1].echo}.`;
}
