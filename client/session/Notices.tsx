import { Megaphone } from 'lucide-react';
import { useMemo, useSyncExternalStore, type ReactNode } from 'react';
import * as z from 'zod/mini';
import { privatePrefix } from '../connection/remembered.ts';
import { stored } from '../connection/storage.ts';
import { Banner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { formatDateTime } from '../ui/format.ts';
import { noticeText, words } from '../words/session.ts';
import { useSession } from './context.ts';

/** What the host did that everyone must know. It stays until this person has said that they saw it. */
export function Notices(): ReactNode {
  const { view, token } = useSession();
  const seen = useMemo(() => stored(`${privatePrefix(token)}noticed`, z.number(), 0), [token]);
  const seenUntil = useSyncExternalStore(seen.subscribe, seen.get);
  const fresh = view.notices.filter(({ at }) => at > seenUntil);
  if (fresh.length === 0) return null;
  const kinds = [...new Set(fresh.map(({ kind }) => kind))];
  return (
    <Banner
      tone="warn"
      icon={Megaphone}
      action={
        <Button size="small" onClick={() => seen.set(Math.max(...fresh.map(({ at }) => at)))}>
          {words.gotIt}
        </Button>
      }
    >
      <div className="stack-tight">
        {kinds.map((kind) => {
          const alike = fresh.filter((notice) => notice.kind === kind);
          return (
            <p key={kind}>
              {noticeText(alike)} <span className="muted small">{formatDateTime(alike.at(-1)!.at)}</span>
            </p>
          );
        })}
      </div>
    </Banner>
  );
}
