import type { RunEvent } from '../events.ts';
import { runOf } from '../lookups.ts';
import type { Run, SessionState, Turn } from '../state.ts';
import type { Step } from '../types.ts';
import { startTimer } from './timer.ts';

function withAnswers(run: Run, event: Extract<RunEvent, { type: 'answered' }>): Run {
  if (!run.turn) throw new Error('No question is open.');
  const { agents, by, secret } = event;
  const replies = [...run.turn.replies];
  for (const [place, agent] of agents.entries()) {
    replies[run.turn.agents.indexOf(agent)] = { answer: secret?.answers[place], by };
  }
  const turn = { ...run.turn, replies };
  const steps =
    by === 'host' || by === 'timer'
      ? [...run.steps, ...agents.map((agent): Step => ({ kind: 'stand-in', agent, by }))]
      : run.steps;
  return replies.every(Boolean)
    ? { ...run, steps, turn: undefined, history: [...run.history, turn] }
    : { ...run, steps, turn };
}

export function evolveRun(state: SessionState, event: RunEvent): SessionState {
  const run = runOf(state);
  const { method, stepSeconds, review } = state.settings;
  switch (event.type) {
    case 'progressed':
      return { ...state, run: { ...run, progress: event.progress } };
    case 'stopRequested':
      return { ...state, run: { ...run, stopping: true } };
    case 'sharesFound': {
      const shares = event.secret?.shares;
      return method === 'best'
        ? { ...state, run: { ...run, shares, job: 'best' } }
        : { ...state, phase: 'playing', run: { ...run, shares, job: undefined, stopping: false } };
    }
    case 'asked': {
      const turn: Turn = {
        id: `${state.code}:${state.version}`,
        prompt: event.prompt,
        agents: event.agents,
        recommended: event.secret?.recommended,
        replies: event.agents.map(() => undefined),
      };
      const timer = stepSeconds ? startTimer(stepSeconds, event.at, state.paused) : undefined;
      return { ...state, timer, run: { ...run, turn, steps: [...run.steps, ...event.announcements] } };
    }
    case 'answered':
      return { ...state, run: withAnswers(run, event) };
    case 'played': {
      const steps = [...run.steps, ...event.announcements];
      return { ...state, timer: undefined, run: { ...run, steps, played: event.allocation, job: 'audit' } };
    }
    case 'concluded': {
      const { result } = event;
      const split = { result, allocation: result.allocation, revision: 0, proposals: [], acceptances: [] };
      const job = method === 'best' ? undefined : 'compare';
      return { ...state, phase: review ? 'review' : 'done', run: { ...run, split, job, played: undefined } };
    }
    case 'compared': {
      const { level, secret } = event;
      const comparison = level === undefined ? undefined : { level, utilities: secret?.utilities };
      return { ...state, run: { ...run, job: undefined, comparison } };
    }
  }
}
