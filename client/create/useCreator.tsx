import { useState, type ReactNode } from 'react';
import type { CreateSessionInput } from '../../shared/session/commands.ts';
import { api } from '../connection/api.ts';
import { useConfig } from '../connection/config.ts';
import { TextField } from '../ui/Field.tsx';
import { words } from '../words/create.ts';

interface Creator<Body> {
  /** Asks for the key, on a server that wants one. */
  keyField: ReactNode;
  /** Gives the host's token. */
  create: (body: Body) => Promise<string>;
}

export function useCreator<Body extends object = CreateSessionInput>(
  route: 'sessions' | 'classes' = 'sessions',
): Creator<Body> {
  const [key, setKey] = useState('');
  const keyField = useConfig()?.keyNeeded && (
    <TextField
      label={words.key}
      hint={words.keyHint}
      type="password"
      required
      value={key}
      onChange={setKey}
    />
  );
  async function create(body: Body): Promise<string> {
    // A key is plain ASCII, and `fetch` would throw on a header that is not.
    const headers = { 'X-Create-Key': key.trim().replace(/[^ -~]/g, '?') };
    return (await api<{ hostToken: string }>(route, { body, headers })).hostToken;
  }
  return { keyField, create };
}
