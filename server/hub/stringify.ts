import type { Resumable } from '../../shared/resumable.ts';

/** The entries of a list this short may each be most of the whole, so they are divided in turn. */
const SHORT_LIST = 20;

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** The same text as `JSON.stringify` gives for plain data, with the chance of a break after each object in a list. */
export function* stringify(value: unknown): Resumable<string> {
  if (!isObject(value) || (Array.isArray(value) && !isObject(value[0]))) return JSON.stringify(value);
  const parts: string[] = [];
  if (Array.isArray(value)) {
    for (const entry of value) {
      parts.push((value.length <= SHORT_LIST ? yield* stringify(entry) : JSON.stringify(entry)) ?? 'null');
      yield;
    }
    return `[${parts.join()}]`;
  }
  for (const [key, field] of Object.entries(value)) {
    if (field === undefined) continue;
    parts.push(`${JSON.stringify(key)}:${isObject(field) ? yield* stringify(field) : JSON.stringify(field)}`);
  }
  return `{${parts.join()}}`;
}
