import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { Person, request, type RequestOptions } from '../../support/client.ts';
import { POSTGRES } from '../../support/server-database.ts';
import { startServer, type TestServer } from '../../support/server.ts';

const PROBE = path.join(import.meta.dirname, 'probe.mjs');
const QUIET_MS = 30;

/** A step of a scenario: what it is, and how it is done. */
export type Step = [work: string, run: () => Promise<unknown>];

export const many = <Each>(length: number, each: (place: number) => Each) =>
  Array.from({ length }, (_, place) => each(place));

/** A server whose event loop is watched, and the people connected to it. */
export class Meter {
  private people: Person[] = [];

  private constructor(
    readonly server: TestServer,
    readonly accepted: Set<string>,
  ) {}

  /** On PostgreSQL if the tests have one. The types of the commands that are accepted are added to `accepted`. */
  static async start(accepted: Set<string>) {
    const flags = process.env.EVENHAND_BENCH_NODE_FLAGS?.split(' ') ?? [];
    return new Meter(
      await startServer({
        provider: POSTGRES ? 'postgresql' : 'sqlite',
        process: true,
        command: [process.execPath, ...flags, '--import', PROBE],
      }),
      accepted,
    );
  }

  /** As the pages do, or without `patches` as a plain script does. */
  async connect(token: string, patches = true) {
    const person = new Person(this.server.url, token, { patches, compact: patches, reconnection: false });
    this.people.push(person);
    await person.until(() => true);
    return person;
  }

  /** Sends a command that must be accepted, and waits for the view that shows it. */
  async do(person: Person, command: { type: string; [field: string]: unknown }) {
    const view = command.type === 'delete' ? await person.send(command) : await person.do(command);
    this.accepted.add(command.type);
    return view;
  }

  /** A step that is one command, which must be accepted. */
  step(person: Person, type: string, fields: object = {}, detail = ''): Step {
    return [type + detail, () => this.do(person, { type, ...fields })];
  }

  /** A request that must succeed. */
  async api(route: string, options?: RequestOptions) {
    const { status, body } = await request(this.server.url, `/api/${route}`, options);
    if (status >= 300) throw new Error(`${route}: ${status} ${JSON.stringify(body)}`);
    return body;
  }

  /** A request that may be served or refused, but must not fail. */
  async servedOrRefused(route: string, options?: RequestOptions) {
    const { status } = await request(this.server.url, `/api/${route}`, options);
    if (status >= 500) throw new Error(`${route}: ${status}`);
    return status < 300 ? undefined : `refused with ${status}`;
  }

  /** A command that may be accepted or refused, but must not fail. */
  async acceptedOrRefused(person: Person, command: { type: string; [field: string]: unknown }) {
    const { ok, error, version } = await person.send(command);
    if (ok) await person.until((view) => view.version >= version);
    const outcome = ok ? 'accepted' : error.code;
    if (outcome === 'internal') throw new Error(`${command.type} failed`);
    if (outcome === 'accepted') this.accepted.add(command.type);
    return outcome === 'accepted' ? undefined : `refused as ${outcome}`;
  }

  /** Cuts each search short, since its length is no concern of the event loop. */
  async untilSolved(host: Person) {
    while (host.view.phase === 'solving') {
      if ((await host.try({ type: 'stopSearch' })) === 'accepted') this.accepted.add('stopSearch');
      await pause(200);
    }
  }

  exports(token: () => string, formats: string[], whose: string): Step[] {
    return formats.map((format) => [
      `export.${format}, ${whose}`,
      () => this.api(`export.${format}`, { token: token() }),
    ]);
  }

  /** Invited people redeem their links. */
  async redeemAll(hostToken: string): Promise<string[]> {
    const { invitations } = await this.api('invitations', { token: hostToken });
    const redeem = async ({ invitation }) =>
      (await this.api('invitations/redeem', { body: { invitation } })).token;
    return Promise.all(invitations.map(redeem));
  }

  /** Leaves nothing in the server's memory. */
  async restart() {
    this.disconnect();
    await this.server.stop();
    await this.server.start();
  }

  /** The longest stall since the last call, once the server has sent all that it had to. */
  async longestStall() {
    let longest = 0;
    for (let stall = Infinity; stall > QUIET_MS / 2; longest = Math.max(longest, stall)) {
      await pause(QUIET_MS);
      stall = await this.read();
    }
    return longest;
  }

  async close() {
    this.disconnect();
    await this.server.stop();
    await this.server.close();
  }

  private disconnect() {
    for (const person of this.people.splice(0)) person.close();
  }

  private async read() {
    const { child, logs } = this.server;
    logs.length = 0;
    child!.kill('SIGUSR2');
    for (; child!.exitCode === null && child!.signalCode === null; await pause(2)) {
      const found = /Longest stall: (\S+)/.exec(logs.join('\n'));
      if (found) return Number(found[1]);
    }
    throw new Error(`The server ended: ${logs.join('\n')}`);
  }
}
