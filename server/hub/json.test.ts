import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../../shared/resumable.ts';
import { parseOwn, stringify } from './json.ts';

it('writes and reads what the built-in functions do, wherever the text is cut', () => {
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
    fc.property(value, fc.integer({ min: 0, max: 200 }), (data, short) => {
      const text = JSON.stringify({ data, ['__proto__']: ['\\", ]}', {}, []] });
      expect(finish(stringify(JSON.parse(text)))).toBe(text);
      expect(finish(stringify({ data }))).toBe(JSON.stringify({ data }));
      expect(JSON.stringify(finish(parseOwn(text, short)))).toBe(text);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('offers a break after each entry of a long list, also inside a short one', () => {
  const pieces = Array.from({ length: 500 }, (_, good) => ({ good }));
  expect([...stringify([['path'], { bundles: [pieces, pieces] }])].length).toBeGreaterThanOrEqual(1000);
});

it('reads a long list that lies deep inside in many parts', () => {
  const text = JSON.stringify({ steps: [{ pieces: Array.from({ length: 500 }, (_, good) => ({ good })) }] });
  expect([...parseOwn(text, 100)].length).toBeGreaterThan(text.length / 100);
});
