import { answerFault } from '../../division/methods/answers.ts';
import type { Answer } from '../../division/methods/steps.ts';
import { describeFault } from '../../division/schemas.ts';
import type { Resumable } from '../../resumable.ts';
import { answerSchemas } from '../commands.ts';
import { Refusal } from '../../refusals/refusal.ts';
import {
  awaitedAgents,
  dividedValues,
  exactValues,
  inPhase,
  isSameAnswer,
  openTurnOf,
  runOf,
  seatOf,
} from '../lookups.ts';
import type { Seat, Turn } from '../state.ts';
import type { StandIn } from '../types.ts';
import { checkCutsSimple } from './cut-points.ts';
import type { Decision } from './decision.ts';
import { nextStretch } from './runner.ts';

function openTurn(decision: Decision, id: string): Turn {
  decision.requirePhase('answer', 'playing');
  const turn = openTurnOf(decision.state);
  if (turn?.id !== id) throw new Refusal('stepOver');
  return turn;
}

function awaitedAgent(decision: Decision, turn: Turn, seat: Seat): number {
  const agent = runOf(decision.state).participants.indexOf(seat.id);
  if (awaitedAgents(turn).includes(agent)) return agent;
  throw new Refusal('notAwaited', { name: seat.name });
}

export function playRecommended(decision: Decision, agents: number[], by: StandIn): void {
  const turn = openTurnOf(decision.state);
  if (!turn?.recommended || agents.length === 0) return;
  const { recommended } = turn;
  const answers = agents.map((agent) => recommended[turn.agents.indexOf(agent)]);
  decision.add({ type: 'answered', agents, by, secret: { answers } });
}

function checkSliceSimple(cuts: string[], recommended: Answer | undefined): void {
  const advised = recommended && 'cuts' in recommended ? recommended.cuts : [];
  const methodCuts = new Map(advised.map((cut, place) => [place, new Set([String(cut)])]));
  checkCutsSimple(
    methodCuts,
    cuts.map((to, place) => ({ good: place, from: '0', to })),
  );
}

export function answer(decision: Decision, seat: Seat, questionId: string, sent: unknown): void {
  const turn = openTurn(decision, questionId);
  const agent = awaitedAgent(decision, turn, seat);
  // A recommended point can be longer than any that a person may type, and is always a valid answer.
  const recommended = turn.recommended?.[turn.agents.indexOf(agent)];
  if (recommended && isSameAnswer(sent, recommended)) {
    return decision.add({ type: 'answered', agents: [agent], secret: { answers: [recommended] } });
  }
  const parsed = answerSchemas[turn.prompt.kind].safeParse(sent);
  if (!parsed.success) {
    throw new Refusal('answerOfWrongKind', { kind: turn.prompt.kind, detail: describeFault(parsed.error) });
  }
  if ('cuts' in parsed.data) checkSliceSimple(parsed.data.cuts, recommended);
  const values = exactValues(dividedValues(decision.state, agent));
  const fault = answerFault(turn.prompt, parsed.data, values, decision.state.goods);
  if (fault) throw new Refusal('answerNotAllowed', { detail: fault });
  decision.add({ type: 'answered', agents: [agent], secret: { answers: [parsed.data] } });
}

export function playFor(
  decision: Decision,
  stepId: string,
  seatId: string | undefined,
  always: boolean,
): void {
  const turn = openTurn(decision, stepId);
  const { participants } = runOf(decision.state);
  const agents =
    seatId === undefined
      ? awaitedAgents(turn)
      : [awaitedAgent(decision, turn, seatOf(decision.state, seatId))];
  playRecommended(decision, agents, 'host');
  if (!always) return;
  for (const agent of agents) decision.add({ type: 'autopilotSet', seatId: participants[agent], on: true });
}

/** A question would show a veiled seat's new holder something of the sealed values, so the computer answers. */
function standInFor(seat: Seat): StandIn | undefined {
  if (seat.computer || seat.takenOver || seat.veiled || !seat.sealed) return 'computer';
  return seat.autopilot ? 'autopilot' : undefined;
}

function playAutomaticAnswers(decision: Decision, turn: Turn): void {
  const { state } = decision;
  const { participants } = runOf(state);
  const awaited = awaitedAgents(turn);
  const standIns = awaited.map((agent) => standInFor(seatOf(state, participants[agent])));
  for (const by of ['computer', 'autopilot'] as const) {
    const agents = awaited.filter((_, place) => standIns[place] === by);
    playRecommended(decision, agents, by);
  }
}

/** Runs the method on until it needs a person, or ends. */
export function* playOn(decision: Decision): Resumable<void> {
  while (!inPhase(decision.state, 'playing').played) {
    yield;
    const turn = openTurnOf(decision.state);
    if (turn) {
      playAutomaticAnswers(decision, turn);
      if (openTurnOf(decision.state)) return;
    }
    const stretch = yield* nextStretch(decision.state);
    const { announcements } = stretch;
    if ('allocation' in stretch)
      decision.add({ type: 'played', announcements, allocation: stretch.allocation });
    else {
      const { prompt, asked } = stretch.ask;
      const agents = asked.map(({ agent }) => agent);
      const secret = { recommended: asked.map(({ recommended }) => recommended) };
      decision.add({ type: 'asked', at: decision.context.now, announcements, prompt, agents, secret });
    }
  }
}
