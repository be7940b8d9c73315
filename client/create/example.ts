import type { CreateSessionInput, ItemInput } from '../../shared/session/commands.ts';

const GOODS: ItemInput[] = [
  {
    name: 'The orchard',
    description: 'Twelve rows of apple trees behind the house.',
    appraisal: 24_000,
    units: 12,
  },
  { name: 'Savings', description: 'What is left once the bills are paid.', appraisal: 18_000, money: true },
  { name: 'Piano', description: 'The upright that everyone learnt on. It needs tuning.', appraisal: 6500 },
  { name: 'Car', description: 'A small hatchback, eight years old.', appraisal: 4200 },
  { name: 'Harbour painting', description: 'In oils. It always hung over the stairs.', appraisal: 3000 },
  { name: 'Grandfather clock', description: 'Oak, and five minutes fast.', appraisal: 1800 },
  {
    name: 'Silver cutlery',
    description: 'Twelve place settings, in their case.',
    appraisal: 1200,
    units: 12,
  },
  { name: 'Photo albums', description: 'Six of them, from the wedding onwards.', appraisal: 60, units: 6 },
];

/** Each heir's values in the order of the goods, and the goods of which a part is useful to them. */
const HEIRS = [
  { name: 'Ana', values: [20_000, 18_000, 12_000, 3000, 3000, 2500, 800, 2000], divisible: [0, 7] },
  { name: 'Ben', values: [36_000, 18_000, 2000, 6500, 1000, 1500, 600, 500], divisible: [0, 6] },
  { name: 'Cleo', values: [15_000, 18_000, 7000, 2500, 11_000, 1000, 3000, 1500], divisible: [6] },
  { name: 'Dev', values: [26_000, 18_000, 4000, 4500, 2000, 7000, 1200, 900], divisible: [0, 6, 7] },
];

/** The first heir is the visitor, who finds their values as a draft. */
export const EXAMPLE: CreateSessionInput = {
  title: 'Rose’s estate (an example)',
  preset: 'estate',
  currency: 'GBP',
  autoStart: true,
  goods: GOODS,
  seats: HEIRS.map(({ name, values, divisible }, heir) => ({
    name,
    computer: heir > 0,
    valuations: values.map((value, good) => ({ value, divisible: divisible.includes(good) })),
  })),
};
