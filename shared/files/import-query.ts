import { z } from 'zod';
import { timeZoneSchema } from '../session/commands.ts';

export const importKindSchema = z.enum(['items', 'slots', 'people', 'values', 'instance']);

/** The query of `POST /api/import/:kind`. Each field from `decimal` on is the answer to a question. */
export const importQuerySchema = z.object({
  /** The file's name. Without one, the body is taken to be pasted text. */
  name: z.string().max(255).optional(),
  /** The zone of times that name none, and in which weekly slots keep their clock time. */
  timeZone: timeZoneSchema.default('UTC'),
  decimal: z.enum(['point', 'comma']).optional(),
  dates: z.enum(['day-first', 'month-first']).optional(),
  encoding: z.string().max(40).optional(),
  sheet: z.string().max(255).optional(),
  /** Whose values to take from a table that holds several people's. */
  person: z.string().max(255).optional(),
  /** The last day for calendar events that repeat without end. */
  until: z.iso.date('must be a date, such as 2027-06-30').optional(),
});
