// What `POST /api/import/:kind` takes and gives. It reads a file and changes nothing.
import type { z } from 'zod';
import type { InstanceJson, ItemTermsJson } from '../division/json.ts';
import type { ItemInput } from '../session/commands.ts';
import type { Booking, Room, SessionRequest } from '../timetable/model.ts';
import type { importKindSchema, importQuerySchema } from './import-query.ts';
import type { Role } from './roles.ts';
import type { Phrase, Saying } from './sayings.ts';

export type ImportKind = z.output<typeof importKindSchema>;
export type ImportQuery = z.input<typeof importQuerySchema>;
export type ImportOptions = z.output<typeof importQuerySchema>;

/** With `money`, it is an account, and its appraisal is its amount. `fixedTo` is an heir's name. */
export type ImportedItem = Omit<ItemInput, 'fixedTo'> & ItemTermsJson;

/** An account or a debt. The amount is never negative. */
export interface MoneyLine {
  name: string;
  amount: string;
  /** For a mortgage or a loan: the name of the item that it goes with. */
  item?: string;
}

/** Hours of the week that would do, by the venue's clock. */
export interface WantedTime {
  /** 1 is Monday. */
  days: number[];
  /** Minutes after midnight. */
  from: number;
  to: number;
  /** 1 for a first choice, 2 for a second, 3 for a last resort. */
  choice: number;
}

export interface ImportedRequest extends SessionRequest {
  /** The name of the activity, where a group has several. */
  activity?: string;
  size?: number;
  /** Any room will do unless some are named. */
  rooms?: string[];
  /** Any time will do unless some are given. */
  times?: WantedTime[];
  /** From a group's own export, in place of rooms and times: what each slot is worth, by the slot's name. */
  values?: Record<string, string>;
}

/** A booking to fix in advance. Without a holder, it is time kept back. */
export interface ImportedBooking extends Booking {
  holder?: string;
  /** The name of the holder's activity. */
  activity?: string;
  /** Where an export lists the holder's activities, and this is not the first: its place, counted from 0. */
  activityPlace?: number;
}

export interface ImportedPerson {
  name: string;
  email?: string;
  /** A share of a will, or a group's priority. If one person of a list has it, all have. */
  entitlement?: string;
  advance?: string;
  /** The number of people in a group. */
  size?: number;
  studentNumber?: string;
  /** One for each of a group's activities. */
  requests?: ImportedRequest[];
}

export interface ImportedValue {
  /** The item's name, as the file spells it. */
  name: string;
  value: string;
  /** Missing where the file does not say. */
  divisible?: boolean;
  /** From the person's own export: how the value is spread along the item. */
  profile?: string[];
}

export interface Imported {
  /** `currency` is the ISO 4217 code that the appraisals are written in, where they show one. */
  items: { items: ImportedItem[]; debts?: MoneyLine[]; currency?: string };
  /** `rooms` are those with a capacity, notes or parts. */
  slots: { items: ItemInput[]; rooms?: Room[]; bookings?: ImportedBooking[] };
  people: { people: ImportedPerson[] };
  /** `canPay` is the most that an heir will pay in, from their own export. */
  values: { values: ImportedValue[]; canPay?: string };
  instance: { instance: InstanceJson };
}

export type ChoiceKey = Exclude<
  keyof ImportOptions,
  'name' | 'timeZone' | 'preview' | 'unreadable' | 'guesses'
>;

/** Two readings remain. Send the file again with `key` set in the query to the `value` of a choice. */
export interface Question<Text> {
  key: ChoiceKey;
  /** A sentence or two that names the place and the cause. */
  text: Text;
  /** For `from` and `until` these are suggestions, and any date will do. */
  choices: { value: string; label: Text }[];
}

export type ImportQuestion = Question<string>;
export type KeyedQuestion = Question<Phrase | Phrase[]>;

/** Something that was left out or assumed. */
export interface Remark {
  text: Saying;
  /** The other ways to read it. */
  question?: KeyedQuestion;
  /** The question is in real doubt, and its first choice was taken without asking. */
  isOpen?: boolean;
}

export type LeftOutReason =
  | 'title'
  | 'repeat'
  | 'total'
  | 'section'
  | 'remark'
  | 'hidden'
  | 'notPerson'
  | 'cancelled'
  | 'allDay'
  | 'replaced'
  | 'staff'
  | 'twice'
  | 'gone'
  | 'booked'
  | 'chosen';

export interface ShownRow {
  number: number;
  cells: string[];
  leftOut?: LeftOutReason;
  /** A flag with no column is about the whole row. */
  flags?: { column?: number; text: Saying }[];
}

/** The sheet with its mapping. If it is `transposed`, rows and columns are counted after turning it. */
export interface MappedSheet {
  /** The row of the headings, or 0. */
  header: number;
  roles: (Role | null)[];
  /** What `turn` would have to be for this reading. */
  turned: boolean;
  transposed: boolean;
  rows: ShownRow[];
  /** How many more rows there are than a page can show. */
  more: number;
}

/** What `preview=true` adds to any reply. It says the same as the English fields. */
export interface Reading {
  remarks: Remark[];
  question?: KeyedQuestion;
  fault?: Saying;
  /** Missing for a calendar or JSON, and where the reader did not get as far as a table. */
  sheet?: MappedSheet;
}

/** `notes` are sentences about what was left out or assumed. */
export type ImportPreview<Kind extends ImportKind = ImportKind> = {
  status: 'read';
  notes: string[];
  /** The other ways to read the file's letters, where its code page was worked out from its words. */
  encodingQuestion?: ImportQuestion;
  /** Guesses that could change who gets what. The first choice of each was taken. */
  questions?: ImportQuestion[];
} & Imported[Kind];

/** The `error` of a 400 or 413. The message names the place too. Columns are letters, as in a spreadsheet. */
export interface ImportFault {
  code: 'bad-file' | 'too-large';
  message: string;
  row?: number;
  column?: string;
}

/** The route sends a fault in this form only for a preview, which needs the sheet to put it right. */
export type ImportReply<Kind extends ImportKind = ImportKind> = { reading?: Reading } & (
  | ImportPreview<Kind>
  | { status: 'question'; question: ImportQuestion }
  | { status: 'fault'; fault: ImportFault }
);
