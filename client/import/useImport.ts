import { useState } from 'react';
import type { ImportKind, ImportQuestion, ImportReply } from '../../shared/files/import-types.ts';
import { FILE_LIMITS } from '../../shared/files/limits.ts';
import { api } from '../connection/api.ts';
import { useAction } from '../ui/useAction.ts';
import { words } from '../words/import.ts';

type Answers = Partial<Record<ImportQuestion['key'], string>>;

interface Upload {
  content: Blob;
  /** Pasted text has none. */
  name?: string;
  answers: Answers;
}

export interface Importing<Kind extends ImportKind> {
  /** What to call the file in a sentence. */
  source: string;
  /** Missing until something has been read. */
  reply?: ImportReply<Kind>;
  busy: boolean;
  error?: string;
  read: (content: Blob, name?: string) => void;
  answer: (key: ImportQuestion['key'], value: string) => void;
  ask: (question: ImportQuestion) => void;
  startOver: () => void;
}

/** A copy in memory, so that every answer is about the same bytes even if the file is saved again. */
async function copyOf(content: Blob): Promise<Blob> {
  if (content.size > FILE_LIMITS.bytes) throw new Error(words.tooLarge(FILE_LIMITS.bytes / 2 ** 20));
  try {
    return new Blob([await content.arrayBuffer()]);
  } catch {
    throw new Error(words.unreadable);
  }
}

/** The server keeps nothing between requests, so each answer sends the file again. */
export function useImport<Kind extends ImportKind>(kind: Kind, timeZone?: string): Importing<Kind> {
  const [upload, setUpload] = useState<Upload>();
  const [reply, setReply] = useState<ImportReply<Kind>>();
  const { run, busy, error } = useAction();

  function send({ content, name, answers }: Upload): void {
    if (busy) return;
    setUpload({ content, name, answers });
    void run(async () => {
      const body = await copyOf(content);
      setUpload({ content: body, name, answers });
      const query = new URLSearchParams({ ...answers, ...(name && { name }), ...(timeZone && { timeZone }) });
      setReply(await api<ImportReply<Kind>>(`import/${kind}?${query}`, { body }));
    });
  }

  return {
    source: upload?.name ?? words.pasted,
    reply,
    busy,
    error,
    read: (content, name) => send({ content, name, answers: {} }),
    answer: (key, value) => upload && send({ ...upload, answers: { ...upload.answers, [key]: value } }),
    ask: (question) => setReply({ status: 'question', question }),
    startOver: () => void run(() => Promise.resolve(setReply(undefined))),
  };
}
