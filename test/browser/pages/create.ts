import { expect, type Page } from '@playwright/test';

export interface SessionForm {
  preset?: 'Anything' | 'Estate' | 'Venue';
  title: string;
  /** Lines such as `Piano` or `Piano, £4,000`. */
  items?: string[];
  /** The names of those to invite. Without them, anyone who has the code can join. */
  people?: string[];
  method?: 'Best split' | 'Claim and cut' | 'Cut and choose' | 'Take turns';
}

export class CreatePage {
  constructor(
    private readonly page: Page,
    private readonly url: string,
  ) {}

  async fill({ preset = 'Anything', title, items, people, method }: SessionForm) {
    const choose = (name: string) => this.page.getByRole('radio', { name, exact: true }).check();
    await this.page.goto(`${this.url}/new`);
    await choose(preset);
    await this.page.getByLabel('Title', { exact: true }).fill(title);
    if (items) await this.page.getByLabel('Add items, one a line').fill(items.join('\n'));
    await choose(people ? 'Only those I invite' : 'Anyone with the code');
    if (people) await this.page.getByLabel('Names, one a line').fill(people.join('\n'));
    if (method) await choose(method);
  }

  /** Gives the code, once the lobby is there. */
  async submit() {
    await this.page.getByRole('button', { name: 'Create the session' }).click();
    await expect(this.page.getByText('You are the host')).toBeVisible();
    return new URL(this.page.url()).pathname.split('/').at(-1)!;
  }

  async session(form: SessionForm) {
    await this.fill(form);
    return this.submit();
  }
}
