// People or groups, with their shares and what they ask for.
import { LIMITS } from '../../limits.ts';
import { looseName } from '../../text/names.ts';
import { TIMETABLE_LIMITS } from '../../timetable/limits.ts';
import type { Imported, ImportedPerson } from '../import-types.ts';
import { ROLES } from '../roles.ts';
import { amountReader } from './amounts.ts';
import { EMAIL, cellFault, checkedName, countAt, distinctNames, optionalNameAt, soundText } from './cells.ts';
import { rowEntry, type Context } from './context.ts';
import { entitlementsOf } from './entitlements.ts';
import { quoted, tooMany } from './faults.ts';
import { peopleLines } from './lines.ts';
import { PEOPLE_TERMS, proposePeople } from './people-columns.ts';
import { doubtfulPeople, idlePeople } from './people-rows.ts';
import { byPriority, wordedPriorities } from './priorities.ts';
import { knownHeader, likelyHeader } from './proposal.ts';
import { hasRequests, requestReader } from './requests.ts';
import { respelt, textAt, type Row } from './sheet.ts';
import type { Columns, Table, TableReader } from './table.ts';

type Entry = ImportedPerson & { row: Row };

const IN_BRACKETS = /<([^\s<>@]{1,64}@[^\s<>@]{1,189})>[,;]?$/;
const ROUGH_SIZE =
  /^(?:about|around|approx\.?|up to|ca\.?|etwa|environ|unos|约|~)? ?(?:(\d+) ?[-–] ?)?(\d+) ?(?:people|members|personen|personnes|personas|人)?$/i;
const MOST_ROWS = Math.max(LIMITS.students, TIMETABLE_LIMITS.groups * TIMETABLE_LIMITS.activities);

function writtenName(row: Row, { person, firstName, lastName }: Columns): string {
  if (person !== undefined) return soundText(row, person);
  const [first, last] = [soundText(row, firstName), soundText(row, lastName)];
  return /^\p{Script=Han}+$/u.test(first + last) ? last + first : `${first} ${last}`.trim();
}

function addressesAt(row: Row, column: number | undefined): string[] {
  const text = soundText(row, column).slice(0, 4 * LIMITS.emailLength);
  const addresses = text
    .split(/[\s;,<>]+/)
    .filter((part) => part.includes('@'))
    .map((part) => part.replace(/^mailto:/i, ''));
  const [first = ''] = addresses;
  if (text !== '' && (first.length > LIMITS.emailLength || !EMAIL.test(first)))
    throw cellFault(row, column, 'notEmail');
  return addresses;
}

/** A room must hold the 15 of `10-15`. */
function sizeAt(row: Row, column: number | undefined, context: Context): number | undefined {
  const [, least, most] = ROUGH_SIZE.exec(textAt(row, column)) ?? [];
  if (least) context.noteEntry('largestSize', rowEntry(row));
  return countAt(
    respelt(row, column, (text) => most ?? text),
    column,
    TIMETABLE_LIMITS.size,
  );
}

function personAt(row: Row, columns: Columns, context: Context): ImportedPerson {
  const written = writtenName(row, columns);
  const [bracketed = '', inBrackets] = IN_BRACKETS.exec(written.slice(-2 * LIMITS.emailLength)) ?? [];
  const [email = inBrackets, another] = context.cell(() => addressesAt(row, columns.email)) ?? [];
  const column = columns.person ?? columns.firstName ?? columns.lastName;
  const name = checkedName(
    written.slice(0, written.length - bracketed.length) || (email ?? ''),
    row,
    column,
    'other',
  );
  if (another) context.noteEntry('firstAddress', quoted(name));
  return {
    name,
    email,
    studentNumber: context.cell(() => optionalNameAt(row, columns.studentNumber)),
    size: context.cell(() => sizeAt(row, columns.size, context)),
  };
}

/** In a sheet of requests, the rows of one name are the activities of one group. */
function joinedGroups(entries: Entry[], { columns }: Table, context: Context): Entry[] {
  const groups = new Map<string, Entry>();
  for (const entry of entries) {
    const group = groups.get(looseName(entry.name));
    if (!group) {
      groups.set(looseName(entry.name), entry);
      continue;
    }
    const requests = [...(group.requests ?? []), ...(entry.requests ?? [])];
    if (requests.length > TIMETABLE_LIMITS.activities) {
      context.flag(
        'rowLeftOut',
        cellFault(entry.row, columns.person, 'manyActivities', { most: TIMETABLE_LIMITS.activities }),
      );
      continue;
    }
    if (columns.activity === undefined) context.noteEntry('severalRequests', quoted(group.name));
    group.requests = requests;
    group.email ??= entry.email;
    if (textAt(group.row, columns.share) === '') group.row = entry.row;
  }
  return [...groups.values()];
}

function readPeople(table: Table, context: Context): Imported['people'] {
  const { columns, rows } = table;
  if (rows.length > MOST_ROWS) throw tooMany(LIMITS.students, 'names');
  const amountAt = amountReader(table, [columns.advance], context);
  const requestAt = requestReader(table, context);
  const all = context.each(rows, (row): Entry => {
    const person = personAt(row, columns, context);
    const request = context.attempt('requestLeftOut', () => requestAt(row, person));
    const advance = context.cell(() => amountAt(row, columns.advance).value);
    return { ...person, advance, requests: request && [request], row };
  });
  const entries = hasRequests(columns) ? joinedGroups(all, table, context) : all;
  if (entries.length > LIMITS.students) throw tooMany(LIMITS.students, 'names');
  const names = distinctNames(entries, context);
  const groups = { ...table, rows: entries.map(({ row }) => row) };
  const worded = wordedPriorities(groups, context);
  const shares = (worded ?? groups.rows).map((row, at) => ({ name: names[at], row, column: columns.share }));
  const weights = entitlementsOf(shares, context);
  const entitlements = worded ? weights : byPriority(weights, groups, context);
  return {
    people: entries.map(({ row: _row, ...person }, at) => ({
      ...person,
      name: names[at],
      entitlement: entitlements?.[at],
    })),
  };
}

export const peopleReader: TableReader<Imported['people']> = {
  roles: ROLES.people,
  knownHeader: (rows) => knownHeader(rows, PEOPLE_TERMS),
  otherHeader: likelyHeader,
  propose: proposePeople,
  allowsBareNames: () => true,
  idleRows: idlePeople,
  doubtfulRows: doubtfulPeople,
  splitLines: peopleLines,
  read: readPeople,
};
