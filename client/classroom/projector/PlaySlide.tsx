import type { CSSProperties, ReactNode } from 'react';
import { scenarioOf } from '../../../shared/classroom/rounds.ts';
import type { HostView } from '../../../shared/classroom/view-types.ts';
import { roundTitle, stepName, words } from '../../words/classroom.ts';
import { methodWords } from '../../words/lobby.ts';
import { scenarioWords } from '../../words/scenarios.ts';
import { finishedTables, roundCount } from '../hosting.ts';
import styles from './projector.module.css';

/** The round's story, and a tile for each table that fills in when it has finished. */
export function PlaySlide({ view }: { view: HostView }): ReactNode {
  const { rounds, tables } = view;
  const { plan } = rounds[rounds.length - 1];
  const method = methodWords[plan.method];
  return (
    <div className={styles.play}>
      <div className={styles.story}>
        <p className={styles.eyebrow}>{words.roundOf(rounds.length, roundCount(view))}</p>
        <h2>{roundTitle(plan)}</h2>
        <p>{scenarioWords[scenarioOf(plan).name].story}</p>
        <p>
          <strong>{method.name}.</strong> {method.how}
        </p>
      </div>
      <div className={styles.crowd}>
        <h2>{words.controls.finished(finishedTables(view), tables.length)}</h2>
        <div className={styles.tiles}>
          <ul
            aria-label={words.projector.tables}
            style={{ '--crowding': Math.sqrt(tables.length) } as CSSProperties}
          >
            {tables.map((table) => (
              <li key={table.number} className={table.phase === 'done' ? styles.done : undefined}>
                {table.number}
                <span className="visually-hidden">: {stepName(table)}</span>
              </li>
            ))}
          </ul>
        </div>
      </div>
    </div>
  );
}
