import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { LessonInput } from '../../shared/classroom/commands.ts';
import { LIMITS } from '../../shared/limits.ts';
import { privatePath } from '../connection/addresses.ts';
import { api } from '../connection/api.ts';
import { useConfig } from '../connection/config.ts';
import { ErrorBanner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { Card } from '../ui/Card.tsx';
import { Choice } from '../ui/Choice.tsx';
import { TextField } from '../ui/Field.tsx';
import { ActionBar, Page } from '../ui/Page.tsx';
import { Switch } from '../ui/Switch.tsx';
import { useAction } from '../ui/useAction.ts';
import { words } from '../words/class-setup.ts';
import { words as classWords } from '../words/classroom.ts';
import { LESSONS, LESSON_NAMES } from './setup/lessons.ts';
import { RoundsEditor } from './setup/RoundsEditor.tsx';
import styles from './setup/setup.module.css';

export function NewClass(): ReactNode {
  const [, navigate] = useLocation();
  const config = useConfig();
  const { run, busy, error } = useAction();
  const [title, setTitle] = useState('');
  const [key, setKey] = useState('');
  const [rounds, setRounds] = useState(LESSONS.hour);
  const [options, setOptions] = useState({ reveal: true, generatedNames: false, leaderboard: true });
  const switchFor = (name: keyof typeof options): { checked: boolean; onChange(on: boolean): void } => ({
    checked: options[name],
    onChange: (on) => setOptions({ ...options, [name]: on }),
  });

  async function create(): Promise<void> {
    const body: LessonInput = { title: title.trim() || words.defaultName, rounds, ...options };
    const { hostToken } = await api<{ hostToken: string }>('classes', {
      body,
      headers: key ? { 'X-Create-Key': key } : undefined,
    });
    navigate(privatePath('class', hostToken));
  }

  return (
    <Page title={words.title} lead={words.lead}>
      <TextField
        label={words.name}
        placeholder={words.defaultName}
        maxLength={LIMITS.nameLength}
        value={title}
        onChange={setTitle}
      />
      <Choice
        label={words.lesson}
        className={styles.lessons}
        options={LESSON_NAMES.map((value) => ({ value, ...words.lessons[value] }))}
        value={LESSON_NAMES.find((name) => LESSONS[name] === rounds)}
        onChange={(name) => setRounds(LESSONS[name])}
      />
      <RoundsEditor rounds={rounds} played={[]} onChange={setRounds} />
      <Card title={words.options}>
        <Switch label={words.reveal} hint={words.revealHint} {...switchFor('reveal')} />
        <Switch label={words.leaderboard} {...switchFor('leaderboard')} />
        <Switch
          label={classWords.roster.generate}
          hint={classWords.roster.generateHint}
          {...switchFor('generatedNames')}
        />
        {config?.keyNeeded && (
          <TextField type="password" label={words.key} hint={words.keyHint} value={key} onChange={setKey} />
        )}
      </Card>
      <ActionBar>
        <div className="stack-tight">
          <ErrorBanner error={error} />
          <Button
            variant="primary"
            size="large"
            busy={busy}
            disabled={rounds.length === 0}
            onClick={() => run(create)}
          >
            {words.create}
          </Button>
        </div>
      </ActionBar>
    </Page>
  );
}
