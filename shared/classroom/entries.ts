// A student's commands while they have no table yet.
import type { Command } from '../session/commands.ts';
import { Refusal } from '../session/errors.ts';
import type { ClassEvent, ClassState } from './state.ts';
import { itemsOf } from './tables.ts';

/** A command may name the list that it was written for. */
export function checkList(command: Command, listVersion: number): void {
  if (command.type !== 'submit' || (command.listVersion ?? listVersion) === listVersion) return;
  throw new Refusal('stale-list', 'The list of items has changed. Look at it, then send your values again.');
}

export function decideWhileWaiting(state: ClassState, seatId: string, command: Command): ClassEvent[] {
  if (command.type === 'answer' || command.type === 'autopilot') {
    throw new Refusal('wrong-phase', 'You have no table yet. You get one when the next round starts.');
  }
  if (command.type !== 'submit' && command.type !== 'saveDraft') {
    throw new Refusal('forbidden', 'A student cannot do that.');
  }
  const plan = state.planned.at(0);
  if (!plan) throw new Refusal('wrong-phase', 'No further round is planned yet.');
  if (plan.values === 'dealt')
    throw new Refusal('wrong-phase', 'In the next round you are dealt a card of values.');
  const items = itemsOf(plan);
  if (command.type === 'saveDraft') {
    const kept = command.entries.filter(({ itemId }) => items.some(({ id }) => id === itemId));
    return [
      {
        type: 'drafted',
        seatId,
        secret: Object.fromEntries(kept.map((entry) => [entry.itemId, entry.valuation])),
      },
    ];
  }
  checkList(command, state.listVersion);
  if (command.valuations.length !== items.length) {
    const counts = `The list has ${items.length} items, but ${command.valuations.length} values were sent.`;
    throw new Refusal('bad-request', `${counts} Send one for each item, in order.`);
  }
  return [{ type: 'submitted', seatId, secret: command.valuations }];
}
