// Times that were written with no "pm": nobody books a room from 1:00 to 2:00 at night.
import { HOUR } from '../../schedule/clock.ts';
import type { KeyedQuestion } from '../import-types.ts';
import { say } from '../sayings.ts';
import { rowEntry, type Context } from './context.ts';
import { quoted } from './faults.ts';
import type { Row } from './sheet.ts';

export const NOON = 12 * HOUR;
const DAWN = 6 * HOUR;
const EARLIEST_MORNING = 7 * HOUR;

/** `1:00` and `6-8` could be either half of the day. `01:00`, `1am` and `6 Uhr` could not. */
export function isBareClock(text: string): boolean {
  return /^[1-9]\d?([:.]\d\d)?( ?(\p{Pd}|to) ?[1-9]\d?([:.]\d\d)?)?$/u.test(text.trim());
}

type Times = [start: number, end: number | undefined];

export interface BareTimes {
  row: Row;
  text: string;
  /** When an earlier row of the same room and day ended. */
  earlierEnd?: number;
  /** Starts from 6:00 up to this one could as well be in the morning as in the evening. */
  doubtfulUntil: number;
}

function clockQuestion(text: string, guess: '12' | '24'): KeyedQuestion {
  const choices = [
    { value: '12', label: say('afternoonChoice') },
    { value: '24', label: say('literalChoice') },
  ];
  return {
    key: 'clock',
    text: say('askClock', { cell: quoted(text) }),
    choices: guess === '12' ? choices : choices.toReversed(),
  };
}

/** The likelier reading of bare times. */
export function withAfternoon([start, end]: Times, bare: BareTimes, context: Context): Times {
  const { row, text, earlierEnd = 0, doubtfulUntil } = bare;
  const { clock } = context.options;
  if (start >= NOON + HOUR || (end ?? 0) >= NOON + HOUR) return [start, end];
  const follows = start < NOON && earlierEnd > NOON + HOUR && start + NOON >= earlierEnd;
  const isDoubtful = !follows && start >= DAWN && start < doubtfulUntil;
  if (isDoubtful) context.doubt(clockQuestion(text, start < EARLIEST_MORNING ? '12' : '24'), clock);
  if (clock === '24') return [start, end];
  const from = start < EARLIEST_MORNING || follows || (isDoubtful && clock) ? start + NOON : start;
  const to = end !== undefined && end <= from && end + NOON > from ? end + NOON : end;
  if (from !== start || to !== end)
    context.noteEntry('afternoon', rowEntry(row), undefined, clockQuestion(text, '12'));
  return [from, to];
}
