import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { download } from '../../connection/download.ts';
import { useSender } from '../../session/context.ts';
import { ErrorBanner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import { Switch } from '../../ui/Switch.tsx';
import { useAction } from '../../ui/useAction.ts';
import { words } from '../../words/debrief.ts';
import { RoundPicker, Slide, roundsOver, slidesFor } from '../debrief/Slide.tsx';
import type { Hosting } from '../hosting.ts';
import { TeachersNote } from '../TeachersNote.tsx';

const EXPORTS = [
  { path: 'export.xlsx', label: words.exports.workbook },
  { path: 'export.csv', label: words.exports.students },
  { path: 'export.csv?sheet=moves', label: words.exports.moves },
];

function Exports({ token }: { token: string }): ReactNode {
  const { run, busy, error } = useAction();
  return (
    <Card title={words.exports.title} hint={words.exports.hint}>
      <div className="row">
        {EXPORTS.map(({ path, label }) => (
          <Button key={path} icon={Download} busy={busy} onClick={() => run(() => download(path, token))}>
            {label}
          </Button>
        ))}
      </div>
      <ErrorBanner error={error} />
    </Card>
  );
}

export function DebriefTab({ view, token, send }: Hosting): ReactNode {
  const { run, error } = useSender(send);
  const [round, setRound] = useState(roundsOver(view));
  if (round === 0) return <p className="muted">{words.empty}</p>;
  return (
    <>
      <RoundPicker view={view} round={round} onChange={setRound} />
      <TeachersNote plan={view.rounds[round - 1].plan} />
      {slidesFor(view).map((slide) => (
        <Card key={slide} title={words.slides[slide]}>
          <Slide slide={slide} view={view} token={token} round={round} />
        </Card>
      ))}
      <Card>
        <Switch
          label={words.leaderboard.show}
          checked={view.settings.leaderboard}
          onChange={(leaderboard) => run({ type: 'configure', leaderboard })}
        />
        <ErrorBanner error={error} />
      </Card>
      <Exports token={token} />
    </>
  );
}
