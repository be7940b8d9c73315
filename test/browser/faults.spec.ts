// The faults that users of similar products have met in their browsers.
import { gzipSync } from 'node:zlib';
import { PLAIN_HOST, expect, expectAccessible, test, type Visitor } from './support/fixtures.ts';
import { startProxy } from './support/proxy.ts';

const resultTab = ({ page }: Visitor) => page.getByRole('tab', { name: 'Result' });

test('half-entered values outlast a lost connection, a closed tab and a killed server', async ({
  newVisitor,
  scripted,
  server,
}) => {
  await scripted.create(['Sofa', 'Lamp', 'Rug']);
  const ana = await newVisitor({ phone: true });
  await ana.open(await scripted.seat('Ana'));
  const { token } = ana;
  await ana.values.enter({ Sofa: 40 });
  await ana.values.expectSaved();

  await server.kill();
  await ana.values.enter({ Lamp: '25 div', Rug: '1 2' });
  await expect(ana.page.getByText('Reconnecting.')).toBeVisible();
  await expect(ana.page.getByText('Saving…')).toBeVisible();
  await ana.page.goto('about:blank');
  await server.start();

  await ana.open(token);
  await expect(ana.values.field('Sofa')).toHaveValue('40');
  await expect(ana.values.field('Rug')).toHaveValue('1 2');
  await ana.values.expectSaved();
  const { you } = (await scripted.watch(token)).view;
  expect(Object.values(you.draft)).toContainEqual({ value: '25', divisible: true });

  // The phone sleeps. The list changes meanwhile, and she wakes it to type before it has reconnected.
  await ana.context.setOffline(true);
  await expect(ana.page.getByText('Reconnecting.')).toBeVisible();
  await scripted.host.do({ type: 'editGoods', goods: [{ name: 'Bike' }, ...scripted.host.view.goods] });
  await ana.values.enter({ Rug: '1 200' });
  await ana.context.setOffline(false);
  await ana.values.submit({ Bike: 5 });
  expect(await scripted.valuesOf(token)).toEqual(['5', '40', '25 div', '1200']);
});

test('two tabs on one seat stay in step, and closing one leaves the seat online', async ({
  newVisitor,
  scripted,
}) => {
  await scripted.create(['Sofa', 'Lamp']);
  const first = await newVisitor();
  await first.open(await scripted.seat('Ana'));
  await first.values.enter({ Sofa: '0,5 div' });
  const second = await first.anotherTab();
  await expect(second.values.field('Sofa')).toHaveValue('0,5');
  await second.values.enter({ Lamp: 7 });
  await expect(first.values.field('Lamp')).toHaveValue('7');
  await second.values.seal();
  await expect(first.heading).toHaveText('Your values are sealed');
  await second.page.close();
  await scripted.seat('Ben');
  await expect(first.lobby.seat('Ben')).toBeVisible();
  await expect(first.lobby.seat('Ana')).toContainText('Here now');
});

for (const webSockets of [true, false]) {
  test(`a session completes over plain HTTP under /fair/, behind a proxy that ${webSockets ? 'passes' : 'refuses'} WebSockets`, async ({
    newVisitor,
    launchServer,
  }) => {
    const proxy = await startProxy({ prefix: '/fair', webSockets });
    try {
      const url = `http://${PLAIN_HOST}:${proxy.port}/fair`;
      const server = await launchServer({ baseUrl: `${url}/` });
      proxy.forwardTo(server.port);
      // The host sits at the server itself, and must still hand out an address that works on a phone.
      const host = await newVisitor({ url: `${server.url}/fair` });
      const code = await host.create.session({ title: 'The flat', items: ['Sofa', 'Lamp'] });
      await expect(host.page.locator('svg[data-url]')).toHaveAttribute('data-url', `${url}/j/${code}`);

      const ana = await newVisitor({ phone: true, url });
      await ana.join(code, 'Ana');
      expect(await ana.page.evaluate(() => [isSecureContext, 'clipboard' in navigator])).toEqual([
        false,
        false,
      ]);
      await ana.lobby.press('My link');
      await ana.lobby.press('Copy');
      await expect(ana.page.getByRole('button', { name: 'Copied' })).toBeVisible();
      await ana.lobby.press('Close');
      await ana.values.field('Sofa').press('ControlOrMeta+v');
      await expect(ana.values.field('Sofa')).toHaveValue(`${url}/s/${code}#${ana.token}`);
      await ana.page.reload();
      await ana.values.submit({ Sofa: 3, Lamp: 1 });

      await host.lobby.takeSeat('Hal');
      await host.values.submit({ Sofa: 1, Lamp: 3 });
      await host.page.getByRole('link', { name: 'Go and start' }).click();
      await host.lobby.start();
      await expect(resultTab(ana)).toBeVisible();
      await ana.page.getByRole('link', { name: 'Evenhand' }).click();
      await expect(ana.page.getByRole('link', { name: 'Start a session' })).toHaveAttribute(
        'href',
        '/fair/new',
      );
      expect(proxy.seen.upgrades).toBeGreaterThan(0);
      expect(proxy.seen.strays).toEqual([]);
    } finally {
      proxy.close();
    }
  });
}

test('odd names stay plain text', async ({ newVisitor, scripted }) => {
  const names = ['=1+1', '<b>Bo</b>', '__proto__', 'Zoë; "Z"', 'ليلى', '王芳', 'W'.repeat(120)];
  await scripted.create(names, { title: '<i>Ours</i>' });
  for (const name of names.slice(1)) await scripted.seat(name);
  const visitor = await newVisitor({ phone: true });
  await visitor.join(scripted.code, names[0]);
  await visitor.values.enter(Object.fromEntries(names.map((name, good) => [name, good + 1])));
  await visitor.page.reload();
  await expect(visitor.values.field('__proto__')).toHaveValue('3');
  for (const token of [visitor.token, scripted.host.token]) {
    await visitor.open(token);
    await expect(visitor.page.getByRole('main').getByText('<i>Ours</i>').first()).toBeVisible();
    for (const name of names) await expect(visitor.lobby.seat(name)).toBeVisible();
    await expect(visitor.page.locator('b, i')).toHaveCount(0);
    await expectAccessible(visitor.page);
  }
});

test('a page whose script could not be fetched comes back by itself', async ({ newVisitor, scripted }) => {
  await scripted.create(['Sofa', 'Lamp']);
  await scripted.sealed('Ben', [1, 2]);
  const ana = await newVisitor();
  await ana.open((await scripted.sealed('Ana', [2, 1])).token);
  await expect(ana.heading).toHaveText('Your values are sealed');
  await ana.page.route('**/ResultScreen-*.js', (route) => route.abort(), { times: 1 });
  await scripted.host.do({ type: 'start' });
  await expect(resultTab(ana)).toBeVisible();
  expect(ana.faults.splice(0)).toEqual([expect.stringContaining('Failed to load resource')]);
});

test('a participant gets from the link to their values on under 200 kB of compressed script', async ({
  newVisitor,
  scripted,
  server,
}) => {
  await scripted.create([{ name: 'Piano', appraisal: 6000 }], { preset: 'estate' });
  const ana = await newVisitor({ phone: true });
  const scripts = new Set<string>();
  const elsewhere: string[] = [];
  ana.page.on('request', (request) => {
    if (!request.url().startsWith(server.url)) elsewhere.push(request.url());
    else if (request.url().endsWith('.js')) scripts.add(request.url());
  });
  await ana.join(scripted.code, 'Ana');
  await ana.values.enter({ Piano: 1 });
  let bytes = 0;
  for (const url of scripts) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  test.info().annotations.push({ type: 'gzipped script', description: `${bytes} bytes` });
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(200_000);
  expect(elsewhere).toEqual([]);
});

test('an address that leads nowhere says so', async ({ newVisitor }) => {
  const visitor = await newVisitor({ phone: true });
  const pages = {
    '/j/BBBBBB': 'This session cannot be opened',
    '/s/BBBBBB#BBBBBB.wrong': 'This link does not work',
    '/i': 'This invitation cannot be used',
  };
  for (const [path, title] of Object.entries(pages)) {
    await visitor.goto(path);
    await expect(visitor.heading).toHaveText(title);
  }
  await expectAccessible(visitor.page);
});
