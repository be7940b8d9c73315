/** The question whether whole goods, largest first, make `piles` piles that each weigh `least` or more. */
export interface Target {
  goods: readonly number[];
  piles: number;
  least: number;
  /** A heavier pile would leave too little for the others. */
  most: number;
}

/** The weights in each pile, or the proof that there are no such piles, or neither. */
export type Verdict = number[][] | 'impossible' | 'unknown';

export function total(numbers: readonly number[]): number {
  return numbers.reduce((all, each) => all + each, 0);
}

export function targetOf(goods: readonly number[], piles: number, least: number): Target {
  return { goods, piles, least, most: total(goods) - (piles - 1) * least };
}
