import { lazy, type ComponentType, type LazyExoticComponent } from 'react';

/** `lazy` for a named export. */
export function lazyPart<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): LazyExoticComponent<ComponentType<Props>> {
  return lazy(async () => ({ default: await load() }));
}

export function lazyNamed<Name extends string, Props extends object>(
  name: Name,
  load: () => Promise<Record<NoInfer<Name>, ComponentType<Props>>>,
): LazyExoticComponent<ComponentType<Props>> {
  return lazyPart(async () => (await load())[name]);
}
