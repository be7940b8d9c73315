// No message here repeats a value: values are private, and errors reach logs.
import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { fraction, leastCommonMultiple, tryFraction, type Written } from './fraction.ts';
import {
  FATES,
  type AgentJson,
  type GoodJson,
  type InstanceJson,
  type ItemTermsJson,
  type MoneyJson,
  type ValuationJson,
} from './json.ts';
import { writtenForms } from './written-forms.ts';

const LARGEST_TERM = 10n ** BigInt(LIMITS.digits);
const LARGEST_DENOMINATOR = 10n ** BigInt(LIMITS.denominatorDigits);
const NOT_A_NUMBER = 'must be a number, such as 40, 0.5 or "2/3"';
const TOO_LONG = `has more than ${LIMITS.digits} digits`;

/** Most amounts are written like this, and need no exact arithmetic to be checked. */
const PLAINLY_SHORT = new RegExp(
  `^(\\d{1,${LIMITS.digits}}(/[1-9]\\d{0,${LIMITS.digits - 1}})?|(?=.{0,${LIMITS.digits + 1}}$)\\d+\\.\\d+)$`,
);

/** For a valid amount. It is much quicker than reading the fraction. */
export function isWrittenZero(written: unknown): boolean {
  return /^-?[0.]+($|[/e])/i.test(String(written));
}

function amountFault(written: unknown): string | undefined {
  if (Number.isSafeInteger(written) && (written as number) >= 0) return undefined;
  if (typeof written !== 'number' && typeof written !== 'string') return NOT_A_NUMBER;
  const text = String(written);
  if (text.length > 2 * LIMITS.digits + 1) return TOO_LONG;
  if (PLAINLY_SHORT.test(text)) return undefined;
  const read = tryFraction(written);
  if (!read) return NOT_A_NUMBER;
  if (read.s < 0n) return 'must not be negative';
  return read.n >= LARGEST_TERM || read.d > LARGEST_TERM ? TOO_LONG : undefined;
}

function weightFault(written: unknown): string | undefined {
  if (Number.isSafeInteger(written) && (written as number) > 0) return undefined;
  return amountFault(written) ?? (isWrittenZero(written) ? 'must be more than 0' : undefined);
}

function numberSchema(
  faultOf: (written: unknown) => string | undefined,
  form: () => z.ZodType,
): z.ZodType<Written, Written> {
  return z
    .custom<Written>((written) => !faultOf(written), { error: ({ input }) => faultOf(input) })
    .register(writtenForms, { form });
}

const UNSIGNED = /^\d+(\/0*[1-9]\d*|(\.\d+)?([eE][+-]?\d{1,3})?)$/;

export const amountSchema = numberSchema(amountFault, () =>
  z.union([z.number().min(0), z.string().regex(UNSIGNED)]),
);
const weightSchema = numberSchema(weightFault, () =>
  z.union([
    z.number().positive(),
    z
      .string()
      .regex(UNSIGNED)
      .regex(/^[0.]*[1-9]/),
  ]),
);
export const entitlementSchema = weightSchema;

/** A list whose length is checked before its entries, so that a huge one is refused at once. */
export function listOf<Entry extends z.ZodType>(
  entry: Entry,
  most: number,
  noun: string,
): z.ZodType<z.output<Entry>[], z.input<Entry>[]> {
  return z
    .custom<z.input<Entry>[]>(Array.isArray, { error: `must be a list of ${noun}`, abort: true })
    .register(writtenForms, { form: () => z.array(entry).max(most) })
    .refine((list) => list.length <= most, { error: `may have at most ${most} ${noun}`, abort: true })
    .pipe(z.array(entry) as z.ZodType<z.output<Entry>[], z.input<Entry>[]>);
}

export const nameSchema = z
  .string({ error: 'must be text' })
  .trim()
  .min(1, 'must not be empty')
  .max(LIMITS.nameLength, `may have at most ${LIMITS.nameLength} characters`)
  .refine((name) => !/[\p{Cc}\p{Cs}]/u.test(name), 'must be one line of plain text');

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

export const moneySchema = z.object(
  { cash: amountSchema.optional(), debts: amountSchema.optional() },
  { error: 'must be an object, such as { "cash": 60000, "debts": 0 }' },
);

export const itemTermsFields = {
  appraisal: amountSchema.optional(),
  proceeds: amountSchema.optional(),
  fixedTo: nameSchema.optional(),
  bequeathedTo: nameSchema.optional(),
  fate: z.enum(FATES, `must be one of ${FATES.join(', ')}`).optional(),
};

export function checkItemTerms(item: ItemTermsJson, context: z.RefinementCtx): void {
  const refuse = (field: keyof ItemTermsJson, message: string): void =>
    context.addIssue({ code: 'custom', path: [field], message });
  const proceeds = fraction(item.proceeds ?? 0);
  if (proceeds.gt(fraction(item.appraisal ?? 0))) refuse('proceeds', 'must not be more than the appraisal');
  if (proceeds.gt(0) && (item.fate ?? 'sold') !== 'sold') refuse('proceeds', 'must be 0 unless it is sold');
  if (item.fixedTo !== undefined && item.bequeathedTo !== undefined) {
    refuse('fixedTo', 'cannot be given together with bequeathedTo');
  }
}

type Refuse = (path: PropertyKey[], message: string) => void;

interface WrittenInstance extends Omit<InstanceJson, 'agents'> {
  agents: (Omit<AgentJson, 'valuations'> & { valuations?: object })[];
}

function inFull(entry: unknown): unknown {
  return typeof entry === 'number' || typeof entry === 'string' ? { value: entry } : entry;
}

function listedByName(written: object, goods: GoodJson[], refuse: Refuse): unknown[] {
  const places = new Map(goods.map(({ name }, place) => [name, place]));
  const listed: unknown[] = goods.map(() => undefined);
  for (const [name, entry] of Object.entries(written)) {
    const place = places.get(name.trim());
    if (place === undefined || listed[place] !== undefined) {
      refuse([name.slice(0, LIMITS.nameLength)], place === undefined ? 'names no good' : 'is given twice');
      break;
    }
    listed[place] = entry;
  }
  return listed.map((entry) => (entry === undefined ? 0 : entry));
}

function listedValuations(written: object, goods: GoodJson[], refuse: Refuse): ValuationJson[] {
  const isList = Array.isArray(written);
  const listed: unknown[] = isList ? written : listedByName(written, goods, refuse);
  const { data, error } = valuationsSchema.safeParse(listed.slice(0, LIMITS.goods + 1).map(inFull));
  if (error) {
    const [{ path, message }] = error.issues;
    refuse(isList || path.length === 0 ? path : path.with(0, goods[path[0] as number].name), message);
  } else if (data.length !== goods.length) refuse([], `has ${data.length} values for ${goods.length} goods`);
  return data ?? [];
}

function withListedValuations(instance: WrittenInstance, context: z.RefinementCtx): InstanceJson {
  const refuse: Refuse = (path, message) => context.addIssue({ code: 'custom', path, message });
  const { goods, agents } = instance;
  goods.forEach(({ fixedTo }, good) => {
    if (fixedTo === undefined || agents.some(({ name }) => name === fixedTo)) return;
    refuse(['goods', good, 'fixedTo'], 'names no heir');
  });
  return {
    ...instance,
    agents: agents.map((agent, place) => ({
      ...agent,
      valuations: listedValuations(agent.valuations ?? {}, goods, (path, message) =>
        refuse(['agents', place, 'valuations', ...path], message),
      ),
    })),
  };
}

/** Values in the order of the goods, or by their names. */
export function listedOrNamed(entry: z.ZodType): z.ZodType {
  return z.union([z.array(entry), z.record(z.string(), entry)]);
}

const agentFields = {
  name: nameSchema,
  valuations: z
    .custom<object>((written) => typeof written === 'object' && written !== null, {
      error: 'must be a list of values, or an object with a value for each good’s name',
    })
    .register(writtenForms, { form: () => listedOrNamed(z.union([amountSchema, valuationSchema])) }),
  entitlement: entitlementSchema.optional(),
};

function instanceOf(
  good: z.ZodType<GoodJson>,
  agent: z.ZodType<WrittenInstance['agents'][number]>,
  settlement: z.ZodType<MoneyJson | undefined>,
): z.ZodType<InstanceJson> {
  return z
    .object({
      name: z.string().optional(),
      settlement: settlement.optional(),
      goods: listOf(good.superRefine(checkSlotTimes), LIMITS.goods, 'goods').superRefine(checkDistinctNames),
      agents: listOf(agent, LIMITS.people, 'people')
        .refine((agents) => agents.length > 0, 'needs at least one person')
        .superRefine(checkDistinctNames),
    })
    .transform(withListedValuations);
}

export const plainSchema = instanceOf(z.object(goodFields), z.object(agentFields), z.never());

export const settlementSchema = instanceOf(
  z.object({ ...goodFields, ...itemTermsFields }).superRefine(checkItemTerms),
  z.object({
    ...agentFields,
    valuations: agentFields.valuations.optional(),
    advance: amountSchema.optional(),
    canPay: amountSchema.optional(),
  }),
  moneySchema,
);

/** Checks input by the schema that fits it. A union would report the faults of all of them. */
export function chosenSchema<Output>(choose: (input: unknown) => z.ZodType<Output>): z.ZodType<Output> {
  return z.unknown().transform((input, context) => {
    const { data, error } = choose(input).safeParse(input);
    for (const { path, message } of error?.issues ?? []) context.addIssue({ code: 'custom', path, message });
    return data as Output;
  });
}

/** Without `settlement`, an estate's fields are dropped unread, like any unknown field. */
export const instanceSchema: z.ZodType<InstanceJson> = chosenSchema((input) =>
  (input as InstanceJson | null | undefined)?.settlement === undefined ? plainSchema : settlementSchema,
);

/** The first fault and its place, such as `agents[1].valuations[0].value: must not be negative`. */
export function describeFault(error: z.ZodError): string {
  const [{ path, message }] = error.issues;
  return path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message;
}
