// The sessions and classes that this browser has been in.
import { useSyncExternalStore } from 'react';
import * as z from 'zod/mini';
import { codeOf } from './addresses.ts';
import { removeStored, stored } from './storage.ts';

const visitSchema = z.object({
  kind: z.enum(['session', 'class']),
  token: z.string(),
  title: z.string(),
  role: z.enum(['host', 'seat']),
  /** The seat's name. */
  name: z.optional(z.string()),
  /** The seat is the one that the host took. */
  hostsSeat: z.optional(z.boolean()),
  at: z.number(),
});

export type Visit = z.infer<typeof visitSchema>;

const visits = stored<Visit[]>('visits', z.array(visitSchema), []);

export function remember(visit: Omit<Visit, 'at'>): void {
  visits.set([{ ...visit, at: Date.now() }, ...visits.get().filter(({ token }) => token !== visit.token)]);
}

/** The start of the name of everything private that is stored for a token. */
export function privatePrefix(token: string): string {
  return `private.${token}.`;
}

export function forget(token: string): void {
  removeStored(privatePrefix(token));
  visits.set(visits.get().filter((visit) => visit.token !== token));
}

/** The latest first. With a code, only those of that session or class. */
export function useVisits(code?: string): Visit[] {
  const all = useSyncExternalStore(visits.subscribe, visits.get);
  return code === undefined ? all : all.filter(({ token }) => codeOf(token) === code.toUpperCase());
}
