import { api, Person } from '../../support/client.ts';

/** A session that is set up through the API, for tests that are about what comes after. */
export class ScriptedSession {
  private readonly people: Person[] = [];
  code = '';
  host!: Person;

  constructor(private readonly url: string) {}

  /** `goods` are names, or whole items. */
  async create(goods: (string | object)[], plan: object = {}) {
    const items = goods.map((good) => (typeof good === 'string' ? { name: good } : good));
    const { code, hostToken } = await api(this.url, 'sessions', {
      body: { title: 'The flat', goods: items, ...plan },
    });
    this.code = code;
    this.host = await this.watch(hostToken);
  }

  /** What the server shows the holder of a token. */
  async watch(token: string) {
    this.people.push(await Person.connect(this.url, token));
    return this.people.at(-1)!;
  }

  /** The token of a new seat, which nobody is connected to. */
  async seat(name: string): Promise<string> {
    return (await api(this.url, `join/${this.code}`, { body: { name } })).token;
  }

  async sealed(name: string, values: number[]) {
    const person = await this.watch(await this.seat(name));
    await person.do({ type: 'submit', valuations: values.map((value) => ({ value })) });
    return person;
  }

  /** The values that the holder of a token has sealed. */
  async valuesOf(token: string) {
    const { you } = await (await this.watch(token)).until((view) => view.you.valuations);
    return you.valuations.map(({ value, divisible }: any) => `${value}${divisible ? ' div' : ''}`);
  }

  close() {
    for (const person of this.people) person.close();
  }
}
