import { chromium } from '@playwright/test';
import findBrowser from '../browser/support/global-setup.ts';
import { startServer } from '../support/server.ts';
import { gatherTerm } from '../support/venue.ts';
import { duration, percentile, type Row } from './report.ts';
import { gridCosts, type GridCosts } from './venue-grid.ts';

const SEEDS = [1, 2, 3, 4, 5];
const TIMETABLE_MS = 5000;

/** One frame at 60 a second for what follows the hand, and the usual bounds for a click and for a page. */
const GRID_WORK: { cost: keyof GridCosts; work: string; most: number }[] = [
  { cost: 'drag', work: 'a step of a drag', most: 16 },
  { cost: 'key', work: 'a key that moves or paints', most: 16 },
  { cost: 'everySlot', work: 'a change to every slot', most: 100 },
  { cost: 'open', work: 'opening the page', most: 1000 },
];

async function timetableRow(url: string): Promise<Row> {
  const times: number[] = [];
  for (const seed of SEEDS) {
    const { host, seats, close } = await gatherTerm(url, seed);
    const started = performance.now();
    await host.do({ type: 'start' });
    await Promise.all(seats.map((seat) => seat.until(({ outcome }) => outcome)));
    times.push(performance.now() - started);
    const { ended } = seats[0].view.result.search;
    close();
    if (ended === 'failed') throw new Error('The search failed.');
  }
  const slowest = Math.max(...times);
  return {
    work: `30 groups and 200 slots, from the start until every group has the timetable (${SEEDS.length} terms)`,
    figure: `median ${duration(percentile(times, 0.5))}, slowest ${duration(slowest)}`,
    target: duration(TIMETABLE_MS),
    met: slowest <= TIMETABLE_MS,
  };
}

function spread(samples: number[]): string {
  const median = duration(percentile(samples, 0.5));
  return samples.length > 1 ? `median ${median}, slowest ${duration(Math.max(...samples))}` : median;
}

async function gridRows(url: string): Promise<Row[]> {
  findBrowser();
  const browser = await chromium.launch({ executablePath: process.env.EVENHAND_BROWSER });
  try {
    const usual = await gridCosts(browser, url, 200);
    const largest = await gridCosts(browser, url, 1000);
    return GRID_WORK.map(({ cost, work, most }) => ({
      work: `Grid of 1,000 slots, the browser's processor time for ${work}`,
      figure: spread(largest[cost]),
      baseline: `200 slots: ${spread(usual[cost])}`,
      target: `median ${duration(most)}`,
      met: percentile(largest[cost], 0.5) <= most,
    }));
  } finally {
    await browser.close();
  }
}

export async function run(): Promise<Row[]> {
  const server = await startServer({ process: true });
  try {
    return [await timetableRow(server.url), ...(await gridRows(server.url))];
  } finally {
    await server.close();
  }
}
