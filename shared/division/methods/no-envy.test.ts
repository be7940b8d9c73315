import { describe, expect, test } from 'vitest';
import { instanceOf, setupOf } from '../../../test/support/instances.ts';
import { game } from '../../../test/support/players.ts';
import { audit } from '../audit/audit.ts';

describe('Algorithm 5', () => {
  test.each([
    ['line 3: equal piles', '2d 1 1', '1 5 5', 'choose', ['1', '2 3', '']],
    ['line 5: the chooser prefers the lighter pile', '5d 3', '1 2', 'choose', ['1', '2', '']],
    ['line 5: the chooser is indifferent', '5d 3', '2 2', 'choose', ['1', '2', '']],
    ['line 7: the heavier pile is indivisible', '5 3d', '5d 3', 'choose', ['2', '1', '']],
    [
      'line 13: the trimmed pile is chosen',
      '4d 3',
      '8d 3',
      'choose trim choose',
      ['2', '1[0,3/4]', '1[3/4,1]'],
    ],
    [
      'line 13: the other pile is chosen',
      '4d 1',
      '4d 3',
      'choose trim choose',
      ['1[0,1/4]', '2', '1[1/4,1]'],
    ],
    ['line 13, with a profile', '4d:3,1 3', '8d 3', 'choose trim choose', ['2', '1[0,1/2]', '1[1/2,1]']],
    ['line 16: a whole good is set aside', '2d 2 3', '1 5 3', 'choose choose', ['3', '2', '1']],
    [
      'line 19: the cutter keeps a trimmed good',
      '4d 3',
      '4 3',
      'choose choose trim',
      ['1[0,3/4]', '2', '1[3/4,1]'],
    ],
    ['a trim of the whole good', '4d', '4d', 'choose trim choose', ['', '', '1']],
    ['line 20: a worthless good changes hands', '1 1 2', '5 0 1', 'choose', ['2 3', '1', '']],
  ])('%s', (_, cutter, chooser, questions, outcome) => {
    const setup = setupOf(instanceOf(cutter, chooser));
    const played = game('no-envy', setup);
    expect(played.questions.join(' ')).toBe(`piles ${questions}`);
    expect([...played.bundles, played.unallocated]).toEqual(outcome);
    expect(audit(setup.instance, played.allocation, setup.shares)).toMatchObject({
      strongEfm: true,
      nonWasteful: true,
    });
  });

  test('the cheapest good that would do is the one put at risk', () => {
    const { asks } = game('no-envy', setupOf(instanceOf('4d 3d 6', '4d 4d 1')));
    expect(asks[2].prompt).toMatchObject({ kind: 'trim', good: 1 });
  });

  test('one person takes what they value, with no question', () => {
    expect(game('no-envy', setupOf(instanceOf('1 0')))).toMatchObject({ bundles: ['1'], questions: [] });
  });

  test('three people are refused', () => {
    expect(() => game('no-envy', setupOf(instanceOf('1', '1', '1')))).toThrow('for two people, not 3');
  });
});
