// A timetable grid has days, times and rooms, and only two sides to put them on.
import { expect, test } from 'vitest';
import { outcomeOf, previewOf, summaryOf } from '../support/files.ts';

const WEEK = { from: '2027-01-11', until: '2027-01-17', guesses: 'take' };

test.each([
  [
    'rooms under days, beside a column of remarks',
    ',Mon,,Tue,,Checked\nTime,Hall,Lab,Hall,Lab,by\n9-10,Free.,,,free,Jo',
    'Hall 01-11 09:00-10:00 | Lab 01-12 09:00-10:00',
  ],
  [
    'a day and a room in each heading',
    'Time,Mon Hall,Studio 2 - Monday,Tue Hall\n9-10,booked,free,free',
    'Studio 2 01-11 09:00-10:00 | Hall 01-12 09:00-10:00',
  ],
  [
    'dates under days',
    ',Mon,Tue\nTime,11 Jan 2027,2027-01-12\n9-10,Hall,Studio',
    'Hall 01-11 09:00-10:00 | Studio 01-12 09:00-10:00',
  ],
  [
    'days under dates',
    'Time,11 Jan 2027,12 Jan 2027\n,Mon,Tue\n9-10,Hall,Studio',
    'Hall 01-11 09:00-10:00 | Studio 01-12 09:00-10:00',
  ],
  [
    'opening and closing times under days',
    'Room,Monday,,Tuesday,\n,From,To,From,To\nHall,09:00,12:00,14:00,16:00\nStudio,10:00,11:00,,',
    'Hall 01-11 09:00-12:00 | Hall 01-12 14:00-16:00 | Studio 01-11 10:00-11:00',
  ],
  [
    'rooms under days',
    ',Monday,,Tuesday,\nTime,Hall,Studio,Hall,Studio\n09:00-10:00,free,booked,,free\n10:00-11:00,free,free,booked,',
    'Hall 01-11 09:00-10:00 | Studio 01-12 09:00-10:00 | Hall 01-11 10:00-11:00 | Studio 01-11 10:00-11:00',
  ],
  [
    'rooms under days, with the corner in the upper row',
    'Time,Monday,,Tuesday,\n,Hall,Studio,Hall,Studio\n09:00-10:00,free,booked,,free',
    'Hall 01-11 09:00-10:00 | Studio 01-12 09:00-10:00',
  ],
  [
    'rooms under days that are written out',
    'Time,Monday,Monday,Tuesday,Tuesday\n,Hall,Studio,Hall,Studio\n09:00-10:00,free,booked,,free',
    'Hall 01-11 09:00-10:00 | Studio 01-12 09:00-10:00',
  ],
  [
    'starting times under dates',
    'Spring term\n,Mon 11 Jan 2027,,Tue 12 Jan 2027,\nRoom,09:00,10:00,09:00,10:00\nHall,free,booked,,free\nStudio,,free,,',
    'Hall 01-11 09:00-10:00 | Hall 01-12 10:00-11:00 | Studio 01-11 10:00-11:00',
  ],
  [
    'days under rooms',
    ',Hall,,Studio,\nTime,Mon,Tue,Mon,Tue\n09:00-10:00,Choir,,,Chess',
    'Hall 01-12 09:00-10:00 | Studio 01-11 09:00-10:00',
  ],
  [
    'a day and a time in each heading',
    'Room,Mon 9-10,Mon 10-11,Tue 9-10\nHall,x,,x\nStudio,,x,',
    'Hall 01-11 09:00-10:00 | Hall 01-12 09:00-10:00 | Studio 01-11 10:00-11:00',
  ],
  [
    'a section for each day',
    'Room,09:00-10:00,10:00-11:00\nMonday,,\nHall,free,booked\nStudio,free,free\nTuesday,,\nHall,,free',
    'Hall 01-11 09:00-10:00 | Studio 01-11 09:00-10:00 | Studio 01-11 10:00-11:00 | Hall 01-12 10:00-11:00',
  ],
  [
    'a title for each day',
    'Monday\nRoom,09:00-10:00,10:00-11:00\nHall,free,booked\nStudio,free,free\n\nTuesday\nRoom,09:00-10:00,10:00-11:00\nHall,,free',
    'Hall 01-11 09:00-10:00 | Studio 01-11 09:00-10:00 | Studio 01-11 10:00-11:00 | Hall 01-12 10:00-11:00',
  ],
  [
    'the day in each corner',
    'Monday,Hall,Studio\n09:00-10:00,free,booked\n10:00-11:00,,free\nTuesday,Hall,Studio\n09:00-10:00,free,booked',
    'Hall 01-11 09:00-10:00 | Studio 01-11 10:00-11:00 | Hall 01-12 09:00-10:00',
  ],
  [
    'the room in each corner',
    'Hall,Monday,Tuesday\n09:00-10:00,free,booked\n\nStudio,Monday,Tuesday\n09:00-10:00,,free',
    'Hall 01-11 09:00-10:00 | Studio 01-12 09:00-10:00',
  ],
  [
    'a corner that only looks like a room',
    'Wk 1,Mon,Tue\n09:00-10:00,Hall,Studio',
    'Hall 01-11 09:00-10:00 | Studio 01-12 09:00-10:00',
  ],
  [
    'a title above the days',
    ',Spring term\nTime,Mon,Tue\n09:00-10:00,free,\n10:00-11:00,,free',
    '01-11 09:00-10:00 | 01-12 10:00-11:00',
  ],
])('%s', async (_, text, reading) => {
  expect(summaryOf(await previewOf('slots', text, WEEK))).toBe(reading);
});

test('the upper row of a header is not said to be left out', async () => {
  const { notes } = await previewOf('slots', ',Mon,,Tue,\nTime,Hall,Studio,Hall,Studio\n9-10,x,,,x', WEEK);
  expect(notes).toEqual(['Row 2 and the row above it were read together as the header.']);
});

test.each(['Mon 11,Tue 12', 'Mon 01-02,Tue 02-03'])(
  'the numbers in %s are taken for no hour and no room',
  async (days) => {
    const outcome = await outcomeOf('slots', `Time,${days}\n9-10,Hall,Studio`, { ...WEEK, preview: 'true' });
    expect(outcome.status).toBe('fault');
  },
);
