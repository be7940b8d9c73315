import { useMemo, type ReactNode } from 'react';
import type { AllocationJson } from '../../shared/division/json.ts';
import { holdingsByItem, type Holding } from '../../shared/files/holdings.ts';
import { classes } from '../ui/classes.ts';
import { personStyle } from '../ui/palette.ts';
import { words } from '../words/split.ts';
import { Abridged } from './Abridged.tsx';
import type { Board } from './board.ts';
import { amountText, goodOf, isAll } from './describe.ts';
import { ItemBar } from './ItemBar.tsx';
import styles from './SplitPicture.module.css';

const MOST_ITEMS = 40;

interface SplitPictureProps {
  board: Board;
  allocation: AllocationJson;
  /** What to call the pieces that nobody holds. */
  unheld?: string;
  /** Items to draw the eye to. In a long list they come first. */
  marked?: readonly number[];
}

interface RowProps {
  board: Board;
  holders: Holding[];
  unheld: string;
  marked: boolean;
}

function Row({ board, holders, unheld, marked }: RowProps): ReactNode {
  const holderOf = ({ agent }: Holding): Board['people'][number] | undefined =>
    agent === null ? undefined : board.people[agent];
  const segments = holders.flatMap((holding) =>
    holding.pieces.map((piece) => ({ ...piece, holder: holderOf(holding), label: unheld })),
  );
  const leftToRight = holders.toSorted((a, b) => a.pieces[0].from.compare(b.pieces[0].from));
  return (
    <li className={classes(styles.row, marked && styles.marked)}>
      <bdi className={styles.name}>{board.goods[goodOf(holders[0])].name}</bdi>
      <ItemBar segments={segments} />
      {isAll(holders[0]) ? (
        <span className="visually-hidden">: {holderOf(holders[0])?.name ?? unheld}</span>
      ) : (
        <span className={styles.parts}>
          {leftToRight.map((holding) => {
            const holder = holderOf(holding);
            return (
              <span key={holding.agent} style={holder && personStyle(holder.colour)}>
                {' '}
                <bdi>{holder?.name ?? unheld}</bdi> {amountText(board, holding)}
              </span>
            );
          })}
        </span>
      )}
    </li>
  );
}

/** Who gets what: each item as a bar, cut in its holders' colours. */
export function SplitPicture({
  board,
  allocation,
  unheld = words.nobody,
  marked = [],
}: SplitPictureProps): ReactNode {
  const holdings = useMemo(() => holdingsByItem(board.goods, allocation), [board.goods, allocation]);
  const eyeCatchers = new Set(marked);
  const goods = [...holdings.keys()];
  if (goods.length > MOST_ITEMS)
    goods.sort((a, b) => Number(eyeCatchers.has(b)) - Number(eyeCatchers.has(a)));
  return (
    <div className={classes('stack-tight', styles.picture)}>
      <Abridged entries={goods} most={MOST_ITEMS} className={styles.rows}>
        {(good) => (
          <Row
            key={good}
            board={board}
            holders={holdings[good]}
            unheld={unheld}
            marked={eyeCatchers.has(good)}
          />
        )}
      </Abridged>
    </div>
  );
}
