import { describe, expect, test } from 'vitest';
import { instanceOf, setupOf } from '../../test/support/instances.ts';
import { divide } from './divide.ts';
import { fraction } from './fraction.ts';

/** The first person can get only 6 of an exact share of 8. The second gets 9, with a share from 2 to `high`. */
function dividedWithBound(high) {
  const setup = setupOf(instanceOf('6 0', '0 9'));
  const shares = [
    { ...setup.shares[0], low: fraction(8), high: fraction(8) },
    { ...setup.shares[1], low: fraction(2), high: fraction(high) },
  ];
  return divide('best', { ...setup, shares });
}

describe('a share known only between bounds, where a full share for all is impossible', () => {
  test('leaves the split proven if its holder gets the upper bound', () => {
    expect(dividedWithBound(9)).toMatchObject({ proven: true, report: { proven: true } });
  });

  test('leaves it unproven if they get less', () => {
    expect(dividedWithBound(10)).toMatchObject({ proven: false, report: { proven: false } });
  });
});
