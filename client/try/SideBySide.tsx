import { BadgeCheck, Dices } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { InstanceJson } from '../../shared/division/json.ts';
import { METHODS_WITH_NAIVE } from '../../shared/division/methods/catalogue.ts';
import type { Board } from '../result/board.ts';
import { Replay } from '../result/Replay.tsx';
import { SplitPicture } from '../result/SplitPicture.tsx';
import { Badge, Banner, ErrorBanner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { Card } from '../ui/Card.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { formatList, joinNames } from '../ui/format.ts';
import { Loading } from '../ui/Loading.tsx';
import { methodWords } from '../words/lobby.ts';
import { words } from '../words/try.ts';
import type { Choose } from './choices.ts';
import { boardFor, methodsFor, newSeed } from './scenarios.ts';
import { Scoreboard } from './Scoreboard.tsx';
import { SetAsideNote } from './SetAsideNote.tsx';
import type { Outcome, Solution } from './solution.ts';
import styles from './try.module.css';
import { useSolution } from './useSolution.ts';

function MethodCard({ board, outcome }: { board: Board; outcome: Outcome }): ReactNode {
  const { method, allocation, steps, search } = outcome;
  const proof = search?.proven ? (
    <Badge tone="good" icon={BadgeCheck}>
      {words.compare.proven}
    </Badge>
  ) : (
    search && <Badge tone="warn">{words.compare.unproven}</Badge>
  );
  return (
    <Card title={methodWords[method].name} hint={methodWords[method].guarantee} actions={proof}>
      <SplitPicture board={board} allocation={allocation} />
      <SetAsideNote board={board} steps={steps} allocation={allocation} />
      {search?.fullSharesImpossible && <p className="muted small">{words.compare.impossible}</p>}
      {steps.length > 0 && (
        <Disclosure summary={words.compare.steps({ count: steps.length })}>
          <Replay board={board} steps={steps} />
        </Disclosure>
      )}
    </Card>
  );
}

function Results({
  solution,
  busy,
  choose,
}: {
  solution: Solution;
  busy: boolean;
  choose: Choose;
}): ReactNode {
  const { task, order, outcomes } = solution;
  const board = useMemo(() => boardFor(task.instance), [task]);
  const leftOut = METHODS_WITH_NAIVE.filter((method) => !task.methods.includes(method));
  return (
    <div className="stack-loose" aria-busy={busy}>
      <Card
        title={words.compare.title}
        hint={words.compare.hint}
        actions={busy && <Badge>{words.working}</Badge>}
      >
        <Scoreboard board={board} solution={solution} />
        <div className="spread">
          <p className="muted small">
            {words.compare.lottery({ names: joinNames(order.map((agent) => board.people[agent].name)) })}{' '}
            {leftOut.length > 0 &&
              words.compare.forTwo({ names: formatList(leftOut.map((method) => methodWords[method].name)) })}
          </p>
          <Button size="small" icon={Dices} onClick={() => choose({ seed: newSeed() })}>
            {words.compare.redraw}
          </Button>
        </div>
      </Card>
      <div className={styles.methods}>
        {outcomes.map((outcome) => (
          <MethodCard key={outcome.method} board={board} outcome={outcome} />
        ))}
      </div>
    </div>
  );
}

interface SideBySideProps {
  /** Missing while the table has a fault. */
  instance: InstanceJson | undefined;
  seed: number;
  choose: Choose;
}

export function SideBySide({ instance, seed, choose }: SideBySideProps): ReactNode {
  const task = useMemo(
    () => instance && { instance, seed, methods: methodsFor(instance.agents.length) },
    [instance, seed],
  );
  const { solution, busy, failed } = useSolution(task);
  if (!instance) return <Banner tone="warn">{words.mendTable}</Banner>;
  if (failed) return <ErrorBanner error={words.failed} />;
  return solution ? (
    <Results solution={solution} busy={busy} choose={choose} />
  ) : (
    <Loading>{words.working}</Loading>
  );
}
