import { ArrowRight, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Proposal } from '../../shared/session/types.ts';
import { Abridged } from '../result/Abridged.tsx';
import { mySeatId, seatIn, type SessionBoard } from '../result/board.ts';
import { portionsOf } from '../result/describe.ts';
import type { PanelProps } from '../result/panel.ts';
import { PortionList } from '../result/PortionList.tsx';
import { Card } from '../ui/Card.tsx';
import { Person } from '../ui/Person.tsx';
import { words } from '../words/review.ts';
import { Effect } from './Effect.tsx';
import { ProposalActions } from './ProposalActions.tsx';
import { awaits, collide, handoversOf, proposalTitle, type Handover } from './proposals.ts';
import styles from './review.module.css';

const MOST_HANDOVERS = 6;

function Parties({ board, giver, receiver }: Omit<Handover, 'pieces'> & { board: SessionBoard }): ReactNode {
  const [from, to] = [seatIn(board, giver), seatIn(board, receiver)];
  const [sender, taker] = [from, to].map(
    (seat) => seat && <Person key={seat.id} seat={seat} size="small" you={seat.id === mySeatId(board)} />,
  );
  return (
    <p className="small">
      {from && !to && words.proposal.givesUp({ name: from.name })}
      {to && !from && words.proposal.takes({ name: to.name })}
      {from && to && (
        <>
          <span className="visually-hidden">
            {words.proposal.gives({ giver: from.name, receiver: to.name })}
          </span>
          <span aria-hidden className={styles.parties}>
            {sender} <ArrowRight /> {taker}
          </span>
        </>
      )}
    </p>
  );
}

/** Those that touch the reader come first. */
function Handovers({ board, proposal }: { board: SessionBoard; proposal: Proposal }): ReactNode {
  const me = mySeatId(board);
  const mine = ({ giver, receiver }: Handover): number => Number(giver === me || receiver === me);
  const handovers = handoversOf(proposal.transfers).sort((a, b) => mine(b) - mine(a));
  return (
    <Abridged entries={handovers} most={MOST_HANDOVERS} className={styles.handovers}>
      {({ giver, receiver, pieces }) => (
        <li key={`${giver} ${receiver}`}>
          <Parties board={board} giver={giver} receiver={receiver} />
          <PortionList board={board} portions={portionsOf(pieces)} photos />
        </li>
      )}
    </Abridged>
  );
}

/** An open proposal, with what the reader can do about it. */
export function ProposalCard({
  board,
  result,
  standing,
  proposal,
}: PanelProps & { proposal: Proposal }): ReactNode {
  const { by, transfers } = proposal;
  const asked = awaits(proposal, mySeatId(board));
  const collides = result.proposals.some(
    (other) => other.status === 'open' && other !== proposal && collide(proposal, other),
  );
  return (
    <Card
      title={proposalTitle(board, proposal)}
      hint={by === 'server' && words.proposal.offerHint}
      tone={asked ? 'accent' : 'plain'}
    >
      <Handovers board={board} proposal={proposal} />
      <Effect board={board} standing={standing} transfers={transfers} />
      {collides && (
        <p className={styles.collides}>
          <TriangleAlert aria-hidden />
          {words.proposal.collides}
        </p>
      )}
      <ProposalActions board={board} proposal={proposal} />
    </Card>
  );
}
