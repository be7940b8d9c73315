import { LIMITS } from '../../shared/limits.ts';
import { dateText, dayText } from '../../shared/schedule/names.ts';
import type { PatternFault } from '../../shared/schedule/pattern.ts';
import { formatList, formatNumber, plural } from '../ui/format.ts';

const slots = (count: number): string => plural(count, 'slot');

function tooMany(count: number): string {
  return `That makes ${slots(count)}, and a session holds at most ${formatNumber(LIMITS.goods)}.`;
}

export const weekWords = {
  noRoom: 'Slots',
  week: (monday: number | undefined): string =>
    monday === undefined ? 'Every week' : `Week of ${dateText(monday)}`,
  dates: (first: number, last: number): string =>
    first === last ? dateText(first) : `${dayText(first)} to ${dateText(last)}`,
  except: (mondays: number[]): string =>
    mondays.length > 4
      ? `with ${plural(mondays.length, 'week')} off`
      : `except the ${mondays.length > 1 ? 'weeks' : 'week'} of ${formatList(mondays.map(dayText))}`,
  zone: (timeZone: string): string => `${timeZone.replaceAll('_', ' ')} time`,
  slots,
};

const PATTERN_FAULTS = {
  'no-rooms': 'Name at least one room.',
  'no-dates': 'Give the first and the last day.',
  'no-hours': 'Give the times at which the slots start and end.',
  'dates-reversed': 'The last day is before the first.',
  'too-long': `Slots can repeat for at most ${LIMITS.weeks} weeks.`,
  'no-days': 'None of the chosen days falls between those dates.',
  'no-fit': 'No slot of that length fits between those times.',
};

export const editorWords = {
  timeZone: 'Time zone',
  timeZoneHint: 'Slots keep their clock times all year.',
  cuts: 'Cut shared slots',
  cutsHint: 'A finer cut is made only where fairness needs it.',
  cutEvery: (minutes: number): string =>
    ({ 1: 'At any minute', 15: 'On quarter hours', 30: 'On half hours', 60: 'On whole hours' })[minutes] ??
    `Every ${minutes} minutes`,
  ownCuts: 'As each slot says',
  empty: 'No slots yet. Make them from a pattern, or bring a spreadsheet or a calendar file.',
  fromPattern: 'Add from a pattern',
  import: 'Import slots',
  addOne: 'Add one slot',
  summary: (count: number, rooms: number): string => `${slots(count)} in ${plural(rooms, 'room')}`,
  removeAll: 'Remove all',
  removeRoom: (room: string): string => `Remove ${room}`,
  removeQuestion: (count: number): string => `Remove ${slots(count)}?`,
  remove: 'Remove',
  change: (name: string): string => `Change ${name}`,
  notImported: 'The file was not added',
  replace: 'Replace all slots with the file',
  tooMany,
  longRoom: `A room’s name may have at most ${LIMITS.nameLength} characters.`,

  patternTitle: 'Slots from a pattern',
  rooms: 'Rooms',
  roomsHint: 'One on each line.',
  roomsExample: 'Main Hall\nStudio',
  days: 'Days',
  opens: 'From',
  closes: 'Until',
  slotMinutes: 'Minutes in a slot',
  breakMinutes: 'Minutes between',
  firstDay: 'First day',
  lastDay: 'Last day',
  weekly: 'Repeat weekly',
  weeklyHint: (weekly: boolean): string =>
    weekly ? 'Whoever gets a slot has it every week of the term.' : 'Each date is shared out by itself.',
  weeksOff: 'Weeks off',
  weeksOffHint: 'Choose any weeks with no slots, by their Monday.',
  add: (count: number): string => (count > 0 ? `Add ${slots(count)}` : 'Add slots'),
  dailyTimes: (times: string[]): string => `Each day: ${formatList(times, 12)}.`,
  patternFault: (fault: PatternFault): string =>
    fault.kind === 'too-many' ? tooMany(fault.count) : PATTERN_FAULTS[fault.kind],

  changeTitle: 'Change a slot',
  room: 'Room',
  date: 'Date',
  saveSlot: 'Save the slot',
  noLength: 'The slot must end at another time than it starts.',
};

export const paintWords = {
  parts: 'Is part of a slot any use to you?',
  whole: 'All or nothing',
  wholeHint: 'We need a slot from start to end, as for a lecture.',
  divisible: 'Part of it is useful',
  divisibleHint: 'Half a slot is better than none, as for a rehearsal.',
  brush: 'How much do you want it?',
  erase: 'Not wanted',
  level: (amount: number): string => `Paint ${formatNumber(amount)}`,
  options: 'Slot options',
  undo: 'Undo',
  clear: 'Clear all',
  howToDrag: 'Choose a number, then click or drag over the slots that you want.',
  howToTap: 'Choose a number, then tap the slots that you want.',
  scale: 'A 4 counts twice as much as a 2, and an unpainted slot counts 0.',
  howToOptions: 'Now choose a slot, to make an exception for it or to say which part you prefer.',
  keys: 'By keyboard: arrows move, 0 to 5 paint, Shift with an arrow paints as it moves, and Enter opens a slot’s options.',
  additive: 'If you paint one time in two rooms, you may get both.',
  painted: (count: number, total: number): string => `${formatNumber(count)} of ${slots(total)} painted`,
  day: 'Day',
  nextDay: (day: string): string => `Next: ${day}`,
  worth: (amount: number): string => (amount > 0 ? `worth ${formatNumber(amount)}` : 'not wanted'),
  marks: {
    whole: 'All or nothing',
    divisible: 'Part of it is useful',
    preferred: 'You prefer a part',
    partTerm: 'Only in some weeks',
  },
  slotParts: 'Is part of this slot any use to you?',
  preferred: 'Which part do you prefer?',
  preferredHint: 'A part that you choose counts twice as much as the rest. Choose none if all are alike.',
  paintFirst: 'Give the slot a number first. You can then say whether part of it is useful.',
  done: 'Done',
};

export const timetableWords = {
  title: 'Timetable',
  views: 'Show the timetable',
  yours: 'Your slots',
  byRoom: 'By room',
  byGroup: 'By group',
  only: { byRoom: 'Room', byGroup: 'Group' },
  all: { byRoom: 'All rooms', byGroup: 'All groups' },
  free: 'Free',
  draft: 'Draft, not yet published',
  nothing: 'No slots.',
  total: (count: number, minutes: number, weekly: boolean): string => {
    const parts = [
      minutes >= 60 && `${Math.floor(minutes / 60)} h`,
      minutes % 60 > 0 && `${minutes % 60} min`,
    ];
    return `${plural(count, 'booking')}, ${parts.filter(Boolean).join(' ')}${weekly ? ' a week' : ''}`;
  },
  proposed: 'Change proposed',
  clash: 'Two rooms at once',
  clashes: (changeable: boolean): string =>
    `You have two rooms at the same time.${changeable ? ' Give back or swap one that you do not need.' : ''}`,
  howToChange:
    'Choose one of your slots to swap it or give it back. Under “By room” you can take a free one.',
  howToMove: 'Choose a slot to suggest another group for it.',
  print: 'Print',
  yourCalendar: 'Your calendar',
  venueCalendar: 'Venue calendar',
  calendar: 'Calendar',
  calendarOf: (name: string): string => `Calendar of ${name}`,
  csv: 'CSV',
  xlsx: 'Excel',

  yourSlot: 'Swap or give back',
  freeSlot: 'Take a free slot',
  theirSlot: (name: string): string => `Ask ${name} for a swap`,
  youGet: 'In return you get',
  youGive: 'In return you give',
  getNothing: 'Nothing: just give it back',
  giveNothing: 'Nothing',
  wanted: 'Slots that you painted',
  unwanted: 'Other slots',
  offer: (what: string, holder: string, worth?: number): string =>
    `${what} · ${holder}${worth ? ` · worth ${formatNumber(worth)}` : ''}`,
  effect: (before: string, after: string): string =>
    before === after
      ? `Your slots would still be worth ${before} to you.`
      : `Your slots are worth ${before} to you now, and would be worth ${after}.`,
  wouldClash: 'You would have two rooms at the same time.',
  needsConsent: (name: string): string => `Nothing changes until ${name} accepts.`,
  atOnce: 'This takes effect at once. A free slot goes to whoever takes it first.',
  giveBack: 'Give it back',
  take: 'Take it',
  swap: 'Swap',
  ask: 'Send the proposal',
  givenBack: (what: string): string => `You gave back ${what}.`,
  taken: (what: string): string => `You now have ${what}.`,
  asked: 'The proposal is sent. Nothing changes until it is accepted.',
  moveTitle: 'Suggest a change',
  moveTo: 'Give it to',
  nobody: 'Nobody: make it free',
  moveConsent: 'Nothing changes until the groups that it touches accept.',
};
