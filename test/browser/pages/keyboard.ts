import type { Locator, Page } from '@playwright/test';

const MOST_TABS = 200;

/** Someone who has nothing but a keyboard. */
export class Keyboard {
  constructor(private readonly page: Page) {}

  async tabTo(target: Locator, key: 'Tab' | 'Shift+Tab' = 'Tab') {
    const element = await target.elementHandle();
    for (let presses = 0; presses < MOST_TABS; presses++) {
      if (await element!.evaluate((node) => node === document.activeElement)) return;
      await this.page.keyboard.press(key);
    }
    throw new Error(`The keyboard cannot reach ${target.toString()}.`);
  }

  async press(button: string, key?: 'Tab' | 'Shift+Tab') {
    await this.tabTo(this.page.getByRole('button', { name: button, exact: true }), key);
    await this.page.keyboard.press('Enter');
  }

  async type(field: Locator, text: string) {
    await this.tabTo(field);
    await this.page.keyboard.type(text);
  }

  /** Goes to the open tab, and from there along the row with the arrow keys. */
  async openTab(name: string, key?: 'Tab' | 'Shift+Tab') {
    const open = this.page.getByRole('tab', { selected: true });
    await this.tabTo(open, key);
    const tabs = await this.page.getByRole('tab').allTextContents();
    await this.page.keyboard.press('Home');
    for (let left = tabs.findIndex((tab) => tab.startsWith(name)); left > 0; left--) {
      await this.page.keyboard.press('ArrowRight');
    }
  }
}
