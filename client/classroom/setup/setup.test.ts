import { expect, it } from 'vitest';
import { lessonSchema, type ScenarioChoice } from '../../../shared/classroom/commands.ts';
import { PAPER_SCENARIO_NAMES } from '../../../shared/classroom/scenarios.ts';
import { METHODS_WITH_NAIVE } from '../../../shared/division/methods/catalogue.ts';
import { FIRST_ROUND, LESSONS, RANDOM_SCENARIO, playable } from './lessons.ts';
import { readSheet, rowsOf } from './sheet.ts';

function sheet(...rows: string[][]) {
  return rows.map(([name, ...texts]) => ({
    good: { name },
    cells: texts.map((text) => ({ text, divisible: false })),
  }));
}

it('lets no choice in the form lead to a round that the server refuses', () => {
  const scenarios: ScenarioChoice[] = [
    ...PAPER_SCENARIO_NAMES.map((name) => ({ kind: 'paper' as const, name })),
    RANDOM_SCENARIO,
    readSheet('', sheet(['Cake'])),
    readSheet('', sheet(['Cake', '1', '2', '3'])),
  ];
  const plans = scenarios.flatMap((scenario) =>
    METHODS_WITH_NAIVE.flatMap((method) =>
      (['dealt', 'entered'] as const).flatMap((values) =>
        [2, 3, 6].map((tableSize) => playable({ ...FIRST_ROUND, scenario, method, values, tableSize })),
      ),
    ),
  );
  const refused = [...plans, ...Object.values(LESSONS).flat()].filter(
    (plan) => !lessonSchema.safeParse({ title: 'Test', rounds: [plan] }).success,
  );
  expect(refused).toEqual([]);
});

it('reads typed cards as people write numbers, without the rows and cards left empty', () => {
  const scenario = readSheet(
    ' Tea ',
    sheet(['Cake', '0,5', '', '1,200'], ['', '', '', ''], ['Pot', '2/3', '', '']),
  );
  expect(scenario.title).toBe('Tea');
  expect(scenario.cards?.map((card) => card.map(({ value }) => value))).toEqual([
    ['0.5', '2/3'],
    ['1.2', 0],
  ]);
  expect(readSheet('Tea', rowsOf(scenario.goods, scenario.cards)).cards?.[1][0].value).toBe('1.2');
});

it.each([
  [sheet(['']), 'at least one item'],
  [sheet(['Cake'], ['Cake ']), 'listed twice'],
  [sheet(['Cake', '1', '2'], ['', '1', '2']), 'Item 2 has values but no name'],
  [sheet(['Cake', '1', '']), 'at least two cards'],
  [sheet(['Cake', '1', 'lots']), '“Cake” on card 2 must be a number'],
  [sheet(['Cake', '1,200', '3']), 'could be 1200 or 1.2'],
])('names the fault in a typed scenario (%#)', (rows, fault) => {
  expect(() => readSheet('', rows)).toThrow(fault);
});
