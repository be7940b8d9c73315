// What a round came to, in charts and replays.
import { messages } from '../../shared/language/messages.ts';

export const words = messages('debrief', {
  empty: 'The charts appear here when the first round is over.',
  tooFew:
    'This class keeps values private, so charts need at least {least, plural, one {# student} other {# students}} in a round. With fewer, they would give someone’s result away.',
  whichRound: 'Round',
  headline: {
    short:
      'At {count, number} of {all, plural, one {# table} other {# tables}}, someone got less than their fair share',
    noneShort: 'This time, everyone got their fair share',
    limit: 'At every table, someone got two thirds of their fair share or less',
    twoThirds:
      '{count, number} of {all, plural, one {# student} other {# students}} got at least two thirds of their fair share',
    half: '{count, number} of {all, plural, one {# student} other {# students}} got at least half of their fair share',
    setAside: '{percent} of the items were set aside, to keep envy in check',
    littleEnvy:
      '{count, number} of {all, plural, one {# student} other {# students}} {count, plural, one {envies} other {envy}} nobody by more than one item',
    full: 'At {count, number} of {all, plural, one {# table} other {# tables}}, everyone got their full fair share',
    exact:
      '{count, number} of {all, plural, one {# student} other {# students}} found their exact fair share',
    agreed: '{count, number} of {all, plural, one {# table} other {# tables}} struck a deal',
    bluffs:
      'Of {all, plural, one {# bluff} other {# bluffs}}, {gained, number} paid off and {lost, number} backfired',
    noBluffs: 'Nobody bluffed',
  },
  shares: {
    axis: 'Part of their fair share that students reached, rounded down',
    reached: 'Students in this round',
    possible: 'The same cards, with the best split',
    guarantee: 'Guarantee',
    othersGuarantee: 'What a safe method guarantees',
    full: 'Full share',
    orMore: '{percent}+',
    beatPar:
      '{above, plural, one {# student} other {# students}} did better than the recommended play would have, and {below, number} did worse.',
  },
  bargain: {
    title: 'Part of their fair share, on average, at the tables that agreed',
    titlePrivate: 'Part of their fair share, on average, at all tables',
    method: 'By the method ({method})',
    deals: 'By their own deals',
    best: 'By the best split',
    none: 'So the method decided at every table.',
  },
  bluff: {
    title: '{count, plural, one {# student} other {# students}} bluffed',
    gained: 'Got more than by the truth',
    same: 'Got the same',
    lost: 'Got less',
    honest: '{count, plural, one {# student} other {# students}} told the truth',
    held: 'Kept their guarantee',
    hurt: 'Got less because of another’s bluff',
    gainers: 'Gained most: {names}',
    losers: 'Lost most: {names}',
    mover: '{name} ({change})',
  },
  envy: {
    title: 'Who envies someone?',
    none: 'No envy',
    mild: 'Envy of one all-or-nothing item',
    strong: 'More envy than that',
  },
  waste: {
    title: 'What became of the items?',
    used: 'Useful to whoever got it',
    wasted: 'Worthless to whoever got it',
    setAside: 'Set aside',
  },
  rounds: {
    round: 'Round',
    average: 'Fair share reached',
    worstOff: 'Worst off at a table',
    possible: 'Worst off, best split',
    content: 'Without envy',
    lost: 'Wasted or set aside',
  },
  leaderboard: {
    show: 'Show the leaderboard',
    par: 'A round at par earns 100 points, and the most is 150. Par is what the recommended play would have brought your card at your table. A right prediction earns 10.',
    own: 'A point for each per cent of your fair share, up to 200 a round.',
    shared:
      'Values are private, so a table scores together: 50 points if the guarantee held for all, and 50 if all got their full share.',
    tied: '{count, plural, one {# more student shares} other {# more students share}} the last place shown.',
  },
  replay: {
    table: 'Table',
    notStarted: 'This table has no public move to show.',
    private: 'Values stay private in this class.',
    cards: 'The cards',
    holder: 'Who has it',
    reported: 'reported',
    offer: '{name} offers this.',
    deal: 'Everyone accepts: it is a deal.',
    noDeal: 'There is no deal, so the method decides.',
    computed: 'The computer finds the best split.',
    start: 'Everything is on the table.',
    back: 'Previous step',
    forward: 'Next step',
    position: '{step, number} of {steps, number}',
    piles: '{name} makes two piles. Pile A: {first}. Pile B: {second}.',
  },
  exports: {
    title: 'Download',
    hint: 'One row for each student and round, and one for each move.',
    workbook: 'Workbook (XLSX)',
    students: 'Students (CSV)',
    moves: 'Moves (CSV)',
  },
});
