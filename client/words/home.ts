import { messages } from '../../shared/language/messages.ts';

export const words = messages('home', {
  headline: 'Share things out, and stay on good terms',
  what: 'Each of you says in private what everything is worth to you, and whether part of it would be any use. Evenhand then finds the fairest split, and shows each of you why.',
  start: 'Start a session',
  join: 'Join with a code',
  picture: {
    label: 'An example: three people share an orchard, a piano, some savings and a clock.',
    people: { first: 'Ana', second: 'Ben', third: 'Cleo' },
    items: { orchard: 'The orchard', piano: 'Piano', savings: 'Savings', clock: 'Grandfather clock' },
    caption: 'Each gets at least their fair share, by their own values.',
  },
  uses: 'Ways to begin',
  estate: {
    title: 'Settle an estate',
    text: 'The money follows the will, keepsakes go to those who care for them, and everyone leaves with an agreement.',
    example: 'Try the example estate',
    setUp: 'Set up an estate',
  },
  venue: {
    title: 'Hand out rooms',
    text: 'Groups ask for sessions and mark the times that would do. You get a timetable without clashes, and they get calendars.',
    setUp: 'Set up a venue',
  },
  classroom: {
    title: 'Learn by playing',
    text: 'A whole lecture hall cuts and chooses at small tables. Or play against the computer.',
    setUp: 'Run a class',
    play: 'Try it',
  },
  visits: {
    title: 'Your sessions',
    hint: 'Remembered by this browser only.',
    host: '{inClass, select, true {Teacher} other {Host}}',
    forget: 'Forget {title} ({role})',
    forgetTitle: 'Forget it on this device?',
    forgetWhy: 'The session itself stays as it is. You will need your private link to get back in.',
    forgetAction: 'Forget it',
  },
  promises: 'No accounts and no tracking. Not even the host sees your values.',
  credit: 'The methods follow Bei, Liu and Lu, “Fair Division with Subjective Divisibility”.',
});
