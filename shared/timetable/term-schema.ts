// A whole term, as a file or a caller of the library gives it.
import { z } from 'zod';
import {
  amountSchema,
  checkDistinctNames,
  checkSlotTimes,
  goodFields,
  listOf,
  listedOrNamed,
  nameSchema,
} from '../division/schemas.ts';
import { writtenForms } from '../division/written-forms.ts';
import { LIMITS } from '../limits.ts';
import { readTerm, type GroupJson, type SlotValuesJson, type TermJson } from './json.ts';
import { TIMETABLE_LIMITS } from './limits.ts';
import {
  TOO_MANY_DENOMINATORS,
  bookingFields,
  minutesSchema,
  prioritySchema,
  requestSchema,
  roomsSchema,
  shareShortDenominator,
  sizeSchema,
} from './schemas.ts';
import { heldFault, venueFault } from './venue/faults.ts';
import { finish } from '../resumable.ts';

type Path = (string | number)[];
type Complain = (path: Path, message: string) => void;

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

const slotSchema = z
  .object({
    ...goodFields,
    ...bookingFields,
    weeks: listOf(z.int().min(0).max(LIMITS.weeks), LIMITS.weeks, 'weeks')
      .refine((weeks) => weeks[0] === 0 && weeks.every((week, at) => at === 0 || week > weeks[at - 1]), {
        error: 'must rise from 0',
      })
      .optional(),
  })
  .superRefine(checkSlotTimes);

// Its entries are checked against the slots, in `checkValues`. A zod record would drop the key `__proto__`.
const slotValuesSchema = z
  .custom<SlotValuesJson>(
    (values) => typeof values === 'object' && values !== null,
    'must be an object keyed by the names of slots, or a list',
  )
  .register(writtenForms, {
    form: () => listedOrNamed(z.union([amountSchema, z.object({ value: amountSchema })])),
  });

const activitySchema = z.object({
  name: nameSchema,
  request: requestSchema,
  size: sizeSchema.optional(),
  valuations: slotValuesSchema,
});

const groupSchema = z.object({
  name: nameSchema,
  entitlement: prioritySchema.optional(),
  size: sizeSchema.optional(),
  request: requestSchema.optional(),
  valuations: slotValuesSchema.optional(),
  activities: listOf(activitySchema, TIMETABLE_LIMITS.activities, 'activities')
    .superRefine(checkDistinctNames)
    .optional(),
});

const heldSchema = listOf(
  z.object({
    ...bookingFields,
    agent: nameSchema.optional(),
    activity: nameSchema.optional(),
    label: nameSchema.optional(),
  }),
  TIMETABLE_LIMITS.heldBookings,
  'bookings',
);

function checkValues(values: SlotValuesJson, slots: ReadonlySet<string>, complain: Complain): void {
  if (Array.isArray(values) && values.length !== slots.size) {
    return complain([], `has ${values.length} values for ${slots.size} goods`);
  }
  const seen = new Set<string>();
  const amounts = [];
  for (const [key, entry] of Object.entries(values)) {
    const place = Array.isArray(values) ? Number(key) : key;
    if (place === key && !slots.has(key.trim())) return complain([key], 'names no good of the instance');
    if (seen.has(key.trim())) return complain([key], 'is listed twice');
    seen.add(key.trim());
    const amount = amountSchema.safeParse(typeof entry === 'object' ? entry?.value : entry);
    if (!amount.success) return complain([place], amount.error.issues[0].message);
    amounts.push(amount.data);
  }
  if (!shareShortDenominator(amounts)) complain([], TOO_MANY_DENOMINATORS);
}

function checkGroup(group: GroupJson, slots: ReadonlySet<string>, complain: Complain): void {
  const { request, valuations, activities } = group;
  const check = (values: SlotValuesJson, ...at: Path): void =>
    checkValues(values, slots, (path, message) => complain([...at, 'valuations', ...path], message));
  if (activities && (request || valuations)) {
    complain([], 'has activities, so its requests and valuations belong in those');
  } else if (activities) activities.forEach((each, place) => check(each.valuations, 'activities', place));
  else if (!request) complain(['request'], 'is missing: either everyone has a request or nobody has');
  else if (!valuations) complain(['valuations'], 'is missing');
  else check(valuations);
}

function checkHolders(term: TermJson, complain: Complain): void {
  for (const list of ['fixed', 'kept'] as const) {
    term[list]?.forEach(({ agent, activity }, place) => {
      const group = term.agents.find(({ name }) => name === agent);
      if (agent !== undefined && !group) complain([list, place, 'agent'], 'names no group of the instance');
      else if (activity !== undefined && !group?.activities?.some(({ name }) => name === activity)) {
        complain([list, place, 'activity'], 'names no activity of that group');
      }
    });
  }
}

function checkTerm(term: TermJson, context: z.RefinementCtx): void {
  const complain: Complain = (path, message) => context.addIssue({ code: 'custom', path, message });
  const slots = new Set(term.goods.map(({ name }) => name));
  term.agents.forEach((group, place) =>
    checkGroup(group, slots, (path, message) => complain(['agents', place, ...path], message)),
  );
  checkHolders(term, complain);
  const { venue, kept = [] } = readTerm({ ...term, agents: [] });
  const fixed = venue.fixed ?? [];
  const fault = finish(venueFault(venue)) ?? finish(heldFault(venue, [...fixed, ...kept]));
  if (!fault) return;
  const [list, place, ...rest] = fault.path;
  const isKept = list === 'fixed' && Number(place) >= fixed.length;
  const path = isKept ? ['kept', Number(place) - fixed.length] : [list === 'slots' ? 'goods' : list, place];
  complain([...path, ...rest], fault.message);
}

export const termSchema: z.ZodType<TermJson> = z
  .object({
    name: z.string().optional(),
    timeZone: z.string().max(64).refine(isTimeZone, 'must be a time zone, such as Europe/Paris').optional(),
    goods: listOf(slotSchema, TIMETABLE_LIMITS.slots, 'goods').superRefine(checkDistinctNames),
    agents: listOf(groupSchema, TIMETABLE_LIMITS.groups, 'groups').superRefine(checkDistinctNames),
    rooms: roomsSchema.optional(),
    maxMinutesPerWeek: minutesSchema.optional(),
    fixed: heldSchema.optional(),
    kept: heldSchema.optional(),
  })
  .superRefine(checkTerm, { when: ({ issues }) => issues.length === 0 });
