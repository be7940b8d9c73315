/** The bits in a word. */
export const WORD = 32;

export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The place of the lowest bit that is set. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** Transposes the square of bits in the 32 words from `start` on, by swapping ever smaller blocks. */
export function transpose(words: Int32Array, start: number): void {
  for (let size = 16, mask = 0xffff; size > 0; size >>= 1, mask ^= mask << size) {
    for (let row = 0; row < WORD; row = (row + size + 1) & ~size) {
      const upper = words[start + row];
      const lower = words[start + row + size];
      const swapped = ((upper >>> size) ^ lower) & mask;
      words[start + row] = upper ^ (swapped << size);
      words[start + row + size] = lower ^ swapped;
    }
  }
}
