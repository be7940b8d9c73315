import { gzipSync } from 'node:zlib';
import { inLanguage } from '../../server/language/catalogues.ts';
import { LANGUAGE_DETAILS, LANGUAGES } from '../../shared/language/languages.ts';
import { words as refusals } from '../../shared/words/refusals.ts';
import { words as join } from '../../client/words/join.ts';
import { eveningSlots } from '../support/venue-requests.ts';
import { ZONE } from '../support/venue.ts';
import { expect, test } from './support/fixtures.ts';

test.describe('each language', () => {
  for (const language of LANGUAGES) {
    test(`${language} follows the browser, with its own words only, in under 200 kB`, async ({
      newVisitor,
    }) => {
      const visitor = await newVisitor({ phone: true, locale: LANGUAGE_DETAILS[language].locale });
      const fetched = new Set<string>();
      visitor.page.on('request', (request) => fetched.add(request.url()));
      await visitor.goto('/j/ZZZZZZ');
      await expect(visitor.page.getByText(inLanguage(refusals, language).noSuchCode)).toBeVisible();
      await expect(visitor.heading).toHaveText(inLanguage(join, language).cannotOpen);
      await expect(visitor.page.locator('html')).toHaveAttribute('lang', new RegExp(`^${language}`));

      const suffixes = [...fetched].flatMap((url) => /\.(\w\w)\.js$/.exec(url)?.[1] ?? []);
      expect(new Set(suffixes)).toEqual(new Set([language]));
      let bytes = 0;
      for (const url of fetched) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
      test.info().annotations.push({ type: 'gzipped page', description: `${bytes} bytes` });
      expect(bytes).toBeLessThan(200_000);
    });
  }
});

test('heirs read one settlement in their own languages, and can change them', async ({
  newVisitor,
  scripted,
}) => {
  await scripted.create([{ name: 'Maison', appraisal: 420_000 }], {
    preset: 'estate',
    currency: 'EUR',
    settlement: { cash: 60_001 },
  });
  const ana = await scripted.watch(await scripted.seat('Ana'));
  await ana.do({ type: 'submit', valuations: [{ value: 450_000 }], canPay: 200_000 });
  const dana = await scripted.sealed('דנה', [0]);
  await scripted.host.do({ type: 'start' });

  const austrian = await newVisitor({ phone: true, locale: 'de-AT' });
  await austrian.open(ana.token);
  await expect(austrian.page.getByRole('main')).toContainText('€ 240.000,50');
  await expect(austrian.page.getByRole('main')).toContainText('Ausgleichszahlung');

  const other = await newVisitor({ phone: true });
  await other.open(dana.token);
  await expect(other.page.getByRole('main')).toContainText('€240,000.50');
  await other.page.getByRole('combobox', { name: 'Language' }).selectOption('Français');
  await expect(other.page.getByRole('main')).toContainText('240 000,50 €');
  await other.page.reload();
  await expect(other.page.getByRole('main')).toContainText(/soulte/i);
});

test('a venue without requests names its slots and dates in the reader’s language', async ({
  newVisitor,
  scripted,
}) => {
  const slots = eveningSlots({ rooms: ['Aula'], weekdays: [1], opens: '17:00', closes: '20:00' });
  await scripted.create(slots, { preset: 'venue', joining: 'open', timeZone: ZONE, method: 'draft' });
  const choir = await scripted.sealed('Chor', [5, 3, 1]);
  (await scripted.sealed('Schach', [1, 3, 5])).followAdvice();
  await scripted.host.do({ type: 'start' });

  const visitor = await newVisitor({ phone: true, locale: 'zh-CN' });
  const main = visitor.page.getByRole('main');
  await visitor.open(choir.token);
  await expect(main).toContainText('Aula, 周二 17:00–18:00');
  await expect(main).not.toContainText('Tue');
  choir.followAdvice();
  await expect(main).toContainText('2027年3月2日至5月18日');
  await visitor.page.getByRole('tab').last().click();
  await expect(main.getByRole('article')).toContainText('Aula, 周二 17:00–18:00');
});
