import { CalendarPlus, Plus, Upload } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Imported } from '../../shared/files/import-types.ts';
import type { ItemInput } from '../../shared/session/commands.ts';
import { ImportDialog } from '../import/ImportDialog.tsx';
import { Banner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { SelectField } from '../ui/Field.tsx';
import { words } from '../words/venue-editor.ts';
import styles from './editor/editor.module.css';
import { PatternDialog } from './editor/PatternDialog.tsx';
import { RoomList } from './editor/RoomList.tsx';
import {
  SHARED_SLOTS,
  cutEvery,
  cutMinutesOf,
  hasUsualCuts,
  listFault,
  movedToZone,
  withAdded,
  type SlotRules,
} from './editor/slot-list.ts';
import { SlotDialog } from './editor/SlotDialog.tsx';
import { placeSlots, type PlacedSlot } from './week-layout.ts';

interface SlotEditorProps {
  items: readonly ItemInput[];
  timeZone: string;
  rules?: SlotRules;
  /** After an import, `file` has what else it said: of the rooms, and of bookings to fix. */
  onChange: (items: ItemInput[], timeZone: string, file?: Imported['slots']) => void;
}

type Open = { dialog: 'pattern' | 'import' } | { dialog: 'slot'; old?: PlacedSlot<ItemInput> };

function ZoneField({
  timeZone,
  onChange,
}: {
  timeZone: string;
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
    <SelectField label={words.timeZone} hint={words.timeZoneHint} value={timeZone} onChange={onChange}>
      {options}
    </SelectField>
  );
}

export function SlotEditor({ items, timeZone, rules = SHARED_SLOTS, onChange }: SlotEditorProps): ReactNode {
  const [open, setOpen] = useState<Open>();
  const [chosenMinutes, setChosenMinutes] = useState(rules.usualCut);
  const [refused, setRefused] = useState<{ fault: string; file: Imported['slots'] }>();
  const slots = useMemo(() => placeSlots(items, timeZone), [items, timeZone]);
  const minutes = useMemo(() => cutMinutesOf(items, chosenMinutes, rules), [items, chosenMinutes, rules]);
  const close = (): void => setOpen(undefined);
  const cut = (item: ItemInput): ItemInput => cutEvery(item, minutes ?? chosenMinutes, rules);

  /** Returns the reason if the list is refused. */
  function keep(list: ItemInput[], file?: Imported['slots']): string | undefined {
    const fault = listFault(list, timeZone, rules);
    if (fault) return fault;
    onChange(list, timeZone, file);
    setRefused(undefined);
    close();
    return undefined;
  }

  function addImported(read: Imported['slots']): void {
    // Other cuts could leave a booking between two of them.
    const file = {
      ...read,
      items: read.items.map((item) => (hasUsualCuts(item) && !read.bookings ? cut(item) : item)),
    };
    const fault = keep(withAdded(items, file.items), file);
    if (fault) setRefused({ fault, file });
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
      items.map((item) => cutEvery(item, step, rules)),
      timeZone,
    );
  }

  const replace = refused && !listFault(refused.file.items, timeZone, rules) && (
    <Button size="small" onClick={() => keep(refused.file.items, refused.file)}>
      {words.replace}
    </Button>
  );
  return (
    <div className="stack">
      <div className="columns">
        <ZoneField
          timeZone={timeZone}
          onChange={(zone) => onChange(movedToZone(items, timeZone, zone), zone)}
        />
        <SelectField
          label={rules.requests ? words.starts : words.cuts}
          hint={rules.requests ? words.startsHint : words.cutsHint}
          value={minutes ?? ''}
          onChange={(step) => changeCuts(Number(step))}
        >
          {minutes === undefined && <option value="">{words.ownCuts}</option>}
          {rules.cutMinutes.map((step) => (
            <option key={step} value={step}>
              {words.cutEvery({ minutes: step })}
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
          rules={rules}
          onAdd={(added) => keep([...items, ...added.map(cut)])}
          onClose={close}
        />
      )}
      {open?.dialog === 'import' && (
        <ImportDialog
          kind="slots"
          timeZone={timeZone}
          given={rules.requests ? undefined : { bookings: 'none' }}
          onImport={addImported}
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
