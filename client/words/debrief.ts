import type { Envy } from '../../shared/classroom/state.ts';
import { formatNumber, plural } from '../ui/format.ts';

const envy: Record<Envy, string> = {
  none: 'No envy',
  mild: 'Envy of one all-or-nothing item',
  strong: 'More envy than that',
};

export const words = {
  label: 'The debrief',
  empty: 'The charts appear here when the first round is over.',
  tooFew: (least: number): string =>
    `This class keeps values private, so charts need at least ${least} students in a round. With fewer, they would give someone’s result away.`,
  whichRound: 'Round',
  slides: {
    shares: 'Fair shares',
    envy: 'Envy and waste',
    rounds: 'Round against round',
    leaderboard: 'Leaderboard',
    replay: 'Replay',
  },
  shares: {
    axis: 'Part of their fair share that students reached',
    reached: 'Students in this round',
    possible: 'With the best split',
    guarantee: 'Guarantee',
    othersGuarantee: 'Claim and cut’s guarantee',
    full: 'Full share',
    band: (from: string, to?: string): string => (to ? `From ${from} up to ${to}` : `${from} or more`),
    average: 'of their fair share, on average',
    bestAverage: 'with the best split',
    held: (students: number): string => `of ${plural(students, 'student')} got what the method guarantees`,
    heldNaive: (students: number): string =>
      `of ${plural(students, 'student')} got what Claim and cut guarantees`,
  },
  envy: { title: 'Who would rather have another’s bundle?', ...envy },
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
    own: 'A point for each per cent of your fair share, up to 200 a round.',
    shared:
      'Values are private, so a table scores together: 50 points if the guarantee held for all, and 50 if all got their full share.',
    tied: (count: number): string => `${formatNumber(count)} more share the last place shown.`,
  },
  replay: {
    table: 'Table',
    notStarted: 'This table has made no move yet.',
    private: 'Values stay private in this class.',
  },
  exports: {
    title: 'Download',
    hint: 'One row for each student and round, and one for each move.',
    workbook: 'Workbook (XLSX)',
    students: 'Students (CSV)',
    moves: 'Moves (CSV)',
  },
};
