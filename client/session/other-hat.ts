import { privatePath } from '../connection/addresses.ts';
import { useVisits } from '../connection/remembered.ts';
import { useSession } from './context.ts';

/** A host who took a seat has two pages. This is the path of the other one, if this browser knows it. */
export function useOtherHat(): string | undefined {
  const { view } = useSession();
  const visits = useVisits(view.code);
  const hostsSeat = view.seats.find((seat) => seat.host);
  if (!hostsSeat) return undefined;
  const other = view.you
    ? hostsSeat.id === view.you.seatId && visits.find(({ role }) => role === 'host')
    : visits.find((visit) => visit.hostsSeat && visit.name === hostsSeat.name);
  return other ? privatePath('session', other.token) : undefined;
}
