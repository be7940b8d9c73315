// A university's term: its rooms, its slots, and the lecturers and clubs who want them.
import type { ValuationJson } from '../../shared/division/json.ts';
import { HOUR, weekdayOf } from '../../shared/schedule/clock.ts';
import { nameSlots } from '../../shared/schedule/names.ts';
import { patternSlots, type Pattern } from '../../shared/schedule/pattern.ts';
import { wallSpan } from '../../shared/schedule/slots.ts';
import { gather } from './client.ts';
import { dice } from './instances.ts';

export const ZONE = 'Europe/London';

const ROOMS = [
  'Main Hall',
  'Lecture Theatre A',
  'Seminar Room 2',
  'Drama Studio',
  'Music Room',
  'Sports Hall',
];

const LECTURERS = [
  'Dr Okafor',
  'Prof. Lindqvist',
  'Dr Haddad',
  'Dr Moreau',
  'Prof. Tanaka',
  'Dr Kowalska',
  'Dr Fernandes',
  'Prof. Whitlock',
  'Dr Nair',
  'Dr Brennan',
  'Prof. Zhang',
  'Dr Yılmaz',
  'Dr Adeyemi',
  'Prof. Rossi',
  'Dr MacLeod',
];

const CLUBS = [
  'Chess Club',
  'Chamber Choir',
  'Debating Union',
  'Drama Society',
  'Film Society',
  'Jazz Band',
  'Robotics Team',
  'Salsa Club',
  'Model United Nations',
  'Yoga Group',
  'Fencing Club',
  'Photography Society',
  'Improv Troupe',
  'Capoeira',
  'Engineers Without Borders',
];

/** The clocks go forward on 28 March, just before the week off. */
export const TERM: Pattern = {
  rooms: ROOMS,
  weekdays: [0, 1, 2, 3, 4],
  opens: '08:00',
  closes: '22:00',
  slotMinutes: 120,
  breakMinutes: 0,
  firstDay: '2027-03-01',
  lastDay: '2027-05-21',
  weekly: true,
  weeksOff: ['2027-03-29'],
};

/** Up to 210 are two hours long in six rooms. More than that are hours, in as many rooms as it takes. */
export function termSlots(count: number) {
  const more = Array.from({ length: 10 }, (_, room) => `Room ${101 + room}`);
  const pattern = count <= 210 ? TERM : { ...TERM, rooms: [...ROOMS, ...more], slotMinutes: 60 };
  return nameSlots(patternSlots(pattern, ZONE).slice(0, count), ZONE);
}

/** Lecturers want whole slots by day, and clubs any part of one later on. Nobody wants Friday night. */
export function termGroups(slots: ReturnType<typeof termSlots>, seed = 1) {
  const roll = dice(seed);
  return [...LECTURERS, ...CLUBS].map((name) => {
    const divisible = CLUBS.includes(name);
    const rooms = new Set(
      ROOMS.toSpliced(roll.int(0, 5), 1).toSpliced(roll.int(0, 4), 1).toSpliced(roll.int(0, 3), 1),
    );
    const busyDay = roll.int(0, 4);
    const valuations = slots.map((slot): ValuationJson => {
      const { start } = wallSpan(slot, ZONE);
      const [day, hour] = [weekdayOf(start), (start / HOUR) % 24];
      const suits = divisible ? hour >= (day === 2 ? 12 : 16) && !(day === 4 && hour >= 20) : hour < 18;
      if (!suits || day === busyDay || !rooms.has(slot.room) || roll.chance(0.2))
        return { value: 0, divisible };
      const value = roll.int(1, hour === 8 ? 2 : 5);
      return divisible && roll.chance(0.15) ? { value, divisible, profile: [2, 1] } : { value, divisible };
    });
    return { name, valuations };
  });
}

/** A session in which all 30 groups have sealed their values for 200 slots. */
export async function gatherTerm(url: string, seed?: number) {
  const goods = termSlots(200);
  const groups = termGroups(goods, seed);
  const people = Object.fromEntries(groups.map(({ name, valuations }) => [name, valuations]));
  const session = await gather(url, people, { title: 'Spring term', preset: 'venue', timeZone: ZONE, goods });
  return { ...session, goods, groups };
}
