import type { Item } from '../session/types.ts';
import { looseName } from '../text/names.ts';
import type { ImportedValue } from './import-types.ts';

export interface MatchedValues {
  matched: (ImportedValue & { itemId: string })[];
  /** The names in the file that belong to no item, or to more than one. */
  unknown: string[];
}

/** Puts imported values on a session's items, by exact name or else ignoring case, spacing and dashes. */
export function matchValues(
  values: readonly ImportedValue[],
  items: readonly Pick<Item, 'id' | 'name'>[],
): MatchedValues {
  const exact = new Map(items.map(({ id, name }) => [name, id]));
  const loose = new Map<string, string | undefined>();
  for (const { id, name } of items) loose.set(looseName(name), loose.has(looseName(name)) ? undefined : id);
  const result: MatchedValues = { matched: [], unknown: [] };
  for (const value of values) {
    const itemId = exact.get(value.name) ?? loose.get(looseName(value.name));
    if (itemId === undefined) result.unknown.push(value.name);
    else result.matched.push({ ...value, itemId });
  }
  return result;
}
