import { useState, type ReactNode } from 'react';
import { DoorCard } from '../../lobby/DoorCard.tsx';
import { PeopleCard } from '../../lobby/PeopleCard.tsx';
import { SettingsCard } from '../../lobby/SettingsCard.tsx';
import { missingNotes } from '../../lobby/StartBar.tsx';
import { estateLobbyWords as lobby, fewNames } from '../../lobby/wording.ts';
import { Columns } from '../../result/Columns.tsx';
import { accepted, useSession } from '../../session/context.ts';
import { Banner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import { classes } from '../../ui/classes.ts';
import { FormDialog } from '../../ui/FormDialog.tsx';
import { ActionBar, Page } from '../../ui/Page.tsx';
import { DeadlinePassed, TimeLeft } from '../../values/TimeLeft.tsx';
import { words } from '../../words/estate-setup.ts';
import styles from '../estate.module.css';
import { Outlook } from '../Outlook.tsx';
import { EstateSettings } from './EstateSettings.tsx';
import { MoneyCard } from './MoneyCard.tsx';
import { ThingsCard } from './ThingsCard.tsx';
import { Warnings } from './Warnings.tsx';

function GoAhead(): ReactNode {
  const { view, send } = useSession();
  const { goods, seats } = view;
  const [asking, setAsking] = useState(false);
  const missing = seats.filter((seat) => !seat.submitted).map(({ name }) => name);
  const obstacle = (goods.length === 0 && lobby.start.noItems) || (seats.length < 2 && lobby.start.tooFew);
  const withoutMissing = missing.length > 0;
  // Until someone has come, the next step is to invite them.
  const someoneCame = seats.some((seat) => seat.claimed);
  const status = someoneCame ? lobby.start.waitingFor({ names: fewNames(missing) }) : words.start.invite;
  return (
    <ActionBar>
      <output className={classes('muted', styles.status)}>
        {obstacle || (withoutMissing ? status : lobby.start.ready)}
      </output>
      {!obstacle && (someoneCame || !withoutMissing) && (
        <Button variant={withoutMissing ? 'secondary' : 'primary'} onClick={() => setAsking(true)}>
          {withoutMissing ? lobby.start.without : lobby.start.action}
        </Button>
      )}
      {asking && (
        <FormDialog
          title={words.start.title}
          action={words.start.confirm}
          onSubmit={() => accepted(send({ type: 'start', withoutMissing }))}
          onClose={() => setAsking(false)}
        >
          {withoutMissing && <Banner tone="warn">{missingNotes(seats, lobby)}</Banner>}
          <Outlook />
          <Warnings />
        </FormDialog>
      )}
    </ActionBar>
  );
}

/** The mediator's page until the start. */
export function MediatorPage(): ReactNode {
  const { title, settings, goods } = useSession().view;
  return (
    <Page title={title} eyebrow={lobby.eyebrow} lead={lobby.lead} actions={<TimeLeft />} width="wide">
      <DeadlinePassed />
      <Columns
        first={
          <>
            <ThingsCard />
            <MoneyCard />
          </>
        }
        second={
          <>
            {goods.length > 0 && (
              <Card title={words.outlook.title}>
                <Outlook />
                <Warnings />
              </Card>
            )}
            <PeopleCard />
            {settings.joining === 'open' && <DoorCard />}
            <SettingsCard>
              <EstateSettings />
            </SettingsCard>
          </>
        }
      />
      <GoAhead />
    </Page>
  );
}
