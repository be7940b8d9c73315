import { z } from 'zod';
import { timeZoneSchema } from '../session/commands.ts';
import { COLUMNS_PATTERN, ROWS_PATTERN, ROW_ROLES_PATTERN } from './choices.ts';

export const importKindSchema = z.enum(['items', 'slots', 'people', 'values', 'instance']);

const NOT_A_DAY = 'must be a date from 2000 to 2099, such as 2027-06-30';
const daySchema = z.iso.date(NOT_A_DAY).startsWith('20', NOT_A_DAY);

const LONGEST_CHOICE = 6000;
const flagSchema = z.enum(['true', 'false']);
const rowsSchema = z.string().max(LONGEST_CHOICE).regex(ROWS_PATTERN, 'must list rows, such as 4,7-9');

/** The query of `POST /api/import/:kind`. Each field from `header` on corrects a guess or answers a question. */
export const importQuerySchema = z.object({
  /** The file's name. Without one, the body is taken to be pasted text. */
  name: z.string().max(255).optional(),
  /** The zone of times that name none, and in which weekly slots keep their clock time. */
  timeZone: timeZoneSchema.default('UTC'),
  /** Someone will check the reading, so the reply shows the sheet and its words can be translated. */
  preview: flagSchema.optional(),
  /** Whether one bad cell refuses the file. Unless previewed, an instance's does: a blank there is a 0. */
  unreadable: z.enum(['flag', 'refuse']).optional(),
  /** Whether every guess that is in doubt stops the reading with its question, or none does. */
  guesses: z.enum(['ask', 'take']).optional(),
  /** The row of the headings, or 0 for none. */
  header: z
    .string()
    .regex(/^\d{1,7}$/, 'must be the number of a row, or 0 for none')
    .optional(),
  columns: z
    .string()
    .max(LONGEST_CHOICE)
    .regex(COLUMNS_PATTERN, 'must give columns their roles, such as A:item,C:ignore')
    .optional(),
  /** Rows are read as columns. In a table of several people's values, there is a row for each person. */
  turn: flagSchema.optional(),
  skip: rowsSchema.optional(),
  keep: rowsSchema.optional(),
  rows: z
    .string()
    .max(LONGEST_CHOICE)
    .regex(ROW_ROLES_PATTERN, 'must say what rows are, such as 4:section,7:debt')
    .optional(),
  /** Whether a row with a blank room is in the room of the row above, or is left out. */
  blanks: z.enum(['above', 'skip']).optional(),
  /** What the filled cells of a grid are. If they are booked, the blank ones are the slots. */
  cells: z.enum(['free', 'booked']).optional(),
  /** Which of a timetable's bookings are to be fixed in advance: all, those that it marks as fixed, or none. */
  bookings: z.enum(['all', 'fixed', 'none']).optional(),
  /** The year of the earliest date that names none. */
  year: z
    .string()
    .regex(/^20\d\d$/, 'must be a year from 2000 to 2099')
    .optional(),
  numbers: z.enum(['ranks', 'points']).optional(),
  /** Whether names such as Savings and Mortgage mark money and debts. */
  money: z.enum(['by-name', 'as-marked']).optional(),
  /** In a table of several currencies: `as-written`, or the code or sign of the only one whose amounts count. */
  currency: z.string().max(10).optional(),
  /** Whether remarks such as `fortnightly`, `not on 15 Feb` and `All values in £000` are applied. */
  remarks: z.enum(['follow', 'ignore']).optional(),
  /** The number that stands for Monday, where days of the week are numbers. */
  monday: z.enum(['0', '1', '2']).optional(),
  /** With 24, 1:00 is never in the afternoon. */
  clock: z.enum(['12', '24']).optional(),
  /** Whether 1.30 hours is 90 minutes or 78. */
  lengths: z.enum(['clock', 'decimal']).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  dates: z.enum(['day-first', 'month-first']).optional(),
  encoding: z.string().max(40).optional(),
  sheet: z.string().max(255).optional(),
  /**
   * Of tables side by side: the letter of the first column of one, `all` or `joined`. In the export of a class,
   * whose cards to take: `2/5` is table 5 of round 2.
   */
  table: z.string().max(20).optional(),
  /** Whose values to take from a table that holds several people's. */
  person: z.string().max(255).optional(),
  /** The first day for slots that have a day of the week and no date, and of a calendar. */
  from: daySchema.optional(),
  /** The last day for slots that repeat without end, and of a calendar. */
  until: daySchema.optional(),
});
