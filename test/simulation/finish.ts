import type { SessionView } from '../../shared/session/view-types.ts';

/** The host's way forward from any view of a session in which two people have sealed their values. */
export function hostsWayOn({ phase, waiting }: SessionView) {
  if (phase === 'collecting') return { type: 'start', withoutMissing: true };
  if (waiting) return { type: 'playFor', stepId: waiting.stepId, always: true };
  return phase === 'review' ? { type: 'close' } : undefined;
}
