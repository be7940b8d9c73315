import { CalendarDays, Printer, Sheet, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { download } from '../../connection/download.ts';
import { useSession } from '../../session/context.ts';
import { ErrorBanner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { classes } from '../../ui/classes.ts';
import { useAction } from '../../ui/useAction.ts';
import { words } from '../../words/venue-slots.ts';
import type { Holder } from './bookings.ts';
import styles from './timetable.module.css';

interface DownloadProps {
  path: string;
  icon: LucideIcon;
  text: string;
  label?: string;
}

export function Download({ path, icon, text, label }: DownloadProps): ReactNode {
  const { token } = useSession();
  const { run, busy, error } = useAction();
  return (
    <>
      <Button
        size="small"
        icon={icon}
        busy={busy}
        aria-label={label}
        onClick={() => void run(() => download(path, token))}
      >
        {text}
      </Button>
      <ErrorBanner error={error} />
    </>
  );
}

/** The plain CSV file is one table, which other programs can load. The two CSV buttons wrap as a pair. */
export function Spreadsheets(): ReactNode {
  return (
    <>
      <Download path="export.xlsx?full=true" icon={Sheet} text={words.xlsx} />
      <div className={classes(styles.pair, 'row')}>
        <Download path="export.csv" icon={Sheet} text={words.csv} />
        <Download path="export.csv?full=true" icon={Sheet} text={words.fullCsv} />
      </div>
    </>
  );
}

export function GroupCalendar({ group, isYours }: { group: Holder; isYours: boolean }): ReactNode {
  const naming = isYours
    ? { text: words.yourCalendar }
    : { text: words.calendar, label: words.calendarOf({ name: group.name }) };
  return (
    <Download path={`export.ics?seat=${encodeURIComponent(group.id)}`} icon={CalendarDays} {...naming} />
  );
}

export function Downloads(): ReactNode {
  return (
    <div className={classes(styles.downloads, 'row')}>
      <Download path="export.ics?scope=all" icon={CalendarDays} text={words.venueCalendar} />
      <Button size="small" icon={Printer} onClick={() => window.print()}>
        {words.print}
      </Button>
      <Spreadsheets />
    </div>
  );
}
