import { expect, type Page } from '@playwright/test';

export class ResultPage {
  constructor(private readonly page: Page) {}

  get dialog() {
    return this.page.getByRole('dialog');
  }

  get yours() {
    return this.card('What you get');
  }

  get verdict() {
    return this.page.getByRole('list', { name: 'How it came out' });
  }

  get agreement() {
    return this.page.getByRole('article');
  }

  card(title: string | RegExp) {
    return this.page.locator('section', { has: this.page.getByRole('heading', { name: title, level: 2 }) });
  }

  /** An item's line in the picture of who gets what. */
  holders(item: string) {
    return this.card('Who gets what').getByRole('listitem').filter({ hasText: item });
  }

  async open(tab: 'Result' | 'Timetable' | 'Why' | 'Adjust' | 'Agreement' | 'Record') {
    await this.page.getByRole('tab', { name: tab }).click();
  }

  /** Leaves the proposal unsent. */
  async compose(other: string, items: string[]) {
    await this.open('Adjust');
    await this.press('Propose a change');
    await this.dialog.getByLabel(/^(With whom\?|The other side)$/).selectOption({ label: other });
    for (const name of items) await this.dialog.getByRole('checkbox', { name }).check();
  }

  async send() {
    await this.press('Send the proposal');
    await expect(this.dialog).toHaveCount(0);
  }

  async respond(title: string, answer: 'Accept the change' | 'Decline' | 'Withdraw') {
    await this.open('Adjust');
    await this.card(title).getByRole('button', { name: answer }).click();
  }

  async accept() {
    await this.confirm('Accept this split', 'I accept');
  }

  /** Presses a button that asks first, and goes ahead. */
  async confirm(name: string, ahead = name) {
    await this.press(name);
    await this.dialog.getByRole('button', { name: ahead }).click();
    await expect(this.dialog).toHaveCount(0);
  }

  async download(format: 'CSV' | 'XLSX' | 'JSON') {
    const download = this.page.waitForEvent('download');
    await this.press(`Download as ${format}`);
    return (await download).path();
  }

  async press(name: string) {
    await this.page.getByRole('button', { name, exact: true }).click();
  }
}
