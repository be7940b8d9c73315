import { CircleAlert, CircleCheck, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './status.module.css';

const ICONS = { info: Info, good: CircleCheck, warn: TriangleAlert, error: CircleAlert };

type Tone = keyof typeof ICONS;

interface BannerProps {
  tone?: Tone;
  icon?: LucideIcon;
  title?: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

export function Banner({
  tone = 'info',
  icon: Icon = ICONS[tone],
  title,
  action,
  children,
}: BannerProps): ReactNode {
  return (
    <div role={tone === 'error' ? 'alert' : 'status'} className={classes(styles.banner, styles[tone])}>
      <Icon aria-hidden />
      <div className={styles.bannerBody}>
        <div className={styles.bannerText}>
          {title && <strong>{title}</strong>}
          {children && <div>{children}</div>}
        </div>
        {action}
      </div>
    </div>
  );
}

/** Shows nothing while there is no error. */
export function ErrorBanner({ error }: { error: string | undefined }): ReactNode {
  return error && <Banner tone="error">{error}</Banner>;
}

export function Badge({
  tone,
  icon: Icon,
  children,
}: {
  tone?: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}): ReactNode {
  return (
    <span className={classes(styles.badge, tone && styles[tone])}>
      {Icon && <Icon aria-hidden />}
      {children}
    </span>
  );
}
