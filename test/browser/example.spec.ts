import { expect, expectAccessible, test } from './support/fixtures.ts';

test('one person tries the example estate alone, and finds it again from the home page', async ({
  newVisitor,
}) => {
  const ana = await newVisitor({ phone: true });
  const { page } = ana;
  await ana.goto('/');
  await page.getByRole('link', { name: 'Try the example estate' }).click();
  await expect(ana.heading).toHaveText('Try an example estate');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Begin' }).click();

  await expect(ana.values.field('Piano')).toHaveValue('12000');
  await ana.values.enter({ Piano: '30 000' });
  await expectAccessible(page);
  await ana.values.seal();
  await expect(page.getByRole('tab', { name: 'Adjust' })).toBeVisible();

  await page.getByRole('link', { name: 'Evenhand' }).click();
  const visit = page.getByRole('link', { name: /Rose’s estate.* Ana/ });
  await expect(visit).toBeVisible();
  await expectAccessible(page);
  await visit.click();
  await expect(page.getByRole('tab', { name: 'Adjust' })).toBeVisible();

  await page.goBack();
  await page.getByRole('button', { name: /^Forget Rose/ }).click();
  await page.getByRole('button', { name: 'Forget it' }).click();
  await expect(visit).toHaveCount(0);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toMatch(/private|token/);
});
