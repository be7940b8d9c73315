import type { CreateSessionInput, ItemInput } from '../../shared/session/commands.ts';
import { words as create } from '../words/create.ts';
import { likelyCurrency } from './currencies.ts';

const words = create.example.estate;
const { items } = words;

/** Each item with what it is worth to Ana, Ben and Cleo. Its appraisal means "I'd take it", and 0 "Not for me". */
const ITEMS: [ItemInput, number[]][] = [
  [{ ...items.house, appraisal: 285_000 }, [310_000, 0, 295_000]],
  [{ ...items.car, appraisal: 6000 }, [6000, 7500, 0]],
  [{ ...items.piano, appraisal: 3600 }, [4500, 0, 9000]],
  [{ ...items.painting, appraisal: 2400 }, [0, 3000, 4000]],
  [{ ...items.clock, appraisal: 1800 }, [2400, 5000, 1800]],
  [{ ...items.ring, appraisal: 1500 }, [6000, 0, 2000]],
  [{ ...items.table, appraisal: 900, proceeds: 600 }, [0, 0, 0]],
  [{ ...items.watch, appraisal: 600 }, [0, 3000, 0]],
  [{ ...items.albums }, [800, 500, 2500]],
  [{ ...items.recipes }, [1500, 200, 300]],
  [{ ...items.sewingMachine }, [0, 0, 0]],
];

const HEIRS = [
  { name: 'Ana', canPay: 160_000 },
  { name: 'Ben', canPay: 0 },
  { name: 'Cleo', canPay: 40_000 },
];

/** The first heir is the visitor, who finds their answers as a draft. */
export const EXAMPLE: CreateSessionInput = {
  title: words.title,
  preset: 'estate',
  currency: likelyCurrency(),
  timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
  autoStart: true,
  settlement: {
    sellingCost: '0.05',
    lines: [
      { name: words.savings, kind: 'account', amount: 153_000 },
      { name: words.funeral, kind: 'debt', amount: 4500 },
    ],
  },
  goods: ITEMS.map(([item]) => item),
  seats: HEIRS.map((heir, place) => ({
    ...heir,
    computer: place > 0,
    valuations: ITEMS.map(([, values]) => ({ value: values[place], divisible: false })),
  })),
};
