// Rows of a list of people that add nobody: staff in a class list, and those who are in it twice.
import { looseName } from '../../text/names.ts';
import type { LeftOutReason } from '../import-types.ts';
import { folded } from './headings.ts';
import type { Proposal } from './proposal.ts';
import type { Suspicion } from './row-doubts.ts';
import { firstText, textAt, type Row } from './sheet.ts';

/** The rows that Canvas adds to a gradebook. */
const NOT_A_PERSON =
  /^(points possible|student, test|test student|mogliche punkte|points possibles|puntos posibles)$/;
const STUDENT = /^(student|learner|teilnehmer|studierende|etudiant|estudiante|alumn|学生)/;
const STAFF =
  /^((non-editing )?teacher|instructor|lecturer|ta|teaching assistant|tutor|designer|observer|manager|trainer|dozent|lehrende|enseignant|profesor|教师|助教)(?![a-z]{4})/;
const WITHDRAWN = /^(withdrawn|dropped|abgemeldet|exmatrikuliert|desinscrite?|baja|已?退[课学])$/;

function keysOf(proposal: Proposal, roles: Parameters<Proposal['column']>[0][]): (row: Row) => string {
  const columns = roles.map((role) => proposal.column(role));
  return (row) => looseName(columns.map((column) => textAt(row, column)).join(' '));
}

/** Rows whose key an earlier one of these rows has. */
function repeats(rows: readonly Row[], keyOf: (row: Row) => string): Row[] {
  const seen = new Set(['']);
  return rows.filter((row) => keyOf(row) !== '' && seen.size === seen.add(keyOf(row)).size);
}

function isOfRequests(proposal: Proposal): boolean {
  return proposal.has('sessions', 'length', 'shortest', 'longest');
}

/** The rows that repeat a name, with the same address or number or with none. */
function namedTwice(proposal: Proposal, isIdentified: boolean): Row[] {
  if (isOfRequests(proposal)) return [];
  const idOf = keysOf(proposal, ['email', 'studentNumber']);
  const rows = proposal.rows.filter((row) => (idOf(row) !== '') === isIdentified);
  return repeats(rows, keysOf(proposal, ['person', 'firstName', 'lastName', 'email', 'studentNumber']));
}

/** A group that filled in a form twice may have changed its mind, or may have two activities. */
function earlierAnswers(proposal: Proposal): Row[] {
  if (!isOfRequests(proposal) || proposal.named('timestamp').length === 0) return [];
  return repeats(proposal.rows.toReversed(), keysOf(proposal, ['person', 'activity'])).toReversed();
}

export function* idlePeople(proposal: Proposal): Generator<[Row, LeftOutReason]> {
  const [role] = proposal.named('role');
  const [status] = proposal.named('status');
  const roleOf = (row: Row): string => folded(textAt(row, role));
  const isClass = proposal.rows.some((row) => STUDENT.test(roleOf(row)));
  for (const row of proposal.rows) {
    if (NOT_A_PERSON.test(folded(firstText(row)))) yield [row, 'notPerson'];
    else if (isClass && STAFF.test(roleOf(row))) yield [row, 'staff'];
    else if (WITHDRAWN.test(folded(textAt(row, status)))) yield [row, 'gone'];
  }
  for (const row of namedTwice(proposal, true)) yield [row, 'twice'];
  for (const row of earlierAnswers(proposal)) yield [row, 'replaced'];
}

export function* doubtfulPeople(proposal: Proposal): Generator<[Row, Suspicion]> {
  for (const row of namedTwice(proposal, false)) yield [row, 'twice'];
  // One heir may have two rows, each with a part of their share.
  if (proposal.has('share', 'advance')) for (const row of namedTwice(proposal, true)) yield [row, 'twice'];
  for (const row of earlierAnswers(proposal)) yield [row, 'replaced'];
}
