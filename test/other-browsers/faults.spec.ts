import { expect, test } from './fixtures.ts';

test('a page’s errors reach the tests', async ({ phone, engine }) => {
  await phone.goto('/');
  await phone.sees('Settle an estate');
  await phone.inspect('home');
  await engine.run(() => {
    console.error('Logged on purpose');
    setTimeout(() => document.querySelector('(('));
    document.head.append(Object.assign(document.createElement('script'), { text: 'void 0' }));
  });
  let faults = '';
  await expect(async () => {
    faults += (await engine.takeFaults()).join('\n');
    for (const sign of ['Logged on purpose', 'not a valid selector', 'script-src'])
      expect(faults).toContain(sign);
  }).toPass({ timeout: 20_000 });
});
