// What `POST /api/import/:kind` sends.
import { z } from 'zod';
import type {
  ImportedBooking,
  ImportedPerson,
  ImportedValue,
  MoneyLine,
} from '../../shared/files/import-types.ts';
import { itemSchema } from '../../shared/session/commands.ts';
import { bookingFields, requestSchema } from '../../shared/timetable/schemas.ts';
import { countSchema, roomSchema } from './parts.ts';
import { errorSchema } from './replies.ts';

const questionSchema = z.object({
  key: z.string().describe('Send the file again with this set in the query to the value of a choice.'),
  text: z.string(),
  choices: z.array(z.object({ value: z.string(), label: z.string() })),
});

const personSchema = z.toZod<ImportedPerson>()(
  z.object({
    name: z.string(),
    email: z.string().optional(),
    entitlement: z.string().optional(),
    advance: z.string().optional(),
    size: countSchema.optional(),
    studentNumber: z.string().optional(),
    requests: z
      .array(
        z.object({
          ...requestSchema.shape,
          activity: z.string().optional(),
          size: countSchema.optional(),
          rooms: z.array(z.string()).optional(),
          times: z
            .array(
              z.object({
                days: z.array(countSchema),
                from: countSchema,
                to: countSchema,
                choice: countSchema,
              }),
            )
            .optional(),
          values: z.record(z.string(), z.string()).optional(),
        }),
      )
      .optional(),
  }),
);

const debtSchema = z.toZod<MoneyLine>()(
  z.object({ name: z.string(), amount: z.string(), item: z.string().optional() }),
);

const bookingSchema = z.toZod<ImportedBooking>()(
  z.object({
    ...bookingFields,
    holder: z.string().optional(),
    activity: z.string().optional(),
    activityPlace: z.int().optional(),
  }),
);

const valueSchema = z.toZod<ImportedValue>()(
  z.object({
    name: z.string(),
    value: z.string(),
    divisible: z.boolean().optional(),
    profile: z.array(z.string()).optional(),
  }),
);

const reading = z
  .looseObject({})
  .optional()
  .describe('With preview=true: the sheet and its mapping, for a page to show.');

export const importReplySchema = z.discriminatedUnion('status', [
  z
    .object({
      status: z.literal('read'),
      notes: z.array(z.string()).describe('What was left out or assumed.'),
      encodingQuestion: questionSchema.optional(),
      questions: z
        .array(questionSchema)
        .optional()
        .describe('Guesses that could change who gets what. The first choice of each was taken.'),
      items: z.array(itemSchema).optional(),
      debts: z.array(debtSchema).optional(),
      currency: z.string().optional(),
      rooms: z.array(roomSchema).optional(),
      bookings: z.array(bookingSchema).optional().describe('To fix in advance.'),
      people: z.array(personSchema).optional(),
      values: z.array(valueSchema).optional(),
      canPay: z.string().optional().describe('The most that an heir will pay in, from their own export.'),
      instance: z.looseObject({}).optional().describe('As instance.json describes it.'),
      reading,
    })
    .describe('It has the field that the kind names. Slots come as items.'),
  z.object({ status: z.literal('question'), question: questionSchema, reading }),
  z
    .object({ status: z.literal('fault'), fault: errorSchema.shape.error, reading })
    .describe('Only with preview=true. Otherwise a file that cannot be read is an error.'),
]);
