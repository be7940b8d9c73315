import { CalendarOff, Pencil, Plus, Trash2 } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { oneLine } from '../../../shared/text/names.ts';
import type { Venue } from '../../../shared/timetable/model.ts';
import { liesOnSlots } from '../../../shared/timetable/venue/bookings.ts';
import { heldFault } from '../../../shared/timetable/venue/faults.ts';
import { Badge } from '../../ui/Banner.tsx';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import { FormDialog } from '../../ui/FormDialog.tsx';
import { NameField } from '../../ui/NameField.tsx';
import { words as setup } from '../../words/venue-setup.ts';
import { words as timeWords } from '../../words/venue-time.ts';
import { whenText } from '../text.ts';
import { Row, Rows } from '../Rows.tsx';
import { boxIn } from '../week/boxes.ts';
import { bookingNear } from '../when-options.ts';
import { WhenFields } from '../WhenFields.tsx';
import { faultText, type Advance } from './setup.ts';
import { finish } from '../../../shared/resumable.ts';

const words = setup.fixed;

const USUAL_MINUTES = 60;

interface AdvancesProps {
  venue: Venue;
  advances: readonly Advance[];
  groupNames: readonly string[];
  onChange: (advances: Advance[]) => void;
}

/** The one at `place`, which for a new one is the end of the list. */
interface Open {
  advance: Advance;
  place: number;
}

function AdvanceDialog({
  venue,
  advances,
  groupNames,
  onChange,
  open,
  onClose,
}: AdvancesProps & { open: Open; onClose: () => void }): ReactNode {
  const { advance, place } = open;
  const [holder, setHolder] = useState(advance.holder);
  const [when, setWhen] = useState(() =>
    liesOnSlots(venue, advance) ? advance : bookingNear(venue, advance, USUAL_MINUTES),
  );
  const listId = useId();
  const others = advances.toSpliced(place, 1);

  async function save(): Promise<void> {
    const saved = { ...advance, ...when, holder: holder && oneLine(holder) };
    const fault = finish(heldFault(venue, [...others.filter((other) => liesOnSlots(venue, other)), saved]));
    if (fault) throw new Error(faultText(fault));
    onChange(others.toSpliced(place, 0, saved));
  }

  const title = place < advances.length ? words.change : holder === undefined ? words.keepBack : words.add;
  return (
    <FormDialog title={title} action={words.save} onSubmit={save} onClose={onClose}>
      {holder !== undefined && (
        <NameField
          label={words.holder}
          hint={words.holderHint}
          list={listId}
          data-autofocus
          value={holder}
          onChange={setHolder}
        />
      )}
      <datalist id={listId}>
        {groupNames.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </datalist>
      <WhenFields venue={venue} others={others} value={when} onChange={setWhen} />
    </FormDialog>
  );
}

export function AdvancesCard(props: AdvancesProps): ReactNode {
  const { venue, advances, onChange } = props;
  const [open, setOpen] = useState<Open>();

  function add(holder?: string): void {
    const when = bookingNear(venue, advances.at(-1) ?? venue.slots[0], USUAL_MINUTES);
    setOpen({ advance: { ...when, holder }, place: advances.length });
  }

  return (
    <Card title={words.title} hint={words.hint}>
      <Rows>
        {advances.map((advance, place) => {
          const when = whenText(boxIn(venue, advance));
          return (
            <Row
              key={`${place} ${when}`}
              title={advance.holder ?? timeWords.keptBack}
              detail={
                <>
                  <bdi>{when}</bdi>{' '}
                  {!liesOnSlots(venue, advance) && <Badge tone="warn">{words.outside}</Badge>}
                </>
              }
            >
              <IconButton
                icon={Pencil}
                label={words.changeOne({ when })}
                onClick={() => setOpen({ advance, place })}
              />
              <IconButton
                icon={Trash2}
                label={words.remove({ when })}
                onClick={() => onChange(advances.toSpliced(place, 1))}
              />
            </Row>
          );
        })}
      </Rows>
      <div className="row">
        <Button icon={Plus} onClick={() => add('')}>
          {words.add}
        </Button>
        <Button icon={CalendarOff} onClick={() => add()}>
          {words.keepBack}
        </Button>
      </div>
      {open && <AdvanceDialog {...props} open={open} onClose={() => setOpen(undefined)} />}
    </Card>
  );
}
