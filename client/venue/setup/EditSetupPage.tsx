import { useState, type ReactNode } from 'react';
import { ErrorBanner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { ActionBar, Page } from '../../ui/Page.tsx';
import { useAction } from '../../ui/useAction.ts';
import { words } from '../../words/venue-setup.ts';
import { useVenue } from '../context.ts';
import { fieldsOf, setupOf } from './setup.ts';
import { LimitCards, SlotsCard } from './SetupCards.tsx';

/** The set-up of a term that exists. Nothing changes for the groups until it is saved. */
export function EditSetupPage({ onClose }: { onClose: () => void }): ReactNode {
  const { view, send } = useVenue();
  const [first] = useState(() => ({ setup: setupOf(view), listVersion: view.listVersion }));
  const [setup, setSetup] = useState(first.setup);
  const { run, busy, error } = useAction();
  const groupNames = view.seats.map(({ name }) => name);

  async function save(): Promise<void> {
    const needs = new Map(view.seats.map(({ id, name }) => [name, view.venue.needs[id]]));
    const { goods, timeZone, ...rest } = fieldsOf(setup, groupNames, (group) => needs.get(group) ?? []);
    if (goods === first.setup.slots) await send({ type: 'editVenue', ...rest });
    else await send({ type: 'editGoods', goods, timeZone, listVersion: first.listVersion, ...rest });
    onClose();
  }

  return (
    <Page title={words.editTitle} lead={words.editLead}>
      <SlotsCard setup={setup} onChange={setSetup} />
      <LimitCards setup={setup} groupNames={groupNames} onChange={setSetup} />
      <ActionBar>
        <div className="stack-tight">
          <ErrorBanner error={error} />
          <div className="spread">
            <Button onClick={onClose}>{words.cancel}</Button>
            <Button variant="primary" busy={busy} onClick={() => run(save)}>
              {words.save}
            </Button>
          </div>
        </div>
      </ActionBar>
    </Page>
  );
}
