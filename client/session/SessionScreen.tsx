import { Suspense, createElement, use, useEffect, type ComponentType, type ReactNode } from 'react';
import type { SessionView } from '../../shared/session/view-types.ts';
import { lazyPart } from '../app/lazy.ts';
import { ChromeContext, type Chrome } from '../ui/chrome.ts';
import { LoadingPage } from '../ui/Loading.tsx';
import { dropTyping } from '../values/typing.ts';
import { SessionContext, type Session } from './context.ts';
import { Notices } from './Notices.tsx';
import { SeatReminder } from './SeatReminder.tsx';
import { SessionTools } from './SessionTools.tsx';
import { useSlotTitles } from './useSlotTitles.ts';

const Lobby = lazyPart(async () => (await import('../lobby/Lobby.tsx')).Lobby);
const SeatScreen = lazyPart(async () => (await import('../values/SeatScreen.tsx')).SeatScreen);
const PlayScreen = lazyPart(async () => (await import('../play/PlayScreen.tsx')).PlayScreen);
const ResultScreen = lazyPart(async () => (await import('../result/ResultScreen.tsx')).ResultScreen);
const EstateScreen = lazyPart(async () => (await import('../estate/EstateScreen.tsx')).EstateScreen);
const VenueScreen = lazyPart(async () => (await import('../venue/VenueScreen.tsx')).VenueScreen);

function screenFor({ phase, role, settlement, settings }: SessionView): ComponentType {
  if (settings.requests) return VenueScreen;
  if (settlement) return EstateScreen;
  if (phase === 'collecting') return role === 'host' ? Lobby : SeatScreen;
  return phase === 'solving' || phase === 'playing' ? PlayScreen : ResultScreen;
}

/** The page for a session's phase. A class shows its tables with it, inside a `ChromeContext` of its own. */
export function SessionScreen(session: Session): ReactNode {
  const { token } = session;
  const view = useSlotTitles(session.view);
  const outer = use(ChromeContext);
  const collecting = view.phase === 'collecting';
  useEffect(() => {
    if (!collecting) dropTyping(token);
  }, [collecting, token]);

  const ownChrome: Chrome = {
    tools: <SessionTools />,
    eyebrow: <bdi>{view.title}</bdi>,
    banners: (
      <>
        <Notices />
        <SeatReminder />
      </>
    ),
  };
  return (
    <SessionContext value={{ ...session, view }}>
      <ChromeContext value={view.settings.preset === 'table' ? outer : ownChrome}>
        <Suspense fallback={<LoadingPage />}>{createElement(screenFor(view))}</Suspense>
      </ChromeContext>
    </SessionContext>
  );
}
