import { Check, Scissors } from 'lucide-react';
import type { ReactNode } from 'react';
import { fraction, isZero } from '../../shared/division/fraction.ts';
import { readBundle, readValuation, type AllocationJson } from '../../shared/division/json.ts';
import { bundleValue } from '../../shared/division/valuation.ts';
import type { ResultView } from '../../shared/session/view-types.ts';
import { formatPercent } from '../ui/format.ts';
import { personStyle } from '../ui/palette.ts';
import { Person } from '../ui/Person.tsx';
import { words } from '../words/split.ts';
import type { Board } from './board.ts';
import { worthText } from './describe.ts';
import styles from './RevealedValues.module.css';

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
    const totals = {
      share: worthText(due),
      got: worthText(got),
      reached: isZero(due) ? words.revealed.noShare : formatPercent(got.div(due)),
    };
    return { seat: board.people[agent], values, held: new Set(bundle.map(({ good }) => good)), totals };
  });
  return (
    <div className="stack-tight">
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it */}
      <section className={styles.scroller} aria-label={words.revealed.table} tabIndex={0}>
        <table className="numeric">
          <thead>
            <tr>
              <th scope="col">{words.revealed.item}</th>
              {columns.map(({ seat }, agent) => (
                <th key={agent} scope="col">
                  <Person seat={seat} size="small" you={agent === board.me} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {board.goods.map(({ name }, good) => (
              <tr key={good}>
                <th scope="row">
                  <bdi>{name}</bdi>
                </th>
                {columns.map(({ seat, values, held }, agent) => (
                  <td
                    key={agent}
                    className={held.has(good) ? styles.held : undefined}
                    style={personStyle(seat.colour)}
                  >
                    {worthText(values[good].value)}{' '}
                    {values[good].divisible && <Scissors aria-label={words.revealed.divisible} />}{' '}
                    {held.has(good) && <Check aria-label={words.revealed.holds} />}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            {(['share', 'got', 'reached'] as const).map((line) => (
              <tr key={line}>
                <th scope="row">{words.revealed[line]}</th>
                {columns.map(({ totals }, agent) => (
                  <td key={agent}>{totals[line]}</td>
                ))}
              </tr>
            ))}
          </tfoot>
        </table>
      </section>
      <p className="row muted small">
        <span>
          <Scissors aria-hidden /> {words.revealed.divisible}
        </span>
        <span>
          <Check aria-hidden /> {words.revealed.holds}
        </span>
      </p>
    </div>
  );
}
