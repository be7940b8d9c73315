// The form for a new session. It is kept in this browser until it is sent, so a reload loses nothing.
import * as z from 'zod/mini';
import { METHODS_WITH_NAIVE } from '../../shared/division/methods/catalogue.ts';
import type { CreateSessionInput, ItemInput } from '../../shared/session/commands.ts';
import { oneLine } from '../../shared/text/names.ts';
import { stored, type Stored } from '../connection/storage.ts';
import { words } from '../words/create.ts';
import { likelyCurrency } from './currencies.ts';
import { checkedItems, readItems, readPeople } from './lists.ts';

export const PRESETS = ['plain', 'estate', 'venue'] as const;

const itemsSchema = z.array(
  z.custom<ItemInput>((item) => z.object({ name: z.string() }).safeParse(item).success),
);

const planSchema = z.object({
  preset: z.enum(PRESETS),
  title: z.string(),
  items: itemsSchema,
  lines: z.string(),
  slots: itemsSchema,
  timeZone: z.string(),

  names: z.string(),
  method: z.enum(METHODS_WITH_NAIVE),
  /** These follow the preset until they are chosen. */
  currency: z.optional(z.string()),
  joining: z.optional(z.enum(['open', 'invited'])),
  review: z.optional(z.boolean()),
});

export type Plan = z.infer<typeof planSchema>;

export const storedPlan: Stored<Plan> = stored<Plan>('plan', planSchema, {
  preset: 'plain',
  title: '',
  items: [],
  lines: '',
  slots: [],
  timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,

  names: '',
  method: 'best',
});

export type FullPlan = Plan & Required<Pick<Plan, 'joining' | 'review'>>;

export function withDefaults(plan: Plan): FullPlan {
  const { preset, joining = preset === 'plain' ? 'open' : 'invited', review = preset !== 'plain' } = plan;
  const currency = { plain: plan.currency, estate: plan.currency ?? likelyCurrency(), venue: undefined }[
    preset
  ];
  return { ...plan, joining, review, currency };
}

/** Lines that were typed count, whether or not they were added to the list. What it throws suits the screen. */
export function sessionOf(plan: FullPlan): CreateSessionInput {
  const { preset, method, joining, review, timeZone, currency } = plan;
  const goods = preset === 'venue' ? plan.slots : checkedItems([...plan.items, ...readItems(plan.lines)]);
  if (preset === 'plain' && goods.length === 0) throw new Error(words.needItems);
  const seats = joining === 'invited' ? readPeople(plan.names) : [];

  return { title: oneLine(plan.title), preset, method, joining, review, timeZone, currency, goods, seats };
}
