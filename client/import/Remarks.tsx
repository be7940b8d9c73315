import type { ReactNode } from 'react';
import type { KeyedQuestion, Remark } from '../../shared/files/import-types.ts';
import { spoken } from '../../shared/files/sayings.ts';
import { Banner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { words } from '../words/import.ts';
import styles from './import.module.css';
import type { Choices } from './useImport.ts';

interface RemarksProps {
  remarks: Remark[];
  given: Choices;
  onAsk: (question: KeyedQuestion) => void;
}

const ROUTINE_REASONS: unknown[] = ['title', 'repeat', 'total', 'chosen'];

/** What nearly every file has, and the sheet shows by itself. */
export function isRoutine({ text }: Remark): boolean {
  return text.key === 'unusedColumns' || ROUTINE_REASONS.includes(text.params?.reason);
}

/** What was left out or assumed. A guess that the sheet cannot correct has a button. */
export function Remarks({ remarks, given, onAsk }: RemarksProps): ReactNode {
  if (remarks.length === 0) return null;
  return (
    <Banner tone={remarks.some(({ text }) => text.params?.fault) ? 'warn' : 'info'}>
      {remarks.map(({ text, question }, at) => (
        <p key={at} className={styles.remark}>
          {spoken(text)}
          {question && !given[question.key] && (
            <Button size="small" onClick={() => onAsk(question)}>
              {words.change}
            </Button>
          )}
        </p>
      ))}
    </Banner>
  );
}
