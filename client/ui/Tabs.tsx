import { useId, type KeyboardEvent, type ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './controls.module.css';

interface TabsProps<Value> {
  label: string;
  tabs: readonly { value: Value; label: ReactNode }[];
  value: Value;
  onChange: (value: Value) => void;
  /** The panel of the selected tab. */
  children: ReactNode;
}

export function Tabs<Value extends string>({
  label,
  tabs,
  value,
  onChange,
  children,
}: TabsProps<Value>): ReactNode {
  const id = useId();
  const selected = tabs.findIndex((tab) => tab.value === value);

  function moveWithArrows(event: KeyboardEvent): void {
    const wanted = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const index = (wanted + tabs.length) % tabs.length;
    onChange(tabs[index].value);
    document.getElementById(`${id}-${index}`)?.focus();
  }

  return (
    <div className="stack-loose">
      <div role="tablist" aria-label={label} className={classes(styles.tabs, 'no-print')}>
        {tabs.map((tab, index) => (
          <button
            key={tab.value}
            id={`${id}-${index}`}
            type="button"
            role="tab"
            className={styles.tab}
            aria-selected={index === selected}
            aria-controls={id}
            tabIndex={index === selected ? 0 : -1}
            onClick={() => onChange(tab.value)}
            onKeyDown={moveWithArrows}
          >
            {tab.label}
          </button>
        ))}
      </div>
      <div id={id} role="tabpanel" aria-labelledby={`${id}-${selected}`} className="stack-loose">
        {children}
      </div>
    </div>
  );
}
