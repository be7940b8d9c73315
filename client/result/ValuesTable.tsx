import { Scissors } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import type { ValuationJson } from '../../shared/division/json.ts';
import { classes } from '../ui/classes.ts';
import { personStyle } from '../ui/palette.ts';
import { words as common } from '../words/common.ts';
import { words as split } from '../words/split.ts';
import type { Board } from './board.ts';
import { worthText } from './describe.ts';
import styles from './ValuesTable.module.css';

const words = split.revealed;

export function Value({ value, divisible }: ValuationJson): ReactNode {
  return (
    <>
      {worthText(value)} {divisible && <Scissors aria-label={words.divisible} />}
    </>
  );
}

interface ValuesTableProps {
  label: string;
  board: Board;
  /** By person, then by item. */
  values: readonly (readonly ValuationJson[])[];
  /** A column between the items and the people. */
  column?: { heading: string; cell: (good: number) => ReactNode };
  /** What stands after a value. */
  remark: (agent: number, good: number) => ReactNode;
  /** Says what the remarks mean. */
  legend: ReactNode;
  /** Lines under the items, with a cell for each person. */
  totals?: readonly { heading: string; cells: readonly string[] }[];
  className?: string;
}

/** What each item is worth to each person. */
export function ValuesTable(props: ValuesTableProps): ReactNode {
  const { label, board, values, column, remark, legend, totals, className } = props;
  const people = board.people.slice(0, values.length);
  return (
    <section
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it
      tabIndex={0}
      aria-label={label}
      className={classes(styles.values, className)}
      style={{ '--rows': board.goods.length } as CSSProperties}
    >
      <table className="numeric">
        <thead>
          <tr>
            <th scope="col">{words.item}</th>
            {column && <th scope="col">{column.heading}</th>}
            {people.map(({ name, colour }, agent) => (
              <th key={agent} scope="col" style={personStyle(colour)}>
                <bdi>{name}</bdi> {agent === board.me && <small>({common.you})</small>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {board.goods.map(({ name }, good) => (
            <tr key={good}>
              <th scope="row" title={name}>
                <bdi>{name}</bdi>
              </th>
              {column?.cell(good)}
              {people.map(({ colour }, agent) => (
                <td key={agent} style={personStyle(colour)}>
                  <Value {...values[agent][good]} /> {remark(agent, good)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        {totals && (
          <tfoot>
            {totals.map(({ heading, cells }) => (
              <tr key={heading}>
                <th scope="row">{heading}</th>
                {cells.map((cell, agent) => (
                  <td key={agent}>{cell}</td>
                ))}
              </tr>
            ))}
          </tfoot>
        )}
      </table>
      {people.length > 0 && (
        <p aria-hidden className="row muted">
          <span>
            <Scissors /> {words.divisible}
          </span>
          {legend}
        </p>
      )}
    </section>
  );
}
