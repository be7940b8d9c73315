import type { AllocationJson, ShareJson, ValuationJson } from '../division/json.ts';
import type { Answer, Prompt } from '../division/methods/steps.ts';
import type {
  Acceptance,
  Draft,
  Ending,
  Item,
  Notice,
  Phase,
  Progress,
  Proposal,
  Result,
  Settings,
  StandIn,
  Step,
  Time,
  Timer,
} from './types.ts';
import type { ListChanges } from './view-types.ts';

export interface Sealed {
  /** In the order of the current list. Missing once erased. */
  valuations?: ValuationJson[];
  /** The list that the person saw. */
  list: Item[];
  changes?: ListChanges;
}

export interface Seat {
  id: string;
  name: string;
  email?: string;
  colour: number;
  computer: boolean;
  /** The computer plays for a student who has left. */
  takenOver: boolean;
  host: boolean;
  tokenHash?: string;
  /** `issue` counts the reissues, so that each gives a new invitation. */
  invitation?: { hash: string; issue: number };
  /** The list that a `submit` without `listVersion` is taken to mean. */
  listVersionOnJoining: number;
  sealed?: Sealed;
  draft: Draft;
  standby?: ValuationJson[];
  veiled: boolean;
  autopilot: boolean;
}

export interface Reply {
  /** Missing once erased. */
  answer?: Answer;
  by?: StandIn;
}

/** One prompt and its answers. The lists follow `agents`. */
export interface Turn {
  id: string;
  prompt: Prompt;
  agents: number[];
  recommended?: Answer[];
  replies: (Reply | undefined)[];
}

/** A result, and what people have made of it since. */
export interface Split {
  result: Result;
  allocation: AllocationJson;
  revision: number;
  proposals: Proposal[];
  acceptances: Acceptance[];
}

export type JobKind = 'shares' | 'best' | 'audit' | 'compare';

/** One go at the method. Reopening the values throws it away. */
export interface Run {
  /** The session's version at the start. */
  id: number;
  startedAt: Time;
  participants: string[];
  job?: JobKind;
  progress?: Progress;
  stopping: boolean;
  shares?: ShareJson[];
  steps: Step[];
  history: Turn[];
  turn?: Turn;
  /** A live method's allocation, not shown until it has been audited. */
  played?: AllocationJson;
  split?: Split;
  comparison?: { level: number; utilities?: string[] };
}

export interface SessionState {
  version: number;
  code: string;
  title: string;
  seed: number;
  hostTokenHash: string;
  settings: Settings;
  phase: Phase;
  locked: boolean;
  goods: Item[];
  listVersion: number;
  seats: Seat[];
  notices: Notice[];
  deadline?: { at: Time; passed: boolean };
  timer?: Timer;
  paused: boolean;
  run?: Run;
  ending?: Ending;
  erased: boolean;
  deleted: boolean;
}

/** What a decision needs from the outside world. */
export interface Context {
  now: Time;
  /** Present when the host acts: invitations are derived from the host's token. */
  invitationHash?: (seatId: string, issue: number) => string;
}
