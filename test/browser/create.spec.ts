import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { partyOf } from './pages/estate.ts';
import { ResultPage } from './pages/result.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

async function chooseFile(page: Page, button: string, text: string) {
  await page.getByRole('button', { name: button }).click();
  await page
    .getByLabel('Choose a file')
    .setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await page.getByRole('button', { name: /^Import \d/ }).click();
}

async function importFile(page: Page, button: string, text: string) {
  await chooseFile(page, button, text);
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

test('a host sets up a session from a pasted list and two files', async ({ newVisitor }) => {
  const host = await newVisitor({ phone: true });
  const { page } = host;
  await host.goto('/');
  await page.getByRole('link', { name: 'Start a session' }).click();
  await expect(page.getByRole('radio', { name: 'Best split' })).toBeChecked();
  await expect(page.getByRole('radio', { name: 'Cut and choose' })).toHaveAccessibleDescription(
    /envies.* 2 people$/,
  );
  await page.getByLabel('Title').fill('Clearing the flat');
  await host.lobby.addItems(['- Piano, €4,000', '- Wine of 1982']);
  await host.lobby.addMoney('Savings', '12 000,50');
  await importFile(page, 'Import from a file', 'Item;Appraisal;Description\nClock;350;Oak');
  await page.getByRole('radio', { name: 'Only those I invite' }).check();
  await importFile(page, 'Import names from a file', 'Name,Email\nAna,ana@example.org\nBen,\nCleo,');
  await expect(page.getByRole('radio', { name: 'Cut and choose' })).toBeDisabled();

  const lines = page.getByLabel('Add items, one a line');
  await lines.fill('Albums\npiano');
  await page.reload();
  await host.lobby.press('Create the session');
  await expect(page.getByRole('alert')).toContainText('“piano” is on the list already');
  await expectAccessible(page);
  await lines.fill('Albums');
  await host.create.submit();

  await expect(host.heading).toHaveText('Clearing the flat');
  await expect(page.getByRole('list', { name: 'Items' }).getByRole('listitem')).toHaveText([
    'Piano €4,000',
    'Wine of 1982',
    'Savings €12,000.50',
    'Clock Oak€350',
    'Albums',
  ]);
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await host.lobby.press('Invitations as CSV');
  const sheet = await readFile(await (await download).path(), 'utf8');
  const link = await host.lobby.invitationFor('Ana');
  expect(sheet.split('\n').find((line) => line.includes(link))).toContain('ana@example.org');

  await host.goto('/new');
  await expect(page.getByLabel('Title')).toBeEmpty();
});

test('an estate is set up from a file of heirs and another estate’s export', async ({
  newVisitor,
  scripted,
  server,
}) => {
  await scripted.create(
    [
      { name: 'House', appraisal: 380_000, proceeds: 361_000 },
      { name: 'Pension', appraisal: 40_000, fixedTo: 'Ana' },
      { name: 'Stamps', bequeathedTo: 'Mr Price' },
    ],
    {
      currency: 'GBP',
      seats: [{ name: 'Ana' }, { name: 'Ben' }],
      settlement: {
        lines: [
          { name: 'Nationwide', kind: 'account', amount: 90_000 },
          { name: 'Halifax', kind: 'debt', amount: 120_000 },
        ],
      },
    },
  );
  await scripted.host.do({ type: 'start', withoutMissing: true });
  await scripted.host.until((view) => view.result);
  const exported = await fetch(`${server.url}/api/export.csv`, {
    headers: { Authorization: `Bearer ${scripted.host.token}` },
  });

  const { page, estate, url } = partyOf(await newVisitor(), 'Maria');
  await page.goto(`${url}/new?preset=estate`);
  await page.getByLabel('Title').fill('The estate of Tom');
  await page.getByLabel('Your name').fill('Maria');
  await importFile(page, 'Import names from a file', 'Name,Share,Advance\nAna,75%,\nBen,25%,10000');
  await expect(page.getByRole('group', { name: 'Ben' })).toContainText('Comes to 1/4');
  await expectAccessible(page);
  await estate.press('Continue');
  await chooseFile(page, 'Import from a file', await exported.text());
  await expect(page.getByRole('dialog', { name: 'Check how these were read' })).toBeVisible();
  await estate.save('Add them');
  await expect(estate.card('Things')).toContainText(
    /House\s*Sold for £361,000.*Pension\s*Fixed to Ana.*Stamps.*Mr Price/,
  );
  await expect(estate.card('Money and debts')).toContainText(
    /Nationwide\s+£90,000.*Halifax A debt −£120,000/,
  );
  await expect(estate.card('What each heir is due')).toContainText(/£300,000.*£90,000.*already had £10,000/);
});

test('unequal shares work without money, and an item that outweighs a share is warned of', async ({
  newVisitor,
}) => {
  const [host, ana, ben] = [await newVisitor(), await newVisitor({ phone: true }), await newVisitor()];
  await host.create.fill({
    title: 'The boat',
    items: ['Boat, £9,000', 'Trailer, £600', 'Oars, £90'],
    people: ['Ana', 'Ben'],
  });
  await host.page.getByText('Some are entitled to more than others').click();
  await host.page.getByRole('group', { name: 'Ana' }).getByLabel('Share').fill('2/3');
  await expect(host.page.getByRole('group', { name: 'Ben' })).toContainText('Comes to 1/3');
  await expect(host.page.getByRole('radio', { name: 'Take turns' })).toBeDisabled();
  await host.create.submit();
  await expect(host.lobby.seat('Ana')).toContainText('Entitled to 2/3');
  const pointer = 'a[href$="preset=estate"]';
  await expect(host.page.locator(pointer)).toBeVisible();
  await expectAccessible(host.page);

  for (const [name, person] of Object.entries({ Ana: ana, Ben: ben })) {
    await person.acceptInvitation(await host.lobby.invitationFor(name));
    await person.values.startFromAppraisals();
    await person.values.seal();
  }
  await host.lobby.start();
  await expect(new ResultPage(ana.page).yours).toContainText('Boat');
  await expect(ben.page.locator(pointer)).toBeVisible();
  await expectAccessible(ben.page);
});

test('a server with a key asks for it, and a wrong one loses nothing', async ({
  newVisitor,
  launchServer,
}) => {
  const { url } = await launchServer({ createKey: 'open sesame' });
  const host = await newVisitor({ url });
  await host.create.fill({ title: 'The flat', items: ['Sofa'], method: 'Take turns' });
  const key = host.page.getByLabel('Key for creating sessions');
  await key.fill('sésame 芝麻');
  await host.lobby.press('Create the session');
  await expect(host.page.getByRole('alert')).toContainText('not the key');
  await key.fill('open sesame');
  await host.create.submit();
  await expect(host.page.getByRole('button', { name: 'Edit Sofa' })).toBeVisible();
  await expect(host.page.getByText(/^Take turns\./)).toBeVisible();
});
