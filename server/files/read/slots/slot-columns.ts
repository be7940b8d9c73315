// Which column of a timetable is which.
import type { LeftOutReason } from '../../../../shared/files/import-types.ts';
import { isFlag, isYes } from '../../../../shared/files/read/cells.ts';
import { textsIn } from '../../../../shared/files/read/contents.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { folded, headingScore, isHeading } from '../../../../shared/files/read/headings.ts';
import { NUMBERS, knownHeader, type Proposal } from '../../../../shared/files/read/proposal.ts';
import { TOP_ROWS, textAt, type Row } from '../../../../shared/files/read/sheet.ts';
import type { Term } from '../../../../shared/files/read/vocabulary.ts';
import { looseName } from '../../../../shared/text/names.ts';
import { HALL, axisOf, coordinatesOf, cornerOf, gridHeader, type Axis } from './grid-headings.ts';
import { availabilityOf } from './grid.ts';

const SLOT_TERMS: Term[] = [
  'room',
  'building',
  'date',
  'day',
  'start',
  'end',
  'time',
  'endDate',
  'length',
  'repeats',
  'weeks',
  'week',
  'until',
  'except',
  'timeZone',
  'item',
  'name',
  'title',
  'description',
];
const CANCELLED = /^(cancell?ed|abgesagt|storniert|entfallt|annulee?|cancelad[oa]|anulad[oa]|已?取消)/;

/** Outlook keeps a cancelled meeting, and puts the word before its title. */
export function isCancelledTitle(title: string): boolean {
  return /^[^ :：]+ ?[:：]/.test(title) && CANCELLED.test(folded(title));
}

/** `Booked` under any heading, or `no` under `Available`. */
export function isTaken(status: string, heading: string): boolean {
  return availabilityOf(status) === 'taken' && (!isFlag(status) || isHeading(heading, 'available'));
}

export function slotHeader(rows: readonly Row[]): Row | undefined {
  const known = knownHeader(rows, SLOT_TERMS, 2);
  const grid = gridHeader(known ? rows.slice(0, rows.indexOf(known)) : rows);
  if (grid && grid.cells.length >= (known?.cells.length ?? 0)) return grid;
  return known ?? knownHeader(rows, ['time', 'day', 'date', 'start']);
}

function mostly(proposal: Proposal, column: number, holds: (text: string) => unknown): boolean {
  const texts = textsIn(proposal.rows.slice(0, TOP_ROWS), column);
  return texts.filter(holds).length > texts.length / 2;
}

function hasGaps(proposal: Proposal, column: number): boolean {
  return textsIn(proposal.rows, column).length < proposal.rows.length;
}

function proposeByContents(proposal: Proposal): void {
  const holding = (axis: Axis): number | undefined =>
    proposal
      .free()
      .find(
        (column) =>
          !isHeading(proposal.heading(column)) &&
          axisOf(proposal.heading(column)) === 'room' &&
          mostly(proposal, column, (text) => axisOf(text) === axis),
      );
  if (!proposal.has('date', 'day')) {
    proposal.give('date', holding('date'));
    proposal.give('day', holding('day'));
  }
  if (proposal.give('start', holding('start')) && !proposal.has('length'))
    proposal.give('end', holding('start'));
}

/** Headings that are days or times, or else rooms above cells that say free or booked. */
function gridColumns(proposal: Proposal): number[] {
  const headed = proposal.free().filter((column) => proposal.heading(column) !== '');
  const lacks = (axis: Axis): boolean =>
    axis === 'start' ? !proposal.has('start') : axis !== 'room' && !proposal.has('day', 'date');
  const timed = headed.filter((column) => lacks(axisOf(proposal.heading(column))));
  if (timed.length > 0 || proposal.has('room')) return timed;
  const marks = (column: number): boolean =>
    textsIn(proposal.rows, column).some((text) => availabilityOf(text) !== undefined);
  const others = headed.filter(
    (column) =>
      !isHeading(proposal.heading(column), 'status', 'allDay', 'description', 'title', 'aside', 'holder'),
  );
  const isSparse = others.length > 1 && others.every((column) => hasGaps(proposal, column));
  return others.some(marks) || isSparse ? others : [];
}

function proposeRooms(proposal: Proposal): void {
  // `Hall` heads a column of rooms, unless it is the room and its cells say when it is free.
  const namesRooms = (column: number): boolean =>
    !mostly(proposal, column, (text) => !/^\d+$/.test(text) && availabilityOf(text));
  const hasTicks = (column: number): boolean =>
    textsIn(proposal.rows, column).some((text) => availabilityOf(text) === 'free' && !/^\d+$/.test(text));
  const hasNeighbour = proposal
    .free(['text'])
    .some((column) => !isHeading(proposal.heading(column)) && hasGaps(proposal, column));
  const isRoom = (column: number): boolean =>
    hasNeighbour && hasGaps(proposal, column) && HALL.test(proposal.heading(column));
  const candidates = proposal
    .headed(['room'])
    .filter((column) => !isRoom(column))
    .filter((column) => !headingScore(proposal.heading(column), ['capacity', 'size']));
  proposal.give(
    'room',
    candidates.find(
      (column) => namesRooms(column) && !hasTicks(column) && proposal.content(column) !== 'blank',
    ),
  );
  const room = proposal.column('room');
  const [building] = proposal.headed(['building']);
  const count = (...columns: (number | undefined)[]): number =>
    new Set(
      proposal.rows
        .filter((row) => textAt(row, room) !== '' && textAt(row, building) !== '')
        .map((row) => columns.map((column) => looseName(textAt(row, column))).join('\n')),
    ).size;
  // A building is part of a room's name only where rooms could not be told apart without it.
  if (room === undefined) proposal.give('room', proposal.named('building').find(namesRooms));
  else if (count(room, building) > count(room)) proposal.give('building', building);
}

/** Such headings would otherwise pass for those of a plain list, since they hold words like `Hall`. */
function proposeCrossedHeadings(proposal: Proposal): void {
  // Beside a column of times, `Mon 01-02` is no span of hours.
  const hasTimes = proposal.named('start', 'time').length > 0;
  for (const column of proposal.free()) {
    const axes = coordinatesOf(proposal.heading(column)).map(({ axis }) => axis);
    if (axes.length > 1 && !(hasTimes && axes.includes('start'))) proposal.roles[column] = 'grid';
  }
  const corner = cornerOf(proposal.header);
  if (!corner || !proposal.free().includes(0)) return;
  const axes = ['start', 'day', 'date', 'room'] as const;
  const role = axes.find(
    (axis) => axis !== corner.axis && mostly(proposal, 0, (text) => axisOf(text) === axis),
  );
  if (role) proposal.give(role, 0);
}

export function proposeSlots(proposal: Proposal): void {
  proposeCrossedHeadings(proposal);
  const exact = [
    'until',
    'endDate',
    'except',
    'timeZone',
    'allDay',
    'repeats',
    'day',
    'units',
    'roomNotes',
    'parts',
  ] as const;
  for (const term of exact) proposal.give(term, proposal.named(term).at(0));
  proposal.give('weeks', proposal.named('weeks', 'week').at(0));
  proposal.give('date', proposal.named('date').at(0));
  // French Outlook has two columns called `Début`, and two called `Fin`.
  for (const [term, role] of [
    ['start', 'date'],
    ['end', 'endDate'],
  ] as const) {
    const twins = proposal.named(term);
    const holdsDates = (column: number): boolean =>
      mostly(proposal, column, (text) => axisOf(text) === 'date');
    if (twins.length === 2) proposal.give(role, twins.find(holdsDates));
  }
  proposal.take('start', ['start', 'time']);
  proposal.take('end', ['end']);
  proposal.give('date', proposal.headed(['date'], ['date']).at(0));
  proposal.give('length', proposal.named('length').at(0));
  proposal.take('capacity', ['capacity'], NUMBERS);
  proposal.give('item', proposal.named('item', 'name', 'title').at(0));
  proposal.give('description', proposal.named('description').at(0));
  const rulesOut = (column: number): boolean =>
    CANCELLED.test(folded(proposal.heading(column))) ||
    textsIn(proposal.rows, column).some(
      (text) => CANCELLED.test(folded(text)) || isTaken(text, proposal.heading(column)),
    );
  proposal.give('status', [...proposal.headed(['status']), ...proposal.named('available')].find(rulesOut));
  if (proposal.give('holder', proposal.named('holder').at(0)) || proposal.has('holder')) {
    proposal.give('activity', proposal.named('activity').at(0));
    proposal.give('fixed', proposal.named('fixed').at(0));
  }
  proposeRooms(proposal);
  proposeByContents(proposal);
  for (const column of gridColumns(proposal)) proposal.roles[column] = 'grid';
  const isRoomless =
    !proposal.has('room') &&
    !proposal.roles.some(
      (role, column) =>
        role === 'grid' && coordinatesOf(proposal.heading(column)).some(({ axis }) => axis === 'room'),
    );
  const isUnheaded = (column: number): boolean =>
    proposal.heading(column) === '' && column < (proposal.column('grid') ?? Infinity);
  if (isRoomless) proposal.give('room', proposal.free(['text']).find(isUnheaded));
}

export function* rowsWithoutSlots(proposal: Proposal, { options }: Context): Generator<[Row, LeftOutReason]> {
  const [status, allDay, start] = [
    proposal.column('status'),
    proposal.column('allDay'),
    proposal.column('start'),
  ];
  const isTicked = CANCELLED.test(folded(proposal.heading(status)));
  const corner = proposal.roles.includes('grid') ? cornerOf(proposal.header) : undefined;
  const beginsGrid = (row: Row): boolean =>
    corner !== undefined && axisOf(textAt(row, 0)) === corner.axis && textAt(row, 1) === proposal.heading(1);
  for (const row of proposal.rows) {
    const text = textAt(row, status);
    // A booking whose holder is named stays, to be fixed in advance.
    const isHeld = options.bookings !== 'none' && textAt(row, proposal.column('holder')) !== '';
    const title = textAt(row, proposal.column('item'));
    if (beginsGrid(row)) yield [row, 'section'];
    else if (CANCELLED.test(folded(text)) || (isTicked && isYes(text)) || isCancelledTitle(title))
      yield [row, 'cancelled'];
    else if (isTaken(text, proposal.heading(status)) && !isHeld) yield [row, 'booked'];
    else if (isYes(textAt(row, allDay)) || isHeading(textAt(row, start), 'allDay')) yield [row, 'allDay'];
  }
}
