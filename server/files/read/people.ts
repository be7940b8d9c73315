import type { Imported, ImportedPerson } from '../../../shared/files/import-types.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { cellFault, checkedName, repeatGuard, soundText } from './cells.ts';
import { tooMany } from './faults.ts';
import { EMAIL, plainList } from './plain-list.ts';
import type { TableReader } from './reader.ts';
import type { Row } from './sheet.ts';
import { findHeader, tableUnder, type Columns, type Layout, type Table } from './table.ts';

type Field = 'name' | 'firstName' | 'lastName' | 'email';

const LAYOUT: Layout<Field> = {
  name: ['person', 'name'],
  firstName: ['firstName'],
  lastName: ['lastName'],
  email: ['email'],
};

function personOf(row: Row, columns: Columns<Field>): ImportedPerson {
  const { name, firstName, lastName } = columns;
  const parts = name === undefined ? [firstName, lastName] : [name];
  const written = parts.map((column) => soundText(row, column)).join(' ');
  // As a mail program copies it: `Chess Club <chess@example.org>`.
  const [address = '', inBrackets] = /<([^\s<>@]{1,64}@[^\s<>@]{1,189})>[,;]?$/.exec(written) ?? [];
  const email = soundText(row, columns.email).replace(/^mailto:/i, '') || inBrackets;
  if (columns.email !== undefined && email && (email.length > LIMITS.emailLength || !EMAIL.test(email))) {
    throw cellFault(row, columns.email, 'is not an email address');
  }
  const bare = written.slice(0, written.length - address.length);
  return { name: checkedName(bare, row, name ?? firstName ?? lastName ?? 0, 'name'), email };
}

export const peopleReader: TableReader<Imported['people']> = {
  header: (rows) =>
    findHeader(
      rows,
      LAYOUT,
      ({ name, firstName, lastName }) => (name ?? firstName ?? lastName) !== undefined,
    ),
  read: (sheet, header, context) => {
    const { columns, rows }: Table<Field> = header
      ? tableUnder(sheet.rows, header, LAYOUT, context)
      : plainList(sheet, { email: 'email' }, context);
    if (rows.length > LIMITS.people) throw tooMany(LIMITS.people, 'names');
    const once = repeatGuard();
    const people = rows.map((row) => {
      const person = personOf(row, columns);
      once(person.name, row, columns.name ?? columns.firstName ?? 0);
      return person;
    });
    return { people };
  },
};
