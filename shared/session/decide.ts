import type { Command } from './commands.ts';
import { Decision } from './decide/decision.ts';
import { answer, playFor } from './decide/play.ts';
import { propose, respond, withdraw } from './decide/proposals.ts';
import { accept, addNote, close, unaccept } from './decide/review.ts';
import { editSeat, invite, reissue, removeSeat } from './decide/seats.ts';
import { settle } from './decide/settle.ts';
import { configure, editGoods, reopen, setDeadline, start } from './decide/setup.ts';
import { saveDraft, submit } from './decide/values.ts';
import { Refusal } from '../refusals/refusal.ts';
import type { Resumable } from '../resumable.ts';
import { editEstate, release } from './estate/decide.ts';
import type { SessionEvent } from './events.ts';
import { seatOf } from './lookups.ts';
import type { Context, Seat, SessionState } from './state.ts';
import type { Viewer } from './view-types.ts';

export function* decideForSeat(decision: Decision, seat: Seat, command: Command): Resumable<void> {
  switch (command.type) {
    case 'saveDraft':
      return saveDraft(decision, seat.id, command.entries, command.canPay);
    case 'submit':
      return submit(decision, seat, command);
    case 'answer':
      return answer(decision, seat, command.questionId, command.answer);
    case 'autopilot':
      return decision.add({ type: 'autopilotSet', seatId: seat.id, on: command.on });
    case 'propose':
      return yield* propose(decision, seat, command.transfers, command.note);
    case 'addNote':
      return addNote(decision, seat, command.text, command.itemId);
    case 'respond':
      return respond(decision, seat, command.proposalId, command.accept, command.note);
    case 'withdraw':
      return withdraw(decision, seat, command.proposalId);
    case 'accept':
      return accept(decision, seat, command.revision);
    case 'unaccept':
      return unaccept(decision, seat);
    default:
      throw new Refusal('hostOnly');
  }
}

export function* decideForHost(decision: Decision, command: Command): Resumable<void> {
  switch (command.type) {
    case 'editGoods':
      return editGoods(decision, command.goods, command.listVersion);
    case 'configure':
      return configure(decision, command);
    case 'invite':
      return invite(decision, command.seats);
    case 'reissue':
      return reissue(decision, command.seatId);
    case 'removeSeat':
      return removeSeat(decision, command.seatId);
    case 'lock':
      return decision.add({ type: 'lockSet', locked: command.locked });
    case 'setDeadline':
      return setDeadline(decision, command.deadline);
    case 'start':
      return start(decision, command.withoutMissing ?? false);
    case 'stopSearch':
      decision.requirePhase('stopSearch', 'solving');
      return decision.add({ type: 'stopRequested' });
    case 'playFor':
      return playFor(decision, command.stepId, command.seatId, command.always ?? false);
    case 'pause':
      return decision.add({ type: 'pauseSet', at: decision.context.now, paused: command.paused });
    case 'addTime':
      return decision.add({ type: 'timeAdded', seconds: command.seconds });
    case 'propose':
      return yield* propose(decision, undefined, command.transfers, command.note);
    case 'addNote':
      return addNote(decision, undefined, command.text, command.itemId);
    case 'editSeat':
      return editSeat(decision, command);
    case 'editEstate':
      return yield* editEstate(decision, command.settlement, command.items);
    case 'release':
      return release(decision);
    case 'withdraw':
      return withdraw(decision, undefined, command.proposalId);
    case 'reopen':
      return reopen(decision);
    case 'close':
      return close(decision);
    case 'erase':
      decision.requirePhase('erase', 'done');
      return decision.add({ type: 'erased' });
    case 'delete':
      return decision.add({ type: 'deleted' });
    default:
      throw new Refusal('seatOnly');
  }
}

/** Throws a `Refusal`, or returns at least one event, so that every accepted command is on record. */
export function* decide(
  state: SessionState,
  actor: Viewer,
  command: Command,
  context: Context,
): Resumable<SessionEvent[]> {
  if (state.deleted) throw new Refusal('sessionDeleted');
  const decision = new Decision(state, context);
  if (actor.role === 'host') yield* decideForHost(decision, command);
  else yield* decideForSeat(decision, seatOf(state, actor.seatId), command);
  return yield* settle(decision);
}
