// The slots as they were set up, before they were cut into bookings.
import type { Language } from '../../../shared/language/languages.ts';
import { nameSlots } from '../../../shared/schedule/names.ts';
import { roomKey } from '../../../shared/schedule/overlap.ts';
import { isSlot, occurrences } from '../../../shared/schedule/slots.ts';
import type { SessionView } from '../../../shared/session/view-types.ts';
import { recordWords } from './record-words.ts';
import type { Cell, Table } from './tables.ts';
import {
  FIRST_TIME_COLUMNS,
  REPEAT_COLUMNS,
  exportWords,
  firstTimeCells,
  headings,
  repeatCells,
} from './timetable-cells.ts';

export function slotsTable({ goods, settings: { timeZone }, venue }: SessionView, language: Language): Table {
  const slots = goods.filter(isSlot);
  const rooms = new Map(venue?.rules.rooms.map((room) => [roomKey(room.name), room]));
  const hasOwnWords = nameSlots(slots, timeZone).some(
    ({ name, description }, at) => description || name !== slots[at].name,
  );
  const rows = slots.flatMap((slot): Cell[][] => {
    const times = occurrences(slot, timeZone);
    if (times.length === 0) return [];
    const { capacity, notes, parts } = rooms.get(roomKey(slot.room ?? '')) ?? {};
    const when = [...firstTimeCells(times, timeZone, language), ...repeatCells(times, timeZone)];
    const own = hasOwnWords ? [slot.name, slot.description] : [];
    return [[slot.room, ...when, slot.units, capacity, notes, parts?.join('; '), timeZone, ...own]];
  });
  const columns = headings(language, [
    'room',
    ...FIRST_TIME_COLUMNS,
    ...REPEAT_COLUMNS,
    'units',
    'capacity',
    'roomNotes',
    'parts',
    'timeZone',
  ]);
  const words = exportWords(language);
  if (hasOwnWords) columns.push(words.columns.slot, recordWords(language).columns.description);
  return { name: words.sheets.slots, columns, rows };
}
