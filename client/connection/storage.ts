import type * as z from 'zod/mini';

/** One value in localStorage, followed across tabs. Where storage is blocked or full it lives in memory. */
export interface Stored<Value> {
  get: () => Value;
  /** `undefined` removes it. */
  set: (value: Value | undefined) => void;
  subscribe: (listener: () => void) => () => void;
}

export function stored<Value>(name: string, schema: z.ZodMiniType<Value>, fallback: Value): Stored<Value> {
  const key = `evenhand.${name}`;
  const listeners = new Set<() => void>();
  let text: string | null = null;
  let value = fallback;

  function get(): Value {
    try {
      const found = localStorage.getItem(key);
      if (found !== text) {
        text = found;
        value = found === null ? fallback : schema.parse(JSON.parse(found));
      }
    } catch {
      // Unreadable: the value in memory stands.
    }
    return value;
  }

  function set(next: Value | undefined): void {
    value = next ?? fallback;
    try {
      const written = next === undefined ? null : JSON.stringify(next);
      if (written === null) localStorage.removeItem(key);
      else localStorage.setItem(key, written);
      text = written;
    } catch {
      // Unwritable: the value in memory stands.
    }
    for (const listener of listeners) listener();
  }

  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    window.addEventListener('storage', listener);
    return () => {
      listeners.delete(listener);
      window.removeEventListener('storage', listener);
    };
  }

  return { get, set, subscribe };
}

/** Removes every value whose name starts so. */
export function removeStored(prefix: string): void {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(`evenhand.${prefix}`));
    for (const key of keys) localStorage.removeItem(key);
  } catch {
    // Storage is blocked, so it holds nothing.
  }
}
