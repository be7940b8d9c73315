import type { DecimalMark } from '../../text/numbers.ts';
import type { ImportOptions, KeyedQuestion, Remark } from '../import-types.ts';
import { listed, say, type Phrase, type Saying, type SayingKey, type SayingParams } from '../sayings.ts';
import { Ambiguity, BadFile, quoted } from './faults.ts';
import type { Mapping } from './mapping.ts';
import { firstText, type Row } from './sheet.ts';

/** What became of something that could not be read. */
type Outcome = 'cellLeftBlank' | 'requestLeftOut' | 'sharesLeftOut' | 'rowLeftOut' | 'eventLeftOut';

const MOST_FLAGS_TOLD = 20;
const MOST_GUESSES_TOLD = 50;

export function rowEntry(row: Row): Saying {
  return say('rowEntry', { row: String(row.number), cell: quoted(firstText(row)) });
}

/** One reading of one file: the choices made so far, and what the reader has to tell. */
export class Context {
  readonly options: ImportOptions;
  readonly flags: { fault: BadFile; outcome: Outcome }[] = [];
  /** Set as soon as there is one, so that a question or a fault can show it too. */
  mapping?: Mapping;
  /** What the numbers read so far gave away, for those that give nothing away. */
  decimalMark?: DecimalMark;
  /** What a remark such as `All values in £000` says that amounts are multiplied by. */
  scale = 1;
  readonly #notes = new Map<string, Remark & { entries?: Map<string, Phrase> }>();
  #guesses = 0;

  constructor(options: ImportOptions) {
    this.options = options;
  }

  /** Whether a person is going to check the reading. */
  get isPreview(): boolean {
    return this.options.preview === 'true';
  }

  /** The same note is made only once. */
  note(key: SayingKey, params?: SayingParams, question?: KeyedQuestion): void {
    this.#notes.set(JSON.stringify([key, params]), { text: say(key, params), question });
  }

  /** Adds an entry to the `list` of a note. */
  noteEntry(key: SayingKey, entry: Phrase, params?: SayingParams, question?: KeyedQuestion): void {
    const id = JSON.stringify([key, params]);
    const note = this.#notes.get(id) ?? { text: say(key, params), question, entries: new Map() };
    note.question ??= question;
    note.entries?.set(JSON.stringify(entry), entry);
    this.#notes.set(id, note);
  }

  /**
   * A guess that could change who gets what, which is the question's first choice. It stops the reading, unless
   * guesses are to be taken. With the value of an `answer`, it is only noted, so that the answer can be changed.
   */
  ask(question: KeyedQuestion, answer?: string): void {
    this.#settle(question, answer, this.options.guesses !== 'take');
  }

  /** The same, for a kind of file that scripts already send. Unless they ask to be stopped, they are only told. */
  doubt(question: KeyedQuestion, answer?: string): void {
    const { guesses = this.isPreview ? 'ask' : 'take' } = this.options;
    this.#settle(question, answer, guesses === 'ask');
  }

  #settle(question: KeyedQuestion, answer: string | undefined, stops: boolean): void {
    const isOpen = answer === undefined;
    if (isOpen && stops) throw new Ambiguity(question);
    const choice = question.choices.find(({ value }) => isOpen || value === answer);
    const id = JSON.stringify(question.text);
    if (!choice || this.#notes.has(id) || ++this.#guesses > MOST_GUESSES_TOLD) return;
    const text = say(isOpen ? 'guessed' : 'answered', { question: question.text, answer: choice.label });
    this.#notes.set(id, { text, question, isOpen: isOpen || undefined });
  }

  /** Undefined if it cannot be read, which is then flagged. A limit or a question still stops the reading. */
  attempt<Read>(outcome: Outcome, read: () => Read): Read | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof BadFile)) throw error;
      this.flag(outcome, error);
      return undefined;
    }
  }

  cell<Read>(read: () => Read): Read | undefined {
    return this.attempt('cellLeftBlank', read);
  }

  /** What can be read of these rows. */
  each<Read>(rows: readonly Row[], read: (row: Row) => Read): Read[] {
    const all = rows.flatMap((row) => this.attempt('rowLeftOut', () => [read(row)]) ?? []);
    const flagged = new Set(this.flags.map(({ fault }) => fault.place.row));
    const isHopeless =
      all.length === 0 || (!this.isPreview && rows.every(({ number }) => flagged.has(number)));
    if (isHopeless && this.flags.length > 0) throw this.flags[0].fault;
    return all;
  }

  flag(outcome: Outcome, fault: BadFile): void {
    if (fault.code === 'too-large' || this.options.unreadable === 'refuse') throw fault;
    this.flags.push({ fault, outcome });
  }

  get remarks(): Remark[] {
    const flags = this.flags.map(({ fault, outcome }) => say(outcome, { fault: fault.saying }));
    const count = flags.length - MOST_FLAGS_TOLD;
    const told = count > 1 ? [...flags.slice(0, MOST_FLAGS_TOLD), say('moreFlags', { count })] : flags;
    const notes = [...this.#notes.values()].map(({ text, entries, ...rest }) => ({
      text: entries ? say(text.key, { ...text.params, list: listed([...entries.values()]) }) : text,
      ...rest,
    }));
    return [...told.map((text) => ({ text })), ...notes];
  }
}
