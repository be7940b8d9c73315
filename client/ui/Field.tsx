import { useId, type ComponentProps, type ReactNode } from 'react';
import styles from './controls.module.css';

interface Labelling {
  label: ReactNode;
  hint?: ReactNode;
  error?: string;
}

interface ControlProps {
  id: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
}

/** Ties a label, a hint and an error to any control. */
export function Field({
  label,
  hint,
  error,
  children,
}: Labelling & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  const noteId = `${id}-note`;
  const noted = Boolean(error || hint);
  return (
    <div className={styles.field}>
      <label htmlFor={id} className={styles.label}>
        {label}
      </label>
      {children({
        id,
        'aria-describedby': noted ? noteId : undefined,
        'aria-invalid': error ? true : undefined,
      })}
      {noted && (
        <div id={noteId}>
          {error ? (
            <p role="alert" className={styles.error}>
              {error}
            </p>
          ) : (
            <p className={styles.hint}>{hint}</p>
          )}
        </div>
      )}
    </div>
  );
}

type FieldProps<Tag extends 'input' | 'textarea' | 'select'> = Labelling &
  Omit<ComponentProps<Tag>, 'onChange'> & { onChange: (text: string) => void };

export function TextField({ label, hint, error, onChange, ...rest }: FieldProps<'input'>): ReactNode {
  return (
    <Field label={label} hint={hint} error={error}>
      {(control) => (
        <input dir="auto" {...control} {...rest} onChange={({ target }) => onChange(target.value)} />
      )}
    </Field>
  );
}

export function TextArea({ label, hint, error, onChange, ...rest }: FieldProps<'textarea'>): ReactNode {
  return (
    <Field label={label} hint={hint} error={error}>
      {(control) => (
        <textarea
          dir="auto"
          rows={4}
          {...control}
          {...rest}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Field>
  );
}

export function SelectField({ label, hint, error, onChange, ...rest }: FieldProps<'select'>): ReactNode {
  return (
    <Field label={label} hint={hint} error={error}>
      {(control) => <select {...control} {...rest} onChange={({ target }) => onChange(target.value)} />}
    </Field>
  );
}
