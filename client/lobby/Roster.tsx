import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SeatView } from '../../shared/session/view-types.ts';
import { useSession } from '../session/context.ts';
import { Badge } from '../ui/Banner.tsx';
import { classes } from '../ui/classes.ts';
import { Person } from '../ui/Person.tsx';
import { words as lobby } from '../words/lobby.ts';
import styles from './lobby.module.css';

const words = lobby.roster;

function presenceOf({ claimed, online }: SeatView): string {
  if (!claimed) return words.invited;
  return online ? words.here : words.away;
}

function Progress({ seat: { submitted, outdated, claimed } }: { seat: SeatView }): ReactNode {
  if (submitted)
    return (
      <Badge tone="good" icon={Check}>
        {words.sealed}
      </Badge>
    );
  if (outdated) return <Badge tone="warn">{words.outdated}</Badge>;
  return claimed && <Badge>{words.notSealed}</Badge>;
}

export function Tally(): ReactNode {
  const { seats } = useSession().view;
  if (seats.length === 0) return null;
  const sealed = seats.filter((seat) => seat.submitted).length;
  return (
    <output>
      <Badge tone={sealed === seats.length ? 'good' : undefined}>{words.tally(sealed, seats.length)}</Badge>
    </output>
  );
}

/** Who is here, and who has sealed. */
export function Roster({ actions }: { actions?: (seat: SeatView) => ReactNode }): ReactNode {
  const { seats, you, settings, phase } = useSession().view;
  if (seats.length === 0) return <p className={styles.empty}>{words.empty(settings.joining === 'open')}</p>;
  return (
    <ul className={classes('plain-list', styles.roster)} aria-label={words.title}>
      {seats.map((seat) => (
        <li key={seat.id}>
          <div className={styles.who}>
            <Person seat={seat} you={seat.id === you?.seatId} />
            <span className={classes(styles.presence, seat.online && styles.online)}>
              {presenceOf(seat)}
              {seat.host && ` · ${words.host}`}
            </span>
          </div>
          {phase === 'collecting' && <Progress seat={seat} />}
          {actions?.(seat)}
        </li>
      ))}
    </ul>
  );
}
