import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';

/** The agents in the order that settles ties and roles. Stored sessions rely on it never changing. */
export function lotteryOrder(count: number, seed: number): number[] {
  const random = mersenne(seed);
  const order = Array.from({ length: count }, (_, agent) => agent);
  for (let last = count - 1; last > 0; last--) {
    const drawn = uniformInt(random, 0, last);
    [order[last], order[drawn]] = [order[drawn], order[last]];
  }
  return order;
}
