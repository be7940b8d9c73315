import { useState, type ReactNode } from 'react';
import type { KeyedQuestion } from '../../shared/files/import-types.ts';
import { spoken } from '../../shared/files/sayings.ts';
import { ErrorBanner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { Choice } from '../ui/Choice.tsx';
import { TextField } from '../ui/Field.tsx';
import { words } from '../words/import.ts';
import styles from './import.module.css';
import { StepHeading } from './StepHeading.tsx';

interface QuestionFormProps {
  question: KeyedQuestion;
  busy: boolean;
  onAnswer: (value: string) => void;
  onBack: () => void;
}

/** Only a year is chosen in advance, since its guess is nearly always right and easy to check. */
export function QuestionForm({ question, busy, onAnswer, onBack }: QuestionFormProps): ReactNode {
  const [value, setValue] = useState(question.key === 'year' ? question.choices[0].value : '');
  const [wasSkipped, setWasSkipped] = useState(false);
  const options = question.choices.map((choice) => ({ ...choice, label: <bdi>{spoken(choice.label)}</bdi> }));

  return (
    <>
      <StepHeading>{words.questionTitle}</StepHeading>
      {options.length === 0 ? (
        <p>{spoken(question.text)}</p>
      ) : (
        <Choice<string>
          className={styles.question}
          label={spoken(question.text)}
          options={options}
          value={value}
          onChange={setValue}
        />
      )}
      {(question.key === 'from' || question.key === 'until') && (
        <TextField type="date" label={words.days[question.key]} value={value} onChange={setValue} />
      )}
      <ErrorBanner error={wasSkipped && value === '' ? words.noAnswer : undefined} />
      <div className={styles.actions}>
        <Button onClick={onBack}>{words.back}</Button>
        <Button
          variant="primary"
          busy={busy}
          onClick={() => (value === '' ? setWasSkipped(true) : onAnswer(value))}
        >
          {words.next}
        </Button>
      </div>
    </>
  );
}
