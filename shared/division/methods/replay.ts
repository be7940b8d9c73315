import { readBundle } from '../json.ts';
import type { Allocation, Piece } from '../model.ts';
import { allocationOf, without } from '../pieces.ts';
import type { Announcement } from './steps.ts';

/** Who holds what after these announcements. Anything not handed out yet is `unallocated`. */
export function allocationAfter(
  announcements: readonly Announcement[],
  people: number,
  goodCount: number,
): Allocation {
  let bundles = Array.from({ length: people }, (): Piece[] => []);
  for (const announcement of announcements) {
    if (announcement.kind !== 'give') continue;
    const pieces = readBundle(announcement.pieces);
    // No other move touches a piece that someone already holds.
    if (announcement.reason === 'passed-on') bundles = bundles.map((bundle) => without(bundle, pieces));
    bundles[announcement.agent] = bundles[announcement.agent].concat(pieces);
  }
  return allocationOf(bundles, goodCount);
}
