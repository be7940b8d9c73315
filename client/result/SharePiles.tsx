import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { ZERO, isZero, max, min, sum, type Fraction } from '../../shared/division/fraction.ts';
import { whole } from '../../shared/division/pieces.ts';
import { pour } from '../../shared/division/share/pour.ts';
import { Card } from '../ui/Card.tsx';
import { classes } from '../ui/classes.ts';
import { Disclosure } from '../ui/Disclosure.tsx';
import { formatList } from '../ui/format.ts';
import { personStyle } from '../ui/palette.ts';
import { words } from '../words/explanation.ts';
import { words as splitWords } from '../words/split.ts';
import { percentOfScale } from './Meter.tsx';
import { bundleText, worthText } from './describe.ts';
import styles from './SharePiles.module.css';
import type { Standing } from './standing.ts';
import { shareText, type StandingProps } from './YourPart.tsx';

const MOST_DRAWN = 8;

interface Pile {
  /** The dearest first. */
  goods: number[];
  poured: Fraction;
  worth: Fraction;
}

/** The smallest pile comes first, since it is the one that sets the share. */
function pilesOf({ values, share }: Standing): Pile[] {
  return pour(values, share)
    .piles.map(({ goods, poured }) => ({
      goods: goods.toSorted((a, b) => values[b].value.compare(values[a].value)),
      poured,
      worth: sum(goods.map((good) => values[good].value)).add(poured),
    }))
    .sort((a, b) => a.worth.compare(b.worth));
}

function Drawing({ board, standing, piles }: StandingProps & { piles: Pile[] }): ReactNode {
  const { agent, values, share } = standing;
  const divisible = [...values.keys()].filter((good) => values[good].divisible).map(whole);
  const tallest = piles.map(({ worth }) => worth).reduce(max, ZERO);
  // One very dear item would flatten the other piles, so a pile is squeezed to fit under twice the share.
  const scale = isZero(share.low) ? tallest : min(tallest, share.low.mul(2));
  const height = (value: Fraction, pile: Pile): CSSProperties => ({
    height: percentOfScale(value, max(scale, pile.worth)),
  });
  return (
    <figure className="stack-tight" style={personStyle(board.people[agent].colour)}>
      <div aria-hidden className={styles.piles}>
        {piles.map((pile, place) => (
          <div key={place} className={styles.pile} data-worth={worthText(pile.worth)}>
            {pile.goods.map((good) => (
              <span
                key={good}
                className={styles.block}
                style={height(values[good].value, pile)}
                data-label={board.goods[good].name}
              />
            ))}
            {!isZero(pile.poured) && (
              <span
                className={classes(styles.block, styles.poured)}
                style={height(pile.poured, pile)}
                data-label={words.share.poured}
              />
            )}
          </div>
        ))}
        <span className={styles.level} style={{ bottom: percentOfScale(share.low, scale) }} />
      </div>
      <figcaption className={styles.keys}>
        <span className="visually-hidden">
          {words.share.picture(share.piles.length, worthText(share.low))}
        </span>
        <span className={styles.lineKey}>{words.share.lineKey}</span>
        {piles.some(({ goods }) => goods.length > 0) && <span>{words.share.wholeKey}</span>}
        {piles.some(({ poured }) => !isZero(poured)) && (
          <span className={styles.pouredKey}>{words.share.pouredKey(bundleText(board, divisible))}</span>
        )}
      </figcaption>
    </figure>
  );
}

/** The fair share, with the arrangement of piles that proves it. */
export function SharePiles({ board, standing }: StandingProps): ReactNode {
  const { share, audit } = standing;
  const piles = useMemo(() => pilesOf(standing), [standing]);
  const contents = ({ goods, poured }: Pile): string =>
    formatList([
      ...goods.map((good) => board.goods[good].name),
      ...(isZero(poured) ? [] : [words.share.pouredWorth(worthText(poured))]),
    ]) || splitWords.nothing;
  if (isZero(audit.total)) return null;
  return (
    <Card title={words.share.title(shareText(share))} hint={words.share.meaning(piles.length)}>
      <Drawing board={board} standing={standing} piles={piles.slice(0, MOST_DRAWN)} />
      {piles.length > MOST_DRAWN && (
        <p className="muted small">{words.share.morePiles(piles.length - MOST_DRAWN)}</p>
      )}
      {isZero(share.high) && <p>{words.share.zero(piles.length)}</p>}
      {share.low.lt(share.high) && <p>{words.share.bounds(worthText(share.low), worthText(share.high))}</p>}
      <Disclosure summary={words.share.list}>
        <ul className="plain-list stack-tight">
          {piles.map((pile, place) => (
            <li key={place}>
              <strong>{words.share.pile(place + 1, worthText(pile.worth))}:</strong> {contents(pile)}
            </li>
          ))}
        </ul>
      </Disclosure>
    </Card>
  );
}
