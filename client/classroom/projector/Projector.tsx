import { Maximize } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Badge } from '../../ui/Banner.tsx';
import { IconButton } from '../../ui/Button.tsx';
import { Choice } from '../../ui/Choice.tsx';
import { Logo } from '../../ui/Logo.tsx';
import { words } from '../../words/classroom.ts';
import { words as debriefWords } from '../../words/debrief.ts';
import { RoundPicker, Slide, slidesFor, type SlideName } from '../debrief/Slide.tsx';
import type { Hosting } from '../hosting.ts';
import { RoundControls } from '../RoundControls.tsx';
import { JoinLine, JoinSlide } from './JoinSlide.tsx';
import { PlaySlide } from './PlaySlide.tsx';
import styles from './projector.module.css';

type Shown = SlideName | 'join';

function toggleFullScreen(): void {
  // A browser may refuse, and the page works as well without.
  (document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen()
  ).catch(() => undefined);
}

/** What the room sees: the way in, the round under way, and then its debrief. */
export function Projector(hosting: Hosting): ReactNode {
  const { view, token } = hosting;
  const [wanted, setWanted] = useState<Shown>('shares');
  const [round, setRound] = useState(view.rounds.length);
  const slides: Shown[] = view.phase === 'done' ? [...slidesFor(view), 'join'] : ['join'];
  const slide = slides.includes(wanted) ? wanted : slides[0];
  const joining = view.phase !== 'playing' && slide === 'join';
  const labelOf = (name: Shown): string =>
    name === 'join' ? words.projector.join : debriefWords.slides[name];
  useEffect(() => {
    document.title = view.title;
  }, [view.title]);

  return (
    <div className={styles.projector}>
      <header className={styles.header}>
        <h1>
          <Logo /> <bdi>{view.title}</bdi>
        </h1>
        {!joining && !view.settings.locked && <JoinLine code={view.code} />}
        {joining && view.settings.reveal && <p className="muted">{words.projector.reveal}</p>}
      </header>
      <main className={styles.stage}>
        {view.phase === 'playing' && <PlaySlide view={view} />}
        {joining && <JoinSlide view={view} />}
        {slide !== 'join' && (
          <>
            <div className="spread">
              <h2>{labelOf(slide)}</h2>
              {slide !== 'rounds' && slide !== 'leaderboard' && (
                <RoundPicker view={view} round={round} onChange={setRound} />
              )}
            </div>
            <Slide slide={slide} view={view} token={token} round={round} />
          </>
        )}
      </main>
      <footer className={styles.footer}>
        {slides.length > 1 && (
          <Choice<Shown>
            label={debriefWords.label}
            hideLabel
            look="segments"
            options={slides.map((value) => ({ value, label: labelOf(value) }))}
            value={slide}
            onChange={setWanted}
          />
        )}
        {view.paused && <Badge tone="warn">{words.controls.paused}</Badge>}
        <div className={styles.controls}>
          <RoundControls {...hosting} size="small" />
          {document.fullscreenEnabled && (
            <IconButton
              icon={Maximize}
              size="small"
              label={words.projector.fullScreen}
              onClick={toggleFullScreen}
            />
          )}
        </div>
      </footer>
    </div>
  );
}
