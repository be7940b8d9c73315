import { Lock, Scissors } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StudentView } from '../../shared/classroom/view-types.ts';
import { Disclosure } from '../ui/Disclosure.tsx';
import { formatNumber } from '../ui/format.ts';
import { scenarioWords } from '../words/scenarios.ts';
import { words } from '../words/student.ts';
import styles from './student.module.css';

/** A longer card starts folded, so that the question stays in sight on a phone. */
const MOST_ITEMS_UNFOLDED = 3;

/** The values that a student plays with. */
export function ValueCard({ view }: { view: StudentView }): ReactNode {
  const { values = 'dealt', scenario } = view.classroom;
  const dealt = values === 'dealt';
  return (
    <div className={styles.card}>
      <Disclosure summary={words.card[values]} startOpen={dealt && view.goods.length <= MOST_ITEMS_UNFOLDED}>
        {dealt && scenario && <p className="muted small">{scenarioWords[scenario.name].story}</p>}
        <ul className={styles.values}>
          {view.you?.valuations?.map(({ value, divisible, profile }, good) => (
            <li key={view.goods[good].id}>
              <bdi>{view.goods[good].name}</bdi>
              <strong className="numeric">{formatNumber(value)}</strong>
              <span className="muted small">
                {divisible ? <Scissors aria-hidden /> : <Lock aria-hidden />}{' '}
                {divisible ? words.card.divisible : words.card.whole}
                {divisible && profile && `. ${words.card.profile(profile.map(formatNumber))}`}
              </span>
            </li>
          ))}
        </ul>
      </Disclosure>
    </div>
  );
}
