// The command handler alone is quick enough for many more steps than a real server can take.
import { describe, expect, it } from 'vitest';
import { commandSchema } from '../../shared/session/commands.ts';
import { redeem } from '../../shared/session/seating.ts';
import { dice } from '../support/instances.ts';
import { HOST, PureSession } from '../support/pure-session.ts';
import { MAKERS, nextCommand, spoiled } from './commands.ts';
import { expectCanFinish } from './invariants.ts';
import { HOUR, METHODS, PRESETS, marksIn, peopleFor, planFor, withoutSums } from './plans.ts';

const ROUNDS = 4;
const STEPS = 120;

/** A reissued seat has a new holder, who must not see the values of the one before. */
function markOf(session: PureSession, who: string): number {
  const seat = session.state.seats.find(({ id }) => id === who);
  return seat ? (Number(seat.id.slice(1)) * 7 + (seat.invitation?.issue ?? 0)) % 1000 : -1;
}

function redeemInvitations(session: PureSession): void {
  for (const { invitation, tokenHash } of session.state.seats) {
    if (!invitation || tokenHash) continue;
    session.record(redeem(session.state, { invitationHash: invitation.hash, tokenHash: invitation.hash }));
  }
}

function expectPrivate(session: PureSession): void {
  const hosts = session.view();
  expect(marksIn(hosts)).toEqual([]);
  for (const seatId of session.seatIds) {
    const view = session.view(seatId);
    expect({ ...view, you: undefined }).toEqual({ ...hosts, role: 'seat' });
    expect(marksIn(withoutSums(view)).filter((mark) => mark !== markOf(session, seatId))).toEqual([]);
  }
}

function fuzz(preset: string, method: string, seed: number, accepted: Set<string>): void {
  const roll = dice(seed);
  const session = new PureSession({ seed, ...planFor(preset, method, roll, PureSession.START) });
  for (let people = peopleFor(method, roll); people > 0; people--) session.join('Sam');
  for (let step = 0; step < STEPS; step++) {
    const who = roll.pick([HOST, ...session.seatIds]);
    const moment = { view: session.view(who), roll, now: session.now, mark: markOf(session, who) };
    const sensible = nextCommand(moment);
    const command = roll.chance(0.2) ? (spoiled(sensible, roll) as any) : sensible;
    // Anything but a named refusal is thrown, and fails the test.
    if (commandSchema.safeParse({ id: 'id', ...command }).success) {
      if (session.try(who, command) === 'accepted') accepted.add(command.type);
    }
    redeemInvitations(session);
    if (roll.chance(0.6)) session.work();
    if (roll.chance(0.05)) session.pass(roll.pick([61_000, HOUR]));
    expectPrivate(session);
    if (step % 10 !== 0) continue;
    expectCanFinish(session.log, session.now);
    const views = () => [HOST, ...session.seatIds].map((viewer) => session.view(viewer));
    const before = views();
    session.restart({ withoutSecrets: session.state.erased });
    expect(views()).toEqual(before);
  }
}

describe('the command handler, given random and spoiled commands', () => {
  it('accepts or refuses each by name, keeps values private, and can always finish', () => {
    const accepted = new Set<string>();
    let seed = 0;
    for (let round = 0; round < ROUNDS; round++) {
      for (const [preset, method] of PRESETS.flatMap((each) => METHODS.map((other) => [each, other]))) {
        try {
          fuzz(preset, method, ++seed, accepted);
        } catch (error) {
          throw new Error(`${preset} by ${method} fails with seed ${seed}`, { cause: error });
        }
      }
    }
    expect([...accepted].sort()).toEqual(Object.keys(MAKERS).sort());
  });
});
