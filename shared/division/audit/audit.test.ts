import { describe, expect, test } from 'vitest';
import { dice, instanceOf, setupOf, variedInstance } from '../../../test/support/instances.ts';
import { bundleOf } from '../../../test/support/players.ts';
import { fractionText, ratio } from '../fraction.ts';
import type { Piece } from '../model.ts';
import { allocationOf } from '../pieces.ts';
import { bundleValue } from '../valuation.ts';
import { audit, auditAgent, fairnessOf, keepsGuarantee, tilingFault } from './audit.ts';

function audited(rows: string[], bundles: string[]) {
  const { instance, shares } = setupOf(instanceOf(...rows));
  return audit(instance, allocationOf(bundles.map(bundleOf), instance.goods.length), shares);
}

/** The first person's audit, when everyone has these values. */
const firstOf = (row: string, ...bundles: string[]) =>
  audited(
    bundles.map(() => row),
    bundles,
  ).agents[0];

describe('each notion fails exactly where its definition does', () => {
  const ENVY = 'proportional ef';
  test.each([
    ['equal bundles', '2 1 1', '1', '2 3', ''],
    ['envy of one good', '1 2', '1', '2', ENVY],
    ['envy that any good ends', '3 2 2', '1', '2 3', ENVY],
    ['envy that only the dearest good ends', '2 3 1', '1', '2 3', `fullShare ${ENVY} efx strongEfm`],
    ['envy that no good ends', '1 2 2', '1', '2 3', `fullShare ${ENVY} ef1 efx ef1m efm strongEfm`],
    ['a worthless good in the envied bundle', '1 2 0', '1', '2 3', ENVY],
    ['a worthless good that was called divisible', '1 2 0d', '1', '2 3', ENVY],
    ['a useless part in the envied bundle', '1 2 9', '1', '2 3[0,1/2]', `fullShare ${ENVY}`],
    ['envy of a divisible good', '1 2d', '1', '2', `fullShare ${ENVY} ef1m efm strongEfm`],
    ['envy of a mixed bundle', '3 2 2d', '1', '2 3', `fullShare ${ENVY} efm strongEfm`],
    ['no envy of an empty bundle', '1 2d', '1 2', '', ''],
    ['part of an indivisible good', '4 2', '1 2[0,1/2]', '2[1/2,1]', 'nonWasteful'],
    ['a good of no value', '4 0', '1 2', '', 'nonWasteful'],
    ['two halves that make a whole', '4 4', '1[0,1/2] 1[1/2,1]', '2', ''],
    ['the better third of a good', '6d:3,1', '1[0,1/3]', '1[1/3,1]', ''],
    ['the worse half of it', '6d:3,1', '1[1/2,1]', '1[0,1/2]', `fullShare ${ENVY} ef1m efm strongEfm`],
    ['0.3 against 0.1 and 0.2', '0.3 0.1 0.2', '1', '2 3', ''],
    ['no envy, with most set aside', '1 1 9', '1', '2', 'fullShare proportional'],
  ])('%s', (_, row, own, other, failing) => {
    const verdicts = Object.entries(fairnessOf(firstOf(row, own, other)));
    expect(verdicts.flatMap(([notion, holds]) => (holds ? [] : [notion])).join(' ')).toBe(failing);
  });

  test('a proportional part may still be envious', () => {
    expect(firstOf('2 3 1', '1', '2', '3')).toMatchObject({ proportional: true, ef: false, envies: [1] });
  });
});

describe('the audit of everyone', () => {
  test('holds a notion only if it holds for each, and takes the lowest level', () => {
    const result = audited(['2 2 4', '1 3 4'], ['2 3', '1']);
    expect(result.agents.map(({ ef }) => ef)).toEqual([true, false]);
    expect(result.ef).toBe(false);
    expect(result.agents.map(({ shareReached }) => shareReached)).toEqual([ratio(3, 2), ratio(1, 4)]);
    expect(fractionText(result.level)).toBe('1/4');
  });

  test('counts a share of 0 as reached', () => {
    const result = audited(['5', '5'], ['1', '']);
    expect(result).toMatchObject({ fullShare: true, level: ratio(1) });
    expect(result.agents[1].shareReached).toBeUndefined();
  });

  test('lists valued goods that are held back, and no others', () => {
    expect(audited(['1 2d 0 0', '1 2 0 1'], ['2[0,1/2]', '1']).withheld).toEqual([1, 3]);
  });

  test('values scattered pieces as EVAL does, and the same on one person’s page', () => {
    for (let seed = 1; seed <= 200; seed++) {
      const roll = dice(seed);
      const { instance, shares } = setupOf(variedInstance(seed, 3, 6));
      const bundles: Piece[][] = [[], [], []];
      for (const good of instance.goods.keys()) {
        const parts = roll.pick([1, 2, 5, 7]);
        for (let part = 0; part < parts; part++) {
          roll.pick(bundles).push({ good, from: ratio(part, parts), to: ratio(part + 1, parts) });
        }
      }
      const allocation = allocationOf(bundles, instance.goods.length);
      audit(instance, allocation, shares).agents.forEach((judged, agent) => {
        const { valuations } = instance.agents[agent];
        expect(judged.bundleValues).toEqual(bundles.map((bundle) => bundleValue(valuations, bundle)));
        expect(auditAgent(valuations, agent, allocation, shares[agent])).toEqual(judged);
      });
    }
  });
});

test.each([
  ['1 2[0,1/2]', '2[1/2,1]', undefined],
  ['1 2[0,2/3]', '2[1/2,1]', 'Two pieces of Farm overlap.'],
  ['1 2', '1', 'Two pieces of Piano overlap.'],
  ['1 2[0,1/3]', '2[1/2,1]', 'Part of Farm is missing.'],
  ['1 2[0,1/3]', '', 'Part of Farm is missing.'],
  ['2', '', 'Part of Piano is missing.'],
  ['1 2[0,3/2]', '', 'A piece of Farm is not a stretch of it.'],
  ['1 2', '2[1,1]', 'A piece of Farm is not a stretch of it.'],
  ['1 2 3', '', 'A piece belongs to no good.'],
])('tiling: "%s" held and "%s" unallocated', (held, unallocated, fault) => {
  const allocation = { bundles: [bundleOf(held)], unallocated: bundleOf(unallocated) };
  expect(tilingFault(allocation, 2, ['Piano', 'Farm'])).toBe(fault);
});

test.each([
  ['maximin', '6d', ['1[0,1/3]', '1[1/3,1]'], true],
  ['maximin', '6d', ['1[0,0.333]', '1[0.333,1]'], false],
  ['best', '6d', ['1[0,1/6]', '', ''], false],
  ['best', '6d', ['1[0,1/8]', '', '', ''], true],
  ['best', '6d', ['1[0,0.124]', '', '', ''], false],
  ['maximin', '6d 0', ['1 2', ''], false],
  ['no-envy', '3 2 2', ['1', '2 3'], true],
  ['no-envy', '2 3 1', ['1', '2 3'], false],
  ['draft', '3 2 2d', ['1', '2 3'], true],
  ['draft', '1 2d', ['1', '2'], false],
] as const)(
  'the guarantee of %s, with values %s and bundles %j, holds: %s',
  (method, row, bundles, holds) => {
    expect(keepsGuarantee(method, firstOf(row, ...bundles), bundles.length)).toBe(holds);
  },
);
