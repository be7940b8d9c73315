import { CalendarPlus, Plus, Upload } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { QUARTER_HOUR } from '../../shared/schedule/slots.ts';
import type { ItemInput } from '../../shared/session/commands.ts';
import { ImportDialog } from '../import/ImportDialog.tsx';
import { Banner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { SelectField } from '../ui/Field.tsx';
import { editorWords as words } from '../words/venue.ts';
import styles from './editor/editor.module.css';
import { PatternDialog } from './editor/PatternDialog.tsx';
import { RoomList } from './editor/RoomList.tsx';
import {
  CUT_MINUTES,
  cutEvery,
  cutMinutesOf,
  hasUsualCuts,
  listFault,
  movedToZone,
  withAdded,
} from './editor/slot-list.ts';
import { SlotDialog } from './editor/SlotDialog.tsx';
import { placeSlots, type PlacedSlot } from './week-layout.ts';

interface SlotEditorProps {
  items: readonly ItemInput[];
  timeZone: string;
  /** A session's zone cannot change once it exists. */
  fixedZone?: boolean;
  onChange: (items: ItemInput[], timeZone: string) => void;
}

type Open = { dialog: 'pattern' | 'import' } | { dialog: 'slot'; old?: PlacedSlot<ItemInput> };

function ZoneField({
  timeZone,
  fixed,
  onChange,
}: {
  timeZone: string;
  fixed?: boolean;
  onChange: (zone: string) => void;
}): ReactNode {
  const options = useMemo(
    () =>
      [...new Set([timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort().map((zone) => (
        <option key={zone} value={zone}>
          {zone.replaceAll('_', ' ')}
        </option>
      )),
    [timeZone],
  );
  return (
    <SelectField
      label={words.timeZone}
      hint={words.timeZoneHint}
      value={timeZone}
      disabled={fixed}
      onChange={onChange}
    >
      {options}
    </SelectField>
  );
}

export function SlotEditor({ items, timeZone, fixedZone, onChange }: SlotEditorProps): ReactNode {
  const [open, setOpen] = useState<Open>();
  const [chosenMinutes, setChosenMinutes] = useState(QUARTER_HOUR);
  const [refused, setRefused] = useState<{ fault: string; imported: ItemInput[] }>();
  const slots = useMemo(() => placeSlots(items, timeZone), [items, timeZone]);
  const minutes = cutMinutesOf(items, chosenMinutes);
  const close = (): void => setOpen(undefined);
  const cut = (item: ItemInput): ItemInput => cutEvery(item, minutes ?? chosenMinutes);

  /** Returns the reason if the list is refused. */
  function keep(list: ItemInput[]): string | undefined {
    const fault = listFault(list, timeZone);
    if (fault) return fault;
    onChange(list, timeZone);
    setRefused(undefined);
    close();
    return undefined;
  }

  function addImported(read: ItemInput[]): void {
    const imported = read.map((item) => (hasUsualCuts(item) ? cut(item) : item));
    const fault = keep(withAdded(items, imported));
    if (fault) setRefused({ fault, imported });
    close();
  }

  function save(slot: ItemInput, place = items.length): string | undefined {
    const others = items.toSpliced(place, 1);
    const named = withAdded(others, [cut(slot)]).slice(-1);
    return keep(others.toSpliced(place, 0, ...named));
  }

  function remove(gone: readonly PlacedSlot[]): void {
    const places = new Set(gone.map(({ good }) => good));
    keep(items.filter((_, place) => !places.has(place)));
  }

  function changeCuts(step: number): void {
    setChosenMinutes(step);
    onChange(
      items.map((item) => cutEvery(item, step)),
      timeZone,
    );
  }

  const replace = refused && !listFault(refused.imported, timeZone) && (
    <Button size="small" onClick={() => keep(refused.imported)}>
      {words.replace}
    </Button>
  );
  return (
    <div className="stack">
      <div className="columns">
        <ZoneField
          timeZone={timeZone}
          fixed={fixedZone}
          onChange={(zone) => onChange(movedToZone(items, timeZone, zone), zone)}
        />
        <SelectField
          label={words.cuts}
          hint={words.cutsHint}
          value={minutes ?? ''}
          onChange={(step) => changeCuts(Number(step))}
        >
          {minutes === undefined && <option value="">{words.ownCuts}</option>}
          {CUT_MINUTES.map((step) => (
            <option key={step} value={step}>
              {words.cutEvery(step)}
            </option>
          ))}
        </SelectField>
      </div>
      {slots.length > 0 ? (
        <RoomList slots={slots} onOpen={(old) => setOpen({ dialog: 'slot', old })} onRemove={remove} />
      ) : (
        <p className={styles.empty}>{words.empty}</p>
      )}
      {refused && (
        <Banner tone="error" title={words.notImported} action={replace}>
          {refused.fault}
        </Banner>
      )}
      <div className="row">
        <Button icon={CalendarPlus} onClick={() => setOpen({ dialog: 'pattern' })}>
          {words.fromPattern}
        </Button>
        <Button icon={Upload} onClick={() => setOpen({ dialog: 'import' })}>
          {words.import}
        </Button>
        <Button variant="quiet" icon={Plus} onClick={() => setOpen({ dialog: 'slot' })}>
          {words.addOne}
        </Button>
      </div>
      {open?.dialog === 'pattern' && (
        <PatternDialog
          items={items}
          timeZone={timeZone}
          onAdd={(added) => keep([...items, ...added.map(cut)])}
          onClose={close}
        />
      )}
      {open?.dialog === 'import' && (
        <ImportDialog
          kind="slots"
          timeZone={timeZone}
          onImport={(preview) => addImported(preview.items)}
          onClose={close}
        />
      )}
      {open?.dialog === 'slot' && (
        <SlotDialog
          slots={slots}
          old={open.old}
          timeZone={timeZone}
          onSave={(slot) => save(slot, open.old?.good)}
          onRemove={() => open.old && remove([open.old])}
          onClose={close}
        />
      )}
    </div>
  );
}
