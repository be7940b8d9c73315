// What columns are called. Where a table has two for one purpose, the one listed first is used.
function list(headings: string): string[] {
  return headings.split(', ').map(headingKey);
}

/** The same for `Start time`, `START_TIME` and `Start time (local):`. */
export function headingKey(heading: string): string {
  return heading
    .slice(0, 100)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=.)[([].*/s, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export const HEADINGS = {
  item: list('good, item, item name, good name, goods, items, asset, assets, object, slot, slot name'),
  person: list(
    'person, agent, person name, group, group name, heir, participant, student, player, club, lecturer, people, persons, agents, groups, heirs, participants, students, clubs',
  ),
  name: list('name, full name, names, display name'),
  title: list('title, subject, event, label'),
  firstName: list('first name, given name, forename'),
  lastName: list('last name, surname, family name'),
  email: list('email, email address, contact email, mail'),
  description: list('description, details, notes, note, comments, comment, remarks, remark'),
  appraisal: list('appraisal, appraised value, appraised, estimated value, estimate, market value, price'),
  value: list('value, my value, your value, values, valuation, worth, points, bid, utility, amount'),
  divisible: list('divisible, div, is divisible, divisibility, part is useful, parts useful, splittable'),
  money: list('money, is money, cash'),
  units: list('units'),
  holder: list('holder'),
  percent: list('percent'),
  room: list('room, room name, rooms, location, venue, hall, place, space'),
  date: list('date, start date, first date, from date, date from, first day, term start'),
  day: list('day, weekday, days, weekdays, day of week, day of the week'),
  start: list('start, start time, starts, from, begin, begins, time from, start date time, starts at'),
  end: list('end, end time, ends, to, finish, finish time, time to, end date time, ends at'),
  time: list('time, times, time slot, when'),
  endDate: list('end date, to date, date to'),
  length: list('duration, length, minutes, mins, hours'),
  repeats: list('repeats, repeat, weekly, repeats weekly, repeat weekly, recurring, recurrence, frequency'),
  weeks: list('weeks, number of weeks, no of weeks'),
  until: list('until, last date, repeat until, repeats until, last day, term end'),
  except: list('except, exceptions, except on, skip, not on'),
  timeZone: list('time zone, zone'),
  aside: list('id, no, nr, number, row, index, category, type, source, status, total, sum, average'),
} satisfies Record<string, string[]>;

export type Role = keyof typeof HEADINGS;

const ALL = new Set(Object.values(HEADINGS).flat());

export function isHeading(text: string, ...roles: Role[]): boolean {
  const key = headingKey(text);
  return roles.length === 0 ? ALL.has(key) : roles.some((role) => HEADINGS[role].includes(key));
}
