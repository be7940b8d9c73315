import { Package, Scissors } from 'lucide-react';
import type { ReactNode } from 'react';
import { readValuation, type InstanceJson } from '../../shared/division/json.ts';
import { Abridged } from '../result/Abridged.tsx';
import { Card } from '../ui/Card.tsx';
import { formatNumber } from '../ui/format.ts';
import { words } from '../words/try.ts';
import styles from './try.module.css';

const MOST_LISTED = 10;

export function YourValues({
  instance: { goods, agents },
  seat,
}: {
  instance: InstanceJson;
  seat: number;
}): ReactNode {
  return (
    <Card title={words.play.card} hint={words.play.cardHint}>
      <Abridged entries={[...goods.keys()]} most={MOST_LISTED} className={styles.card}>
        {(good) => {
          const { value, divisible, profile } = readValuation(agents[seat].valuations[good]);
          const Icon = divisible ? Scissors : Package;
          return (
            <li key={good}>
              <bdi>{goods[good].name}</bdi> <strong className="numeric">{formatNumber(value)}</strong>{' '}
              <span className="muted small">
                <Icon aria-hidden /> {divisible ? words.play.divisible : words.play.indivisible}
                {profile && words.play.profile(profile.map(formatNumber))}
              </span>
            </li>
          );
        }}
      </Abridged>
    </Card>
  );
}
