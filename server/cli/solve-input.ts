// From the files and flags of `evenhand solve` to the instances that it solves.
import { createReadStream } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { importQuerySchema } from '../../shared/files/import-query.ts';
import type { ImportOptions, KeyedQuestion, Remark } from '../../shared/files/import-types.ts';
import { FILE_LIMITS } from '../../shared/files/limits.ts';
import { Context } from '../../shared/files/read/context.ts';
import { Ambiguity, BadFile, spokenQuestion, tooLarge } from '../../shared/files/read/faults.ts';
import { spoken } from '../../shared/files/sayings.ts';
import type { ReadInstance } from '../files/read/formats/json.ts';
import { readInstances } from '../files/read/instances.ts';
import { openSource, type Source } from '../files/read/source.ts';

export interface InputFlags extends Partial<Record<Exclude<keyof ImportOptions, 'turn'>, string>> {
  turn?: string | true;
  slots?: string;
  /** The choices for the file of slots, as a query. */
  slotsWith?: string;
}

/** Bad input. The message is ready to print. */
export class Refused extends Error {}

/** What a file of slots takes from the main flags. */
const TERM_KEYS = [
  'timeZone',
  'from',
  'until',
  'year',
  'dates',
  'monday',
  'clock',
  'lengths',
  'remarks',
  'unreadable',
  'guesses',
] as const;

export function labelOf(file: string): string {
  return file === '-' ? 'standard input' : file;
}

async function readBytes(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      size += chunks[chunks.push(chunk as Buffer) - 1].length;
      if (size > FILE_LIMITS.commandLineJsonBytes) throw tooLarge(FILE_LIMITS.commandLineJsonBytes);
    }
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    throw cause ? new Refused(`${labelOf(file)}: The file cannot be read: ${cause}.`) : error;
  }
  return Buffer.concat(chunks);
}

function shellWord(value: string): string {
  return /^[\w:,-]+$/.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;
}

/** `given` holds the choices for the file of slots so far, if the question is about that file. */
function flagFor(key: string, value: string, given: string | undefined): string {
  if (given === undefined || TERM_KEYS.some((each) => each === key)) return `--${key} ${shellWord(value)}`;
  const choices = new URLSearchParams(given);
  choices.set(key, value);
  return `--slots-with ${shellWord(choices.toString())}`;
}

function choiceLines(question: KeyedQuestion, given: string | undefined): string {
  const { key, choices } = spokenQuestion(question);
  return choices
    .map(({ value, label }) => `\n  ${flagFor(key, value, given)}${label === value ? '' : `   ${label}`}`)
    .join('');
}

function faultText(error: unknown, given: string | undefined): string {
  if (error instanceof BadFile) return error.fault.message;
  if (!(error instanceof Ambiguity)) throw error;
  const { key, text, choices } = error.question;
  if (choices.length === 0) return `${spoken(text)} Run again with --${key} and a date, such as 2027-01-11.`;
  return `${spoken(text)} Run again with one of:${choiceLines(error.question, given)}`;
}

function adviceFor({ question, isOpen }: Remark, { options }: Context, given: string | undefined): string {
  if (question && isOpen) return ` To settle it, run again with one of:${choiceLines(question, given)}`;
  if (!question || options[question.key] !== undefined) return '';
  return ` To change that, use ${flagFor(question.key, '', given).split(' ')[0]}.`;
}

/** Nobody looks at a preview here, so a cell that cannot be read stops the run unless a flag says otherwise. */
function contextOf(file: string, query: Record<string, unknown>): Context {
  const parsed = importQuerySchema.safeParse({ ...query, unreadable: query.unreadable ?? 'refuse' });
  if (parsed.success) return new Context({ ...parsed.data, name: file });
  const [{ path, message }] = parsed.error.issues;
  throw new Refused(`--${String(path[0]).replace('Zone', '-zone')}: ${message}.`);
}

/** Tells the file's notes on standard error. */
async function readWith<Read>(
  file: string,
  query: Record<string, unknown>,
  given: string | undefined,
  read: (source: Source, context: Context) => Read | Promise<Read>,
): Promise<Read> {
  const context = contextOf(file, query);
  try {
    const result = await read(await openSource(await readBytes(file), context), context);
    for (const remark of context.remarks)
      console.error(`${labelOf(file)}: ${spoken(remark.text)}${adviceFor(remark, context, given)}`);
    return result;
  } catch (error) {
    throw new Refused(`${labelOf(file)}: ${faultText(error, given)}`);
  }
}

export async function readInput(file: string, flags: InputFlags): Promise<ReadInstance[]> {
  const query = { ...flags, turn: flags.turn?.toString() };
  if (flags.slots === undefined) return readWith(file, query, undefined, readInstances);
  // Loaded only now, which keeps the start quick for everything else.
  const [{ READERS }, { requestedTerm }] = await Promise.all([
    import('../files/read-file.ts'),
    import('../../shared/files/requested-term.ts'),
  ]);
  const { guesses = 'ask' } = flags;
  const slotsQuery = Object.fromEntries([
    ...TERM_KEYS.map((key) => [key, flags[key]] as const),
    ['guesses', guesses],
    ...new URLSearchParams(flags.slotsWith),
  ]);
  const slots = await readWith(flags.slots, slotsQuery, flags.slotsWith ?? '', READERS.slots);
  return readWith(file, { ...query, guesses }, undefined, async (source, context) => {
    const instance = requestedTerm(await READERS.people(source, context), slots, context);
    if (instance.agents.length > 0) return [{ instance }];
    throw new Refused(
      `${labelOf(file)}: No group asks for anything. Use the columns Group, Sessions and Length.`,
    );
  });
}
