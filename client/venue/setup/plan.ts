// The form for a new term. It is kept in this browser until it is sent, so a reload loses nothing.
import * as z from 'zod/mini';
import type { ItemInput } from '../../../shared/session/commands.ts';
import { stored, type Stored } from '../../connection/storage.ts';
import type { Setup } from './setup.ts';

export interface VenuePlan {
  title: string;
  /** The groups as they were typed, one on each line. */
  groups: string;
  setup: Setup;
}

const timedFields = { room: z.string(), start: z.string(), end: z.string() };
const slotSchema = z.object({ name: z.string(), ...timedFields });
const count = z.optional(z.number());

const planSchema = z.object({
  title: z.string(),
  groups: z.string(),
  setup: z.object({
    timeZone: z.string(),
    slots: z.array(z.custom<ItemInput>((slot) => slotSchema.safeParse(slot).success)),
    rules: z.object({
      rooms: z.array(
        z.object({
          name: z.string(),
          capacity: count,
          notes: z.optional(z.string()),
          parts: z.optional(z.array(z.string())),
        }),
      ),
      maxMinutesPerWeek: count,
      leastAlternatives: count,
    }),
    advances: z.array(
      z.object({ ...timedFields, holder: z.optional(z.string()), activity: z.optional(z.number()) }),
    ),
  }),
});

export const storedPlan: Stored<VenuePlan> = stored<VenuePlan>('venue-plan', planSchema, {
  title: '',
  groups: '',
  setup: {
    timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
    slots: [],
    rules: { rooms: [] },
    advances: [],
  },
});
