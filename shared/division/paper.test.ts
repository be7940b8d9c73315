// The examples and impossibility results of Bei, Liu and Lu, "Fair Division with Subjective Divisibility".
import { describe, expect, test } from 'vitest';
import { PAPER, instanceOf, setupOf } from '../../test/support/instances.ts';
import { bundleOf, game } from '../../test/support/players.ts';
import { audit, type Audit } from './audit/audit.ts';
import { divide } from './divide.ts';
import { ZERO, fractionText, max, ratio } from './fraction.ts';
import { readValuation, type InstanceJson } from './json.ts';
import type { Piece } from './model.ts';
import { allocationOf } from './pieces.ts';
import { cutPoint, stretchValue } from './valuation.ts';

const sharesOf = (json: InstanceJson) => setupOf(json).shares.map(({ low }) => fractionText(low));

/** The audit of every way to hand out all the goods, each cut into `parts` equal parts. */
function everyAudit(json: InstanceJson, parts = 1): Audit[] {
  const { instance, shares } = setupOf(json);
  const [people, goods] = [json.agents.length, json.goods.length];
  return Array.from({ length: people ** (goods * parts) }, (_, code) => {
    const bundles = json.agents.map((): Piece[] => []);
    for (let place = 0; place < goods * parts; place++, code = Math.floor(code / people)) {
      const [good, part] = [Math.floor(place / parts), place % parts];
      bundles[code % people].push({ good, from: ratio(part, parts), to: ratio(part + 1, parts) });
    }
    return audit(instance, allocationOf(bundles, goods), shares);
  });
}

const highestLevel = (audits: Audit[]) => fractionText(audits.map(({ level }) => level).reduce(max));

/** Then a cut good is worth something to one person at most, so a search of whole goods misses nothing. */
function expectNoCommonDivisibleGood({ goods, agents }: InstanceJson) {
  for (const good of goods.keys()) {
    expect(agents.filter(({ valuations }) => valuations[good].divisible).length).toBeLessThan(2);
  }
}

describe('the opening example', () => {
  test('naive cut and choose leaves the second person with nothing of use', () => {
    const { audit: audited } = divide('naive', setupOf(PAPER.opening));
    expect(audited.agents.map(({ utility }) => fractionText(utility))).toEqual(['1', '0']);
    expect(audited.nonWasteful).toBe(false);
  });

  test.each(['best', 'no-envy', 'draft'] as const)('%s gives each a whole good', (method) => {
    const { audit: audited } = divide(method, setupOf(PAPER.opening));
    expect(audited.agents.map(({ utility }) => fractionText(utility))).toEqual(['1', '1']);
  });

  test('maximin leaves the second person a whole good', () => {
    expect(game('maximin', setupOf(PAPER.opening)).bundles).toEqual(['1', '2']);
  });
});

describe('Example 3.2', () => {
  const setup = setupOf(PAPER.example32);

  test('every share is 1', () => {
    expect(sharesOf(PAPER.example32)).toEqual(['1', '1', '1']);
  });

  test('the allocation in the text is 0.9-MMS, and is what Algorithm 3 and best reach', () => {
    const allocation = allocationOf(['4 5', '2 1[0,1/2]', '3 1[1/2,1]'].map(bundleOf), 5);
    expect(fractionText(audit(setup.instance, allocation, setup.shares).level)).toBe('9/10');
    expect(game('maximin', setup).bundles).toEqual(['4 5', '1[1/2,1] 3', '1[0,1/2] 2']);
    expect(fractionText(divide('best', setup).audit.level)).toBe('9/10');
  });
});

describe('Theorem 3.4', () => {
  test('no allocation gives both more than 2/3 of a share, cut or uncut', () => {
    expect(sharesOf(PAPER.theorem34)).toEqual(['1', '1']);
    expectNoCommonDivisibleGood(PAPER.theorem34);
    expect(highestLevel(everyAudit(PAPER.theorem34))).toBe('2/3');
    expect(highestLevel(everyAudit(PAPER.theorem34, 4))).toBe('2/3');
  });

  test('the same search finds a full share once they agree on what is divisible', () => {
    expect(highestLevel(everyAudit(instanceOf('2/3 2/3 2/3d', '2/3 2/3 2/3d'), 2))).toBe('1');
  });
});

describe('Theorem 3.12 and Corollary 3.13', () => {
  /** Table 1: one more good, worth a share to everyone, and one more person, who wants only that. */
  function withOneMore(json: InstanceJson): InstanceJson {
    const shares = sharesOf(json);
    const rows = json.agents.map(({ valuations }, agent) =>
      [...valuations.map(({ value, divisible }) => `${value}${divisible ? 'd' : ''}`), shares[agent]].join(
        ' ',
      ),
    );
    return instanceOf(...rows, `${'0 '.repeat(json.goods.length)}1d`);
  }

  test('each added person keeps the old shares, and the limit of 2/3', () => {
    let json = PAPER.theorem34;
    for (const people of [3, 4, 5]) {
      const before = sharesOf(json);
      json = withOneMore(json);
      expect(sharesOf(json)).toEqual([...before, `1/${people}`]);
      expectNoCommonDivisibleGood(json);
      expect(highestLevel(everyAudit(json))).toBe('2/3');
    }
  });
});

describe('Lemma 4.3 and Theorem 4.4', () => {
  /** Table 2, with ε = 1/5. */
  function table2(people: number): InstanceJson {
    const others = Array.from({ length: people - 2 }, (_, other) => other);
    const ones = others.map(() => '1').join(' ');
    return instanceOf(
      `0.9 0.2d 0.8 ${ones}`,
      `0.9 0.8 0.2d ${ones}`,
      ...others.map((own) => `0 0 0 ${others.map((good) => (good === own ? '1d' : '0')).join(' ')}`),
    );
  }

  test.each([2, 3, 4])('with %i people, no complete allocation is EFM and non-wasteful', (people) => {
    expectNoCommonDivisibleGood(table2(people));
    const nonWasteful = everyAudit(table2(people)).filter((audited) => audited.nonWasteful);
    expect(nonWasteful.length).toBeGreaterThan(0);
    expect(nonWasteful.filter(({ efm, strongEfm }) => efm || strongEfm)).toEqual([]);
  });

  test('cutting reaches EFM, but only by waste', () => {
    const efm = everyAudit(PAPER.lemma43, 2).filter((audited) => audited.efm);
    expect(efm.length).toBeGreaterThan(0);
    expect(efm.filter(({ nonWasteful }) => nonWasteful)).toEqual([]);
  });

  test.each([1, 2, 3, 4])('Algorithm 5 escapes it by setting one good aside (seed %i)', (seed) => {
    const { audit: audited } = divide('no-envy', setupOf(PAPER.lemma43, seed));
    expect(audited).toMatchObject({ strongEfm: true, nonWasteful: true, withheld: [expect.any(Number)] });
  });
});

describe('Appendix C', () => {
  const cake = readValuation({ value: 120, divisible: true, profile: [3, 1] });

  test('EVAL follows the profile, and CUT is its inverse', () => {
    expect(fractionText(stretchValue(cake, ratio(1, 4), ratio(3, 4)))).toBe('60');
    expect(cutPoint(cake, ratio(1, 4), ratio(60))).toEqual(ratio(3, 4));
    expect(cutPoint(cake, ZERO, ratio(121))).toBeUndefined();
  });

  test('a claim is as short as the profile allows', () => {
    expect(game('maximin', setupOf(instanceOf('120d', '120d:3,1'))).bundles).toEqual([
      '1[2/9,1]',
      '1[0,2/9]',
    ]);
  });
});
