// A student's commands at their table.
import { Refusal } from '../../refusals/refusal.ts';
import type { Command } from '../../session/commands.ts';
import { decide } from '../../session/decide.ts';
import { fittedToList } from '../../session/decide/values.ts';
import type { Context } from '../../session/state.ts';
import { CLASS_LIMITS } from '../limits.ts';
import type { Activity } from '../plan.ts';
import type { GameCommand } from './commands.ts';
import { TableDecision, settleGame } from './stages.ts';
import type { Table, TableEvent } from './state.ts';
import { STAGE_LENGTHS, openGame, openStep, readers } from './steps.ts';
import { finish } from '../../resumable.ts';

function requireOpen({ table: { game } }: TableDecision, place: number, stage: Activity | 'briefing'): void {
  const open = game?.stage === 'activity' ? game.activity : game?.stage;
  if (open !== stage) throw new Refusal('stageNotOpen');
  if (game?.players[place].done) throw new Refusal('alreadyHandedIn');
}

function requireFit({ goods, seats }: Table, rows: (number | null)[][]): void {
  if (rows.length !== goods.length) throw new Refusal('notOneForEachItem', { items: goods.length });
  if (rows.flat().some((place) => (place ?? 0) >= seats.length)) {
    throw new Refusal('noSuchPlace', { places: seats.length });
  }
}

function getReady(decision: TableDecision, place: number, prediction: number | undefined): void {
  requireOpen(decision, place, 'briefing');
  if ((prediction ?? -1) >= (decision.game.choices ?? 0)) throw new Refusal('noSuchPrediction');
  decision.add({ type: 'gotReady', place, secret: { prediction } });
}

function understand(decision: TableDecision, place: number, wanted: string): void {
  const step = openStep(decision.table);
  if (step !== wanted || !readers(decision.table).includes(place)) throw new Refusal('stepOver');
  decision.add({ type: 'understood', place, step });
  if (readers(decision.table).length > 0) return;
  decision.startTimer(decision.game.stage === 'activity' ? STAGE_LENGTHS.activity : 1);
}

function bargain(
  decision: TableDecision,
  place: number,
  command: Extract<GameCommand, { type: 'offer' | 'answerOffer' | 'walkAway' }>,
): void {
  requireOpen(decision, place, 'bargain');
  const { offer, offers } = decision.game;
  if (command.type === 'walkAway') decision.add({ type: 'bargainEnded', end: { how: 'walked', by: place } });
  else if (command.type === 'answerOffer') {
    if (offer?.number !== command.offer) throw new Refusal('offerReplaced');
    decision.add({ type: 'offerAnswered', place, accept: command.accept });
  } else {
    requireFit(decision.table, command.terms);
    const most = CLASS_LIMITS.offersEach;
    if (offers.filter(({ by }) => by === place).length >= most) throw new Refusal('tooManyOffers', { most });
    decision.add({ type: 'offered', place, terms: command.terms });
  }
}

export function decideInGame(
  table: Table,
  seatId: string,
  command: GameCommand,
  context: Context,
): TableEvent[] {
  const decision = new TableDecision(table, context);
  const place = table.seats.findIndex(({ id }) => id === seatId);
  switch (command.type) {
    case 'ready':
      getReady(decision, place, command.prediction);
      break;
    case 'understood':
      understand(decision, place, command.step);
      break;
    case 'arrange':
      requireOpen(decision, place, 'share');
      requireFit(
        table,
        command.piles.map((pile) => [pile]),
      );
      decision.add({ type: 'arranged', place, final: command.final, secret: command.piles });
      break;
    case 'report':
      requireOpen(decision, place, 'bluff');
      decision.add({ type: 'reported', place, secret: fittedToList(table, command.valuations) });
      break;
    case 'startRound':
      throw new Refusal('notForStudents');
    default:
      bargain(decision, place, command);
  }
  return settleGame(decision);
}

/** A session's own commands. None of them may get ahead of the game, or take an activity's steps off the computer. */
export function decideInSession(
  table: Table,
  seatId: string,
  command: Command,
  context: Context,
): TableEvent[] {
  const isEarly = openGame(table) && command.type === 'submit';
  if (isEarly || table.game?.activity) throw new Refusal('stageNotOpen');
  return finish(decide(table, { role: 'seat', seatId }, command, context));
}
