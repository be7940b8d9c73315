import { readShare, writeBundle, type AllocationJson, type ShareJson } from '../../division/json.ts';
import { lotteryOrder } from '../../division/lottery.ts';
import { LIVE_METHODS } from '../../division/methods/live.ts';
import type { Announcement, Answer, Ask, Steps } from '../../division/methods/steps.ts';
import type { Agent, Allocation } from '../../division/model.ts';
import { mapResumably, type Resumable } from '../../resumable.ts';
import { dividedValues, readValues, runOf, seatOf } from '../lookups.ts';
import type { SessionState, Turn } from '../state.ts';

/** What a method says up to its next question, or its end. */
export type Stretch = { announcements: Announcement[] } & ({ ask: Ask } | { allocation: AllocationJson });

interface Runner {
  steps: Steps<Allocation>;
  heard: Answer[][];
  latest: Stretch;
}

// Only a cache: without it, or after a commit has failed, the answers are replayed.
const runners = new WeakMap<ShareJson[], Runner>();

function* writeAllocationResumably({ bundles, unallocated }: Allocation): Resumable<AllocationJson> {
  return { bundles: yield* mapResumably(bundles, writeBundle), unallocated: writeBundle(unallocated) };
}

function* proceed(steps: Steps<Allocation>, answers: Answer[]): Resumable<Stretch> {
  const announcements: Announcement[] = [];
  for (let next = steps.next(answers); ; next = steps.next([])) {
    yield;
    if (next.done) return { announcements, allocation: yield* writeAllocationResumably(next.value) };
    if (next.value?.kind === 'ask') return { announcements, ask: next.value };
    if (next.value) announcements.push(next.value);
  }
}

function* begin(state: SessionState, shares: ShareJson[]): Resumable<Runner> {
  const { method } = state.settings;
  if (method === 'best') throw new Error('The best split has no live steps.');
  const goods = state.goods.map(({ name, units }) => ({ name, units }));
  const agents: Agent[] = [];
  for (const [agent, seatId] of runOf(state).participants.entries()) {
    const valuations = yield* readValues(dividedValues(state, agent));
    agents.push({ name: seatOf(state, seatId).name, valuations });
  }
  const steps = LIVE_METHODS[method]({
    instance: { goods, agents },
    shares: shares.map(readShare),
    order: lotteryOrder(agents.length, state.seed),
  });
  return { steps, heard: [], latest: yield* proceed(steps, []) };
}

function hasHeardOnly({ heard }: Runner, history: Turn[]): boolean {
  return (
    heard.length <= history.length &&
    heard.every((answers, turn) =>
      answers.every((each, place) => each === history[turn].replies[place]?.answer),
    )
  );
}

export function* nextStretch(state: SessionState): Resumable<Stretch> {
  const { shares, history } = runOf(state);
  if (!shares) throw new Error('The shares are not known.');
  const cached = runners.get(shares);
  const runner = cached && hasHeardOnly(cached, history) ? cached : yield* begin(state, shares);
  runners.delete(shares);
  for (const { replies } of history.slice(runner.heard.length)) {
    const answers = replies.flatMap((reply) => reply?.answer ?? []);
    runner.heard.push(answers);
    runner.latest = yield* proceed(runner.steps, answers);
  }
  if ('ask' in runner.latest) runners.set(shares, runner);
  return runner.latest;
}
