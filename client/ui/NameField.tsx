import type { ComponentProps, ReactNode } from 'react';
import { LIMITS } from '../../shared/limits.ts';
import { TextField } from './Field.tsx';

/** The name of a person, an item or a session: never blank, and never too long. */
export function NameField(props: ComponentProps<typeof TextField>): ReactNode {
  return <TextField required pattern=".*\S.*" maxLength={LIMITS.nameLength} autoComplete="off" {...props} />;
}
