import type { ReactNode } from 'react';
import { TextArea } from '../ui/Field.tsx';
import { words } from '../words/create.ts';
import styles from './create.module.css';
import { ImportButton } from './ImportButton.tsx';
import { personLine } from './lists.ts';

/** People to invite, typed or imported. */
export function NamesField({
  names,
  onChange,
}: {
  names: string;
  onChange: (names: string) => void;
}): ReactNode {
  return (
    <div className="stack">
      <TextArea label={words.people.names} data-autofocus value={names} onChange={onChange} />
      <div className={styles.more}>
        <ImportButton
          kind="people"
          label={words.people.import}
          onImport={({ people }) => onChange([names.trim(), ...people.map(personLine)].join('\n').trim())}
        />
      </div>
    </div>
  );
}
