// A session with requests has schemas and rules of its own. This picks the ones that apply.
import type { Resumable } from '../../shared/resumable.ts';
import type { Command } from '../../shared/session/commands.ts';
import { create, type SessionPlan } from '../../shared/session/create.ts';
import { decide } from '../../shared/session/decide.ts';
import type { SessionEvent } from '../../shared/session/events.ts';
import type { Context, SessionState } from '../../shared/session/state.ts';
import type { VenueCommand } from '../../shared/session/venue/commands.ts';
import { createVenue, decideVenue } from '../../shared/session/venue/decide.ts';
import type { Viewer } from '../../shared/session/view-types.ts';
import type { Checked } from '../input/checks.ts';

export type SessionCheck = 'plain' | 'estate' | 'venue';

export function createFrom(
  plan: Checked<'session'>,
  identity: Pick<SessionPlan, 'code' | 'seed' | 'hostTokenHash'>,
  context: Context,
): Resumable<SessionEvent[]> {
  return 'requests' in plan
    ? createVenue({ ...plan, ...identity }, context)
    : create({ ...plan, ...identity }, context);
}

export function checkFor({ venue, settlement }: SessionState): SessionCheck {
  if (venue) return 'venue';
  return settlement ? 'estate' : 'plain';
}

/** The command must have passed the check that `checkFor` names. */
export function decideChecked(
  state: SessionState,
  actor: Viewer,
  command: Command | VenueCommand,
  context: Context,
): Resumable<SessionEvent[]> {
  return state.venue
    ? decideVenue(state, actor, command as VenueCommand, context)
    : decide(state, actor, command as Command, context);
}
