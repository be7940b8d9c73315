// A session with requests, as the office, a group and the public see it.
import { fractionText } from '../../division/fraction.ts';
import { namePieces, readBundle, writeBundle } from '../../division/json.ts';
import { allocationOf } from '../../division/pieces.ts';
import { mapResumably, type Resumable } from '../../resumable.ts';
import { roomKey } from '../../schedule/overlap.ts';
import { groupValue } from '../../timetable/requests/value.ts';
import { bookingPieces } from '../../timetable/venue/bookings.ts';
import { hasTimetable } from '../lookups.ts';
import { memo, memoResumably } from '../memo.ts';
import type { Seat, SessionState } from '../state.ts';
import { bookingsByGroup, groupOf, groupsTouchedBy, venueOf, venueStateOf } from '../venue/lookups.ts';
import type { Timetable } from '../venue/state.ts';
import type {
  Bookings,
  Feed,
  FeedScope,
  PublicView,
  SessionBooking,
  TimetableView,
  VenueView,
} from '../venue/types.ts';
import type { Outcome, Viewer, You } from '../view-types.ts';

const AMENDMENTS_SHOWN = 50;

const officeLists = memo((seats: Seat[]): Pick<VenueView, 'needs' | 'emails'> => ({
  needs: Object.fromEntries(seats.flatMap(({ id, sealed }) => (sealed?.needs ? [[id, sealed.needs]] : []))),
  emails: Object.fromEntries(seats.flatMap(({ id, email }) => (email ? [[id, email]] : []))),
}));

const timetableView = memo((timetable: Timetable, seed: number): TimetableView => ({
  bookings: timetable.bookings,
  revision: timetable.revision,
  acceptances: timetable.acceptances,
  report: timetable.report,
  lottery: { seed, order: timetable.lottery },
}));

export function venueView(state: SessionState, viewer: Viewer, compact: boolean): VenueView {
  const { rules, fixed, feeds, published } = venueStateOf(state);
  const timetable = hasTimetable(state) ? state.timetable : undefined;
  const amendments = timetable?.amendments ?? [];
  const forAll = {
    rules,
    fixed: timetable ? undefined : fixed,
    published: published && {
      at: published.at,
      changedAt: published.changedAt,
      cancelled: published.cancelled,
      bookings: state.phase === 'done' ? undefined : published.bookings,
    },
  };
  const shown = timetable && timetableView(timetable, state.seed);
  if (viewer.role === 'host') {
    return {
      ...forAll,
      ...officeLists(state.seats),
      timetable: shown && { ...shown, byHand: timetable.byHand },
      amendments: amendments.slice(-AMENDMENTS_SHOWN),
      feeds,
    };
  }
  const { seatId } = viewer;
  const needs = state.seats.find(({ id }) => id === seatId)?.sealed?.needs;
  const isOwn = ({ scope }: Feed): boolean =>
    scope.kind === 'venue' || (scope.kind === 'group' && scope.seatId === seatId);
  return {
    ...forAll,
    timetable: shown && {
      ...shown,
      acceptances: compact ? shown.acceptances.filter((each) => each.seatId === seatId) : shown.acceptances,
      redoneAt: timetable.redoneAt[seatId],
    },
    needs: needs ? { [seatId]: needs } : {},
    amendments: amendments
      .filter((amendment) => groupsTouchedBy(amendment).has(seatId))
      .slice(-AMENDMENTS_SHOWN),
    feeds: feeds.filter(isOwn),
  };
}

export function ownRequest(state: SessionState, seat: Seat): Pick<You, 'request' | 'ideal' | 'utility'> {
  const request = seat.sealed?.request;
  if (!hasTimetable(state)) return { request };
  const { bookings, ideals } = state.timetable;
  const isLate = !state.run.participants.includes(seat.id);
  const value = groupValue(venueOf(state, []), groupOf(seat), bookingsByGroup(bookings).get(seat.id) ?? []);
  return { request, ideal: isLate ? seat.sealed?.ideal : ideals?.[seat.id], utility: fractionText(value) };
}

const byTime = (a: SessionBooking, b: SessionBooking): number => Date.parse(a.start) - Date.parse(b.start);

function* piecesOf(
  bookings: Bookings,
  state: SessionState,
): Resumable<{
  bySeat: Map<string, Omit<Outcome['bundles'][number], 'agent'>>;
  unallocated: Outcome['unallocated'];
}> {
  const venue = venueOf(state);
  const groups = [...bookingsByGroup(bookings)];
  const held = yield* mapResumably(groups, ([, own]) =>
    readBundle(own.flatMap((booking) => bookingPieces(venue, booking))),
  );
  const { bundles, unallocated } = allocationOf(held, state.goods.length);
  const entries = yield* mapResumably(groups, ([seatId, own], place) => {
    const pieces = namePieces(writeBundle(bundles[place]), state.goods);
    return [
      seatId,
      { pieces, bookings: own.toSorted(byTime).map(({ room, start, end }) => ({ room, start, end })) },
    ] as const;
  });
  return { bySeat: new Map(entries), unallocated: namePieces(writeBundle(unallocated), state.goods) };
}

const outcomesBySeats = memoResumably(function* (bookings: Bookings, state: SessionState) {
  const { bySeat, unallocated } = yield* piecesOf(bookings, state);
  return memo((seats: Seat[]): Outcome => ({
    bundles: seats
      .filter(({ id, sealed }) => sealed ?? bySeat.has(id))
      .map(({ id, name }) => ({ agent: name, ...(bySeat.get(id) ?? { pieces: [], bookings: [] }) })),
    unallocated,
  }));
});

/** One bundle for each group that asked or has a booking. Time that no group holds is unallocated. */
export function* timetableOutcome(state: SessionState, { bookings }: Timetable): Resumable<Outcome> {
  return (yield* outcomesBySeats(bookings, state))(state.seats);
}

/** What anyone who has a feed's address may see. */
export function publicView(state: SessionState, scope: FeedScope): PublicView {
  const { rules, published, superseded } = venueStateOf(state);
  const isShown = ({ room, group, label }: SessionBooking): boolean => {
    if (scope.kind === 'group') return group === scope.seatId;
    return (
      (group ?? label) !== undefined && (scope.kind === 'venue' || roomKey(room) === roomKey(scope.room))
    );
  };
  const bookings = Object.values(published?.bookings ?? {}).filter(isShown);
  const gone = new Map(
    [...superseded, ...Object.values(published?.cancelled ?? {})]
      .filter(isShown)
      .map((booking) => [booking.id, booking]),
  );
  for (const { id } of bookings) gone.delete(id);
  const seat = state.seats.find(({ id }) => scope.kind === 'group' && id === scope.seatId);
  return {
    code: state.code,
    title: state.title,
    timeZone: state.settings.timeZone,
    scope,
    name: scope.kind === 'room' ? scope.room : seat?.name,
    rooms: rules.rooms,
    published: published && {
      at: published.at,
      changedAt: published.changedAt,
      bookings: bookings.sort(byTime),
      cancelled: [...gone.values()],
    },
  };
}
