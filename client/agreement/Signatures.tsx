import type { ReactNode } from 'react';
import type { ResultView, SeatView } from '../../shared/session/view-types.ts';
import { useSession } from '../session/context.ts';
import { classes } from '../ui/classes.ts';
import { formatDateTime } from '../ui/format.ts';
import { words } from '../words/agreement.ts';
import styles from './Agreement.module.css';

interface SignatureProps {
  name: string;
  children: ReactNode;
  className?: string;
}

/** A name, what is said of it, and on paper a line to sign. */
export function Signature({ name, children, className }: SignatureProps): ReactNode {
  return (
    <li className={className}>
      <strong>
        <bdi>{name}</bdi>
      </strong>{' '}
      <div>{children}</div> <span className={styles.line}>{words.signature}</span>
    </li>
  );
}

interface SignaturesProps {
  people: readonly SeatView[];
  acceptances: ResultView['acceptances'];
  /** What each person signs for, by their place in `people`. */
  signsFor?: (place: number) => string;
  /** The signatures of anyone else. */
  children?: ReactNode;
}

export function Signatures({ people, acceptances, signsFor, children }: SignaturesProps): ReactNode {
  const { timeZone } = useSession().view.settings;
  return (
    <ul className={classes('plain-list', styles.signatures)}>
      {people.map(({ id, name }, place) => {
        const at = acceptances.find(({ seatId }) => seatId === id)?.at;
        return (
          <Signature key={id} name={name}>
            {signsFor && <p>{signsFor(place)} </p>}
            <p className={styles.accepted}>
              {at === undefined ? words.notAccepted : words.accepted({ when: formatDateTime(at, timeZone) })}
            </p>
          </Signature>
        );
      })}
      {children}
    </ul>
  );
}
