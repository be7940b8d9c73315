import type { ValuationJson } from '../../../../shared/division/json.ts';
import type { ImportedValue } from '../../../../shared/files/import-types.ts';

export function namedValues(valuations: readonly ValuationJson[], names: readonly string[]): ImportedValue[] {
  return valuations.map(({ value, divisible, profile }, good) => ({
    name: names[good],
    value: String(value),
    divisible,
    profile: profile?.map(String),
  }));
}
