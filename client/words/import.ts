import type { ImportKind } from '../../shared/files/import-types.ts';
import { plural } from '../ui/format.ts';

interface KindWords {
  title: string;
  about: string;
  /** Shown in the empty box. */
  example: string;
  count: (rows: number) => string;
}

const kinds: Record<ImportKind, KindWords> = {
  items: {
    title: 'Import items',
    about:
      'One item a line, or a table with the columns Item, Description and Appraisal. Only Item is needed.',
    example: 'Item, Description, Appraisal\nPiano, Upright, 2500\nHall clock, , 400',
    count: (rows) => plural(rows, 'item'),
  },
  slots: {
    title: 'Import slots',
    about:
      'A calendar file, or a table with the columns Room, Date, Start and End. Add Weeks or Until for slots that repeat every week.',
    example: 'Room, Date, Start, End, Weeks\nMain Hall, 2027-03-02, 14:00, 16:00, 12',
    count: (rows) => plural(rows, 'slot'),
  },
  people: {
    title: 'Import names',
    about: 'One name a line, or a table with a column called Name or Group.',
    example: 'Chess Club\nChoir\nDr Okafor',
    count: (rows) => plural(rows, 'name'),
  },
  values: {
    title: 'Import your values',
    about:
      'A table with the columns Item and Value. Add Divisible, and write yes where part of the item is useful to you.',
    example: 'Item, Value, Divisible\nPiano, 2500, no\nGarden, 900, yes',
    count: (rows) => plural(rows, 'value'),
  },
  instance: {
    title: 'Import a table of values',
    about:
      'A row for each item and a column for each person. Write “div” after a value where part of the item is useful to that person.',
    example: 'Item, Ana, Ben\nHouse, 90 div, 80\nPiano, 10, 20',
    count: (rows) => plural(rows, 'item'),
  },
};

export const words = {
  kinds,
  chooseFile: 'Choose a file',
  formats: (kind: ImportKind): string =>
    `${{ slots: 'Excel, CSV or iCalendar', instance: 'Excel, CSV or JSON' }[kind as string] ?? 'Excel, CSV or text'}. You can also drop it here.`,
  paste: 'Or paste from a spreadsheet',
  nothingGiven: 'Choose a file, or paste some text first.',
  tooLarge: (megabytes: number): string => `The file is larger than ${megabytes} MB.`,
  unreadable: 'The file cannot be opened. Choose it again.',
  pasted: 'the pasted text',
  cannotRead: (name: string): string => `Nothing was imported from ${name}`,
  reading: 'Reading…',
  preview: 'Preview',
  back: 'Back',
  next: 'Continue',
  questionTitle: (name: string): string => `A question about ${name}`,
  days: { from: 'First day', until: 'Last day' },
  noAnswer: 'Give an answer to go on.',
  found: (count: string, name: string): string => `${count} in ${name}`,
  unchanged: 'Check that this is what you meant. Nothing has changed yet.',
  timesIn: (timeZone: string): string => `Times are in ${timeZone.replaceAll('_', ' ')}.`,
  wrongLetters: 'The letters look wrong',
  confirm: (count: string): string => `Import ${count}`,
  table: 'What was read',
  more: (rows: number): string => `And ${plural(rows, 'more row')}, which will be imported too.`,
  columns: {
    item: 'Item',
    description: 'Description',
    appraisal: 'Appraisal',
    kind: 'Kind',
    room: 'Room',
    date: 'Date',
    time: 'Time',
    repeats: 'Repeats',
    name: 'Name',
    email: 'Email',
    value: 'Value',
    parts: 'Is part of it useful?',
  },
  money: 'Money',
  weekly: (weeks: number, last: string): string => `${plural(weeks, 'week')}, until ${last}`,
  divisible: 'Yes',
  indivisible: 'All or nothing',
  divisibleMark: 'div',
};
