import { expect, test } from 'vitest';
import { instanceOf } from '../../../test/support/instances.ts';
import { bundleOf } from '../../../test/support/players.ts';
import { fractionText } from '../fraction.ts';
import { readInstance, writeBundle } from '../json.ts';
import { answerFault, answerWorth } from './answers.ts';
import type { Answer, Piles, Prompt } from './steps.ts';

const { goods, agents } = readInstance(instanceOf('8d:3,1 5 2 0'));
const [{ valuations }] = agents;
const pieces = writeBundle(bundleOf('1 2 3'));
const piles: Piles = [[pieces[2]], [pieces[1]]];

const PROMPTS = {
  claim: { kind: 'claim', good: 0, from: '1/4', level: '2/3' },
  wholeClaim: { kind: 'claim', good: 1, from: '0', level: '2/3' },
  anyPiles: { kind: 'piles', pieces, efx: false },
  efxPiles: { kind: 'piles', pieces, efx: true },
  cut: { kind: 'cut', good: 0, piles },
  trimToOffer: { kind: 'trim', good: 0, piles, next: 'choose' },
  trimToKeep: { kind: 'trim', good: 0, piles, next: 'keep' },
  slice: { kind: 'slice', goods: [0, 1] },
  choose: { kind: 'choose', piles, final: true },
  pick: { kind: 'pick', round: 1, goods: [1, 3] },
} satisfies Record<string, Prompt>;

type Case = [keyof typeof PROMPTS, Answer, string];

test.each<Case>([
  ['claim', { to: '3/4' }, '4'],
  ['wholeClaim', { to: '1' }, '5'],
  ['anyPiles', { first: [] }, '0'],
  ['efxPiles', { first: [0] }, '7'],
  ['cut', { at: '1/2' }, '7'],
  ['cut', { at: '0' }, '2'],
  ['trimToOffer', { at: '1/2' }, '5'],
  ['trimToKeep', { at: '1/2' }, '8'],
  ['slice', { cuts: ['1/2', '1/2'] }, '2'],
  ['choose', { pile: 1 }, '5'],
  ['pick', { good: 1 }, '5'],
])('%s allows %j, which secures %s', (prompt, answer, worth) => {
  expect(answerFault(PROMPTS[prompt], answer, valuations, goods)).toBeUndefined();
  expect(fractionText(answerWorth(PROMPTS[prompt], answer, valuations))).toBe(worth);
});

test.each<Case>([
  ['claim', { to: '1/4' }, 'Claim at least a little'],
  ['claim', { to: '5/4' }, 'must end within Good 1'],
  ['claim', { to: '1/0' }, 'must end within Good 1'],
  ['wholeClaim', { to: '1/2' }, 'Good 2 is all or nothing'],
  ['anyPiles', { first: [3] }, 'only the items on the table'],
  ['anyPiles', { first: [0, 0] }, 'each of them once'],
  ['efxPiles', { first: [0, 2] }, 'Move Good 3 to the other pile'],
  ['cut', { at: '-1/2' }, 'must lie within Good 1'],
  ['trimToKeep', { at: '1' }, 'Trim at least a little'],
  ['slice', { cuts: ['1/2'] }, 'one cut for each item'],
  ['slice', { cuts: ['1/2', '2'] }, 'must lie within Good 2'],
  ['choose', { pile: 2 as 1 }, 'one of the two piles'],
  ['pick', { good: 0 }, 'not on the table'],
  ['pick', { good: 3 }, 'You gave Good 4 no value'],
])('%s refuses %j', (prompt, answer, fault) => {
  expect(answerFault(PROMPTS[prompt], answer, valuations, goods)).toContain(fault);
});
