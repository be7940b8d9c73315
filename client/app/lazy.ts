import { lazy, type ComponentType, type LazyExoticComponent } from 'react';

/** `lazy` for a named export. */
export function lazyPart<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): LazyExoticComponent<ComponentType<Props>> {
  return lazy(async () => ({ default: await load() }));
}

const coming = import.meta.glob([
  '../{home,create,join,lobby,values,play,result,classroom,try,venue,import}/{HomePage,ExamplePage,CreatePage,CodePage,JoinPage,InvitationPage,Lobby,SeatScreen,PlayScreen,ResultScreen,NewClass,ClassRoute,ProjectorRoute,TryPage,SlotEditor,SlotValues,ImportDialog}.tsx',
]);

/** A page that is wired in by its path, whether or not it exists yet. */
export function lazyAt<Props extends object>(path: string): LazyExoticComponent<ComponentType<Props>> {
  const name = path.split('/')[1];
  return lazyPart(
    async () => ((await coming[`../${path}.tsx`]()) as Record<string, ComponentType<Props>>)[name],
  );
}
