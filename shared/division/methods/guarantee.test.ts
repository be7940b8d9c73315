import { describe, expect, test } from 'vitest';
import { dice, instanceOf, setupOf, variedInstance } from '../../../test/support/instances.ts';
import { game, randomAnswer } from '../../../test/support/players.ts';
import { audit, keepsGuarantee, tilingFault } from '../audit/audit.ts';
import { isZero } from '../fraction.ts';
import type { InstanceJson } from '../json.ts';
import { maximinShares } from '../share/shares.ts';
import { answerFault } from './answers.ts';
import type { LiveMethodName } from './catalogue.ts';
import { allocationAfter } from './replay.ts';

/** Five goods near 3/5 of a share and a few crumbs: where Algorithm 3 has its rarest branches. */
function nearlyIrreducible(seed: number): InstanceJson {
  const roll = dice(seed);
  const crumbs = roll.int(0, 3);
  const large = () => `${roll.int(56, 62)}${roll.pick(['', 'd', 'd:1,3'])}`;
  const row = () => [
    ...Array.from({ length: 5 }, large),
    ...Array.from({ length: crumbs }, () => roll.int(0, 6)),
  ];
  return instanceOf(...[row(), row(), row()].map((cells) => cells.join(' ')));
}

/** Plays one game in which some answer at random, checks it, and returns what happened in it. */
function checkGame(method: LiveMethodName, json: InstanceJson, seed: number): string[] {
  const roll = dice(seed);
  const exact = setupOf(json, seed);
  const setup = roll.chance(0.2) ? { ...exact, shares: maximinShares(exact.instance, { steps: 0 }) } : exact;
  const { agents, goods } = setup.instance;
  const strays = roll.pick([0, 0.5, 0.8]);
  const follows = agents.map(() => !roll.chance(strays));
  const played = game(method, setup, (prompt, agent) => {
    if (follows[agent]) return undefined;
    const answer = randomAnswer(prompt, agents[agent].valuations, roll);
    expect(answerFault(prompt, answer, agents[agent].valuations, goods), `seed ${seed}`).toBeUndefined();
    return answer;
  });
  const audited = audit(setup.instance, played.allocation, setup.shares);
  const faults = {
    tiling: tilingFault(played.allocation, goods.length),
    cheated: audited.agents.some(
      (each, agent) => follows[agent] && !keepsGuarantee(method, each, agents.length),
    ),
    wasteful: !audited.nonWasteful,
    withholds: audited.withheld.length > (method === 'no-envy' ? 1 : 0),
    badAdvice: played.asks.some(({ prompt, asked }) =>
      asked.some(({ agent, recommended }) =>
        answerFault(prompt, recommended, agents[agent].valuations, goods),
      ),
    ),
  };
  expect(
    Object.entries(faults).filter(([, fault]) => fault),
    `seed ${seed}`,
  ).toEqual([]);
  expect(allocationAfter(played.announcements, agents.length, goods.length)).toEqual(played.allocation);
  return [
    ...played.questions,
    ...played.reasons,
    ...(setup.shares.some(({ low }) => isZero(low)) ? ['zero share'] : []),
    ...(agents.some(({ valuations }) => valuations.some(({ profile }) => profile)) ? ['profile'] : []),
  ];
}

const varied = (fewest: number, most: number, goods: number) => (seed: number) =>
  variedInstance(seed, fewest + (seed % (most - fewest + 1)), goods);

describe('whoever follows the recommendations gets the guarantee, whatever the others answer', () => {
  test.each([
    ['maximin', '1 or 2 people', varied(1, 2, 9), 'claim, last-left, piles, choose, passed-on, zero share'],
    ['maximin', '3 people', varied(3, 3, 12), 'claim, last-left, reducible, piles, passed-on, zero share'],
    ['maximin', '3 people and five large goods', nearlyIrreducible, 'claim, reducible, cut, rest'],
    ['maximin', '4 to 7 people', varied(4, 7, 30), 'claim, last-left, bag, passed-on, zero share'],
    ['no-envy', '2 people', varied(2, 2, 7), 'piles, choose, trim, passed-on, zero share'],
    ['draft', '1 to 6 people', varied(1, 6, 14), 'shared, pick, zero share'],
  ] as const)('%s with %s', (method, _, instanceFor, mustOccur) => {
    const seen = new Set<string>();
    for (let seed = 1; seed <= 500; seed++) {
      for (const event of checkGame(method, instanceFor(seed), seed)) seen.add(event);
    }
    expect([...seen]).toEqual(expect.arrayContaining([...mustOccur.split(', '), 'profile']));
  });
});

test('a person who strays can lose their own guarantee', () => {
  const setup = setupOf(instanceOf('9d', '9d'));
  const { allocation } = game('maximin', setup, (_, agent) => (agent === 0 ? { to: '1/100' } : undefined));
  const { agents } = audit(setup.instance, allocation, setup.shares);
  expect(agents.map((each) => keepsGuarantee('maximin', each, 2))).toEqual([false, true]);
});
