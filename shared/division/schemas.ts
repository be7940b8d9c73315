// No message here repeats a value: values are private, and errors reach logs.
import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { fraction, isZero, leastCommonMultiple, tryFraction, type Written } from './fraction.ts';
import type { InstanceJson, ValuationJson } from './json.ts';

const LARGEST_TERM = 10n ** BigInt(LIMITS.digits);
const LARGEST_DENOMINATOR = 10n ** BigInt(LIMITS.denominatorDigits);
const NOT_A_NUMBER = 'must be a number, such as 40, 0.5 or "2/3"';
const TOO_LONG = `has more than ${LIMITS.digits} digits`;

function amountFault(written: Written): string | undefined {
  if (Number.isSafeInteger(written) && (written as number) >= 0) return undefined;
  if (String(written).length > 2 * LIMITS.digits + 1) return TOO_LONG;
  const read = tryFraction(written);
  if (!read) return NOT_A_NUMBER;
  if (read.lt(0)) return 'must not be negative';
  return read.n >= LARGEST_TERM || read.d > LARGEST_TERM ? TOO_LONG : undefined;
}

export const amountSchema = z.union([z.number(), z.string()], { error: NOT_A_NUMBER }).check((context) => {
  const message = amountFault(context.value);
  if (message) context.issues.push({ code: 'custom', message, input: undefined });
});

/** A list whose length is checked before its entries, so that a huge one is refused at once. */
export function listOf<Entry extends z.ZodType>(
  entry: Entry,
  most: number,
  noun: string,
): z.ZodType<z.output<Entry>[], z.input<Entry>[]> {
  return z
    .custom<z.input<Entry>[]>(Array.isArray, { error: `must be a list of ${noun}`, abort: true })
    .refine((list) => list.length <= most, { error: `may have at most ${most} ${noun}`, abort: true })
    .pipe(z.array(entry) as z.ZodType<z.output<Entry>[], z.input<Entry>[]>);
}

export const nameSchema = z
  .string({ error: 'must be text' })
  .trim()
  .min(1, 'must not be empty')
  .max(LIMITS.nameLength, `may have at most ${LIMITS.nameLength} characters`)
  .refine((name) => !/[\p{Cc}\p{Cs}]/u.test(name), 'must be one line of plain text');

const weightSchema = amountSchema.refine((weight) => !isZero(fraction(weight)), 'must be more than 0');

export const valuationSchema = z.object({
  value: amountSchema,
  divisible: z.boolean({ error: 'must be true or false' }).default(false),
  profile: listOf(weightSchema, LIMITS.profileLength, 'weights')
    .refine((profile) => profile.length > 0, 'needs at least one weight')
    .optional(),
});

function haveShortDenominator(valuations: ValuationJson[]): boolean {
  let common = 1n;
  return valuations.every(({ value }) => {
    if (!Number.isInteger(value)) common = leastCommonMultiple(common, fraction(value).d);
    return common <= LARGEST_DENOMINATOR;
  });
}

export const valuationsSchema = listOf(valuationSchema, LIMITS.goods, 'values').refine(haveShortDenominator, {
  error: 'use too many different denominators; write them as decimals',
  when: ({ issues }) => issues.length === 0,
});

const instantSchema = z.iso.datetime({
  offset: true,
  error: 'must be an ISO 8601 instant, such as 2027-03-01T14:00:00Z',
});

export const goodFields = {
  name: nameSchema,
  units: z.int('must be a whole number').min(1).max(LIMITS.units).optional(),
  start: instantSchema.optional(),
  end: instantSchema.optional(),
};

export function checkSlotTimes(good: { start?: string; end?: string }, context: z.RefinementCtx): void {
  if ((good.start === undefined) !== (good.end === undefined)) {
    context.addIssue({ code: 'custom', message: 'needs both a start and an end, or neither' });
  } else if (good.start && good.end && Date.parse(good.end) <= Date.parse(good.start)) {
    context.addIssue({ code: 'custom', path: ['end'], message: 'must be after the start' });
  }
}

export function checkDistinctNames(named: { name: string }[], context: z.RefinementCtx): void {
  const seen = new Set<string>();
  named.forEach(({ name }, index) => {
    if (seen.has(name)) {
      context.addIssue({ code: 'custom', path: [index, 'name'], message: `"${name}" is listed twice` });
    }
    seen.add(name);
  });
}

export const instanceSchema: z.ZodType<InstanceJson> = z
  .object({
    name: z.string().optional(),
    goods: listOf(z.object(goodFields).superRefine(checkSlotTimes), LIMITS.goods, 'goods').superRefine(
      checkDistinctNames,
    ),
    agents: listOf(z.object({ name: nameSchema, valuations: valuationsSchema }), LIMITS.people, 'people')
      .refine((agents) => agents.length > 0, 'needs at least one person')
      .superRefine(checkDistinctNames),
  })
  .superRefine(({ goods, agents }, context) => {
    agents.forEach(({ valuations }, index) => {
      if (valuations.length === goods.length) return;
      const message = `has ${valuations.length} values for ${goods.length} goods`;
      context.addIssue({ code: 'custom', path: ['agents', index, 'valuations'], message });
    });
  });

/** The first fault and its place, such as `agents[1].valuations[0].value: must not be negative`. */
export function describeFault(error: z.ZodError): string {
  const [{ path, message }] = error.issues;
  return path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message;
}
