import { useId, type ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import styles from './Toggles.module.css';

interface TogglesProps<Value> {
  label: string;
  hint?: string;
  options: readonly { value: Value; label: string }[];
  chosen: readonly Value[];
  onChange: (chosen: Value[]) => void;
}

/** Any number of short options, side by side. */
export function Toggles<Value extends string | number>(props: TogglesProps<Value>): ReactNode {
  const { label, hint, options, chosen, onChange } = props;
  const hintId = useId();
  return (
    <fieldset className={styles.toggles} aria-describedby={hint && hintId}>
      <legend>{label}</legend>
      <div>
        {options.map(({ value, label: text }) => {
          const on = chosen.includes(value);
          return (
            <Button
              key={value}
              size="small"
              aria-pressed={on}
              onClick={() => onChange(on ? chosen.filter((each) => each !== value) : [...chosen, value])}
            >
              {text}
            </Button>
          );
        })}
      </div>
      {hint && (
        <p id={hintId} className="muted small">
          {hint}
        </p>
      )}
    </fieldset>
  );
}
