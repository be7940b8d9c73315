import type { CSSProperties, ReactNode } from 'react';
import { DAY, HOUR, clockText } from '../../shared/schedule/clock.ts';
import { WEEKDAYS, dayText } from '../../shared/schedule/names.ts';
import { classes } from '../ui/classes.ts';
import type { Day, Row, Week } from './week-layout.ts';
import styles from './WeekGrid.module.css';

const MOST_HOURS_TO_SCALE = 2;

interface WeekGridProps<Entry> {
  week: Week<Entry>;
  /** Where there is no room for columns, the days follow one another as lists. */
  folds?: boolean;
  children: (entry: Entry) => ReactNode;
}

/** To scale within reason, and taller where a short entry's text needs it. */
function rowHeight({ start, end, used }: Row): string {
  const hours = Math.min((end - start) / HOUR, MOST_HOURS_TO_SCALE);
  return `minmax(calc(${hours.toFixed(3)} * var(${used ? '--hour' : '--idle-hour'})), auto)`;
}

function DayColumn<Entry>({
  day,
  monday,
  place,
  children,
}: {
  day: Day<Entry>;
  monday?: number;
  place: number;
  children: (entry: Entry) => ReactNode;
}): ReactNode {
  const name = WEEKDAYS[day.weekday];
  const date = monday === undefined ? '' : ` ${dayText(monday + day.weekday * DAY)}`;
  const style = { gridColumn: place + 2, '--lanes': day.lanes } as CSSProperties;
  return (
    <div className={classes(styles.day, day.blocks.length === 0 && styles.idle)} style={style}>
      <div className={styles.dayName} aria-hidden>
        {name.slice(0, 3)}
        {date}
      </div>
      {day.blocks.length > 0 && (
        <ul className={styles.entries} aria-label={name + date}>
          {day.blocks.map(({ entry, firstRow, endRow, lane }) => (
            <li
              key={`${firstRow} ${lane}`}
              style={{
                gridRow: `${firstRow + 1} / ${endRow + 1}`,
                gridColumn: lane === undefined ? '1 / -1' : lane + 1,
              }}
            >
              {children(entry)}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** Days across and clock times down. */
export function WeekGrid<Entry>({ week, folds, children }: WeekGridProps<Entry>): ReactNode {
  const { rows, days, monday } = week;
  const style = {
    gridTemplateRows: `auto ${rows.map(rowHeight).join(' ')} auto`,
    gridTemplateColumns: `auto ${days.map(({ lanes }) => `minmax(0, ${lanes}fr)`).join(' ')}`,
  };
  const marks = [...rows, { start: rows[rows.length - 1].end, opens: true }];
  return (
    <div className={classes(styles.week, folds && styles.folds)} style={style}>
      {marks.map(
        ({ start, opens }, row) =>
          opens && (
            <span key={start} className={styles.time} style={{ gridRow: row + 2 }} aria-hidden>
              {clockText(start)}
            </span>
          ),
      )}
      {days.map((day, place) => (
        <DayColumn key={day.weekday} day={day} monday={monday} place={place}>
          {children}
        </DayColumn>
      ))}
    </div>
  );
}
