import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { Button } from '../ui/Button.tsx';
import { TextField } from '../ui/Field.tsx';
import { Form } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';
import { useAction } from '../ui/useAction.ts';
import { words as join } from '../words/join.ts';
import { fetchDoor } from './door.ts';
import styles from './join.module.css';

const words = join.code;

/** A whole link, pasted, will do as well. */
function codeIn(typed: string): string {
  return (/\/[jsc]\/(\w+)/.exec(typed)?.[1] ?? typed).replace(/[^\p{L}\p{N}]/gu, '').toUpperCase();
}

export function CodePage(): ReactNode {
  const [, navigate] = useLocation();
  const [code, setCode] = useState('');
  const { run, busy, error } = useAction();
  const knock = (): Promise<boolean> =>
    run(async () => {
      await fetchDoor(code);
      navigate(`/j/${code}`);
    });
  return (
    <Page title={words.title} lead={words.lead} width="narrow">
      <Form onSubmit={knock}>
        <TextField
          label={words.label}
          hint={words.hint}
          error={error}
          className={styles.code}
          required
          autoCapitalize="characters"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          value={code}
          onChange={(typed) => setCode(codeIn(typed))}
        />
        <Button type="submit" variant="primary" size="large" busy={busy}>
          {words.action}
        </Button>
      </Form>
    </Page>
  );
}
