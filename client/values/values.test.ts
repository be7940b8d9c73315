import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fraction } from '../../shared/division/fraction.ts';
import { bulkEdit } from './bulk.ts';
import { checksFor } from './checks.ts';
import { entriesOf, typedEdit } from './entries.ts';
import { matcherFor, placesIn } from './shown.ts';

const itemsOf = (count: number, appraisals: number[] = []) =>
  Array.from({ length: count }, (_, good) => ({
    id: `g${good}`,
    name: `Item ${good}`,
    appraisal: appraisals[good],
  }));
const whole = (value: number | string) => ({ value, divisible: false });
const checks = (values: number[], appraisals?: number[], brief = false) =>
  checksFor(itemsOf(values.length, appraisals), values.map(whole), brief);

describe('checks', () => {
  test('set the favourite against the closest pair that it beats', () => {
    expect(checks([10, 50, 30, 40, 15])[0]).toEqual({ kind: 'one-over-two', goods: [1, 2, 4] });
  });

  test('find a slipped zero on any scale, and none where the scale alone differs', () => {
    expect(checks([60, 30, 100, 5], [6000, 3000, 1000, 500])[0]).toEqual({ kind: 'far-above', goods: [2] });
    expect(checks([6, 30, 10, 5], [6000, 3000, 1000, 500])[0]).toEqual({ kind: 'far-below', goods: [0] });
    expect(checks([60, 30, 20, 5], [6000, 3000, 1000, 500])[0].kind).toBe('one-over-two');
  });

  test('mention what is left at 0, and when brief only that everything is', () => {
    expect(checks([1, 0, 1])).toEqual([{ kind: 'unwanted', goods: [1] }]);
    expect(checks([1, 0, 1], [], true)).toEqual([]);
    expect(checks([0, 0], [], true)).toEqual([{ kind: 'nothing', goods: [0, 1] }]);
  });

  test('are few, and every comparison follows from the numbers', () => {
    const property = fc.property(fc.array(fc.nat(20), { minLength: 1, maxLength: 30 }), (values) => {
      const found = checks(values);
      expect(found.length).toBeLessThanOrEqual(4);
      for (const { kind, goods } of found) {
        const [one, first, second] = goods.map((good) => values[good]);
        expect(new Set(goods).size).toBe(goods.length);
        if (kind === 'one-over-two') expect(one).toBeGreaterThan(first + second);
        if (kind === 'two-over-one') expect(one).toBeLessThan(first + second);
      }
    });
    fc.assert(property, { seed: 4 });
  });
});

describe('an entry', () => {
  const shown = (typed: object | undefined, version: number, draft: object = { g0: whole(7) }) => {
    const view: any = { goods: itemsOf(1), version, you: { draft, valuations: [whole(3)] } };
    return entriesOf(view, { entries: typed ? { g0: typed as any } : {} })[0];
  };
  const typed = { valuation: whole('0.5'), text: '0,5' };

  test('is the draft over the sealed value', () => {
    expect(shown(undefined, 9).valuation.value).toBe(7);
    expect(shown(undefined, 9, {}).valuation.value).toBe(3);
  });

  test('is what was typed until the view has caught up with its saving', () => {
    expect(shown(typed, 9).text).toBe('0,5');
    expect(shown({ ...typed, savedAt: 10 }, 9).text).toBe('0,5');
  });

  test('keeps its spelling afterwards, unless another device changed it', () => {
    expect(shown({ ...typed, savedAt: 10 }, 12, { g0: whole('1/2') }).text).toBe('0,5');
    expect(shown({ ...typed, savedAt: 10 }, 12)).toEqual({ valuation: whole(7) });
  });

  test('keeps its profile when its value is typed', () => {
    const uneven = { value: 1, divisible: true, profile: [3, 1] };
    expect(typedEdit(itemsOf(1)[0], uneven, '2/3').valuation).toEqual({ ...uneven, value: '2/3' });
  });
});

test('a bulk change is exact, and never leaves a number that must be asked about', () => {
  const [item] = itemsOf(1);
  const times = (value: string, factor: string) =>
    bulkEdit('multiply', item, { valuation: whole(value) }, fraction(factor));
  expect(times('0.1', '3')).toMatchObject({ valuation: { value: '0.3' }, unclear: false });
  expect(times('2.25', '1/2')).toMatchObject({ valuation: { value: '1.125' }, unclear: false });
  expect(bulkEdit('whole', { ...item, money: true }, { valuation: whole(1) }, fraction(0))).toBeUndefined();
});

test('search ignores case, accents and the order of words, and names sort by their numbers', () => {
  const item = { name: 'Café table', description: 'Marble top' };
  expect(['MARBLE cafe', 'cafe chair'].map((search) => matcherFor(search)(item))).toEqual([true, false]);
  const items = itemsOf(11).toReversed();
  const entries = items.map(() => ({ valuation: whole(0) }));
  expect([...placesIn('name', items, entries).keys()].slice(-2)).toEqual(['g9', 'g10']);
});
