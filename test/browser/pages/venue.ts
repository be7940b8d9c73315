import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page } from '@playwright/test';

/** The slot editor, the grid that a group paints, and the timetable. */
export class VenuePage {
  constructor(private readonly page: Page) {}

  get dialog() {
    return this.page.getByRole('dialog');
  }

  button(name: string | RegExp, within: Locator | Page = this.page) {
    return within.getByRole('button', { name, exact: true });
  }

  /** Opens an import dialog by its button, and gives it a file. */
  async chooseFile(button: string, name: string, content: string) {
    await this.button(button).click();
    await this.dialog
      .getByLabel('Choose a file')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  }

  async confirmImport() {
    await this.button(/^Import \d+/, this.dialog).click();
    await expect(this.dialog).toHaveCount(0);
  }

  /** By the start of its name, such as `Main Hall, Tue 14:00`. */
  slot(name: string) {
    return this.page.locator(`[data-good][aria-label^="${name}"]`);
  }

  /** What a screen reader says of each painted slot. */
  painted() {
    return this.page
      .locator('[data-good]:not([data-level="0"])')
      .evaluateAll((slots) => slots.map((slot) => slot.ariaLabel));
  }

  async choose(option: string, within: Locator | Page = this.page) {
    await within.getByRole('radio', { name: option, exact: true }).check();
  }

  /** Leaves the button down. */
  async drag(from: string, to: string) {
    await this.slot(to).evaluate((slot) => slot.scrollIntoView({ block: 'center' }));
    await this.slot(from).hover();
    await this.page.mouse.down();
    const { x, y, width, height } = (await this.slot(to).boundingBox())!;
    await this.page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
  }

  async paint(level: number, from: string, to = from) {
    await this.choose(`Paint ${level}`);
    await this.drag(from, to);
    await this.page.mouse.up();
  }

  async showDay(day: string) {
    await this.page.getByRole('tab', { name: day }).click();
  }

  /** The bookings on one day of a room's or a group's week. */
  day(sheet: string, weekday: string) {
    const article = this.page
      .getByRole('article')
      .filter({ has: this.page.getByRole('heading', { name: sheet }) });
    return article.getByRole('list', { name: weekday }).getByRole('listitem');
  }

  async download(button: string) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    return readFile(await file.path());
  }
}
