import type { Resumable } from '../resumable.ts';

/** Remembers the result for as long as the argument lives. State is never changed in place, so this is safe. */
export function memo<Key extends object, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...fixedByKey: Rest) => Value {
  const known = new WeakMap<Key, Value>();
  return (key, ...rest) => {
    if (!known.has(key)) known.set(key, compute(key, ...rest));
    return known.get(key) as Value;
  };
}

/** `memo` for resumable work. */
export function memoResumably<Key extends object, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Resumable<Value>,
): (key: Key, ...fixedByKey: Rest) => Resumable<Value> {
  const known = new WeakMap<Key, Value>();
  return function* (key, ...rest) {
    if (!known.has(key)) known.set(key, yield* compute(key, ...rest));
    return known.get(key) as Value;
  };
}
