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

/** Beside the plain file, which is one table that other programs can load. */
export function FullCsv(): ReactNode {
  return <Download path="export.csv?full=true" icon={Sheet} text={words.fullCsv} />;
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
      <Download path="export.xlsx?full=true" icon={Sheet} text={words.xlsx} />
      <Download path="export.csv" icon={Sheet} text={words.csv} />
      <FullCsv />
      <Button size="small" icon={Printer} onClick={() => window.print()}>
        {words.print}
      </Button>
    </div>
  );
}
