import type { CreatedEvent, SessionEvent } from './events.ts';
import { withList } from './evolve/list.ts';
import { withNotice } from './evolve/notices.ts';
import { evolveSplit, overtake } from './evolve/review.ts';
import { evolveRun } from './evolve/run.ts';
import { evolveSeats } from './evolve/seats.ts';
import { extend, setPaused, startTimer } from './evolve/timer.ts';
import { runOf, splitOf } from './lookups.ts';
import type { Run, SessionState, Split } from './state.ts';
import type { Notice, Time } from './types.ts';

function initial({ code, title, seed, hostTokenHash, settings, goods }: CreatedEvent): SessionState {
  return {
    version: 1,
    code,
    title,
    seed,
    hostTokenHash,
    settings,
    phase: 'collecting',
    locked: false,
    goods,
    listVersion: 0,
    seats: [],
    notices: [],
    paused: false,
    erased: false,
    deleted: false,
  };
}

function started(state: SessionState, participants: string[], at: Time): SessionState {
  const run: Run = {
    id: state.version,
    startedAt: at,
    participants,
    job: 'shares',
    stopping: false,
    steps: [],
    history: [],
  };
  return state.seats
    .filter(({ id }) => !participants.includes(id))
    .map(({ name }): Notice => ({ kind: 'started-without', at, name }))
    .reduce<SessionState>(withNotice, { ...state, phase: 'solving', timer: undefined, run });
}

function reopened(state: SessionState): SessionState {
  return {
    ...state,
    phase: 'collecting',
    run: undefined,
    ending: undefined,
    timer: undefined,
    deadline: undefined,
    seats: state.seats.map((seat) => ({ ...seat, autopilot: false })),
    notices: state.notices.filter(({ kind }) => kind !== 'started-without' && kind !== 'deadline-set'),
  };
}

function erased(state: SessionState): SessionState {
  const run = runOf(state);
  const comparison = run.comparison && { level: run.comparison.level };
  return {
    ...state,
    erased: true,
    seats: state.seats.map((seat) => ({
      ...seat,
      sealed: seat.sealed && { list: seat.sealed.list, changes: seat.sealed.changes },
      email: undefined,
      draft: {},
      standby: undefined,
    })),
    run: { ...run, shares: undefined, history: [], job: undefined, comparison },
  };
}

function withSplit(state: SessionState, split: Split): SessionState {
  return { ...state, run: { ...runOf(state), split } };
}

function apply(state: SessionState, event: Exclude<SessionEvent, CreatedEvent>): SessionState {
  switch (event.type) {
    case 'seated':
    case 'redeemed':
    case 'reissued':
    case 'seatRemoved':
    case 'drafted':
    case 'sealed':
    case 'standbyDealt':
    case 'autopilotSet':
    case 'takenOver':
      return evolveSeats(state, event);
    case 'progressed':
    case 'stopRequested':
    case 'sharesFound':
    case 'asked':
    case 'answered':
    case 'played':
    case 'concluded':
    case 'compared':
      return evolveRun(state, event);
    case 'proposed':
    case 'proposalAccepted':
    case 'proposalDeclined':
    case 'proposalWithdrawn':
    case 'adjusted':
    case 'accepted':
    case 'unaccepted':
      return withSplit(state, evolveSplit(splitOf(state), event));
    case 'goodsEdited':
      return withList(state, event.goods);
    case 'configured':
      return { ...state, title: event.title, settings: event.settings };
    case 'lockSet':
      return { ...state, locked: event.locked };
    case 'deadlineSet': {
      const { at, deadline } = event;
      const next = { ...state, deadline: deadline === null ? undefined : { at: deadline, passed: false } };
      return state.deadline ? withNotice(next, { kind: 'deadline-set', at, deadline }) : next;
    }
    case 'deadlinePassed':
      return { ...state, deadline: state.deadline && { at: state.deadline.at, passed: true } };
    case 'timerStarted':
      return { ...state, timer: startTimer(event.seconds, event.at, state.paused) };
    case 'pauseSet':
      return {
        ...state,
        paused: event.paused,
        timer: state.timer && setPaused(state.timer, event.paused, event.at),
      };
    case 'timeAdded':
      return { ...state, timer: state.timer && extend(state.timer, event.seconds) };
    case 'started':
      return started(state, event.participants, event.at);
    case 'reopened':
      return withNotice(reopened(state), { kind: event.cause, at: event.at });
    case 'ended':
      return {
        ...withSplit(
          state,
          overtake(splitOf(state), () => true),
        ),
        phase: 'done',
        ending: event.ending,
      };
    case 'erased':
      return erased(state);
    case 'deleted':
      return { ...state, deleted: true };
  }
}

/** A session's state is this folded over its events; its version is their number. */
export function evolve(state: SessionState | undefined, event: SessionEvent): SessionState {
  if (event.type === 'created') return initial(event);
  if (!state) throw new Error('A session begins with the event that creates it.');
  return apply({ ...state, version: state.version + 1 }, event);
}
