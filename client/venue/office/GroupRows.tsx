import type { ReactNode } from 'react';
import { Badge } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { formatNumber, toNumber } from '../../ui/format.ts';
import { words as office } from '../../words/venue-office.ts';
import { useVenue } from '../context.ts';
import { FoundList } from '../FoundList.tsx';
import { Row, Rows } from '../Rows.tsx';
import { lengthText, needText } from '../text.ts';
import type { Standing } from './standings.ts';

const words = office.groups;

function Status({
  standing: { needs, claimed, outdated, tally, accepted },
}: {
  standing: Standing;
}): ReactNode {
  const { phase } = useVenue().view;
  if (needs.length === 0) return <Badge>{claimed ? words.noRequest : words.notInvited}</Badge>;
  if (phase === 'collecting')
    return outdated ? <Badge tone="warn">{words.outdated}</Badge> : <Badge tone="good">{words.asked}</Badge>;
  return (
    <>
      <Badge tone={tally.missing > 0 ? 'warn' : 'good'}>
        {words.given({ given: tally.given, asked: tally.asked })}
      </Badge>
      {words.hours({ given: lengthText(tally.minutesGiven), asked: lengthText(tally.minutesAsked) })}
      {accepted && phase === 'review' && <Badge tone="info">{words.accepted}</Badge>}
    </>
  );
}

/** What a group asked for, and how it stands. */
export function GroupFacts({ standing }: { standing: Standing }): ReactNode {
  const { needs, entitlement = 1 } = standing;
  const lines = needs.map((need, place) => needText(need, needs.length > 1 ? place : undefined));
  return (
    <>
      {[...new Set(lines)].map((line) => (
        <p key={line}>{line}</p>
      ))}
      <p className="row">
        <Status standing={standing} />
        {toNumber(entitlement) !== 1 && (
          <Badge>{words.priority({ priority: formatNumber(entitlement) })}</Badge>
        )}
      </p>
    </>
  );
}

export function GroupRows({
  standings,
  onOpen,
}: {
  standings: Standing[];
  onOpen: (seatId: string) => void;
}): ReactNode {
  return (
    <FoundList groups={standings}>
      {(shown) => (
        <Rows>
          {shown.map((standing) => (
            <Row key={standing.id} title={standing.name} detail={<GroupFacts standing={standing} />}>
              <Button
                size="small"
                aria-label={words.openOne({ name: standing.name })}
                onClick={() => onOpen(standing.id)}
              >
                {words.open}
              </Button>
            </Row>
          ))}
        </Rows>
      )}
    </FoundList>
  );
}
