import { useMemo, type ReactNode } from 'react';
import { approximate, fractionText, type Fraction } from '../../shared/division/fraction.ts';
import { appraisedTotals, holdingsByItem, type Holding } from '../../shared/files/holdings.ts';
import { locale } from '../../shared/language/current.ts';
import type { Time } from '../../shared/session/types.ts';
import { areSlots, type Board } from '../result/board.ts';
import { amountText, goodOf, isAll, percentText, portionsHeld } from '../result/describe.ts';
import type { PanelProps } from '../result/panel.ts';
import { useSession } from '../session/context.ts';
import { formatDateTime, formatList } from '../ui/format.ts';
import { Person } from '../ui/Person.tsx';
import { words } from '../words/agreement.ts';
import { methodWords } from '../words/lobby.ts';
import styles from './Agreement.module.css';
import { Signatures } from './Signatures.tsx';

interface HolderProps {
  board: Board;
  heading: ReactNode;
  held: Holding[];
  /** Missing where no item has an appraisal. */
  total: Fraction | undefined;
  money: Intl.NumberFormat;
}

const LONGEST_FRACTION = 7;

/** A rounded percentage comes with the exact fraction, where that is short enough to read. */
function partText(board: Board, holding: Holding): string {
  if (isAll(holding)) return words.all;
  if (board.goods[goodOf(holding)].start) return amountText(board, holding);
  const exact = fractionText(holding.part);
  const rounded = holding.part.mul(1000).d !== 1n;
  return rounded && exact.length <= LONGEST_FRACTION
    ? `${percentText(holding)} (${exact})`
    : percentText(holding);
}

/** In a column of figures, either all have cents or none. */
function moneyFormat(holdings: Holding[][], currency: string | undefined): Intl.NumberFormat {
  const digits = holdings.flat().some(({ appraised }) => appraised && appraised.d !== 1n) ? 2 : 0;
  const style = currency ? 'currency' : 'decimal';
  return new Intl.NumberFormat(locale(), {
    style,
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

function Holder({ board, heading, held, total, money }: HolderProps): ReactNode {
  return (
    <section className={styles.holder}>
      <h3>{heading}</h3>
      {held.length === 0 ? (
        <p className="muted">{words.nothing}</p>
      ) : (
        <table>
          <thead>
            <tr>
              <th scope="col">{areSlots(board.goods) ? words.slot : words.item}</th>
              <th scope="col">{words.part}</th>
              {total && <th scope="col">{words.appraised}</th>}
            </tr>
          </thead>
          <tbody>
            {held.map((holding) => (
              <tr key={goodOf(holding)}>
                <td>
                  <bdi>{board.goods[goodOf(holding)].name}</bdi>
                </td>
                <td>{partText(board, holding)}</td>
                {total && (
                  <td>
                    {holding.appraised ? money.format(approximate(holding.appraised)) : words.notAppraised}
                  </td>
                )}
              </tr>
            ))}
            {total && (
              <tr className={styles.total}>
                <th scope="row" colSpan={2}>
                  {words.total}
                </th>
                <td>{money.format(approximate(total))}</td>
              </tr>
            )}
          </tbody>
        </table>
      )}
    </section>
  );
}

/** The record of a split, laid out for paper. It is the same for every reader, and holds nothing private. */
export function Agreement({ board, result }: Omit<PanelProps, 'standing'>): ReactNode {
  const { title, code, ending, settings } = useSession().view;
  const { people, goods } = board;
  const holdings = useMemo(() => holdingsByItem(goods, result.allocation), [goods, result.allocation]);
  const totals = goods.some(({ appraisal }) => appraisal !== undefined)
    ? appraisedTotals(holdings, people.length)
    : undefined;
  const money = moneyFormat(holdings, board.currency);
  const leftOver = portionsHeld(holdings, null);
  const when = (time: Time): string => formatDateTime(time, settings.timeZone);
  const toBeSigned = settings.review && settings.preset !== 'venue';
  const kind = ending?.kind === 'agreed' ? 'agreed' : !ending && toBeSigned ? 'draft' : 'other';

  return (
    <article className={styles.paper}>
      <header className={styles.head}>
        <p className={styles.kind}>{words.kind[kind]}</p>
        <h2>
          <bdi>{title}</bdi>
        </h2>
        <p>{words.between({ names: formatList(people.map(({ name }) => name)) })}</p>
        <p>
          <strong>{ending ? words.status[ending.kind]({ when: when(ending.at) }) : words.notFinal}</strong>
        </p>
      </header>
      {people.map((seat, agent) => (
        <Holder
          key={seat.id}
          board={board}
          heading={<Person seat={seat} size="small" />}
          held={portionsHeld(holdings, agent)}
          total={totals?.bundles[agent]}
          money={money}
        />
      ))}
      {leftOver.length > 0 && (
        <Holder
          board={board}
          heading={words.unallocated}
          held={leftOver}
          total={totals?.unallocated}
          money={money}
        />
      )}
      {toBeSigned && (
        <section className={styles.acceptances}>
          <h3>{words.acceptances}</h3>
          <Signatures people={people} acceptances={result.acceptances} />
        </section>
      )}
      <footer className={styles.foot}>
        {(result.revision > 0 ? words.methodAdjusted : words.method)({
          name: methodWords[settings.method].name,
          changes: result.revision,
        })}{' '}
        {totals && words.appraisals} {holdings.some((holders) => holders.length > 1) && words.rounded}{' '}
        {words.noPrivate} {words.zone({ zone: settings.timeZone })} {words.code({ code })}
      </footer>
    </article>
  );
}
