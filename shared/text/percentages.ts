import { isZero, sum, type Fraction } from '../division/fraction.ts';

/** Shares out a whole number in proportion to the parts, by largest remainder; earlier parts win ties. */
export function apportion(parts: readonly Fraction[], total: bigint): bigint[] {
  const whole = sum(parts);
  if (isZero(whole)) return parts.map(() => 0n);
  const quotas = parts.map((part) => part.mul(total).div(whole));
  const shares = quotas.map((quota) => quota.n / quota.d);
  const missing = shares.reduce((left, share) => left - share, total);
  const byRemainder = quotas
    .map((quota, index) => ({ index, remainder: quota.sub(shares[index]) }))
    .sort((a, b) => b.remainder.compare(a.remainder));
  for (const { index } of byRemainder.slice(0, Number(missing))) shares[index] += 1n;
  return shares;
}

/** Each part as a percentage of them all, rounded to `places` so that they add up to exactly 100. */
export function percentages(parts: readonly Fraction[], places = 1): number[] {
  const scale = 10 ** places;
  return apportion(parts, BigInt(100 * scale)).map((share) => Number(share) / scale);
}
