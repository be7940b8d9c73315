import type { ReactNode } from 'react';
import { slotTitle } from '../../shared/schedule/names.ts';
import { useLobbyWords } from '../lobby/wording.ts';
import { useSession } from '../session/context.ts';
import { Banner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { words as values } from '../words/values.ts';
import { quoted } from './quoted.ts';

const words = values.changes;

/** Asks someone who has sealed about what the host has changed since. */
export function ListChanges({ onShow }: { onShow?: (itemIds: string[]) => void }): ReactNode {
  const { goods, you } = useSession().view;
  const { title, ask } = useLobbyWords().changes;
  if (!you?.changes) return null;
  const { added, changed, removed } = you.changes;
  const namesOf = (ids: string[]): string[] =>
    goods.filter(({ id }) => ids.includes(id)).map(({ name }) => slotTitle(name));
  const touched = [...added, ...changed];
  const action = onShow && touched.length > 0 && touched.length < goods.length && (
    <Button size="small" onClick={() => onShow(touched)}>
      {words.show}
    </Button>
  );
  return (
    <Banner tone="warn" title={title} action={action}>
      {added.length > 0 && <p>{words.added({ items: quoted(namesOf(added)) })}</p>}
      {changed.length > 0 && <p>{words.changed({ items: quoted(namesOf(changed)) })}</p>}
      {removed.length > 0 && (
        <p>{words.removed({ items: quoted(removed.map((name) => slotTitle(name))) })}</p>
      )}
      {!you.veiled && <p>{ask}</p>}
    </Banner>
  );
}
