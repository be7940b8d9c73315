import type { ReactNode } from 'react';
import { useCommand, useSession } from '../session/context.ts';
import { ErrorBanner } from '../ui/Banner.tsx';
import { Page } from '../ui/Page.tsx';
import { Switch } from '../ui/Switch.tsx';
import { DeadlinePassed, TimeLeft } from '../values/TimeLeft.tsx';
import { words } from '../words/lobby.ts';
import { DoorCard } from './DoorCard.tsx';
import { GoodsCard } from './GoodsCard.tsx';
import styles from './lobby.module.css';
import { PeopleCard } from './PeopleCard.tsx';
import { SettingsCard } from './SettingsCard.tsx';
import { StartBar } from './StartBar.tsx';

/** The host's page while values are collected. */
export function Lobby(): ReactNode {
  const { title, settings, locked } = useSession().view;
  const { run, error } = useCommand();
  return (
    <Page title={title} eyebrow={words.eyebrow} lead={words.lead} actions={<TimeLeft />} width="wide">
      <DeadlinePassed />
      <div className={styles.layout}>
        <div className="stack-loose">
          {settings.joining === 'open' && (
            <DoorCard>
              <Switch
                label={words.code.lock}
                hint={words.code.lockHint}
                checked={locked}
                onChange={(next) => run({ type: 'lock', locked: next })}
              />
              <ErrorBanner error={error} />
            </DoorCard>
          )}
          <PeopleCard />
        </div>
        <GoodsCard />
        <SettingsCard />
      </div>
      <StartBar />
    </Page>
  );
}
