import { findIana } from 'windows-iana';
import { timeZoneSchema } from '../../../shared/session/commands.ts';
import { tooMany } from './faults.ts';

const MOST_ZONES = 100;

/** Older programs put a path before the name: `/mozilla.org/20050126_1/Europe/Berlin`. */
function lookUp(written: string): string | undefined {
  const name = written.trim().replace(/^"|"$/g, '');
  const tails = name.startsWith('/') ? [3, 2].map((parts) => name.split('/').slice(-parts).join('/')) : [];
  const candidates = [name, ...findIana(name, '001').slice(0, 1), ...tails];
  // `EST` and `BST` are known to the runtime, but as other zones than people mean by them.
  return candidates.find(
    (each) => /\/|^(utc|gmt|cet|eet|wet)$/i.test(each) && timeZoneSchema.safeParse(each).success,
  );
}

/** Finds the IANA zone for a name, which may be one of Windows'. */
export function zoneFinder(): (written: string) => string | undefined {
  const zones = new Map<string, string | undefined>();
  return (written) => {
    if (!zones.has(written) && zones.set(written, lookUp(written)).size > MOST_ZONES)
      throw tooMany(MOST_ZONES, 'time zones');
    return zones.get(written);
  };
}
