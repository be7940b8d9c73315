// Everything that a browser or a script may send about a session.
import { z } from 'zod';
import { METHODS_WITH_NAIVE } from '../division/methods/catalogue.ts';
import {
  amountSchema,
  checkDistinctNames,
  checkItemTerms,
  checkSlotTimes,
  entitlementSchema,
  goodFields,
  itemTermsFields,
  listOf,
  nameSchema,
  valuationSchema,
  valuationsSchema,
} from '../division/schemas.ts';
import { LIMITS } from '../limits.ts';
import { isTimeZone } from '../schedule/zones.ts';
import { estateTermsSchema, pricingSchema } from './estate/schemas.ts';
import { commandOf, idSchema, itemIdSchema, noteSchema, timeSchema } from './fields.ts';

// Cut points are worked out from many values, so they may be much longer than a value.
const LONGEST_POINT = 4000;

export { commandOf, idSchema };

export const methodSchema = z.enum(METHODS_WITH_NAIVE);
export const stepSecondsSchema = z.int().min(1).max(3600);
const goodIndexSchema = z.int().min(0).max(LIMITS.goods);

const pointSchema = z
  .union([z.string().max(LONGEST_POINT), z.number().transform(String)])
  .pipe(z.string().regex(/^\d+(\.\d+|\/0*[1-9]\d*)?$/, 'must be a fraction, such as "1/2"'));

export const timeZoneSchema = z
  .string()
  .max(64)
  .refine(isTimeZone, 'must be a time zone, such as Europe/Paris');

const currencySchema = z.string().regex(/^[A-Z]{3}$/, 'must be a currency code, such as EUR');

/** An item keeps its `id` through an edit. One without is new. */
export const itemSchema = z
  .object({
    ...goodFields,
    id: itemIdSchema.optional(),
    description: z.string().trim().max(LIMITS.descriptionLength).optional(),
    ...itemTermsFields,
    money: z.boolean().optional(),
    photoId: idSchema.optional(),
    room: nameSchema.optional(),
    weeks: listOf(z.int().min(0).max(LIMITS.weeks), LIMITS.weeks, 'weeks')
      .refine(
        (weeks) => weeks[0] === 0 && weeks.every((week, index) => index === 0 || week > weeks[index - 1]),
        'must rise from 0',
      )
      .optional(),
  })
  .superRefine(checkSlotTimes)
  .superRefine(checkItemTerms);

export const itemsSchema = listOf(itemSchema, LIMITS.goods, 'items').superRefine(checkDistinctNames);

/** The address goes only into the host's sheet of invitations: the server sends no mail. */
export const inviteeSchema = z.object({
  name: nameSchema,
  entitlement: entitlementSchema.optional(),
  advance: amountSchema.optional(),
  email: z.string().trim().max(LIMITS.emailLength).optional(),
});

/** A seat with `computer` is played by the computer. Only an example can deal values to a person. */
const plannedSeatSchema = inviteeSchema.extend({
  computer: z.boolean().optional(),
  valuations: valuationsSchema.optional(),
  canPay: amountSchema.optional(),
});

export const createSessionSchema = z.object({
  title: nameSchema,
  method: methodSchema.default('best'),
  goods: itemsSchema,
  /** With it, the items are settled in things and cash. */
  settlement: estateTermsSchema.optional(),
  preset: z.enum(['plain', 'estate', 'venue']).default('plain'),
  /** On by default in the estate and venue presets. */
  review: z.boolean().optional(),
  /** By default `invited` if there are seats for people, and otherwise `open`. */
  joining: z.enum(['open', 'invited']).optional(),
  timeZone: timeZoneSchema.default('UTC'),
  currency: currencySchema.optional(),
  deadline: timeSchema.optional(),
  stepSeconds: stepSecondsSchema.optional(),
  hideRecommendations: z.boolean().default(false),
  autoStart: z.boolean().default(false),
  /** A seat's `valuations` are sealed for a computer, and only a draft for a person. */
  seats: listOf(plannedSeatSchema, LIMITS.people, 'seats').superRefine(checkDistinctNames).default([]),
});

/** The shape is checked against the open question when the answer is decided. */
export const answerSchemas = {
  claim: z.object({ to: pointSchema }),
  piles: z.object({ first: listOf(goodIndexSchema, LIMITS.goods, 'items') }),
  cut: z.object({ at: pointSchema }),
  trim: z.object({ at: pointSchema }),
  slice: z.object({ cuts: listOf(pointSchema, LIMITS.goods, 'cuts') }),
  choose: z.object({ pile: z.literal([0, 1]) }),
  pick: z.object({ good: goodIndexSchema }),
};

function hasAtMost(most: number, answer: unknown): boolean {
  const parts = [answer];
  for (const part of parts) {
    if (typeof part !== 'object' || part === null) continue;
    if (Object.values(part).some((inner) => parts.push(inner) > most)) return false;
  }
  return true;
}

const anyAnswerSchema = z.unknown().refine((answer) => hasAtMost(2 * LIMITS.goods, answer), 'is too large');

const transferSchema = z.object({
  good: goodIndexSchema,
  from: pointSchema,
  to: pointSchema,
  giver: idSchema.nullable(),
  receiver: idSchema.nullable(),
});

const draftEntrySchema = z.object({ itemId: itemIdSchema, valuation: valuationSchema });

export const commandSchema = z.discriminatedUnion(
  'type',
  [
    // A seat's commands
    commandOf('saveDraft', {
      entries: listOf(draftEntrySchema, LIMITS.goods, 'entries'),
      canPay: amountSchema.optional(),
    }),
    commandOf('submit', {
      valuations: valuationsSchema,
      canPay: amountSchema.optional(),
      listVersion: z.int().optional(),
    }),
    commandOf('answer', { questionId: idSchema, answer: anyAnswerSchema }),
    commandOf('autopilot', { on: z.boolean() }),
    commandOf('respond', { proposalId: idSchema, accept: z.boolean(), note: noteSchema.optional() }),
    commandOf('accept', { revision: z.int() }),
    commandOf('unaccept', {}),
    // Anyone's
    commandOf('propose', {
      transfers: listOf(transferSchema, LIMITS.transfers, 'transfers'),
      note: noteSchema.optional(),
    }),
    commandOf('addNote', { text: noteSchema, itemId: itemIdSchema.optional() }),
    commandOf('withdraw', { proposalId: idSchema }),
    // The host's
    commandOf('editGoods', { goods: itemsSchema, listVersion: z.int().optional() }),
    commandOf('configure', {
      title: nameSchema.optional(),
      method: methodSchema.optional(),
      review: z.boolean().optional(),
      joining: z.enum(['open', 'invited']).optional(),
      timeZone: timeZoneSchema.optional(),
      currency: currencySchema.optional(),
    }),
    commandOf('editSeat', {
      seatId: idSchema,
      entitlement: entitlementSchema.optional(),
      advance: amountSchema.optional(),
    }),
    commandOf('editEstate', {
      settlement: estateTermsSchema.optional(),
      items: listOf(pricingSchema, LIMITS.goods, 'items').optional(),
    }),
    commandOf('release', {}),
    commandOf('invite', { seats: listOf(inviteeSchema, LIMITS.people, 'seats') }),
    commandOf('reissue', { seatId: idSchema }),
    commandOf('removeSeat', { seatId: idSchema }),
    commandOf('lock', { locked: z.boolean() }),
    commandOf('setDeadline', { deadline: timeSchema.nullable() }),
    commandOf('start', { withoutMissing: z.boolean().optional() }),
    commandOf('stopSearch', {}),
    /** Without `seatId`, for everyone who is awaited. With `always`, for the rest of the method too. */
    commandOf('playFor', { stepId: idSchema, seatId: idSchema.optional(), always: z.boolean().optional() }),
    commandOf('pause', { paused: z.boolean() }),
    commandOf('addTime', { seconds: stepSecondsSchema }),
    commandOf('reopen', {}),
    commandOf('close', {}),
    commandOf('erase', {}),
    commandOf('delete', {}),
  ],
  { error: 'is not a known command' },
);

export type Command = z.output<typeof commandSchema>;
export type CreateSession = z.output<typeof createSessionSchema>;
export type CreateSessionInput = z.input<typeof createSessionSchema>;
export type Invitee = z.output<typeof inviteeSchema>;
export type ItemInput = z.output<typeof itemSchema>;

export type WithoutId<Each> = Each extends unknown ? Omit<Each, 'id'> : never;

/** A command before its sender gives it an id. */
export type CommandBody = WithoutId<Command>;
