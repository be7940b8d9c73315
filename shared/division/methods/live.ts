import type { Allocation } from '../model.ts';
import type { LiveMethodName } from './catalogue.ts';
import { draft } from './draft.ts';
import { maximin } from './maximin/maximin.ts';
import { naive } from './naive.ts';
import { noEnvy } from './no-envy.ts';
import type { Announcement, Answer, Ask, LiveMethod, Setup } from './steps.ts';

export const LIVE_METHODS: Record<LiveMethodName, LiveMethod> = { maximin, 'no-envy': noEnvy, draft, naive };

export interface Played {
  allocation: Allocation;
  announcements: Announcement[];
}

/** Runs a method to its end. `answer` gives one valid answer for each agent asked. */
export function play(method: LiveMethodName, setup: Setup, answer: (ask: Ask) => Answer[]): Played {
  const steps = LIVE_METHODS[method](setup);
  const announcements: Announcement[] = [];
  let step = steps.next();
  while (!step.done) {
    if (step.value && step.value.kind !== 'ask') announcements.push(step.value);
    step = steps.next(step.value?.kind === 'ask' ? answer(step.value) : []);
  }
  return { allocation: step.value, announcements };
}

export function playRecommended(method: LiveMethodName, setup: Setup): Played {
  return play(method, setup, ({ asked }) => asked.map(({ recommended }) => recommended));
}
