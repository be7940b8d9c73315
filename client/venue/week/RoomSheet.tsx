import { CalendarRange, Lock, Pin } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { isolate } from '../../../shared/language/format-message.ts';
import { HOUR } from '../../../shared/schedule/clock.ts';
import type { Room } from '../../../shared/timetable/model.ts';
import { holderName } from '../../../shared/venue/bookings.ts';
import { weekText } from '../text.ts';
import { words as timeWords } from '../../words/venue-time.ts';
import { words as week } from '../../words/venue-week.ts';
import { repeatText, skipsWeeks, termText } from '../term.ts';
import { BoxNote, TimeBox, type BoxKind } from '../TimeBox.tsx';
import { entriesOf, type Sheet } from '../week-layout.ts';
import { WeekGrid } from '../WeekGrid.tsx';
import { holderText, type Box } from './boxes.ts';
import styles from './week.module.css';

const words = week.sheet;

export interface BoxOptions {
  /** A seat's id: its bookings stand out. */
  yours?: string;
  /** For the office: the ids of the bookings that it marked to keep. Fixed ones are then marked too. */
  kept?: ReadonlySet<string>;
  onChoose?: (box: Box) => void;
}

/** From its name, so that a group has one colour on the public page as well. */
function colourOf(name: string): number {
  return Array.from(name).reduce((hash, letter) => (hash * 31 + letter.codePointAt(0)!) % 1009, 0);
}

function kindOf({ booking, blocked }: Box, yours?: string): BoxKind {
  if (!booking) return blocked ? 'blocked' : 'free';
  if (holderName(booking) === undefined) return 'kept-back';
  return yours !== undefined && booking.group === yours ? 'yours' : 'booked';
}

function BoxView({
  box,
  someWeeks,
  yours,
  kept,
  onChoose,
}: BoxOptions & { box: Box; someWeeks: boolean }): ReactNode {
  const { booking, blocked } = box;
  const holder = booking && holderName(booking);
  const marks = (
    <>
      {kept && holder && booking.fixed && <Lock className="no-print" aria-label={words.fixed} />}
      {booking && kept?.has(booking.id) && <Pin className="no-print" aria-label={words.kept} />}
    </>
  );
  return (
    <TimeBox
      kind={kindOf(box, yours)}
      span={box}
      name={booking ? holderText(booking) : blocked ? timeWords.inUse : timeWords.free}
      colour={holder ? colourOf(holder) : undefined}
      marks={marks}
      onChoose={onChoose && !blocked ? () => onChoose(box) : undefined}
    >
      {someWeeks && <BoxNote icon={CalendarRange}>{repeatText(box)}</BoxNote>}
    </TimeBox>
  );
}

/** What an A4 page would hold in type of one point, across and down. */
const PAGE = { letters: 700, hours: 130 };
const LETTERS_IN_HOURS = 9;

/** As large as the columns and the hours leave room for, since a door is read from a step away. */
function doorType(sheet: Sheet<Box>): string {
  const { days, rows } = sheet;
  const hours = (rows[rows.length - 1].end - rows[0].start) / HOUR;
  const columns = days.reduce((sum, { lanes }) => sum + lanes, 0);
  const names = entriesOf(sheet).flatMap(({ booking }) => (booking ? holderText(booking).split(' ') : []));
  const letters = Math.max(LETTERS_IN_HOURS, ...names.map(({ length }) => length));
  const points = Math.min(PAGE.letters / columns / letters, PAGE.hours / hours);
  return `clamp(8pt, ${points.toFixed(1)}pt, 18pt)`;
}

interface RoomSheetProps extends BoxOptions {
  room: Room;
  sheet: Sheet<Box>;
  /** On paper a sheet hangs by itself, so it says what it belongs to. */
  imprint: string;
}

/** One week of one room. It fills a printed page. */
export function RoomSheet({ room, sheet, imprint, ...options }: RoomSheetProps): ReactNode {
  const boxes = entriesOf(sheet);
  const partTerm = skipsWeeks(boxes);
  const when = sheet.firstDay === undefined ? termText(boxes, 'weekly') : weekText(sheet.firstDay);
  const facts = [
    when,
    room.capacity !== undefined && timeWords.holds({ capacity: room.capacity }),
    room.notes && isolate(room.notes),
  ];
  return (
    <article className={styles.sheet} style={{ '--door-type': doorType(sheet) } as CSSProperties}>
      <h2>
        <bdi>{room.name}</bdi>
      </h2>
      <p className={styles.facts}>{facts.filter(Boolean).join(' · ')}</p>
      <WeekGrid week={sheet} folds fills>
        {(box) => <BoxView box={box} someWeeks={partTerm.has(box)} {...options} />}
      </WeekGrid>
      <p className={styles.imprint}>
        <bdi>{imprint}</bdi>
      </p>
    </article>
  );
}
