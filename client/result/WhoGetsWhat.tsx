import { useMemo, useState, type ReactNode } from 'react';
import type { AllocationJson } from '../../shared/division/json.ts';
import { holdingsByItem } from '../../shared/files/holdings.ts';
import { Card } from '../ui/Card.tsx';
import { Choice } from '../ui/Choice.tsx';
import { Person } from '../ui/Person.tsx';
import { words } from '../words/result.ts';
import { words as splitWords } from '../words/split.ts';
import type { Board } from './board.ts';
import { portionsHeld } from './describe.ts';
import { PortionList } from './PortionList.tsx';
import { SplitPicture } from './SplitPicture.tsx';

const ARRANGEMENTS = [
  { value: 'item', label: splitWords.byItem },
  { value: 'person', label: splitWords.byPerson },
] as const;

interface SplitProps {
  board: Board;
  allocation: AllocationJson;
}

function ByPerson({ board, allocation }: SplitProps): ReactNode {
  const holdings = useMemo(() => holdingsByItem(board.goods, allocation), [board.goods, allocation]);
  const holders = [...board.people.keys(), ...(allocation.unallocated.length > 0 ? [null] : [])];
  return (
    <div className="columns">
      {holders.map((agent) => (
        <section key={agent} className="stack-tight">
          <h3>
            {agent === null ? (
              splitWords.nobody
            ) : (
              <Person seat={board.people[agent]} you={agent === board.me} />
            )}
          </h3>
          <PortionList board={board} portions={portionsHeld(holdings, agent)} photos />
        </section>
      ))}
    </div>
  );
}

export function WhoGetsWhat(split: SplitProps): ReactNode {
  const [arrangement, setArrangement] = useState<'item' | 'person'>('item');
  return (
    <Card
      title={words.whoGetsWhat}
      actions={
        <Choice
          label={splitWords.arrange}
          hideLabel
          look="segments"
          options={ARRANGEMENTS}
          value={arrangement}
          onChange={(chosen) => setArrangement(chosen)}
        />
      }
    >
      {arrangement === 'item' ? <SplitPicture {...split} /> : <ByPerson {...split} />}
    </Card>
  );
}
