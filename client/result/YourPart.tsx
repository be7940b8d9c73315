import { Lock } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { isZero, max } from '../../shared/division/fraction.ts';
import { writeAllocation } from '../../shared/division/json.ts';
import type { Share } from '../../shared/division/model.ts';
import { holdingsByItem } from '../../shared/files/holdings.ts';
import { Badge } from '../ui/Banner.tsx';
import { Card } from '../ui/Card.tsx';
import { formatPercent } from '../ui/format.ts';
import { Stressed } from '../ui/Stressed.tsx';
import { words } from '../words/explanation.ts';
import type { Board } from './board.ts';
import { portionsHeld, worthText } from './describe.ts';
import styles from './explanation.module.css';
import { Meter } from './Meter.tsx';
import { PortionList } from './PortionList.tsx';
import type { Standing } from './standing.ts';

export interface StandingProps {
  board: Board;
  standing: Standing;
}

export function shareText({ low, high }: Share): string {
  const [least, most] = [low, high].map(worthText);
  return least === most ? least : words.part.between({ low: least, high: most });
}

function Figures({ board, standing: { agent, audit, share } }: StandingProps): ReactNode {
  const { utility, total, shareReached } = audit;
  const scale = max(utility, share.high);
  const percent = formatPercent(shareReached ?? utility.div(total));
  const headline = shareReached ? words.part.ofShare : words.part.ofTotal;
  return (
    <>
      <p className={styles.headline}>
        <Stressed sentence={headline({ percent })} figure={percent} />
      </p>
      <div className={styles.meters}>
        <Meter label={words.part.yours} value={utility} scale={scale} colour={board.people[agent].colour} />
        <Meter label={words.part.share} value={share.low} scale={scale} text={shareText(share)} />
      </div>
    </>
  );
}

/** What you get, and its worth beside your fair share. */
export function YourPart({ board, standing, open }: StandingProps & { open?: boolean }): ReactNode {
  const { agent, allocation, audit, values } = standing;
  const portions = useMemo(
    () => portionsHeld(holdingsByItem(board.goods, writeAllocation(allocation)), agent),
    [board.goods, allocation, agent],
  );
  return (
    <Card title={words.part.title} actions={!open && <Badge icon={Lock}>{words.part.private}</Badge>}>
      {isZero(audit.total) ? (
        <p>{words.part.valuedNothing}</p>
      ) : (
        <Figures board={board} standing={standing} />
      )}
      <div className="stack-tight">
        <PortionList board={board} portions={portions} values={values} photos />
      </div>
    </Card>
  );
}
