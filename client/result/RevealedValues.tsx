import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { fraction, isZero } from '../../shared/division/fraction.ts';
import { readBundle, readValuation, type AllocationJson } from '../../shared/division/json.ts';
import { bundleValue } from '../../shared/division/valuation.ts';
import type { ResultView } from '../../shared/session/view-types.ts';
import { formatPercent } from '../ui/format.ts';
import { words } from '../words/split.ts';
import type { Board } from './board.ts';
import { worthText } from './describe.ts';
import styles from './RevealedValues.module.css';
import { ValuesTable } from './ValuesTable.tsx';

interface RevealedValuesProps {
  board: Board;
  allocation: AllocationJson;
  revealed: NonNullable<ResultView['revealed']>;
}

/** Everyone's values, with what each of them got. */
export function RevealedValues({ board, allocation, revealed }: RevealedValuesProps): ReactNode {
  const columns = revealed.map(({ valuations, share }, agent) => {
    const values = valuations.map(readValuation);
    const bundle = allocation.bundles[agent];
    const [got, due] = [bundleValue(values, readBundle(bundle)), fraction(share.low)];
    return {
      share: worthText(due),
      got: worthText(got),
      reached: isZero(due) ? words.revealed.noShare : formatPercent(got.div(due)),
    };
  });
  const held = allocation.bundles.map((bundle) => new Set(bundle.map(({ good }) => good)));
  return (
    <ValuesTable
      label={words.revealed.table}
      board={board}
      className={styles.revealed}
      values={revealed.map(({ valuations }) => valuations)}
      remark={(agent, good) =>
        held[agent].has(good) && <Check className={styles.held} aria-label={words.revealed.holds} />
      }
      legend={
        <span>
          <Check /> {words.revealed.holds}
        </span>
      }
      totals={(['share', 'got', 'reached'] as const).map((line) => ({
        heading: words.revealed[line],
        cells: columns.map((column) => column[line]),
      }))}
    />
  );
}
