// What must be true of a session's log at any moment, checked on a copy.
import { expect } from 'vitest';
import { tilingFault } from '../../shared/division/audit/audit.ts';
import { readAllocation } from '../../shared/division/json.ts';
import { redeem } from '../../shared/session/seating.ts';
import { HOST, PureSession } from '../support/pure-session.ts';
import { hostsWayOn } from './finish.ts';

/** People who are missing can always be invited, and then seal their values. */
function fillSeats(session: PureSession): void {
  session.send(HOST, { type: 'setDeadline', deadline: null });
  if (session.state.goods.length === 0) session.send(HOST, { type: 'editGoods', goods: [{ name: 'Lamp' }] });
  while (session.seatIds.length < 2) {
    session.send(HOST, { type: 'invite', seats: [{ name: `Extra ${session.state.version}` }] });
    const invitationHash = session.state.seats.at(-1).invitation.hash;
    session.record(redeem(session.state, { invitationHash, tokenHash: invitationHash }));
  }
  const { goods, listVersion } = session.view();
  const valuations = goods.map((_, good) => ({ value: good + 1, divisible: good === 0 }));
  for (const { id, submitted } of session.view().seats) {
    if (!submitted && session.state.phase === 'collecting') {
      session.send(id, { type: 'submit', valuations, listVersion });
    }
  }
}

export function expectCanFinish(log: object[], now: number): void {
  const copy = PureSession.fromLog(log, now);
  if (copy.state.phase === 'collecting') fillSeats(copy);
  for (copy.work(); hostsWayOn(copy.view()); copy.work()) {
    copy.send(HOST, hostsWayOn(copy.view()));
    expect(copy.log.filter(({ cause }) => cause === 'audit-failed')).toEqual([]);
    expect(copy.log.length).toBeLessThan(log.length + 500);
  }
  const { phase, result, goods } = copy.view();
  expect(phase).toBe('done');
  expect(tilingFault(readAllocation(result.allocation), goods.length)).toBeUndefined();
}
