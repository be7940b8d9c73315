// What is typed into a box is read in the page, by the reader that reads files on the server.
import { LIMITS } from '../limits.ts';
import { oneLine } from '../text/names.ts';
import { decimalMarkIn } from '../text/typed-numbers.ts';
import type { Imported, ImportedPerson, ImportOptions } from './import-types.ts';
import { Context } from './read/context.ts';
import { Ambiguity, BadFile, placed, quoted } from './read/faults.ts';
import { itemsReader } from './read/items.ts';
import { nameAndAddress, withoutBullet } from './read/lines.ts';
import { peopleReader } from './read/people.ts';
import { firstText } from './read/sheet.ts';
import { readSheet, type TableReader } from './read/table.ts';
import { textSheet } from './read/text-sheet.ts';
import { say, spoken } from './sayings.ts';

type TypedKind = 'items' | 'people';

/** With a sentence for each thing that was guessed or left out. */
export type TypedList<Kind extends TypedKind> = Imported[Kind] & { notes: string[] };

const READERS: { [Kind in TypedKind]: TableReader<Imported[Kind]> } = {
  items: itemsReader,
  people: peopleReader,
};

/**
 * A line that cannot be read is thrown, in words for the screen: it is there to be mended. The reader's
 * locale settles `1,200` where nothing else does.
 */
export function readTypedList<Kind extends TypedKind>(kind: Kind, text: string): TypedList<Kind> {
  function read(answers: Partial<ImportOptions>): TypedList<Kind> {
    const context = new Context({
      timeZone: 'UTC',
      preview: 'true',
      unreadable: 'refuse',
      guesses: 'take',
      ...answers,
    });
    try {
      const sheet = textSheet(text.replace(/\r\n?/g, '\n').replaceAll('\0', ''), READERS[kind]);
      const list: Imported[Kind] =
        sheet.rows.length > 0
          ? readSheet(sheet, READERS[kind], context)
          : ({ [kind]: [] } as unknown as Imported[Kind]);
      const header = context.mapping?.header;
      // There is no sheet on the page to show it.
      if (header)
        context.note('guessedHeader', { row: String(header.number), cell: quoted(firstText(header)) });
      return { ...list, notes: context.remarks.map((remark) => spoken(remark.text)) };
    } catch (error) {
      if (error instanceof BadFile) throw new Error(spoken(error.saying), { cause: error });
      if (!(error instanceof Ambiguity)) throw error;
      if (error.question.key === 'decimal')
        return read({ decimal: decimalMarkIn() === '.' ? 'point' : 'comma' });
      throw new Error(spoken(say('useImport', { question: error.question.text })), { cause: error });
    }
  }
  return read({});
}

export function readTypedPerson(line: string, index: number): ImportedPerson {
  const [written, email] = nameAndAddress(withoutBullet(line.trim()));
  const name = oneLine(written) || email;
  if (name.length <= LIMITS.nameLength) return { name, email: email || undefined };
  throw new Error(spoken(placed({ row: index + 1 }, say('longName', { most: LIMITS.nameLength }))));
}
