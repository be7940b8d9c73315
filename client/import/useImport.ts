import { useRef, useState } from 'react';
import type { ChoiceKey, ImportKind, ImportReply } from '../../shared/files/import-types.ts';
import { FILE_LIMITS } from '../../shared/files/limits.ts';
import { api } from '../connection/api.ts';
import { words } from '../words/import.ts';

/** Answers and corrections, as the query spells them. */
export type Choices = Partial<Record<ChoiceKey, string>>;

interface Upload {
  content: Blob;
  /** Pasted text has none. */
  name?: string;
}

interface ImportState<Kind extends ImportKind> {
  upload?: Upload;
  choices: Choices;
  /** Missing until something has been read. While `busy`, it is the reply to earlier choices. */
  reply?: ImportReply<Kind>;
  busy: boolean;
  error?: string;
}

export interface Importing<Kind extends ImportKind> extends ImportState<Kind> {
  read: (content: Blob, name?: string) => void;
  /** A choice that is undefined is taken back. */
  choose: (choices: Choices) => void;
  /** To how things were before the last choice. */
  back: () => void;
  startOver: () => void;
}

/** A copy in memory, so that every answer is about the same bytes even if the file is saved again. */
async function copyOf(content: Blob): Promise<Blob> {
  if (content.size > FILE_LIMITS.bytes)
    throw new Error(words.tooLarge({ megabytes: FILE_LIMITS.bytes / 2 ** 20 }));
  try {
    return new Blob([await content.arrayBuffer()]);
  } catch {
    throw new Error(words.unreadable);
  }
}

/**
 * The server keeps nothing between requests, so each choice sends the file again. Only the last reply counts.
 * `given` are choices that the page has made.
 */
export function useImport<Kind extends ImportKind>(
  kind: Kind,
  timeZone?: string,
  given?: Choices,
): Importing<Kind> {
  const [state, setState] = useState<ImportState<Kind>>({ choices: {}, busy: false });
  const latest = useRef(0);
  /** What is on the screen again if a request fails, so that the choices never disagree with the preview. */
  const settled = useRef(state);
  const earlier = useRef<ImportState<Kind>[]>([]);

  function settle(next: ImportState<Kind>): void {
    settled.current = next;
    setState(next);
  }

  async function send({ content, name }: Upload, choices: Choices): Promise<void> {
    const turn = ++latest.current;
    setState((before) => ({ ...before, choices, busy: true, error: undefined }));
    const entries = Object.entries({ ...choices, ...given, name, timeZone, preview: 'true' });
    const query = new URLSearchParams(
      entries.filter((entry): entry is [string, string] => Boolean(entry[1])),
    );
    try {
      const body = await copyOf(content);
      const reply = await api<ImportReply<Kind>>(`import/${kind}?${query}`, { body });
      if (turn !== latest.current) return;
      earlier.current.push(settled.current);
      settle({ upload: { content: body, name }, choices, reply, busy: false });
    } catch (error) {
      if (turn === latest.current) setState({ ...settled.current, error: (error as Error).message });
    }
  }

  return {
    ...state,
    read: (content, name) => void send({ content, name }, {}),
    choose: (choices) => void (state.upload && send(state.upload, { ...state.choices, ...choices })),
    back: () => {
      latest.current++;
      settle(earlier.current.pop() ?? { choices: {}, busy: false });
    },
    startOver: () => {
      latest.current++;
      earlier.current = [];
      settle({ choices: {}, busy: false });
    },
  };
}
