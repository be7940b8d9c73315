// The one reader behind every import.
import { instanceSchema } from '../../shared/division/schemas.ts';
import type {
  ImportKind,
  ImportOptions,
  ImportReply,
  Imported,
  Reading,
} from '../../shared/files/import-types.ts';
import { FILE_LIMITS } from '../../shared/files/limits.ts';
import { Context } from '../../shared/files/read/context.ts';
import { Ambiguity, BadFile, spokenQuestion, tooLarge, tooMany } from '../../shared/files/read/faults.ts';
import { itemsReader } from '../../shared/files/read/items.ts';
import { peopleReader } from '../../shared/files/read/people.ts';
import type { TableReader } from '../../shared/files/read/table.ts';
import { shownSheet } from '../../shared/files/read/shown-sheet.ts';
import { say, spoken } from '../../shared/files/sayings.ts';
import { readCalendar } from './read/calendar/calendar.ts';
import { recordedItems, recordedPeople, recordedSlots, recordedValues } from './read/exports/record.ts';
import {
  OWN_ITEMS,
  OWN_PEOPLE,
  OWN_SLOTS,
  OWN_VALUES,
  type OwnReaders,
} from './read/exports/sheet-readers.ts';
import { readInstances } from './read/instances.ts';
import { readTable } from './read/reader.ts';
import { slotsReader } from './read/slots/slot-table.ts';
import { openSource, type Source } from './read/source.ts';
import { valuesReader } from './read/values/values.ts';

type Readers = {
  [Kind in ImportKind]: (source: Source, context: Context) => Imported[Kind] | Promise<Imported[Kind]>;
};

function tableOrRecord<Read>(
  reader: TableReader<Read>,
  own: OwnReaders<Read>,
  fromRecord: (text: string, context: Context) => Read,
): (source: Source, context: Context) => Read {
  return (source, context) =>
    source.format === 'json' ? fromRecord(source.text, context) : readTable(source, reader, own, context);
}

export const READERS: Readers = {
  items: tableOrRecord(itemsReader, OWN_ITEMS, recordedItems),
  people: tableOrRecord(peopleReader, OWN_PEOPLE, recordedPeople),
  values: tableOrRecord(valuesReader, OWN_VALUES, recordedValues),
  slots: (source, context) =>
    source.format === 'calendar'
      ? readCalendar(source.text, context)
      : tableOrRecord(slotsReader, OWN_SLOTS, recordedSlots)(source, context),
  instance: async (source, context) => {
    const [{ instance }, ...more] = await readInstances(source, context);
    if (more.length > 0) throw new BadFile(say('severalInstances', { count: more.length + 1 }));
    return { instance: instanceSchema.parse(instance) };
  },
};

/** `JSON.parse` cannot be stopped, so running out of memory in it can end the process and not just the thread. */
function checkEntries(json: string): void {
  if (json.replace(/[^{[]+/g, '').length > FILE_LIMITS.jsonEntries)
    throw tooMany(FILE_LIMITS.jsonEntries, 'entries');
}

/** The reply in English, and for a preview the same again as keys, with the sheet. */
export async function readFile<Kind extends ImportKind>(
  kind: Kind,
  bytes: Uint8Array,
  options: ImportOptions,
): Promise<ImportReply<Kind>> {
  const unreadable =
    options.unreadable ?? (kind === 'instance' && options.preview !== 'true' ? 'refuse' : 'flag');
  const context = new Context({ ...options, unreadable });
  const shown = (more?: Pick<Reading, 'question' | 'fault'>): { reading?: Reading } =>
    context.isPreview ? { reading: { remarks: context.remarks, sheet: shownSheet(context), ...more } } : {};
  try {
    if (bytes.length > FILE_LIMITS.bytes) throw tooLarge(FILE_LIMITS.bytes);
    const source = await openSource(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), context);
    if (source.format === 'json') checkEntries(source.text);
    const read: Imported[Kind] = await READERS[kind](source, context);
    const { remarks } = context;
    const encoding = remarks.find(({ question }) => question?.key === 'encoding')?.question;
    const open = remarks.flatMap(({ question, isOpen }) => (question && isOpen ? [question] : []));
    const told = {
      notes: remarks.map(({ text }) => spoken(text)),
      encodingQuestion: encoding && spokenQuestion(encoding),
      questions: open.length > 0 ? open.map(spokenQuestion) : undefined,
    };
    return Object.assign({ status: 'read' as const, ...told, ...shown() }, read);
  } catch (error) {
    if (error instanceof Ambiguity)
      return {
        status: 'question',
        question: spokenQuestion(error.question),
        ...shown({ question: error.question }),
      };
    if (error instanceof BadFile)
      return { status: 'fault', fault: error.fault, ...shown({ fault: error.saying }) };
    throw error;
  }
}
