// Questions about what a column is.
import { chosenRoles, withRole } from '../choices.ts';
import type { KeyedQuestion } from '../import-types.ts';
import type { UNUSED, Role } from '../roles.ts';
import type { Phrase, Saying } from '../sayings.ts';
import type { Context } from './context.ts';

export type ColumnChoice = [column: number, role: Role | typeof UNUSED, label: Phrase];

export function isColumnChosen(column: number | undefined, { options }: Context): boolean {
  return chosenRoles(options.columns).some(([each]) => each === column);
}

export function columnQuestion(text: Saying, choices: ColumnChoice[], { options }: Context): KeyedQuestion {
  return {
    key: 'columns',
    text,
    choices: choices.map(([column, role, label]) => ({
      value: withRole(options.columns, column, role),
      label,
    })),
  };
}
