import type { ReactNode } from 'react';
import { bluffedGoods } from '../../../shared/classroom/game/bluff.ts';
import type { Card } from '../../../shared/classroom/scenarios.ts';
import type { Allocation } from '../../../shared/division/model.ts';
import type { Board } from '../../result/board.ts';
import { ItemBar } from '../../result/ItemBar.tsx';
import { Value, ValuesTable } from '../../result/ValuesTable.tsx';
import { formatList } from '../../ui/format.ts';
import { words } from '../../words/debrief.ts';
import styles from './debrief.module.css';

function Holders({
  board,
  allocation,
  good,
}: {
  board: Board;
  allocation: Allocation;
  good: number;
}): ReactNode {
  const held = allocation.bundles.flatMap((bundle, agent) =>
    bundle
      .filter((piece) => piece.good === good)
      .map(({ from, to }) => ({ from, to, holder: board.people[agent] })),
  );
  const unheld = allocation.unallocated
    .filter((piece) => piece.good === good)
    .map(({ from, to }) => ({ from, to }));
  return (
    <td className={styles.holders}>
      <ItemBar segments={[...held, ...unheld]} />
      <span className="visually-hidden">
        {formatList([...new Set(held.map(({ holder }) => holder.name))])}
      </span>
    </td>
  );
}

interface CardsTableProps {
  label: string;
  board: Board;
  cards?: readonly Card[];
  /** In a bluff. Where one differs from the card, both are shown. */
  reports?: readonly (Card | null)[];
  allocation?: Allocation;
}

/** For each item, who holds it and what it is worth on each card. */
export function CardsTable({ label, board, cards = [], reports, allocation }: CardsTableProps): ReactNode {
  const bluffs = cards.map((card, agent) => bluffedGoods(card, reports?.[agent] ?? undefined));

  function report(agent: number, good: number): ReactNode {
    const said = bluffs[agent].includes(good) && reports?.[agent]?.[good];
    return (
      said && (
        <mark title={words.replay.reported}>
          <span className="visually-hidden">{words.replay.reported}: </span>
          <Value {...said} />
        </mark>
      )
    );
  }

  return (
    <ValuesTable
      label={label}
      board={board}
      className={styles.cards}
      values={cards}
      column={
        allocation && {
          heading: words.replay.holder,
          cell: (good) => <Holders board={board} allocation={allocation} good={good} />,
        }
      }
      remark={report}
      legend={reports && <mark>{words.replay.reported}</mark>}
    />
  );
}
