// How a game moves on by itself: from the briefing to the activity, and from there to the method.
import { fraction } from '../../division/fraction.ts';
import { finish } from '../../resumable.ts';
import { agenda } from '../../session/agenda.ts';
import { Decision } from '../../session/decide/decision.ts';
import { settle } from '../../session/decide/settle.ts';
import { fittedToList, seal, sealStandby } from '../../session/decide/values.ts';
import { exactValues } from '../../session/lookups.ts';
import type { Context } from '../../session/state.ts';
import { hurry, takeOver, tick } from '../../session/system.ts';
import { counterOffer, suitsComputer, worthUnder } from './bargain.ts';
import { evolveTable } from './evolve.ts';
import type { Game, Stage, Table, TableEvent } from './state.ts';
import { READING_SECONDS, STAGE_LENGTHS, awaitedPlaces, isPerson, openGame, readers } from './steps.ts';

/** The events decided so far, and the table that they lead to. */
export class TableDecision {
  table: Table;
  readonly context: Context;
  readonly events: TableEvent[] = [];

  constructor(table: Table, context: Context) {
    this.table = table;
    this.context = context;
  }

  get game(): Game {
    if (!this.table.game) throw new Error('This table has no game.');
    return this.table.game;
  }

  add(...events: TableEvent[]): void {
    this.table = events.reduce(evolveTable, this.table);
    this.events.push(...events);
  }

  /** Nothing happens in a round without a timer. */
  startTimer(steps: number, extraSeconds = 0): void {
    const { stepSeconds } = this.table.settings;
    if (!stepSeconds) return;
    this.add({ type: 'timerStarted', at: this.context.now, seconds: steps * stepSeconds + extraSeconds });
  }
}

/** After an activity the computer plays every step, so that a deal can be set beside the method. */
function sealCards({ table, game, context }: TableDecision): TableEvent[] {
  const session = new Decision(table, context);
  game.players.forEach(({ card, report = card, standby = [] }, place) => {
    const { id: seatId, takenOver } = table.seats[place];
    if (game.activity) session.add({ type: 'autopilotSet', seatId, on: true });
    if (report) return seal(session, seatId, report);
    session.add({ type: 'standbyDealt', seatId, secret: { valuations: fittedToList(table, standby) } });
    if (takenOver) sealStandby(session, session.state.seats[place]);
  });
  return finish(settle(session));
}

export function beginStage(decision: TableDecision, stage: Stage): void {
  decision.add({ type: 'stageBegan', stage });
  if (stage === 'method') decision.add(...sealCards(decision));
  if (decision.table.phase !== 'collecting') return;
  decision.startTimer(STAGE_LENGTHS[stage], readers(decision.table).length > 0 ? READING_SECONDS : 0);
}

function endStage(decision: TableDecision): void {
  const { stage, activity, bargainEnd } = decision.game;
  if (stage === 'activity' && activity === 'bargain' && !bargainEnd) {
    decision.add({ type: 'bargainEnded', end: { how: 'time' } });
  }
  beginStage(decision, stage === 'briefing' && activity ? 'activity' : 'method');
}

/** The computer accepts what suits it. It counters only a person's offer, so that two never haggle for ever. */
function answerForComputers(decision: TableDecision): void {
  const { table, game } = decision;
  const { offer } = game;
  const place = table.seats.findIndex(
    (seat, each) => !isPerson(seat) && !offer?.accepted.includes(each) && !offer?.declined.includes(each),
  );
  if (!offer || place < 0) return;
  const { card = [], fallback = '0' } = game.players[place];
  const accept = suitsComputer(worthUnder(offer.terms, place, exactValues(card)), fraction(fallback));
  const counters = !accept && isPerson(table.seats[offer.by]);
  const terms = counters ? counterOffer(offer.terms, place, card, fraction(fallback)) : undefined;
  decision.add(
    terms
      ? { type: 'offered', place, terms, computer: true }
      : { type: 'offerAnswered', place, accept, computer: true },
  );
  answerForComputers(decision);
}

/** Adds whatever follows without anyone acting, and returns all the events. */
export function settleGame(decision: TableDecision): TableEvent[] {
  while (openGame(decision.table)) {
    const { stage, activity, bargainEnd } = decision.game;
    if (stage === 'activity' && activity === 'bargain' && !bargainEnd) {
      answerForComputers(decision);
      if (decision.game.offer?.accepted.length === decision.table.seats.length) {
        decision.add({ type: 'bargainEnded', end: { how: 'agreed' } });
      }
    }
    if (!decision.game.bargainEnd && awaitedPlaces(decision.table).length > 0) break;
    endStage(decision);
  }
  return decision.events;
}

/** Moves a table past its open stage or step, as an expired timer would. */
export function hurryTable(table: Table, context: Context): TableEvent[] {
  if (!openGame(table)) return hurry(table, context);
  const decision = new TableDecision(table, context);
  endStage(decision);
  return settleGame(decision);
}

export function tickTable(table: Table, context: Context): TableEvent[] {
  if (!openGame(table)) return finish(tick(table, context));
  return (agenda(table).dueAt ?? Infinity) <= context.now ? hurryTable(table, context) : [];
}

/** Has the computer play a seat, or hands the seat back. */
export function takeOverSeat(table: Table, seatId: string, on: boolean, context: Context): TableEvent[] {
  const decision = new TableDecision(table, context);
  decision.add(...takeOver(table, seatId, on, context));
  return settleGame(decision);
}
