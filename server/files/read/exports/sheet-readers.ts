// What each kind of import takes from Evenhand's own sheets.
import type { InstanceJson } from '../../../../shared/division/json.ts';
import type { Imported } from '../../../../shared/files/import-types.ts';
import { Context } from '../../../../shared/files/read/context.ts';
import { itemsReader } from '../../../../shared/files/read/items.ts';
import { peopleReader } from '../../../../shared/files/read/people.ts';
import { textAt } from '../../../../shared/files/read/sheet.ts';
import { readSheet, type TableReader } from '../../../../shared/files/read/table.ts';
import { placeAmong, withBookings } from '../slots/bookings.ts';
import { heldSlotsReader, slotsReader } from '../slots/slot-table.ts';
import {
  classCards,
  classItems,
  classPeople,
  classValues,
  tablesInSheet,
  type ClassTable,
} from './class-tables.ts';
import { holdersReader } from './holders.ts';
import type { OwnKind, OwnSheet } from './own-sheets.ts';

type SheetReader<Read> = (sheet: OwnSheet, context: Context, book: readonly OwnSheet[]) => Read;

/** The sheets that hold anything for an import, the fullest first. */
export type OwnReaders<Read> = Partial<Record<OwnKind, SheetReader<Read>>>;

function asTable<Read>(reader: TableReader<Read>): SheetReader<Read> {
  return (sheet, context) => readSheet(sheet, reader, context);
}

function asClass<Read>(read: (tables: ClassTable[], context: Context) => Read): SheetReader<Read> {
  return (sheet, context) => read(tablesInSheet(sheet, context), context);
}

const asPeople = asTable(peopleReader);
const asHolders: SheetReader<Imported['people']> = (sheet, context) =>
  readSheet(sheet, holdersReader(sheet), context);

export const OWN_PEOPLE: OwnReaders<Imported['people']> = {
  heirs: asPeople,
  groups: (sheet, context) => {
    const read = readSheet(sheet, peopleReader, context);
    if (read.people.some(({ requests }) => requests)) context.note('privateTimes');
    return read;
  },
  people: asPeople,
  participation: asPeople,
  invitations: asPeople,
  students: asClass(classPeople),
  agreement: asHolders,
  timetable: asHolders,
};

export const OWN_ITEMS: OwnReaders<Imported['items']> = {
  agreement: asTable(itemsReader),
  timetable: asTable(itemsReader),
  students: asClass(classItems),
};

/** The names of each group's activities, in order. */
function activitiesIn({ rows, columns }: OwnSheet): Map<string | undefined, (string | undefined)[]> {
  const activities = new Map<string | undefined, (string | undefined)[]>();
  for (const row of rows.slice(1)) {
    const group = textAt(row, columns.group);
    const activity = textAt(row, columns.activity) || undefined;
    if (!activities.get(group)?.push(activity)) activities.set(group, [activity]);
  }
  return activities;
}

export const OWN_SLOTS: OwnReaders<Imported['slots']> = {
  slots: (sheet, context, book) => {
    const [timetable, groups] = ['timetable', 'groups'].map((wanted) =>
      book.find(({ kind }) => kind === wanted),
    );
    // The corrections are for the sheet of slots alone.
    const beside = new Context({ timeZone: context.options.timeZone, unreadable: 'refuse' });
    const activities = groups && activitiesIn(groups);
    const held = (timetable ? readSheet(timetable, heldSlotsReader, beside).held : []).map((booking) => ({
      ...booking,
      activityPlace: placeAmong(activities?.get(booking.holder) ?? [], booking.activity),
    }));
    return withBookings({ ...readSheet(sheet, heldSlotsReader, context), held }, context);
  },
  timetable: asTable(slotsReader),
};

export const OWN_VALUES: OwnReaders<Imported['values']> = { students: asClass(classValues) };
export const OWN_INSTANCE: OwnReaders<InstanceJson> = { students: asClass(classCards) };
