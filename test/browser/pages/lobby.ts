import { expect, type Locator, type Page } from '@playwright/test';

export interface ItemForm {
  name?: string;
  description?: string;
  appraisal?: string;
  photo?: Parameters<Locator['setInputFiles']>[0];
}

export class LobbyPage {
  constructor(private readonly page: Page) {}

  get dialog() {
    return this.page.getByRole('dialog').last();
  }

  /** A person's line in the list of people. */
  seat(name: string) {
    const people = this.page.getByRole('list', { name: 'People' }).getByRole('listitem');
    return people.filter({ has: this.page.getByText(name, { exact: true }) });
  }

  async invitationFor(name: string) {
    await this.press(`Invitation for ${name}`);
    return this.readInvitation();
  }

  /** Gives the new invitation. */
  async reissue(name: string) {
    await this.press(`Manage the seat of ${name}`);
    await this.press('Reissue the seat');
    return this.readInvitation();
  }

  async removeSeat(name: string) {
    await this.press(`Manage the seat of ${name}`);
    await this.press('Remove the seat');
    await this.page
      .getByRole('dialog', { name: `Remove ${name}?` })
      .getByRole('button', { name: 'Remove' })
      .click();
  }

  /** Leaves the page at the host's own seat. */
  async takeSeat(name: string) {
    await this.press('Take a seat myself');
    await this.dialog.getByLabel('Your name').fill(name);
    await this.save('Take a seat');
  }

  async addItems(lines: string[]) {
    const box = this.page.getByLabel('Add items, one a line');
    await box.fill(lines.join('\n'));
    await this.press('Add to the list');
    await expect(box).toBeEmpty();
  }

  async addMoney(name: string, amount: string) {
    await this.press('Add money');
    await this.dialog.getByLabel('Name').fill(name);
    await this.dialog.getByLabel('Amount').fill(amount);
    await this.save();
  }

  /** Searches for the item first, if the list is long enough to fold. */
  async openItem(name: string) {
    const search = this.page.getByRole('searchbox', { name: 'Search the items' });
    if (await search.isVisible()) await search.fill(name);
    await this.press(`Edit ${name}`);
  }

  async editItem(item: string, { name, description, appraisal, photo }: ItemForm) {
    await this.openItem(item);
    if (name) await this.dialog.getByLabel('Name').fill(name);
    if (description) await this.dialog.getByLabel('Description').fill(description);
    if (appraisal) await this.dialog.getByLabel('Appraised value').fill(appraisal);
    if (photo) {
      await this.dialog.getByLabel('Add a photo').setInputFiles(photo);
      await expect(this.dialog.getByLabel('Replace the photo')).toBeAttached();
    }
    await this.save();
  }

  /** Sets a deadline a day from now, or moves the one there is by a day. */
  async extendDeadline() {
    await this.press('Change the deadline');
    await this.press('Add 1 day');
    await this.save();
  }

  /** Waits until everyone has sealed. */
  async start() {
    await this.press('Start');
  }

  async startWithoutMissing() {
    await this.press('Start without them');
    await this.save('Start without them');
  }

  async press(name: string) {
    await this.page.getByRole('button', { name, exact: true }).click();
  }

  /** Presses the open dialog's main button, and waits for it to close. */
  async save(name = 'Save') {
    await this.dialog.getByRole('button', { name, exact: true }).click();
    await expect(this.page.getByRole('dialog')).toHaveCount(0);
  }

  private async readInvitation() {
    const link = await this.dialog.getByRole('textbox', { name: 'Invitation for' }).inputValue();
    await this.dialog.getByRole('button', { name: 'Close', exact: true }).click();
    return link;
  }
}
