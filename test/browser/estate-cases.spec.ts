// Single features of an estate with money, each in a short test.
import { expectPaymentsOnLastPage, family, gatherFamily } from './estate-families.ts';
import { partyOf, type Party } from './pages/estate.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';
import { doubleTapFirst } from './support/taps.ts';

// As under a browser's own translation, which replaces the pages' text nodes.
test.use({ translated: !process.env.EVENHAND_SCREENSHOTS });

test('heirs set exact parts, and two requests for one item both stand', async ({
  server,
  scripted,
  newVisitor,
}) => {
  const instance = family('two heirs keep the house together');
  const { heirs } = await gatherFamily(instance, { server, scripted, newVisitor }, {});
  const [ana, ben, cleo] = heirs;
  await scripted.host.do({ type: 'start' });
  const share = async ({ estate }: Party, item, parts) => {
    await estate.propose({ [item]: 'Several heirs, in parts' });
    for (const [name, part] of Object.entries(parts))
      await estate.dialog.getByLabel(`Part for ${name}`).fill(part);
    await estate.send();
  };
  await share(ana, 'Clock', { Ben: '2/3', Ana: '1/3' });
  await share(cleo, 'Clock', { Ben: '2/3', Cleo: '1/3' });
  await ben.estate.tab('Changes');
  const accepts = ben.page.getByRole('button', { name: 'Accept the change' });
  await expect(accepts).toHaveCount(2);
  await doubleTapFirst(accepts, 'finger');
  // Commands arrive in order, so any from the second tap has been decided before this note.
  await ben.page.getByLabel('Write a note').fill('Can we talk on Sunday?');
  await ben.estate.press('Add the note');
  await expect(cleo.estate.card('Notes')).toContainText(/Ben.*Can we talk on Sunday/);
  await expect(accepts).toHaveCount(1);
  await expect(ben.estate.card('Earlier proposals')).toContainText('Agreed');
  await ben.estate.acceptChange('Cleo proposes a change');
  await share(cleo, 'House', { Ana: '1/2', Cleo: '50%' });
  await ana.estate.acceptChange('Cleo proposes a change');

  await ben.estate.propose({ Watch: 'Nobody: sell it' });
  await ben.estate.send();
  for (const { estate } of [ana, cleo]) await estate.acceptChange('Ben proposes a change');

  await cleo.estate.tab('Result');
  await expect(cleo.estate.card('Your things')).toContainText(/House \(1\/2\)\s*£210,000.*Clock \(1\/3\)/);
  await expect(cleo.estate.card('The other things')).toContainText(/Sold\s*Watch\s*£500/);
});

test('the review offers a way to keep a house from being sold', async ({ server, scripted, newVisitor }) => {
  const instance = family('a sale that the review should offer to avoid');
  const { heirs } = await gatherFamily(instance, { server, scripted, newVisitor }, {});
  const [ana, ben] = heirs;
  await scripted.host.do({ type: 'start' });
  await expect(ben.estate.account).toContainText('You are due £154,000');
  await ana.estate.press('A change that leaves nobody worse off');
  await expect(ana.estate.card('leaves nobody worse off')).toContainText(
    /“House” goes to Ana instead of being sold.*better off/,
  );
  await expectAccessible(ana.page);
  for (const { estate } of heirs) await estate.acceptChange('leaves nobody worse off');
  await ben.estate.tab('Result');
  await expect(ben.estate.account).toContainText('You are due £161,500');
});

test('someone who never answers gets their due in cash', async ({ server, scripted, newVisitor }) => {
  const instance = family('a flat and a dog');
  const { mediator, heirs } = await gatherFamily(
    instance,
    { server, scripted, newVisitor },
    { silent: ['Ben'] },
  );
  await mediator.lobby.openItem('Pension');
  await mediator.estate.dialog.getByLabel('Who gets it?').selectOption('One heir, at its appraisal');
  await mediator.estate.dialog.getByLabel('The heir').selectOption('Ana');
  await mediator.estate.save();
  await expect(heirs[1].estate.card('Already decided')).toContainText(/Pension\s*Goes to Ana/);
  await mediator.estate.confirm('Go ahead without them', 'Go ahead');
  const [, ben] = heirs;
  await expect(ben.estate.card('Your things')).toContainText('You take none of the things.');
  await expect(ben.estate.account).toContainText(/You are due (£[\d,.]+)That is your 1\/2.*Your cash \1/);
  await expectAccessible(ben.page);
});

for (const count of [2, 7]) {
  test(`the mediator is one of ${count} heirs, who sign under the payments`, async ({
    scripted,
    newVisitor,
  }) => {
    const { goods, agents, settlement } = family('one heir buys the others out');
    await scripted.create(goods, {
      preset: 'estate',
      joining: 'open',
      currency: 'GBP',
      settlement: { ...settlement, mediator: 'Maria' },
    });
    for (const [place, name] of ['Ana', 'Ben', 'Cleo', 'Dev', 'Eve', 'Finn'].slice(0, count - 1).entries()) {
      const { valuations, canPay } = agents[place % agents.length];
      await (await scripted.watch(await scripted.seat(name))).do({ type: 'submit', valuations, canPay });
    }
    const maria = partyOf(await newVisitor(), 'Maria');
    const { page, estate } = maria;
    await maria.open(scripted.host.token);
    await estate.press('I am an heir too');
    await estate.dialog.getByLabel('Your name').fill('Maria');
    await estate.save('Add me as an heir');
    await estate.mark('Albums', '900');
    await estate.sendAnswers();
    await page.getByRole('link', { name: 'Mediator’s page' }).click();
    await estate.confirm('Work out the settlement', 'Go ahead');
    await page.getByRole('link', { name: 'Go to my own page' }).click();
    await expect(estate.account).toContainText(`That is your 1/${count}`);
    await estate.tab('Agreement');
    await expect(estate.agreement.getByText('Has not accepted')).toHaveCount(count);
    await expectPaymentsOnLastPage(page);
  });
}

test('a number is read by the browser’s language, and echoed', async ({ scripted, newVisitor }) => {
  await scripted.create(['Quilt'], { currency: 'EUR', settlement: { cash: 1000 } });
  for (const [locale, typed] of [
    ['en-GB', '1,500'],
    ['it-IT', '1.500'],
  ]) {
    const heir = partyOf(await newVisitor({ locale }), locale);
    const token = await scripted.seat(locale);
    await heir.open(token);
    await heir.estate.mark('Quilt', typed);
    await expect(heir.estate.wish('Quilt')).toContainText(/1[,.]?500(\s€)? to you/);
    await heir.estate.sendAnswers();
    expect(await scripted.valuesOf(token)).toEqual(['1500']);
  }
});

test('an heir takes their answers back from their own export', async ({ server, scripted, newVisitor }) => {
  const instance = family('a flat and a dog');
  const { heirs } = await gatherFamily(instance, { server, scripted, newVisitor }, { silent: ['Ben'] });
  const [, { page, estate }] = heirs;
  const valuations = instance.goods.map((_, good) => ({ value: good === 0 ? '987654' : '0' }));
  const exported = { phase: 'done', goods: instance.goods, you: { valuations, canPay: '4321' } };
  await estate.press('Import my values');
  await estate.dialog.getByLabel('Choose a file').setInputFiles({
    name: 'estate.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(exported)),
  });
  await estate.dialog.getByRole('button', { name: /^Import \d+/ }).click();
  await expect(page.getByLabel('The most that you could pay in')).toHaveValue('4321');
  await expect(page.getByRole('textbox', { name: instance.goods[0].name })).toHaveValue('987654');
  await estate.sendAnswers();
});
