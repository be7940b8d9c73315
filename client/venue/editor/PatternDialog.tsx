import { useState, type ReactNode } from 'react';
import { WEEKDAYS, hoursText, nameSlots } from '../../../shared/schedule/names.ts';
import { roomKey } from '../../../shared/schedule/overlap.ts';
import { patternFault, patternSlots, type Pattern } from '../../../shared/schedule/pattern.ts';
import { wallSpan } from '../../../shared/schedule/slots.ts';
import type { ItemInput } from '../../../shared/session/commands.ts';
import { oneLine } from '../../../shared/text/names.ts';
import { ErrorBanner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { TextArea, TextField } from '../../ui/Field.tsx';
import { Switch } from '../../ui/Switch.tsx';
import { editorWords as words } from '../../words/venue.ts';
import { Toggles } from '../Toggles.tsx';
import { placeSlots } from '../week-layout.ts';
import styles from './editor.module.css';
import { startingTerm } from './starting-term.ts';
import { HoursFields, TermFields } from './TermFields.tsx';

const DAYS = WEEKDAYS.map((name, value) => ({ value, label: name.slice(0, 3) }));

type Typed = 'rooms' | 'slotMinutes' | 'breakMinutes';
type Form = Omit<Pattern, Typed> & Record<Typed, string>;

interface PatternDialogProps {
  items: readonly ItemInput[];
  timeZone: string;
  /** Returns the reason if the slots cannot be added. */
  onAdd: (slots: ItemInput[]) => string | undefined;
  onClose: () => void;
}

function patternOf(form: Form): Pattern {
  const named = form.rooms.split('\n').map(oneLine).filter(Boolean);
  const rooms = [...new Map(named.map((room) => [roomKey(room), room])).values()];
  return { ...form, rooms, slotMinutes: Number(form.slotMinutes), breakMinutes: Number(form.breakMinutes) };
}

export function PatternDialog({ items, timeZone, onAdd, onClose }: PatternDialogProps): ReactNode {
  const [form, setForm] = useState<Form>(() => ({
    rooms: '',
    weekdays: [0, 1, 2, 3, 4],
    opens: '09:00',
    closes: '17:00',
    slotMinutes: '120',
    breakMinutes: '0',
    weekly: true,
    ...startingTerm(placeSlots(items, timeZone), timeZone),
  }));
  const [error, setError] = useState<string>();
  const pattern = patternOf(form);
  const fault = patternFault(pattern);
  const slots = fault ? [] : patternSlots(pattern, timeZone);
  const times = [...new Set(slots.map((slot) => hoursText(wallSpan(slot, timeZone))))];

  function change(changed: Partial<Form>): void {
    setForm({ ...form, ...changed });
    setError(undefined);
  }

  function add(): void {
    const taken = items.map(({ name }) => name);
    setError(fault ? words.patternFault(fault) : onAdd(nameSlots(slots, timeZone, taken)));
  }

  const minutesField = (key: 'slotMinutes' | 'breakMinutes', min: number): ReactNode => (
    <TextField
      type="number"
      min={min}
      label={words[key]}
      value={form[key]}
      onChange={(typed) => change({ [key]: typed })}
    />
  );
  const submit = (
    <Button type="submit" variant="primary">
      {words.add(slots.length)}
    </Button>
  );
  return (
    <Dialog wide title={words.patternTitle} onClose={onClose} onSubmit={add} actions={submit}>
      <div className={styles.halves}>
        <div className="stack">
          <TextArea
            data-autofocus
            label={words.rooms}
            hint={words.roomsHint}
            placeholder={words.roomsExample}
            value={form.rooms}
            onChange={(rooms) => change({ rooms })}
          />
          <HoursFields value={form} onChange={change} />
          <div className={styles.pair}>
            {minutesField('slotMinutes', 1)}
            {minutesField('breakMinutes', 0)}
          </div>
        </div>
        <div className="stack">
          <Toggles
            label={words.days}
            options={DAYS}
            chosen={form.weekdays}
            onChange={(weekdays) => change({ weekdays })}
          />
          <TermFields value={form} onChange={change} />
          <Switch
            label={words.weekly}
            hint={words.weeklyHint(form.weekly)}
            checked={form.weekly}
            onChange={(weekly) => change({ weekly })}
          />
        </div>
      </div>
      {times.length > 0 && <p className="muted small numeric">{words.dailyTimes(times)}</p>}
      <ErrorBanner error={error} />
    </Dialog>
  );
}
