// What a method says and hears. All of it is JSON, so it is stored and sent as it is.
import type { PieceJson } from '../json.ts';
import type { Allocation, Instance, Share } from '../model.ts';

export type Piles = [PieceJson[], PieceJson[]];

/** The public part of a question: everyone may see it. */
export type Prompt =
  /** Claim from `from` up to a point; a claim worth `level` of one's share is enough. */
  | { kind: 'claim'; good: number; from: string; level: string }
  /** Sort `pieces`, each of a different good, into two piles. With `efx`, uneven piles are refused. */
  | { kind: 'piles'; pieces: PieceJson[]; efx: boolean }
  /** Cut `good`: its left part joins the first pile, and its right part the second. */
  | { kind: 'cut'; good: number; piles: Piles }
  /** Keep `good` up to a point in the first pile, and set the rest aside. `piles` lack the good. */
  | { kind: 'trim'; good: number; piles: Piles; next: 'choose' | 'keep' }
  /** Cut every good anywhere; the left parts make the first pile. */
  | { kind: 'slice'; goods: number[] }
  /** Take a pile if `final`. Otherwise say which one you prefer, which may lead to a further step. */
  | { kind: 'choose'; piles: Piles; final: boolean }
  /** Point at one of `goods` that you value. */
  | { kind: 'pick'; round: number; goods: number[] };

export interface Answers {
  claim: { to: string };
  /** The goods of the first pile. */
  piles: { first: number[] };
  cut: { at: string };
  trim: { at: string };
  slice: { cuts: string[] };
  choose: { pile: 0 | 1 };
  pick: { good: number };
}

export type Answer = Answers[keyof Answers];

export type GiftReason =
  | 'claim'
  | 'last-left'
  | 'reducible'
  | 'bag'
  | 'chosen'
  | 'other-pile'
  | 'rest'
  | 'passed-on'
  | 'shared'
  | 'pick';

/** A public move. A later `give` or `set-aside` of a piece takes it from whoever held it. */
export type Announcement =
  | { kind: 'give'; agent: number; pieces: PieceJson[]; reason: GiftReason; byLottery?: true }
  | { kind: 'set-aside'; pieces: PieceJson[] }
  | { kind: 'roles'; cutter: number; chooser: number; byLottery?: true }
  | { kind: 'piles'; agent: number; piles: Piles }
  | { kind: 'prefers'; agent: number; pieces: PieceJson[] }
  /** These pieces went into a bag, in this order. A `give` follows. */
  | { kind: 'bag'; pieces: PieceJson[] }
  | { kind: 'round'; round: number };

/** One prompt, put to one or several agents at once. Each recommendation is private. */
export interface Ask {
  kind: 'ask';
  prompt: Prompt;
  asked: { agent: number; recommended: Answer }[];
}

/** From `start` up to `end`, in any one unit of time. */
export interface TimeSpan {
  start: number;
  end: number;
}

export interface Setup {
  instance: Instance;
  shares: readonly Share[];
  /** From `lotteryOrder`. */
  order: readonly number[];
  /**
   * When each good takes place, earliest first; empty for a good that is no slot. Among equally good splits,
   * `best` prefers one that puts nobody in two places at once. The live methods ignore this.
   */
  times?: readonly (readonly TimeSpan[])[];
}

/**
 * After an `Ask` it is resumed with one valid answer for each agent asked, in the same order. A bare `yield` says
 * nothing, and only lets a server take a break.
 */
export type Steps<Result> = Generator<Ask | Announcement | undefined, Result, Answer[]>;

export type LiveMethod = (setup: Setup) => Steps<Allocation>;
