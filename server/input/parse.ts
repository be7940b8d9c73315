import type { z } from 'zod';
import { describeFault } from '../../shared/division/schemas.ts';
import { Refusal } from '../../shared/refusals/refusal.ts';
import { inMegabytes, isTooLarge, SERVER_LIMITS } from './limits.ts';

export function unavailable(): Refusal {
  return new Refusal('databaseUnavailable');
}

export function badToken(): Refusal {
  return new Refusal('badToken');
}

export function messageTooLarge(): Refusal {
  const { messageBytes, messageBrackets, messageColons } = SERVER_LIMITS;
  return new Refusal('messageTooLarge', {
    limit: inMegabytes(messageBytes),
    brackets: messageBrackets,
    fields: messageColons,
  });
}

export function readJson(json: string | Uint8Array): unknown {
  const text = typeof json === 'string' ? json : new TextDecoder().decode(json);
  if (isTooLarge(text, Buffer.byteLength(json))) throw messageTooLarge();
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal('bodyNotJson');
  }
}

/** Only the first fault is reported, and finding thousands more would hold up the server. */
const TO_FIRST_FAULT: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };

/** Checks outside input, and refuses it with the place of its first fault. */
export function parse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input, TO_FIRST_FAULT);
  if (!parsed.success) throw new Refusal('invalidInput', { detail: describeFault(parsed.error) });
  return parsed.data;
}
