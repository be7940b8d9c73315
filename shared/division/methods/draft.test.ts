import { describe, expect, test } from 'vitest';
import { instanceOf, setupOf } from '../../../test/support/instances.ts';
import { game } from '../../../test/support/players.ts';
import { divide } from '../divide.ts';
import { fractionText } from '../fraction.ts';

const played = (...rows: string[]) => game('draft', setupOf(instanceOf(...rows)));
const askedIn = ({ asks }: ReturnType<typeof game>) =>
  asks.map(({ asked }) => asked.map(({ agent }) => agent));

describe('a good that several find divisible', () => {
  test('is shared equally among them alone', () => {
    expect(played('3d', '9', '1d')).toMatchObject({ bundles: ['1[0,1/2]', '', '1[1/2,1]'], questions: [] });
  });

  test('is shared stretch by stretch, with no needless cut', () => {
    expect(played('8d:3,1', '8d').bundles).toEqual(['1[0,1/4] 1[3/4,1]', '1[1/4,3/4]']);
  });

  test('has parts that each sharer values alike, whatever their profiles', () => {
    const { agents } = divide('draft', setupOf(instanceOf('9d:5,1', '9d:1,2,7', '9d:2,2,1,4,4'))).audit;
    expect(agents.flatMap(({ bundleValues }) => bundleValues.map(fractionText))).toEqual(Array(9).fill('3'));
  });
});

describe('a round', () => {
  test('settles at once when people want different goods', () => {
    const draft = played('2 1', '1 2');
    expect(askedIn(draft)).toEqual([[0, 1]]);
    expect(draft.gifts.map(({ byLottery }) => byLottery)).toEqual([undefined, undefined]);
  });

  test('settles a contest by the lottery order, reversed every other round, and the loser points again', () => {
    const draft = played('4 3 2 1', '4 3 2 1');
    expect(askedIn(draft)).toEqual([[0, 1], [1], [1, 0], [0]]);
    expect(draft.bundles).toEqual(['1 4', '2 3']);
    expect(draft.gifts.map(({ byLottery }) => byLottery)).toEqual([true, undefined, true, undefined]);
  });

  test('gives a keeper their own good ahead of the lottery order', () => {
    expect(played('5 1', '5d 1').bundles).toEqual(['2', '1']);
  });

  test('holds a good back until its keeper has picked', () => {
    const draft = played('5 1', '1d 5');
    expect(draft.gifts.map(({ agent }) => agent)).toEqual([1, 0]);
    expect(draft.bundles).toEqual(['1', '2']);
  });

  test('serves a cycle together, before someone who points into it', () => {
    const draft = played('9 0 0 1', '1d 9 0 0', '0 1d 9 0', '9 0 1d 0');
    expect(askedIn(draft)).toEqual([[0, 1, 2, 3], [0]]);
    expect(draft.bundles).toEqual(['4', '2', '3', '1']);
  });

  test('leaves out whoever values nothing that remains, and goods that nobody values', () => {
    const draft = played('1 0 0 0', '0 2 1 0');
    expect(askedIn(draft)).toEqual([[0, 1], [1]]);
    expect(draft.unallocated).toBe('4');
  });
});
