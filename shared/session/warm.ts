import type { Resumable } from '../resumable.ts';
import { prepareGrid } from '../timetable/venue/grid.ts';
import { hasResult, readValues } from './lookups.ts';
import type { SessionState } from './state.ts';
import { venueOf } from './venue/lookups.ts';
import { prepareViews } from './view.ts';

/** Fills the caches that the next view or decision would otherwise have to fill without a break. */
export function* warmCaches(state: SessionState): Resumable<void> {
  if (state.deleted) return;
  if (state.venue) yield* prepareGrid(venueOf(state, []));
  yield* prepareViews(state);
  if (hasResult(state) || state.settings.method === 'best') return;
  for (const { sealed } of state.seats) if (sealed?.valuations) yield* readValues(sealed.valuations);
}
