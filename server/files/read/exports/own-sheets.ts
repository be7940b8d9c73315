// Evenhand's own sheets, known by their headings in any language.
import { headingKey } from '../../../../shared/files/read/headings.ts';
import { textAt, type Sheet } from '../../../../shared/files/read/sheet.ts';
import { LANGUAGES, type Language } from '../../../../shared/language/languages.ts';
import { words as classWords } from '../../../../shared/words/class-sheets.ts';
import { words as recordWords } from '../../../../shared/words/record.ts';
import { words as venueWords } from '../../../../shared/words/venue-export.ts';
import { inLanguage } from '../../../language/catalogues.ts';

export type OwnKind = keyof ReturnType<typeof layoutsIn>;

export interface OwnSheet extends Sheet {
  kind: OwnKind;
  /** By the key that a heading has in its catalogue. */
  columns: Partial<Record<string, number>>;
}

type Layout = [headings: Record<string, string>, ...telling: string[]];

const MOST_GAPS = 100;

function layoutsIn(
  language: Language,
): Record<
  | 'agreement'
  | 'heirs'
  | 'people'
  | 'invitations'
  | 'timetable'
  | 'slots'
  | 'groups'
  | 'students'
  | 'moves'
  | 'participation',
  Layout
> {
  const { columns: record, invitations } = inLanguage(recordWords, language);
  const { columns: venue } = inLanguage(venueWords, language);
  const ofClass = inLanguage(classWords, language);
  const { held: ownHeld, ...ofStudent } = ofClass.privateColumns;
  return {
    agreement: [record, 'item', 'holder', 'percent', 'status'],
    heirs: [record, 'name', 'share', 'due'],
    people: [record, 'name', 'accepted'],
    invitations: [{ name: record.name, email: invitations.email, link: invitations.link }, 'name', 'link'],
    timetable: [venue, 'room', 'minutes', 'holder', 'timeZone', 'status'],
    slots: [{ ...venue, description: record.description }, 'room', 'minutes', 'units', 'parts', 'timeZone'],
    groups: [venue, 'group', 'sessionsGiven'],
    students: [
      {
        ...ofClass.publicColumns,
        ...ofStudent,
        ownHeld,
        ...ofClass.activityColumns,
        ...ofClass.tableColumns,
        items: ofClass.itemsColumn,
      },
      'student',
      'received',
    ],
    moves: [ofClass.moveColumns, 'move', 'secondPile'],
    participation: [ofClass.participationColumns, 'name', 'roundsInClass'],
  };
}

/** A sheet to which somebody has added a column is read like any other table. */
function ownSheet(sheet: Sheet): OwnSheet | undefined {
  const [header] = sheet.rows;
  const written = header.cells.map((_, column) => headingKey(textAt(header, column)));
  for (const [kind, [headings, ...telling]] of LANGUAGES.flatMap((each) => Object.entries(layoutsIn(each)))) {
    const found = Object.entries(headings)
      .map(([key, heading]): [string, number] => [key, written.indexOf(headingKey(heading))])
      .filter(([, column]) => column >= 0);
    const columns = Object.fromEntries(found);
    const isWhole = new Set(Object.values(columns)).size === written.length;
    if (isWhole && telling.every((key) => key in columns))
      return { ...sheet, kind: kind as OwnKind, columns };
  }
  return undefined;
}

/** A full CSV file has several tables, each after an empty row. Empty unless the sheet begins with one of them. */
export function ownSheetsIn(sheet: Sheet): OwnSheet[] {
  const { rows } = sheet;
  const first = ownSheet(sheet);
  if (!first) return [];
  const starts = [...rows.keys()]
    .filter((at) => at > 0 && rows[at].number > rows[at - 1].number + 1)
    .slice(0, MOST_GAPS)
    .filter((at) => (ownSheet({ ...sheet, rows: [rows[at]] }) ?? first).kind !== first.kind);
  return [0, ...starts].flatMap(
    (start, at) => ownSheet({ ...sheet, rows: rows.slice(start, starts[at]) }) ?? [],
  );
}

/** What an export writes in place of a name, in every language. */
export function marksOf(
  pick: (record: typeof recordWords, venue: typeof venueWords) => string[],
): Set<string> {
  return new Set(
    LANGUAGES.flatMap((each) => pick(inLanguage(recordWords, each), inLanguage(venueWords, each))),
  );
}
