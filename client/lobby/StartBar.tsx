import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useCommand, useSession } from '../session/context.ts';
import { useOtherHat } from '../session/other-hat.ts';
import { ErrorBanner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { confirm } from '../ui/confirm.tsx';
import { ActionBar } from '../ui/Page.tsx';
import { words as lobby } from '../words/lobby.ts';
import styles from './lobby.module.css';

const words = lobby.start;

export function StartBar(): ReactNode {
  const { goods, seats } = useSession().view;
  const { run, busy, error } = useCommand();
  const [, navigate] = useLocation();
  const seatPath = useOtherHat();
  const missing = seats.filter((seat) => !seat.submitted).map(({ name }) => name);
  const obstacle = (goods.length === 0 && words.noItems) || (seats.length < 2 && words.tooFew);
  const withoutMissing = missing.length > 0 && !obstacle;

  async function start(): Promise<void> {
    const question = {
      title: words.withoutTitle(missing),
      message: words.withoutWhy,
      cancel: words.keepWaiting,
    };
    if (withoutMissing && !(await confirm({ ...question, action: words.without }))) return;
    const playing = seats.some((seat) => seat.host && seat.submitted);
    if ((await run({ type: 'start', withoutMissing })) && playing && seatPath) navigate(seatPath);
  }

  return (
    <ActionBar>
      {error && (
        <div className={styles.fault}>
          <ErrorBanner error={error} />
        </div>
      )}
      <output className={styles.status}>
        {obstacle || (withoutMissing ? words.waitingFor(missing) : words.ready)}
      </output>
      <Button
        variant={withoutMissing ? 'secondary' : 'primary'}
        icon={withoutMissing ? undefined : Play}
        busy={busy}
        disabled={Boolean(obstacle)}
        onClick={start}
      >
        {withoutMissing ? words.without : words.action}
      </Button>
    </ActionBar>
  );
}
