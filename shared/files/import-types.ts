// What `POST /api/import/:kind` takes and gives. It reads a file and changes nothing.
import type { z } from 'zod';
import type { InstanceJson } from '../division/json.ts';
import type { ItemInput } from '../session/commands.ts';
import type { importKindSchema, importQuerySchema } from './import-query.ts';

export type ImportKind = z.output<typeof importKindSchema>;
export type ImportQuery = z.input<typeof importQuerySchema>;
export type ImportOptions = z.output<typeof importQuerySchema>;

export interface ImportedPerson {
  name: string;
  email?: string;
}

export interface ImportedValue {
  /** The item's name, as the file spells it. */
  name: string;
  value: string;
  /** Missing where the file does not say. */
  divisible?: boolean;
}

export interface Imported {
  /** `currency` is the ISO 4217 code that the appraisals are written in, where they show one. */
  items: { items: ItemInput[]; currency?: string };
  slots: { items: ItemInput[] };
  people: { people: ImportedPerson[] };
  values: { values: ImportedValue[] };
  instance: { instance: InstanceJson };
}

/** Two readings remain. Send the file again with `key` set in the query to the `value` of a choice. */
export interface ImportQuestion {
  key: 'decimal' | 'dates' | 'encoding' | 'sheet' | 'person' | 'from' | 'until';
  /** A sentence or two that names the place and the cause. */
  text: string;
  /** For `from` and `until` these are suggestions, and any date will do. */
  choices: { value: string; label: string }[];
}

/** `notes` are sentences about what was left out or assumed, to show beside the preview. */
export type ImportPreview<Kind extends ImportKind = ImportKind> = {
  status: 'read';
  notes: string[];
  /** The other ways to read the file's letters, where its code page was worked out from its words. */
  encodingQuestion?: ImportQuestion;
} & Imported[Kind];

export type ImportReply<Kind extends ImportKind = ImportKind> =
  ImportPreview<Kind> | { status: 'question'; question: ImportQuestion };

/** The `error` of a 400 or 413. The message names the place too. Columns are letters, as in a spreadsheet. */
export interface ImportFault {
  code: 'bad-file' | 'too-large';
  message: string;
  row?: number;
  column?: string;
}
