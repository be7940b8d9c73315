import { z } from 'zod';
import { timeZoneSchema } from '../session/commands.ts';

export const importKindSchema = z.enum(['items', 'slots', 'people', 'values', 'instance']);

const NOT_A_DAY = 'must be a date from 2000 to 2099, such as 2027-06-30';
const daySchema = z.iso.date(NOT_A_DAY).startsWith('20', NOT_A_DAY);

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
  /** The first day for slots that have a day of the week and no date. */
  from: daySchema.optional(),
  /** The last day for slots that repeat without end. */
  until: daySchema.optional(),
});
