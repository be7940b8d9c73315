import type { Notice } from '../../shared/session/types.ts';
import { formatDateTime, formatList } from '../ui/format.ts';

const MOST_NAMES = 6;

export const words = {
  host: 'Host',
  hostsPage: 'Host’s page',
  mySeat: 'My seat',
  yourTurn: 'Your seat is being asked a question.',
  yourResult: 'Your own part of the result is on your seat’s page.',
  goToSeat: 'Go to my seat',
  people: 'People',
  gotIt: 'Got it',
  link: {
    open: 'My link',
    title: (host: boolean): string => (host ? 'Your host link' : 'Your private link'),
    why: (host: boolean): string =>
      host
        ? 'This link is the only way to run this session from another device. Keep a copy somewhere safe. Whoever has it can act as the host.'
        : 'Open this link to carry on from another device. Keep it to yourself: whoever has it can see your values and act for you.',
    showCode: 'Show it as a QR code',
    code: 'QR code of your link',
  },
  veiled:
    'This seat was reissued. The values sealed before still count, but nobody can see them, not even you.',
};

/** One sentence for all the notices of a kind. */
export function noticeText(notices: readonly Notice[]): string {
  const names = formatList(
    notices.flatMap((notice) => ('name' in notice ? notice.name : [])),
    MOST_NAMES,
  );
  const latest = notices[notices.length - 1];
  const several = notices.length > 1;
  switch (latest.kind) {
    case 'reopened':
      return 'The host reopened the values. Everyone can change theirs, and the split will be worked out again.';
    case 'audit-failed':
      return 'The split failed its final check and was not published. Your values are safe, and the host can start again.';
    case 'reissued':
      return `The host reissued the ${several ? 'seats' : 'seat'} of ${names}. The old ${several ? 'links no longer work' : 'link no longer works'}, and values already sealed stay hidden.`;
    case 'seat-removed':
      return `The host removed ${names} from the session.`;
    case 'started-without':
      return `The host started without ${names}.`;
    case 'deadline-set':
      return latest.deadline === null
        ? 'The host removed the deadline.'
        : `The host moved the deadline to ${formatDateTime(latest.deadline)}.`;
  }
}
