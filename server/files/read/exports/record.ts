// A session's own JSON export, read back as the lists that it was set up from.
import { z } from 'zod';
import {
  amountSchema,
  checkDistinctNames,
  listOf,
  nameSchema,
  valuationsSchema,
} from '../../../../shared/division/schemas.ts';
import { fraction } from '../../../../shared/division/fraction.ts';
import type { InstanceJson } from '../../../../shared/division/json.ts';
import type { Imported, ImportedPerson } from '../../../../shared/files/import-types.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { BadFile, quoted } from '../../../../shared/files/read/faults.ts';
import { say } from '../../../../shared/files/sayings.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { pieceTimes } from '../../../../shared/schedule/slots.ts';
import { inviteeSchema, itemSchema, timeZoneSchema } from '../../../../shared/session/commands.ts';
import { TIMETABLE_LIMITS } from '../../../../shared/timetable/limits.ts';
import {
  bookingFields,
  requestSchema,
  roomsSchema,
  sizeSchema,
} from '../../../../shared/timetable/schemas.ts';
import { placeAmong, withBookings, type HeldSlots } from '../slots/bookings.ts';
import {
  classCards,
  classItems,
  classPeople,
  classValues,
  tablesInJson,
  type ClassTable,
} from './class-tables.ts';
import { namedValues } from './own-values.ts';

const lineSchema = z.object({
  name: nameSchema.optional(),
  kind: z.enum(['account', 'debt']),
  amount: amountSchema,
  item: nameSchema.optional(),
});

const needSchema = z.object({
  name: nameSchema.optional(),
  request: requestSchema,
  size: sizeSchema.optional(),
});

const paintedSchema = z.object({
  values: listOf(z.tuple([z.int().min(0), amountSchema]), TIMETABLE_LIMITS.slots, 'values'),
});

const bookingsSchema = listOf(
  z.object({
    ...bookingFields,
    activity: nameSchema.optional(),
    label: nameSchema.optional(),
    fixed: z.boolean().default(false),
  }),
  TIMETABLE_LIMITS.heldBookings,
  'bookings',
).default([]);

const pieceSchema = z.object({ good: nameSchema, from: amountSchema, to: amountSchema });

const bundleSchema = inviteeSchema.pick({ email: true, entitlement: true, advance: true }).extend({
  agent: nameSchema,
  size: sizeSchema.optional(),
  bookings: bookingsSchema,
  pieces: listOf(pieceSchema, TIMETABLE_LIMITS.slots, 'pieces').default([]),
  activities: listOf(needSchema, TIMETABLE_LIMITS.activities, 'activities').optional(),
});

const recordSchema = z.object({
  phase: z.string(),
  timeZone: timeZoneSchema.default('UTC'),
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/)
    .optional(),
  goods: listOf(itemSchema, TIMETABLE_LIMITS.slots, 'goods').superRefine(checkDistinctNames),
  rooms: roomsSchema.optional(),
  // Two more than may be named: an estate can also have cash and debts without a name.
  settlement: z.object({ lines: listOf(lineSchema, LIMITS.moneyLines + 2, 'lines') }).optional(),
  bundles: listOf(bundleSchema, TIMETABLE_LIMITS.groups, 'bundles').optional(),
  people: listOf(bundleSchema, LIMITS.people, 'people').default([]),
  otherBookings: bookingsSchema,
  you: z
    .object({
      name: nameSchema.optional(),
      valuations: valuationsSchema.optional(),
      canPay: amountSchema.optional(),
      activities: listOf(paintedSchema, TIMETABLE_LIMITS.activities, 'activities').optional(),
    })
    .optional(),
});

type SessionRecord = z.output<typeof recordSchema>;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new BadFile(say('jsonElsewhere'));
  }
}

/** The export of a class has a record for each table, and any other is the record of one session. */
function recordReader<Read>(
  fromSession: (record: SessionRecord, context: Context) => Read,
  fromClass?: (tables: ClassTable[], context: Context) => Read,
): (text: string, context: Context) => Read {
  return (text, context) => {
    const json = parsed(text);
    const tables = tablesInJson(json);
    if (tables && fromClass) {
      context.note('outcome', { of: 'class' });
      return fromClass(tables, context);
    }
    const { data } = recordSchema.safeParse(json);
    if (!data) throw new BadFile(say(tables ? 'notInRecord' : 'jsonElsewhere'));
    context.note('outcome', { of: data.rooms ? 'timetable' : 'division' });
    return fromSession(data, context);
  };
}

function some<Entry>(entries: Entry[]): Entry[] {
  if (entries.length === 0) throw new BadFile(say('notInRecord'));
  return entries;
}

function itemsOf({ goods, settlement, currency }: SessionRecord): Imported['items'] {
  const lines = (settlement?.lines ?? []).map(
    ({ kind, name = kind === 'debt' ? 'Debts' : 'Cash', amount, item }) => ({
      kind,
      line: { name, amount: String(amount), item },
    }),
  );
  const of = (wanted: string): typeof lines => lines.filter(({ kind }) => kind === wanted);
  const accounts = of('account').map(({ line }) => ({
    name: line.name,
    appraisal: line.amount,
    money: true,
  }));
  const debts = of('debt').map(({ line }) => line);
  return { items: some([...goods, ...accounts]), debts: debts.length > 0 ? debts : undefined, currency };
}

/** Without requests, a group's bookings are its pieces of the slots. */
function heldPieces({ goods, bundles = [], timeZone }: SessionRecord): HeldSlots['held'] {
  const named = new Map(goods.map((good) => [good.name, good]));
  return bundles.flatMap(({ agent, pieces }) =>
    pieces.flatMap(({ good, from, to }) => {
      const slot = named.get(good);
      const stretch = { from: fraction(from), to: fraction(to) };
      if (!slot?.room || stretch.to.gt(1) || stretch.to.lte(stretch.from)) return [];
      const [first] = pieceTimes(slot, stretch, timeZone);
      if (!first) return [];
      const [start, end] = [first.start, first.end].map((time) => new Date(time).toISOString());
      return [{ room: slot.room, start, end, holder: agent, isFixed: false }];
    }),
  );
}

function slotsOf(record: SessionRecord, context: Context): Imported['slots'] {
  const { goods, rooms, bundles = [], otherBookings } = record;
  const held = [
    ...bundles.flatMap(({ agent, bookings, activities = [] }) =>
      bookings.map((booking) => ({
        ...booking,
        label: agent,
        activityPlace: placeAmong(
          activities.map(({ name }) => name),
          booking.activity,
        ),
      })),
    ),
    ...otherBookings,
  ].map(({ label, fixed, ...booking }) => ({ ...booking, holder: label, isFixed: fixed }));
  const items = some(goods.filter(({ start }) => start !== undefined));
  return withBookings(
    { items, rooms: rooms?.length ? rooms : undefined, held: rooms ? held : heldPieces(record) },
    context,
  );
}

function peopleOf(
  { goods, people: listed, bundles = listed, you }: SessionRecord,
  context: Context,
): Imported['people'] {
  const isWeighted = bundles.some(({ entitlement }) => entitlement !== undefined);
  const marked = (agent: string, activity: number): Record<string, string> | undefined => {
    const painted = agent === you?.name ? you.activities?.at(activity)?.values : undefined;
    const known = painted?.filter(([slot]) => slot < goods.length);
    return known && Object.fromEntries(known.map(([slot, value]) => [goods[slot].name, String(value)]));
  };
  const people = bundles.map(
    ({ agent, email, entitlement = 1, advance, size, activities }): ImportedPerson => ({
      name: agent,
      email,
      entitlement: isWeighted ? String(entitlement) : undefined,
      advance: advance?.toString(),
      size: size ?? activities?.[0]?.size,
      requests: activities?.map(({ name, request, size: own }, at) => ({
        ...request,
        activity: name,
        size: own,
        values: marked(agent, at),
      })),
    }),
  );
  if (people.some(({ requests }) => requests?.some(({ values }) => !values))) context.note('privateTimes');
  return { people: some(people) };
}

function valuesOf({ goods, you }: SessionRecord, context: Context): Imported['values'] {
  const canPay = you?.canPay?.toString();
  if (canPay !== undefined) context.note('ownLimit', { amount: canPay });
  const valuations = you?.valuations?.length === goods.length ? you.valuations : [];
  const names = goods.map(({ name }) => name);
  return { values: some(namedValues(valuations, names)), canPay };
}

/** Only the reader's own values are in the file. */
function instanceOf({ goods, you }: SessionRecord, context: Context): InstanceJson {
  const { name, valuations } = you ?? {};
  if (!name || valuations?.length !== goods.length) throw new BadFile(say('notInRecord'));
  context.note('ownValuesOnly', { name: quoted(name) });
  return {
    goods: goods.map((good) => ({ name: good.name, units: good.units })),
    agents: [{ name, valuations }],
  };
}

export const recordedItems = recordReader(itemsOf, classItems);
export const recordedPeople = recordReader(peopleOf, classPeople);
export const recordedValues = recordReader(valuesOf, classValues);
export const recordedInstance = recordReader(instanceOf, classCards);
// A student's export is also the record of their current table, which may have slots.
export const recordedSlots = recordReader(slotsOf);
