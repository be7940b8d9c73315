// The stored format: add to it, and never change what is here. Whatever is private goes in `secret`,
// which is missing from every event of a session once it has been erased.
import type { AllocationJson, ShareJson, ValuationJson } from '../division/json.ts';
import type { Announcement, Answer, Prompt } from '../division/methods/steps.ts';
import type { Draft, Ending, Item, Progress, Proposal, Result, Settings, StandIn, Time } from './types.ts';

export interface CreatedEvent {
  type: 'created';
  at: Time;
  code: string;
  title: string;
  seed: number;
  hostTokenHash: string;
  settings: Settings;
  goods: Item[];
}

export type SeatEvent =
  | {
      type: 'seated';
      seatId: string;
      name: string;
      colour: number;
      computer?: boolean;
      host?: boolean;
      tokenHash?: string;
      invitationHash?: string;
      secret?: { email: string };
    }
  | { type: 'redeemed'; seatId: string; tokenHash: string }
  | { type: 'reissued'; at: Time; seatId: string; invitationHash: string; issue: number }
  | { type: 'seatRemoved'; at: Time; seatId: string }
  | { type: 'drafted'; seatId: string; secret?: { draft: Draft } }
  | { type: 'sealed'; seatId: string; secret?: { valuations: ValuationJson[] } }
  | { type: 'standbyDealt'; seatId: string; secret?: { valuations: ValuationJson[] } }
  | { type: 'autopilotSet'; seatId: string; on: boolean }
  | { type: 'takenOver'; seatId: string; on: boolean };

export type RunEvent =
  | { type: 'progressed'; progress: Progress }
  | { type: 'stopRequested' }
  | { type: 'sharesFound'; secret?: { shares: ShareJson[] } }
  | {
      type: 'asked';
      at: Time;
      announcements: Announcement[];
      prompt: Prompt;
      agents: number[];
      secret?: { recommended: Answer[] };
    }
  | { type: 'answered'; agents: number[]; by?: StandIn; secret?: { answers: Answer[] } }
  | { type: 'played'; announcements: Announcement[]; allocation: AllocationJson }
  | { type: 'concluded'; result: Result }
  | { type: 'compared'; level?: number; secret?: { utilities: string[] } };

export type ReviewEvent =
  | { type: 'proposed'; proposal: Proposal }
  | { type: 'proposalAccepted'; proposalId: string; seatId: string }
  | { type: 'proposalDeclined'; proposalId: string; seatId: string }
  | { type: 'proposalWithdrawn'; proposalId: string }
  | { type: 'adjusted'; proposalId: string; allocation: AllocationJson; overtaken: string[] }
  | { type: 'accepted'; at: Time; seatId: string }
  | { type: 'unaccepted'; seatId: string };

export type SessionEvent =
  | CreatedEvent
  | SeatEvent
  | RunEvent
  | ReviewEvent
  | { type: 'goodsEdited'; goods: Item[] }
  | { type: 'configured'; title: string; settings: Settings }
  | { type: 'lockSet'; locked: boolean }
  | { type: 'deadlineSet'; at: Time; deadline: Time | null }
  | { type: 'deadlinePassed' }
  | { type: 'timerStarted'; at: Time; seconds: number }
  | { type: 'pauseSet'; at: Time; paused: boolean }
  | { type: 'timeAdded'; seconds: number }
  | { type: 'started'; at: Time; participants: string[] }
  | { type: 'reopened'; at: Time; cause: 'reopened' | 'audit-failed' }
  | { type: 'ended'; ending: Ending }
  | { type: 'erased' }
  | { type: 'deleted' };
