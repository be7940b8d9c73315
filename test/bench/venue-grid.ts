// How long the week grid keeps a real browser's main thread busy, with saving to a real server included.
import type { Browser, Page } from '@playwright/test';
import { api } from '../support/client.ts';
import { ZONE, termGroups, termSlots } from '../support/venue.ts';

const STEPS = 40;

export interface GridCosts {
  /** Each sample is the processor time of one step up to its frame, in milliseconds. */
  open: number[];
  drag: number[];
  key: number[];
  everySlot: number[];
}

async function stopwatch(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };
  return async (samples: number[], step: () => Promise<unknown>) => {
    const before = await busy();
    await step();
    await devtools.send('Runtime.evaluate', {
      expression: 'new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))',
      awaitPromise: true,
    });
    samples.push((await busy()) - before);
  };
}

export async function gridCosts(browser: Browser, url: string, slots: number): Promise<GridCosts> {
  const goods = termSlots(slots);
  const { valuations } = termGroups(goods)[20];
  const plan = {
    title: 'Term',
    preset: 'venue',
    timeZone: ZONE,
    goods,
    seats: [{ name: 'Club', valuations }],
  };
  const { code, hostToken } = await api(url, 'sessions', { body: plan });
  const { invitations } = await api(url, 'invitations', { token: hostToken });
  const { token } = await api(url, 'invitations/redeem', { body: { invitation: invitations[0].invitation } });

  const page = await browser.newPage({ viewport: { width: 1280, height: 1400 } });
  const { mouse, keyboard } = page;
  const costs: GridCosts = { open: [], drag: [], key: [], everySlot: [] };
  const cell = (good: number) => page.locator(`[data-good="${good}"]`);
  await page.goto(`${url}/healthz`);
  const time = await stopwatch(page);
  await time(costs.open, async () => {
    await page.goto(`${url}/s/${code}#${token}`);
    await cell(slots - 1).waitFor();
  });

  const { x, y } = (await cell(0).boundingBox())!;
  await mouse.move(x + 5, y + 5);
  await mouse.down();
  for (let step = 1; step <= STEPS; step++)
    await time(costs.drag, () => mouse.move(x + 25 * step, y + 15 * step));
  await time(costs.drag, () => mouse.up());

  await page.getByRole('radio', { name: 'Part of it is useful' }).focus();
  for (let step = 0; step < 6; step++) await time(costs.everySlot, () => keyboard.press('ArrowRight'));

  await cell(0).focus();
  for (let step = 0; step < STEPS; step++) {
    await time(costs.key, () => keyboard.press(step % 2 ? 'ArrowRight' : '5'));
  }
  const painted = await page.locator('[data-good][data-level="3"]').count();
  await page.close();
  if (painted < 100) throw new Error(`The drag painted only ${painted} slots.`);
  return costs;
}
