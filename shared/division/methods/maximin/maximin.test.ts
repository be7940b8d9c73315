import { describe, expect, test } from 'vitest';
import { PAPER, instanceOf, setupOf } from '../../../../test/support/instances.ts';
import { game } from '../../../../test/support/players.ts';
import { divide } from '../../divide.ts';
import { fraction, fractionText } from '../../fraction.ts';
import { findReducible } from './reducible.ts';

const played = (...rows: string[]) => game('maximin', setupOf(instanceOf(...rows)));
const times = (count: number, cell: string) => Array(count).fill(cell).join(' ');

describe('Algorithm 1', () => {
  test('the shortest claim wins, and the last person takes the rest', () => {
    const { asks, gifts, bundles } = played('6d 6d', '9d 0');
    expect(asks[0].asked).toEqual([
      { agent: 0, recommended: { to: '2/3' } },
      { agent: 1, recommended: { to: '1/3' } },
    ]);
    expect(gifts.map(({ reason, byLottery }) => [reason, byLottery])).toEqual([
      ['claim', undefined],
      ['last-left', undefined],
    ]);
    expect(bundles).toEqual(['1[1/3,1] 2', '1[0,1/3]']);
  });

  test('a good is claimed again while it is high-valued, and the lottery settles equal claims', () => {
    const { bundles, gifts } = played('9d', '9d', '9d');
    expect(bundles).toEqual(['1[0,2/9]', '1[2/9,4/9]', '1[4/9,1]']);
    expect(gifts.map(({ byLottery }) => byLottery)).toEqual([true, true, undefined]);
  });

  test('a good worth exactly the threshold is high-valued, and only those for whom it is are asked', () => {
    const { asks } = played('2 1 1 1 1', '1.99 1 1 1 1.01');
    expect(asks.map(({ asked }) => asked)).toEqual([[{ agent: 0, recommended: { to: '1' } }]]);
  });

  test('the rest of a cut good is no use to someone who needs it whole, and goes back to who can use it', () => {
    const { bundles, reasons } = played('10 4 4', '12d 0 0');
    expect(reasons).toEqual(['claim', 'last-left', 'passed-on']);
    expect(bundles).toEqual(['2 3', '1']);
  });

  test('it guarantees a floor and no more: 33 and 67', () => {
    const { agents } = divide('maximin', setupOf(instanceOf('90d 10', '90d 10'))).audit;
    expect(agents.map(({ utility }) => fractionText(utility))).toEqual(['100/3', '200/3']);
  });
});

describe('a share of 0', () => {
  test('puts up its favourite first and claims it whole', () => {
    const { asks, bundles } = played('1 5', '1 5', '1 5');
    expect(asks.map(({ prompt }) => prompt)).toMatchObject([{ good: 1 }, { good: 0 }]);
    expect(bundles).toEqual(['2', '1', '']);
  });

  test('loses to a shorter claim, and leaves when nothing that it values remains', () => {
    const { asks, bundles } = played('5 0', '9d 0', '0 9d');
    expect(asks[0].asked.map(({ recommended }) => recommended)).toEqual([{ to: '1' }, { to: '2/9' }]);
    expect(bundles).toEqual(['', '1', '2']);
  });

  test('of someone who values nothing leaves the other two to cut and choose', () => {
    const { questions, bundles } = played(times(9, '0'), times(9, '1'), times(9, '1'));
    expect(questions).toEqual(['piles', 'choose']);
    expect(bundles[0]).toBe('');
  });
});

describe('Algorithm 2', () => {
  test('whoever values everything most, in shares, makes piles of whole goods', () => {
    const { announcements, questions, bundles } = played('1d 1d 1d 1d 1d', '1 1 1 1 1');
    expect(announcements[0]).toEqual({ kind: 'roles', cutter: 1, chooser: 0 });
    expect(questions).toEqual(['piles', 'choose']);
    expect(bundles.map((bundle) => bundle.split(' ').length)).toEqual([3, 2]);
  });

  test('an indifferent chooser leaves the cutter the better pile', () => {
    const { agents } = divide('maximin', setupOf(instanceOf('5 4 4 4', '1 1 1 1'))).audit;
    expect(agents.map(({ utility }) => fractionText(utility))).toEqual(['9', '2']);
  });

  test('a good that is worthless to its holder is passed on, and one that nobody values is left', () => {
    const { reasons, bundles, unallocated } = played('1 1 1 1 0 0 0 0 0', '0 0 0 0 1 1 1 1 0');
    expect(reasons).toContain('passed-on');
    expect([...bundles, unallocated]).toEqual(['1 2 3 4', '5 6 7 8', '9']);
  });
});

describe('Algorithm 3', () => {
  test('line 6: after one claim, the other two cut and choose', () => {
    const { reasons } = played(`9 ${times(8, '1')}`, times(9, '1'), times(9, '1'));
    expect(reasons).toEqual(['claim', 'chosen', 'other-pile']);
  });

  test('lines 8 to 10: one takes a reducible bundle, and the other two cut and choose', () => {
    const { reasons, bundles } = played(times(9, '1'), times(9, '1'), times(9, '1'));
    expect(reasons).toEqual(['reducible', 'chosen', 'other-pile']);
    expect(bundles[0]).toBe('1 2');
  });

  test('lines 12 to 17: two cut a common divisible good, and the third takes the rest', () => {
    const { asks, reasons } = game('maximin', setupOf(PAPER.example32));
    expect(asks[0]).toMatchObject({
      prompt: { kind: 'cut', good: 0 },
      asked: [{ agent: 1, recommended: { at: '1/2' } }],
    });
    expect(reasons).toEqual(['chosen', 'other-pile', 'rest']);
  });

  test('line 15 follows the cutter’s profile', () => {
    const { asks } = played('6 6 6 6d 6d', '6d:3,1 6d 6 6 6', '6d 6 6d 6 6');
    expect(asks[0].asked).toEqual([{ agent: 1, recommended: { at: '1/3' } }]);
  });

  test('a pair is reducible where Lemma 3.10’s conditions all hold and no divisible good is common', () => {
    const crumbs = times(4, '1');
    const rows = [`60d 60 60 60 60 ${crumbs}`, `60 60d 60 60 60 ${crumbs}`, `60 60 60d 60 60 ${crumbs}`];
    expect(setupOf(instanceOf(...rows)).shares.map(({ low }) => fractionText(low))).toEqual([
      '92',
      '92',
      '92',
    ]);
    expect(played(...rows).gifts[0]).toMatchObject({
      reason: 'reducible',
      pieces: [{ good: 0 }, { good: 1 }],
    });
  });

  const LARGE = times(5, '0.6');
  test.each([
    ['(i), a pair that they value differently', [`${LARGE} 0`, `${LARGE} 0`, times(6, '0.5')], [0, 1]],
    ['(ii), only small goods', Array(3).fill(times(12, '0.25')), [0, 1, 2]],
    ['(iii), crumbs that add up', Array(3).fill(`${times(5, '0.56')} ${times(4, '0.05')}`), [0, 5, 6, 7]],
    ['nothing, as in Example 3.2', [LARGE, LARGE, LARGE], undefined],
  ])('the reducible bundle when Lemma 3.10 fails at %s', (_, rows: string[], goods) => {
    expect(findReducible(rows.map((row) => row.split(' ').map(fraction)))?.goods).toEqual(goods);
  });
});

describe('Algorithm 4', () => {
  test('a bag goes to the first for whom it is worth half a share, without a question', () => {
    const plain = times(12, '1');
    const { gifts, questions, announcements } = played(plain, `7 7 ${times(10, '5')}`, plain, plain);
    expect(questions).toEqual([]);
    expect(announcements[0]).toMatchObject({ kind: 'bag', pieces: [{ good: 0 }, { good: 1 }] });
    expect(gifts.filter(({ reason }) => reason === 'bag').map(({ agent }) => agent)).toEqual([0, 1, 2, 3]);
  });

  test('claims at half a share come first', () => {
    const plain = times(12, '1');
    const { asks, reasons } = played(plain, plain, plain, `9 ${times(11, '1')}`);
    expect(asks).toMatchObject([{ prompt: { kind: 'claim', level: '1/2' }, asked: [{ agent: 3 }] }]);
    expect(reasons.slice(0, 4)).toEqual(['claim', 'bag', 'bag', 'bag']);
  });

  test('what is left over goes to whoever is worst off', () => {
    const plain = times(12, '1');
    expect(played(plain, plain, plain, plain).bundles).toEqual(['1 2 9', '3 4 10', '5 6 11', '7 8 12']);
  });
});
