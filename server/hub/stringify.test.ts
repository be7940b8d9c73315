import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../../shared/resumable.ts';
import { stringify } from './stringify.ts';

it('gives the same text as JSON.stringify', () => {
  const leaf = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constant(undefined), fc.string({ unit: 'binary' }));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie('value'), { maxLength: 25, size: 'max' }),
      fc.dictionary(fc.string(), tie('value'), { maxKeys: 4 }),
    ),
  }));
  fc.assert(
    fc.property(value, (data) => {
      expect(finish(stringify({ data }))).toBe(JSON.stringify({ data }));
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('offers a break after each entry of a long list, also inside a short one', () => {
  const pieces = Array.from({ length: 500 }, (_, good) => ({ good }));
  expect([...stringify([['path'], { bundles: [pieces, pieces] }])].length).toBeGreaterThanOrEqual(1000);
});
