import { Person, api } from '../support/client.ts';
import { ZONE, termSlots } from '../support/venue.ts';
import { VenuePage } from './pages/venue.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

const goods = termSlots(42);

/** A group's page for two rooms, and a way to see what the server has from it. */
async function openGrid(visitor) {
  const { code } = await api(visitor.url, 'sessions', {
    body: { title: 'Spring term', preset: 'venue', timeZone: ZONE, goods },
  });
  const { token } = await api(visitor.url, `join/${code}`, { body: { name: 'Chess Club' } });
  await visitor.open(token);
  const venue = new VenuePage(visitor.page);
  await expect(venue.slot('Main Hall, Mon 08:00')).toBeVisible();
  async function seal() {
    await visitor.values.seal();
    const seat = await Person.connect(visitor.url, token);
    seat.close();
    const named = seat.view.you.valuations.map((valuation, good) => [goods[good].name, valuation]);
    return Object.fromEntries(named.filter(([, { value }]) => value !== 0));
  }
  return { venue, seal };
}

test('a group paints by dragging, undoes, and finds its work again after a reload', async ({
  newVisitor,
}) => {
  const club = await newVisitor();
  const { page } = club;
  const { venue } = await openGrid(club);
  await venue.choose('Part of it is useful');
  await venue.paint(4, 'Main Hall, Tue 10:00', 'Main Hall, Wed 12:00');
  const block = ['Tue 10:00–12:00', 'Tue 12:00–14:00', 'Wed 10:00–12:00', 'Wed 12:00–14:00'].map(
    (times) => `Main Hall, ${times}, worth 4`,
  );
  await expect.poll(() => venue.painted()).toEqual(block);

  await venue.drag('Main Hall, Mon 08:00', 'Main Hall, Fri 08:00');
  await expect.poll(() => venue.painted()).toHaveLength(9);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect.poll(() => venue.painted()).toEqual(block);

  await venue.slot('Main Hall, Tue 10:00').click();
  await expect.poll(() => venue.painted()).toEqual(block.slice(1));
  await venue.button('Clear all').click();
  await expect.poll(() => venue.painted()).toEqual([]);
  await venue.button('Undo').click();
  await venue.button('Undo').click();

  await page.reload();
  await expect.poll(() => venue.painted()).toEqual(block);
  await expect(page.getByRole('radio', { name: 'Part of it is useful' })).toBeChecked();
  for (const level of [1, 2, 3, 5]) await venue.paint(level, `Lecture Theatre A, Mon ${10 + 2 * level}:00`);
  await expectAccessible(page);
});

test('a group paints, makes an exception and prefers a part by keyboard alone', async ({ newVisitor }) => {
  const club = await newVisitor();
  const { page } = club;
  const { venue, seal } = await openGrid(club);
  const press = async (keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  await page.getByRole('radio', { name: 'Paint 3' }).focus();
  await press('Tab');
  await expect(venue.slot('Main Hall, Mon 08:00')).toBeFocused();
  await press(
    'Space ArrowRight 5 Shift+ArrowDown Shift+ArrowDown Delete ArrowRight 1 Control+z PageDown 2 Enter',
  );

  await expect(venue.dialog).toHaveAccessibleName('Lecture Theatre A, Mon 12:00–14:00');
  await press('Tab Tab ArrowRight Tab Space Tab Space');
  await expectAccessible(page);
  await press('Escape');
  await expect(venue.slot('Lecture Theatre A, Mon 12:00')).toBeFocused();
  await expect(venue.slot('Lecture Theatre A, Mon 12:00')).toHaveAccessibleName(/worth 2, You prefer a part/);
  await press('Tab');
  await expect(venue.button('Clear all')).toBeFocused();

  expect(await seal()).toEqual({
    'Main Hall, Mon 08:00–10:00': { value: 3, divisible: false },
    'Main Hall, Tue 08:00–10:00': { value: 5, divisible: false },
    'Main Hall, Tue 10:00–12:00': { value: 5, divisible: false },
    'Lecture Theatre A, Mon 12:00–14:00': { value: 2, divisible: true, profile: [2, 2, 1, 1] },
  });
});

test('on a phone a group taps through a list by day', async ({ newVisitor }) => {
  const club = await newVisitor({ phone: true });
  const { venue, seal } = await openGrid(club);
  await expect(venue.slot('Main Hall, Tue')).toHaveCount(0);
  await venue.slot('Lecture Theatre A, Mon 18:00').tap();
  await venue.choose('Part of it is useful');
  await expectAccessible(club.page);
  await venue.button('Next: Tue').tap();
  await venue.choose('Paint 5');
  await venue.slot('Main Hall, Tue 20:00').tap();
  await venue.choose('Slot options');
  await venue.slot('Main Hall, Tue 20:00').tap();
  await venue.choose('All or nothing', venue.dialog);
  await venue.button('Done').tap();

  expect(await seal()).toEqual({
    'Lecture Theatre A, Mon 18:00–20:00': { value: 3, divisible: true },
    'Main Hall, Tue 20:00–22:00': { value: 5, divisible: false },
  });
});
