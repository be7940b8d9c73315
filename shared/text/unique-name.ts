import { LIMITS } from '../limits.ts';

/** "Sam", or else "Sam (2)", "Sam (3)" and so on. */
export function uniqueName(name: string, taken: ReadonlySet<string>): string {
  let free = name;
  for (let number = 2; taken.has(free); number++) {
    const suffix = ` (${number})`;
    free = name.slice(0, LIMITS.nameLength - suffix.length).replace(/\p{Cs}$/u, '') + suffix;
  }
  return free;
}
