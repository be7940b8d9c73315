import { useMemo, useState, type ReactNode } from 'react';
import { isZero } from '../../shared/division/fraction.ts';
import { readAllocation, writePiece } from '../../shared/division/json.ts';
import type { Piece } from '../../shared/division/model.ts';
import { tidy } from '../../shared/division/pieces.ts';
import type { Transfer } from '../../shared/session/types.ts';
import type { PanelProps } from '../result/panel.ts';
import { useCommand } from '../session/context.ts';
import { Banner, ErrorBanner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { SelectField } from '../ui/Field.tsx';
import { words } from '../words/review.ts';
import { Effect } from './Effect.tsx';
import { Offerings } from './Offerings.tsx';
import { partOf, type Part } from './parts.ts';
import styles from './review.module.css';

/** A tick belongs to a piece in one holder's hands, so it goes if a change moves or cuts that piece. */
function keyOf(holder: number, piece: Piece): string {
  return JSON.stringify([holder, writePiece(piece)]);
}

/** Puts together a swap or a gift. A holder is a person's place or, one past the last, what is set aside. */
export function Composer({
  board,
  result,
  standing,
  onClose,
}: PanelProps & { onClose: () => void }): ReactNode {
  const { people, me } = board;
  const { composer } = words;
  const command = useCommand();
  const [openedAt] = useState(result.revision);
  const [pair, setPair] = useState([me ?? 0, me ? 0 : 1]);
  const [parts, setParts] = useState<Record<string, Part | undefined>>({});
  const held = useMemo(() => {
    const { bundles, unallocated } = readAllocation(result.allocation);
    return [...bundles, unallocated].map(tidy);
  }, [result.allocation]);

  const sides = pair.map((giver, side) => ({ giver, receiver: pair[1 - side] }));
  const seatId = (holder: number): string | null => people.at(holder)?.id ?? null;
  const ticked = sides.flatMap(({ giver, receiver }) =>
    held[giver].flatMap((piece) => {
      const part = parts[keyOf(giver, piece)];
      return part ? [{ piece, part, giver: seatId(giver), receiver: seatId(receiver) }] : [];
    }),
  );
  const complete = ticked.length > 0 && ticked.every(({ part }) => !isZero(part.length));
  const transfers: Transfer[] = complete
    ? ticked.map(({ piece, part, giver, receiver }) => ({
        ...writePiece(partOf(piece, part)),
        giver,
        receiver,
      }))
    : [];

  function legendFor(giver: number): string {
    if (me !== undefined) return giver === me ? composer.youGive : composer.youGet;
    return giver < people.length ? composer.gives({ name: people[giver].name }) : composer.fromAside;
  }

  const chooser = (side: number, label: string): ReactNode => (
    <SelectField
      label={label}
      value={pair[side]}
      onChange={(holder) => setPair(pair.with(side, Number(holder)))}
    >
      {[...held.keys()]
        .filter((holder) => holder !== pair[1 - side])
        .map((holder) => (
          <option key={holder} value={holder}>
            {people.at(holder)?.name ?? words.aside}
          </option>
        ))}
    </SelectField>
  );

  async function send(): Promise<void> {
    if (complete && (await command.run({ type: 'propose', transfers }))) onClose();
  }

  return (
    <Dialog title={composer.title} wide onClose={onClose} onSubmit={() => void send()}>
      <div className="columns">
        {me === undefined && chooser(0, composer.oneSide)}
        {chooser(1, me === undefined ? composer.otherSide : composer.partner)}
      </div>
      <div className="columns">
        {sides.map(({ giver, receiver }) => (
          <Offerings
            key={giver}
            board={board}
            legend={legendFor(giver)}
            pieces={held[giver]}
            receivers={held[receiver]}
            values={standing?.values}
            partFor={(piece) => parts[keyOf(giver, piece)]}
            onChange={(piece, part) => setParts({ ...parts, [keyOf(giver, piece)]: part })}
          />
        ))}
      </div>
      <div className={styles.composerFoot}>
        {result.revision !== openedAt && <Banner tone="warn">{composer.changed}</Banner>}
        <ErrorBanner error={command.error} />
        <div aria-live="polite">
          {ticked.length === 0 && <p className="muted small">{composer.nothingChosen}</p>}
          <Effect board={board} standing={standing} transfers={transfers} />
        </div>
        <Button type="submit" variant="primary" busy={command.busy} disabled={!complete}>
          {composer.send}
        </Button>
      </div>
    </Dialog>
  );
}
