import { expect } from 'vitest';
import { Person } from '../support/client.ts';
import { marksIn, withoutSums } from './plans.ts';

/** The holder of one token, through any number of connections. */
export class Actor {
  person?: Person;
  /** By command id. */
  readonly accepted = new Map<string, { command: object; version: number }>();
  readonly refused = new Set<string>();
  /** Whether their own values have come back to them, which shows that a leak would be recognised. */
  sawOwnValues = false;
  private heard: unknown[] = [];

  constructor(
    readonly url: string,
    readonly token: string,
    readonly mark: number,
    private readonly patches: boolean,
  ) {}

  async connect() {
    this.disconnect();
    const person = new Person(this.url, this.token, { patches: this.patches, reconnection: false });
    person.socket.on('view', (view) => this.heard.push(withoutSums(view)));
    person.socket.on('patch', () => this.heard.push(withoutSums(person.view)));
    this.person = person;
    await person.until(() => true);
  }

  disconnect() {
    this.person?.close();
    this.person = undefined;
  }

  async send(command: { id: string }) {
    const reply = await this.person.send(command);
    this.heard.push(reply.error ?? {});
    if (reply.ok) this.accepted.set(command.id, { command, version: reply.version });
    else this.refused.add(command.id);
    expect(['internal', 'unavailable']).not.toContain(reply.error?.code);
    return reply;
  }

  expectHeardNothingPrivate() {
    const marks = marksIn(this.heard);
    this.heard = [];
    this.sawOwnValues ||= marks.includes(this.mark);
    expect(marks.filter((mark) => mark !== this.mark)).toEqual([]);
  }
}
