import { api } from '../support/client.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

const INVENTORY = [
  'Contents of 4 Mill Lane',
  'Item,Value,Auctioneer says',
  'Piano,6000,1500',
  'Car (sold),5000,5000',
  'Total,250,200',
  'Clock,90,tbc',
].join('\n');

test('a wrong mapping is corrected by hand, on a phone', async ({ newVisitor }) => {
  const host = await newVisitor({ phone: true });
  const { page } = host;
  await host.goto('/new');
  await page.getByRole('button', { name: 'Import from a file' }).click();
  await page
    .getByLabel('Choose a file')
    .setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from(INVENTORY) });
  const result = page.getByRole('region', { name: 'What will be imported' }).locator('tbody tr');
  const sheet = page.getByRole('region', { name: 'Your table' });
  await expect(result).toHaveText([/Piano6.000/, /Car \(sold\)5.000/, 'Clock90']);

  await sheet.getByLabel('Column C').selectOption('Appraisal');
  await expect(sheet.getByRole('cell', { name: /^tbc/ })).toContainText('is not a number');
  await expect(sheet.getByLabel('Column B')).toHaveValue('ignore');
  await sheet.getByLabel('Use row 4').uncheck();
  await sheet.getByLabel('Use row 5').check();
  await expect(result).toHaveText([/Piano1.500/, 'Total200', 'Clock']);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Import 3 items' }).click();
  await expect(page.getByRole('list', { name: 'Items' }).getByRole('listitem')).toHaveText([
    /Piano.*1,500/,
    /Total.*200/,
    /Clock/,
  ]);
});

test('a table is turned round, and a guess is taken back', async ({ newVisitor }) => {
  const host = await newVisitor();
  const { page } = host;
  await host.goto('/new');
  await page.getByRole('button', { name: 'Import from a file' }).click();
  await page.getByLabel('Or paste from a spreadsheet').fill('Piano\tSavings\n400\t50');
  await page.getByRole('button', { name: 'Preview' }).click();
  await page.getByRole('button', { name: 'Swap rows and columns' }).click();
  const result = page.getByRole('region', { name: 'What will be imported' }).locator('tbody tr');
  await expect(result).toHaveText(['Piano400', 'Savings50Money']);

  await page.getByRole('button', { name: 'Change' }).click();
  await page.getByRole('radio', { name: 'No, they are items like the others' }).check();
  await page.getByRole('button', { name: 'Continue' }).click();
  await expect(result).toHaveText(['Piano400', 'Savings50']);
});

test('guesses in doubt are asked one by one, and an answer can be changed', async ({ newVisitor }) => {
  const host = await newVisitor({ phone: true });
  const { page } = host;
  async function answer(name) {
    await page.getByRole('radio', { name }).check();
    await page.getByRole('button', { name: 'Continue' }).click();
  }
  await host.goto('/new');
  await page.getByRole('button', { name: 'Import from a file' }).click();
  await page
    .getByLabel('Or paste from a spreadsheet')
    .fill('Item,Qty,Value\nChair,6,50\nMortgage calculator book,1,8\nHalifax account,1,900');
  await page.getByRole('button', { name: 'Preview' }).click();
  await answer('For all the pieces');
  await expect(page.getByRole('radio', { name: 'A debt' })).toBeVisible();
  await page.getByRole('button', { name: 'Back' }).click();
  await answer('For one piece');
  await answer('A debt');
  await expect(page.getByText(/“Halifax account” may be/)).toBeVisible();
  await expect(page.getByRole('dialog').getByRole('radio', { checked: true })).toHaveCount(0);
  await answer('Money');
  const result = page.getByRole('region', { name: 'What will be imported' }).locator('tbody tr');
  await expect(result).toHaveText([/Chair300/, /Halifax account900Money/, /book8Debt/]);

  await page
    .getByText(/“Mortgage calculator book” may be/)
    .getByRole('button', { name: 'Change' })
    .click();
  await answer('A thing');
  await expect(result).toHaveText([/Chair300/, /book8$/, /Halifax account900Money/]);
});

test('a timetable with no years is imported, with its bookings fixed in advance', async ({ newVisitor }) => {
  const office = await newVisitor();
  const { page } = office;
  await office.goto('/venue/new');
  await page.getByRole('button', { name: 'Import slots' }).click();
  await page
    .getByLabel('Or paste from a spreadsheet')
    .fill('Room,Date,Time,Booked by\nHall,11 Jan,18:00-19:15,Staff yoga\nHall,11 Jan,19:15-21:00,');
  await page.getByRole('button', { name: 'Preview' }).click();
  await expect(page.getByRole('radio', { checked: true })).toHaveAccessibleName(/11 Jan 20\d\d/);
  await page.getByRole('button', { name: 'Continue' }).click();
  await page.getByRole('radio', { name: 'All of them' }).check();
  await page.getByRole('button', { name: 'Continue' }).click();
  await page.getByRole('button', { name: 'Import 2 slots' }).click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Staff yoga' })).toContainText('18:00–19:15');
});

test('an heir imports their values, and is told which cannot count', async ({
  newVisitor,
  scripted,
  server,
}) => {
  const goods = [
    { name: 'Piano', appraisal: '4000' },
    { name: 'Clock', appraisal: '600' },
    { name: 'Ring', appraisal: '700', fixedTo: 'Ben' },
  ];
  await scripted.create(goods, {
    currency: 'GBP',
    seats: [{ name: 'Ana' }, { name: 'Ben' }],
    settlement: {},
  });
  const { invitations } = await api(server.url, 'invitations', { token: scripted.host.token });
  const { token } = await api(server.url, 'invitations/redeem', {
    body: { invitation: invitations[0].invitation },
  });
  const heir = await newVisitor({ phone: true });
  const { page } = heir;
  await heir.open(token);
  await page.getByRole('button', { name: 'Import my values' }).click();
  await page.getByLabel('Or paste from a spreadsheet').fill('Piano\t4500\nClock\t400\nRing\t900\nBoat\t50');
  await page.getByRole('button', { name: 'Preview' }).click();
  await page.getByRole('button', { name: 'Import 4 values' }).click();
  await expect(page.getByRole('main')).toContainText(
    /Not on the list.*“Boat”.*Already decided.*“Ring”.*“Not for me”: “Clock”.*£4,500 to you.*1 item marked/,
  );
});
