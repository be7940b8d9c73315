import path from 'node:path';
import type { Page } from '@playwright/test';
import { LESSONS } from '../../shared/classroom/lessons.ts';
import { follower } from '../support/class-students.ts';
import { api } from '../support/client.ts';
import { TestClass, playBy } from '../wire/class-support.ts';
import { expect, test as base } from './support/fixtures.ts';
import { languageFaults, PSEUDO_BROWSER, usePseudoLocale } from './support/pseudo-locale.ts';

const NAMES = ['Ольга', 'דנה כהן', 'ليلى'];
const THINGS = ['Дом', 'Пианино', 'Машина', 'Альбомы'];

const privatePage = (token: string, kind = 's') => `/${kind}/${token.split('.')[0]}#${token}`;

class Tour {
  readonly faults = new Map<string, string>();

  constructor(
    readonly page: Page,
    private readonly url: string,
  ) {}

  async look(name: string) {
    await expect(this.page.locator('main :is(h1, h2)').first()).toBeAttached();
    await expect(this.page.locator('output[class*="loading"]')).toHaveCount(0);
    await this.page
      .locator('details')
      .evaluateAll((all) => all.forEach((each) => each.setAttribute('open', '')));
    for (const fault of await languageFaults(this.page)) this.faults.set(fault, name);
    const folder = process.env.EVENHAND_SCREENSHOTS;
    if (folder) await this.page.screenshot({ path: path.join(folder, `pseudo ${name}.png`), fullPage: true });
  }

  /** Looks at a page, and at each of its tabs. */
  async visit(name: string, address: string) {
    await this.page.goto('about:blank');
    await this.page.goto(this.url + address);
    await this.look(name);
    for (const [place, tab] of (await this.page.getByRole('tab').all()).entries()) {
      await tab.dispatchEvent('click');
      await this.look(`${name}, tab ${place + 1}`);
    }
  }
}

const test = base.extend<{ tour: Tour }>({
  tour: async ({ newVisitor, server }, use) => {
    const { context, page } = await newVisitor({ phone: true, ...PSEUDO_BROWSER });
    await usePseudoLocale(context);
    const tour = new Tour(page, server.url);
    await use(tour);
    expect([...tour.faults].map(([fault, name]) => `${name}: ${fault}`)).toEqual([]);
  },
});

test('the check finds hard-coded and clipped text', async ({ tour }) => {
  await tour.visit('home', '/');
  await tour.page.getByRole('heading', { level: 1 }).evaluate((heading) => {
    heading.after('Welcome');
    Object.assign(heading.style, { overflow: 'hidden', whiteSpace: 'nowrap', width: '2rem' });
  });
  expect(await languageFaults(tour.page)).toEqual(['hard-coded: Welcome', expect.stringMatching(/^cut off/)]);
});

test('the check finds tabs that scroll and cramped buttons', async ({ tour }) => {
  await tour.visit('try', '/try');
  const tabs = tour.page.getByRole('tablist');
  await tabs.evaluate(({ style }) =>
    Object.assign(style, { flexWrap: 'nowrap', overflow: 'auto', width: '4rem' }),
  );
  expect(await languageFaults(tour.page)).toEqual([expect.stringMatching(/^tabs scroll sideways/)]);
  await tabs.evaluate((list) => list.removeAttribute('style'));
  await tabs
    .getByRole('tab')
    .first()
    .evaluate(({ style }) => Object.assign(style, { maxWidth: '2rem', overflowWrap: 'anywhere' }));
  expect(await languageFaults(tour.page)).toEqual([expect.stringMatching(/^cramped/)]);
});

test('the pages before a session', async ({ tour }) => {
  const addresses = [
    'new',
    'new?preset=estate',
    'venue/new',
    'class/new',
    'try',
    'example',
    'join',
    'j/ZZZZZZ',
    'x',
  ];
  for (const address of addresses) await tour.visit(address.replace(/\W/g, ' '), `/${address}`);
});

for (const [use, plan] of Object.entries({
  settlement: { preset: 'estate', settlement: { cash: 60_000, debts: 5000, sellingCost: 0.05 } },
  'plain session': { review: true, method: 'maximin' },
})) {
  test(`a ${use}`, async ({ tour, scripted, server }) => {
    const goods = THINGS.map((name, good) => ({ name, appraisal: [420_000, 3000, 9000][good] }));
    await scripted.create(goods, {
      title: 'Наследство',
      currency: 'EUR',
      seats: [{ name: NAMES[0] }],
      joining: 'open',
      ...plan,
    });
    const { host } = scripted;
    const [{ invitation }] = (await api(server.url, 'invitations', { token: host.token })).invitations;
    await tour.visit(`${use} invitation`, `/i#${invitation}`);
    const own = await scripted.watch(
      (await api(server.url, 'invitations/redeem', { body: { invitation } })).token,
    );
    const others = [
      await scripted.sealed(NAMES[1], [0, 4200, 0, 90]),
      await scripted.sealed(NAMES[2], [430_000, 0, 0, 300]),
    ];
    const visitBoth = async (phase: string) => {
      await tour.visit(`${use} ${phase} host`, privatePage(host.token));
      await tour.visit(`${use} ${phase}`, privatePage(own.token));
    };
    await visitBoth('collecting');
    const valuations = [450_000, 3500, 0, 40].map((value) => ({ value }));
    await own.do({ type: 'submit', valuations, canPay: 270_000 });
    await tour.visit(`${use} sent`, privatePage(own.token));
    for (const person of [own, ...others]) person.followAdvice();
    await host.do({ type: 'start' });
    const { result } = await host.until((view) => view.result);
    const transfers = [{ ...result.allocation.bundles[0][0], giver: own.seatId, receiver: others[0].seatId }];
    await others[0].do({ type: 'propose', transfers });
    await visitBoth('review');
  });
}

test('a venue', async ({ tour, scripted }) => {
  const at = (day: number, hour: number) => new Date(Date.UTC(2027, 2, 1 + day, hour)).toISOString();
  const slots = ['Зал', 'Студия'].flatMap((room) =>
    [0, 1, 2].map((day) => ({
      name: `${room} ${day}`,
      room,
      units: 4,
      start: at(day, 17),
      end: at(day, 21),
      weeks: [0, 1],
    })),
  );
  await scripted.create(slots, { title: 'Весна', preset: 'venue', requests: true });
  const { host } = scripted;
  const groups = [];
  for (const name of NAMES) groups.push(await scripted.watch(await scripted.seat(name)));
  await tour.visit('office', privatePage(host.token));
  await tour.visit('request', privatePage(groups[0].token));
  const activities = [
    {
      request: { sessions: 2, shortest: 180, longest: 180 },
      values: [
        [0, 3],
        [1, 2],
        [3, 1],
      ],
    },
  ];
  for (const group of groups) await group.do({ type: 'submit', activities });
  await tour.visit('request sent', privatePage(groups[0].token));
  await host.do({ type: 'start' });
  await host.until(({ venue }) => venue.timetable);
  await tour.visit('timetable', privatePage(groups[0].token));
  await host.do({ type: 'close' });
  const { venue } = await host.do({ type: 'openFeeds', scopes: [{ kind: 'venue' }] });
  await tour.visit('published', privatePage(host.token));
  await tour.visit('public', `/t#${venue.feeds[0].address}`);
});

test('a lesson', async ({ tour, server }) => {
  const rounds = LESSONS.hour.map((round) => ({ ...round, stepSeconds: 600 }));
  const hall = await TestClass.open(server.url, { title: 'Лекция', reveal: true, scoring: 'par', rounds });
  for (const name of [...NAMES, 'Иван', 'Зоя', 'Пётр']) await hall.join(name);
  const [own, ...others] = hall.students;
  for (const student of others) playBy(student, follower);
  await tour.visit('class joined', privatePage(own.token, 'c'));
  for (const round of rounds.keys()) {
    await hall.start();
    const isOver = (view) => view.classroom.score && view.phase === 'done';
    for (let step = 0; !isOver(await own.until((view) => isOver(view) || follower(view))); step++) {
      if (step < 3) {
        await expect(tour.page.locator('main')).not.toBeEmpty();
        await tour.look(`round ${round + 1}, step ${step + 1}`);
      }
      // The table may have moved on meanwhile.
      const command = follower(own.view);
      if (command) await own.do(command).catch(() => hall.anyChange());
    }
    await hall.host.until((view) => view.rounds[round].over);
    await tour.visit(`round ${round + 1}, result`, privatePage(own.token, 'c'));
  }
  await tour.visit('lecturer', privatePage(hall.host.token, 'c'));

  await tour.page.setViewportSize({ width: 1280, height: 720 });
  await tour.visit('projector', `/c/${hall.code}/projector#${hall.host.token}`);
  for (let slide = 0; slide < 6; slide++) {
    await tour.page.keyboard.press('PageDown');
    await tour.look(`slide ${slide + 2}`);
  }
  hall.close();
});
