// Which column of a roster, an address book or a list of heirs is which.
import { columnLetters } from '../choices.ts';
import { hasRepeats, textsIn, variety } from './contents.ts';
import type { Context } from './context.ts';
import { speltShare } from './entitlements.ts';
import { folded, headingKey, isHeading } from './headings.ts';
import { speltPriority } from './priorities.ts';
import { NUMBERS, WORDS, type Proposal } from './proposal.ts';
import type { Term } from './vocabulary.ts';
import { dayHeaded, readWeekdays } from './weekdays.ts';

export const PEOPLE_TERMS: Term[] = [
  'person',
  'group',
  'name',
  'firstName',
  'lastName',
  'email',
  'share',
  'advance',
  'studentNumber',
  'size',
  'sessions',
  'length',
  'firstChoice',
  'timestamp',
];

const UNWANTED =
  /\b(not?|cannot|can.t|avoid|except|clash\w*|current\w*|last|previous|un(avail|suit)\w*|nicht|kein\w*|ausser|bisher\w*|pas|sauf|actuel\w*|indisponib\w*|impossibles?|excepto|evitar|actual)\b|不|避|目前/;

function proposeRequests(proposal: Proposal): void {
  // `Hours` in a class list is no request.
  const isOffice = proposal.headed(['group', 'sessions', 'shortest', 'day', 'firstChoice']).length > 0;
  if (!isOffice && !proposal.has('sessions', 'length', 'shortest', 'longest')) return;
  for (const term of ['sessions', 'shortest', 'longest', 'length'] as const) proposal.take(term, [term]);
  if (!proposal.has('length', 'shortest', 'longest')) {
    proposal.give(
      'length',
      proposal.free().find((column) => /how long/i.test(proposal.heading(column))),
    );
  }
  if (!proposal.has('sessions', 'length', 'shortest', 'longest')) return;
  for (const term of [
    'differentDays',
    'firstChoice',
    'secondChoice',
    'thirdChoice',
    'activity',
    'room',
    'day',
    'end',
  ] as const) {
    proposal.take(term, [term]);
  }
  proposal.take('start', ['start', 'time']);
  const days = proposal.free().filter((column) => dayHeaded(proposal.heading(column)));
  for (const column of days.length > 1 ? days : []) proposal.roles[column] = 'grid';
  if (proposal.has('day', 'start', 'firstChoice', 'grid')) return;
  // A form's own question heads the wishes, so they are known by how they begin: `Mon 18-20`.
  const holdsWishes = (column: number): boolean =>
    textsIn(proposal.rows, column).every((text) => readWeekdays(/^\p{L}{2,}/u.exec(text)?.[0] ?? ''));
  for (const role of ['firstChoice', 'secondChoice', 'thirdChoice'] as const)
    proposal.give(
      role,
      proposal
        .free(['text'])
        .find(
          (column) =>
            !isHeading(proposal.heading(column)) &&
            !UNWANTED.test(folded(proposal.heading(column))) &&
            holdsWishes(column),
        ),
    );
}

/** `Name` beside `Vorname` is the surname, and `Nombre` beside `Apellidos` the first name. */
function proposeNameParts(proposal: Proposal): void {
  const [first, last] = [
    proposal.headed(['firstName'], WORDS).at(0),
    proposal.headed(['lastName'], WORDS).at(0),
  ];
  const [plain] = proposal.named('name');
  const isFull = (part: number | undefined): boolean =>
    textsIn(proposal.rows.slice(0, 1), part).some((text) =>
      textsIn(proposal.rows.slice(0, 1), plain)[0]?.includes(text),
    );
  if ((first === undefined) === (last === undefined) || plain === undefined) {
    proposal.give('firstName', first);
    proposal.give('lastName', last);
  } else if (isFull(first ?? last)) proposal.give('person', plain);
  else {
    proposal.give('firstName', first ?? plain);
    proposal.give('lastName', last ?? plain);
  }
}

function proposeNames(proposal: Proposal, context: Context): void {
  if (proposal.has('person')) return;
  const { rows } = proposal;
  if (proposal.has('firstName', 'lastName')) return proposeNameParts(proposal);
  const hasRequests = proposal.has('sessions', 'length', 'shortest', 'longest', 'size');
  const [group] = proposal.headed(['group'], hasRequests ? undefined : WORDS);
  const own = proposal
    .named('person', 'name', 'firstName', 'lastName')
    .filter((column) => proposal.content(column) !== 'serial');
  // A roster has a group after each student, and a list of clubs a contact after each club.
  const isOfGroups =
    group !== undefined &&
    (hasRequests || own.length === 0 || (group < Math.min(...own) && !hasRepeats(rows, group)));
  if (isOfGroups && proposal.give('person', group)) return;
  const [whole] = proposal
    .named('person', 'name')
    .filter((column) => WORDS.includes(proposal.content(column)));
  const hasBothParts = proposal.named('firstName').length > 0 && proposal.named('lastName').length > 0;
  if (whole !== undefined && hasBothParts) proposal.give('person', whole);
  else proposeNameParts(proposal);
  if (proposal.has('person', 'firstName', 'lastName')) return;
  if (
    proposal.take('person', ['person', 'name'], WORDS) ||
    proposal.give('person', proposal.named('person', 'group', 'name').at(0))
  )
    return;
  const texts = proposal.free(WORDS).filter((column) => !isHeading(proposal.heading(column)));
  const most = Math.max(...texts.map((column) => variety(rows, column)));
  const column =
    texts.find((each) => variety(rows, each) >= 0.8 * most) ??
    (proposal.has('email') ? undefined : proposal.free().at(0));
  if (
    proposal.give('person', column) &&
    column !== undefined &&
    (proposal.header || texts.length > 1) &&
    proposal.roles.length > 1
  )
    context.note('guessedNames', { column: columnLetters(column) });
}

export function proposePeople(proposal: Proposal, context: Context): void {
  proposal.take('email', ['email'], ['email']);
  proposal.give(
    'email',
    proposal
      .free(['email'])
      .find((column) => !isHeading(proposal.heading(column), 'name', 'person', 'group')),
  );
  proposal.give('email', proposal.named('email').at(0));
  proposal.give('studentNumber', proposal.named('studentNumber').at(0));
  proposeRequests(proposal);
  proposal.take('size', ['size'], NUMBERS);
  proposeNames(proposal, context);
  proposal.take('advance', ['advance'], NUMBERS);
  // `Part 1` in a gradebook is no share.
  const shares = proposal
    .headed(['share', 'percent'])
    .filter((column) =>
      textsIn(proposal.rows, column).some(
        (text) => /\p{N}/u.test(text) || speltShare(text) || speltPriority(text),
      ),
    );
  proposal.give(
    'share',
    shares.find((column) => !/\d/.test(headingKey(proposal.heading(column)))),
  );
  const isParts = (column: number): boolean =>
    textsIn(proposal.rows, column).every((text) => /[/%¼-¾⅐-⅞]/.test(text));
  if (!proposal.header) proposal.give('share', proposal.free(NUMBERS).find(isParts));
}
