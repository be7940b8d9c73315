import type { LucideIcon } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './Choice.module.css';

export interface Option<Value> {
  value: Value;
  label: ReactNode;
  /** Shown only on cards. */
  hint?: ReactNode;
  icon?: LucideIcon;
  disabled?: boolean;
}

interface ChoiceProps<Value> {
  label: string;
  hideLabel?: boolean;
  options: readonly Option<Value>[];
  value: Value | undefined;
  look?: 'cards' | 'segments';
  className?: string;
  onChange: (value: Value) => void;
}

/** Radio buttons, as cards or as one row of segments. Cards are at least `--column` wide. */
export function Choice<Value extends string | number | boolean>(props: ChoiceProps<Value>): ReactNode {
  const { label, hideLabel, options, value, look = 'cards', className, onChange } = props;
  const group = useId();
  return (
    <fieldset className={className}>
      <legend className={hideLabel ? 'visually-hidden' : styles.legend}>{label}</legend>
      <div className={styles[look]}>
        {options.map(({ icon: Icon, ...option }, index) => {
          const id = `${group}-${index}`;
          const hint = look === 'cards' && option.hint;
          return (
            <label
              key={String(option.value)}
              className={classes(styles.option, option.value === value && styles.chosen)}
            >
              <input
                type="radio"
                name={group}
                checked={option.value === value}
                disabled={option.disabled}
                aria-labelledby={id}
                aria-describedby={hint ? `${id}-hint` : undefined}
                onChange={() => onChange(option.value)}
              />
              <span id={id} className={styles.name}>
                {Icon && <Icon aria-hidden />}
                {option.label}
              </span>
              {hint && (
                <span id={`${id}-hint`} className={styles.hint}>
                  {hint}
                </span>
              )}
            </label>
          );
        })}
      </div>
    </fieldset>
  );
}
