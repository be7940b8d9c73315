import type { ReactNode } from 'react';
import type { Debrief } from '../../../shared/classroom/view-types.ts';
import { words } from '../../words/debrief.ts';
import { Bar, type Tone } from './Bar.tsx';
import styles from './debrief.module.css';

const TONES: Tone[] = ['good', 'mixed', 'bad'];

/** `parts` run from the good to the bad. */
function Breakdown({ title, parts }: { title: string; parts: [label: string, part: number][] }): ReactNode {
  return (
    <figure className={styles.breakdown}>
      <figcaption>{title}</figcaption>
      <dl>
        {parts.map(([label, part], index) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              <Bar part={part} tone={TONES[index]} />
            </dd>
          </div>
        ))}
      </dl>
    </figure>
  );
}

export function EnvyAndWaste({
  debrief: { students, envy, wasted, setAside },
}: {
  debrief: Debrief;
}): ReactNode {
  return (
    <div className={styles.pair}>
      <Breakdown
        title={words.envy.title}
        parts={(['none', 'mild', 'strong'] as const).map((kind) => [words.envy[kind], envy[kind] / students])}
      />
      <Breakdown
        title={words.waste.title}
        parts={[
          [words.waste.used, Math.max(0, 100 - wasted - setAside) / 100],
          [words.waste.setAside, setAside / 100],
          [words.waste.wasted, wasted / 100],
        ]}
      />
    </div>
  );
}
