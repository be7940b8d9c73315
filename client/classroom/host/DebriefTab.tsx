import { useState, type ReactNode } from 'react';
import { useSender } from '../../session/context.ts';
import { ErrorBanner } from '../../ui/Banner.tsx';
import { Card } from '../../ui/Card.tsx';
import { Switch } from '../../ui/Switch.tsx';
import { words } from '../../words/debrief.ts';
import type { Hosting } from '../hosting.ts';
import { debriefSlides, roundsOver } from '../slides/deck.ts';
import { RoundPicker, Slide, slideTitle } from '../slides/Slide.tsx';
import { TeachersNote } from '../TeachersNote.tsx';
import { Downloads } from './Downloads.tsx';

const EXPORTS = [
  { path: 'export.xlsx?full=true', label: words.exports.workbook },
  { path: 'export.csv?full=true', label: words.exports.students },
  { path: 'export.csv?sheet=moves', label: words.exports.moves },
];

export function DebriefTab({ view, token, send }: Hosting): ReactNode {
  const { run, error } = useSender(send);
  const [round, setRound] = useState(roundsOver(view));
  if (round === 0) return <p className="muted">{words.empty}</p>;
  return (
    <>
      <RoundPicker view={view} round={round} onChange={setRound} />
      <TeachersNote plan={view.rounds[round - 1].plan} />
      {debriefSlides(view, round).map((slide) => (
        <Card key={slide} title={slideTitle(slide, view.rounds[round - 1])}>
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
      <Downloads {...words.exports} files={EXPORTS} token={token} />
    </>
  );
}
