import { lazy, type ComponentType, type LazyExoticComponent } from 'react';
import * as z from 'zod/mini';
import { request } from '../connection/api.ts';
import { stored } from '../connection/storage.ts';

const RETRY_MS = 1500;
/** A second failure this soon is not one that reloading mends. */
const RELOADS_APART_MS = 15_000;

const lastReload = stored('reloaded', z.number(), 0);

async function serverIsBack(): Promise<void> {
  while (!(await request('config', { cache: 'no-store' }).catch(() => undefined))) {
    await new Promise((resume) => setTimeout(resume, RETRY_MS));
  }
}

/**
 * A part of the app cannot be fetched while the server is down, or once an upgrade has renamed it. Browsers
 * remember a failed import, so only a reload tries again.
 */
async function reloadAfter(fault: unknown): Promise<never> {
  await serverIsBack();
  if (Date.now() - lastReload.get() < RELOADS_APART_MS) throw fault;
  lastReload.set(Date.now());
  location.reload();
  return new Promise(() => {});
}

/** `lazy` for a named export. */
export function lazyPart<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): LazyExoticComponent<ComponentType<Props>> {
  return lazy(async () => ({ default: await load().catch(reloadAfter) }));
}
