import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/node';
import { eventsIn, scheduleOf } from '../support/venue-calendar.ts';
import { VenuePage } from './pages/venue.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

// In London the clocks go forward on 28 March 2027.
const SLOTS = `Rooms to let, spring term;;;;
Room;Date;Start;End;Last date
Main Hall;22/03/2027;10:00;12:00;05/04/2027
Main Hall;23/03/2027;18:00;20:00;06/04/2027
Main Hall;26/03/2027;18:00;20:00;09/04/2027
Studio;24/03/2027;14:00;16:00;07/04/2027
Studio;25/03/2027;18:00;20:00;08/04/2027
`;

const GROUPS = [
  { Name: 'Dr Okafor', Email: 'okafor@example.edu' },
  { Name: 'Chess Club', Email: 'chess@example.edu' },
  { Name: 'Jazz Band', Email: 'jazz@example.edu' },
];

const rowsOf = (file: Buffer) =>
  Papa.parse<any>(file.toString(), { header: true, skipEmptyLines: true }).data;

test('without requests, from the office’s files to everyone’s calendars', async ({
  newVisitor,
  scripted,
}) => {
  const host = await newVisitor();
  const office = new VenuePage(host.page);
  await scripted.create([], {
    title: 'Spring term',
    preset: 'venue',
    joining: 'invited',
    timeZone: 'Europe/London',
  });
  await host.open(scripted.host.token);
  await office.chooseFile('Import slots', 'slots.csv', SLOTS);
  await office.confirmImport();
  await expect(host.page.getByText('5 slots in 2 rooms')).toBeVisible();
  await scripted.host.do({
    type: 'invite',
    seats: GROUPS.map(({ Name, Email }) => ({ name: Name, email: Email })),
  });

  const invitations = rowsOf(await office.download('Invitations as CSV'));
  expect(invitations).toMatchObject(GROUPS);
  const visitors = [
    await newVisitor(),
    await newVisitor({ phone: true }),
    await newVisitor({ timezoneId: 'Asia/Tokyo' }),
  ];
  for (const [place, { page }] of visitors.entries()) {
    await page.goto(invitations[place].Link);
    await page.getByRole('button', { name: /^(Take my seat|Make our request)$/ }).click();
  }
  const [lecturer, chess, jazz] = visitors.map(({ page }) => new VenuePage(page));

  await test.step('the groups say what they want', async () => {
    await lecturer.paint(5, 'Main Hall, Mon 10:00');
    await lecturer.paint(2, 'Studio, Wed 14:00');
    for (const club of [chess, jazz]) await club.choose('Part of it is useful');
    await chess.showDay('Tue');
    await chess.slot('Main Hall, Tue 18:00').tap();
    await jazz.paint(4, 'Main Hall, Tue 18:00');
    await jazz.choose('Slot options');
    await jazz.slot('Main Hall, Tue 18:00').click();
    for (const button of ['19:00–19:30', '19:30–20:00', 'Done']) await jazz.button(button).click();
    for (const visitor of visitors) await visitor.values.seal();
    await host.lobby.start();
  });

  await test.step('the timetable has clock times, and shows what is free', async () => {
    await expect(office.day('Main Hall', 'Monday')).toHaveText(['10:00–12:00 Dr Okafor']);
    await expect(office.day('Main Hall', 'Tuesday')).toHaveText([
      '18:00–19:00 Chess Club',
      '19:00–20:00 Jazz Band',
    ]);
    await expect(office.day('Studio', 'Thursday')).toHaveText(['18:00–20:00 Free']);
    await expect(jazz.day('Jazz Band', 'Tuesday')).toHaveText(['19:00–20:00 Main Hall']);
    await expectAccessible(host.page);
  });
  const draft = eventsIn(String(await office.download('Venue calendar')));

  await test.step('one slot is given back, one taken and two swapped', async () => {
    await lecturer.day('Dr Okafor', 'Wednesday').click();
    await expect(lecturer.dialog).toContainText('worth 7 to you now, and would be worth 5');
    await lecturer.button('Give it back').click();
    await expect(office.day('Studio', 'Wednesday')).toHaveText(['14:00–16:00 Free']);

    await chess.choose('By room');
    await expectAccessible(visitors[1].page);
    await chess.day('Studio', 'Thursday').tap();
    await chess.button('Take it').tap();
    await expect(office.day('Studio', 'Thursday')).toHaveText(['18:00–20:00 Chess Club']);

    await jazz.day('Jazz Band', 'Tuesday').click();
    await jazz.dialog
      .getByLabel('In return you get')
      .selectOption('Main Hall, Tue 18:00–19:00 · Chess Club · worth 1.33');
    await expectAccessible(visitors[2].page);
    await jazz.button('Send the proposal').click();
    await expect(jazz.day('Jazz Band', 'Tuesday')).toContainText('Change proposed');
    await chess.button('Jazz Band proposes a swap').tap();
    await chess.button('Accept the change').tap();
    await expect(office.day('Main Hall', 'Tuesday')).toHaveText([
      '18:00–19:00 Jazz Band',
      '19:00–20:00 Chess Club',
    ]);
  });

  await test.step('the office suggests a group for a free slot, and publishes before anyone accepts', async () => {
    await office.day('Main Hall', 'Friday').click();
    await office.dialog.getByLabel('Give it to').selectOption('Jazz Band');
    await office.button('Send the proposal').click();
    await expect(office.day('Main Hall', 'Friday')).toContainText('Change proposed');
    await office.button('Publish the timetable').click();
    await office.button('Publish the timetable', office.dialog).click();
    await expect(office.day('Main Hall', 'Friday')).toHaveText(['18:00–20:00 Free']);
    await expect(jazz.day('Jazz Band', 'Tuesday').getByRole('button')).toHaveCount(0);
  });

  await test.step('the calendars keep their local times when the clocks change', async () => {
    const own = eventsIn(String(await jazz.download('Your calendar')));
    expect(own.map(scheduleOf)).toMatchObject([{ room: 'Main Hall', hours: ['18:00–19:00'] }]);
    expect(
      scheduleOf(own[0]).meetings.map(({ start }) => new Date(start).toISOString().slice(0, 16)),
    ).toEqual(['2027-03-23T18:00', '2027-03-30T17:00', '2027-04-06T17:00']);
    const all = eventsIn(String(await office.download('Venue calendar')));
    expect(all.map((event) => [event.summary, ...scheduleOf(event).hours])).toEqual([
      ['Dr Okafor: Main Hall', '10:00–12:00'],
      ['Jazz Band: Main Hall', '18:00–19:00'],
      ['Chess Club: Main Hall', '19:00–20:00'],
      ['Chess Club: Studio', '18:00–20:00'],
    ]);
    expect([all[0].uid, all[1].uid]).toEqual([draft[0].uid, own[0].uid]);

    await office.choose('By group');
    await expectAccessible(host.page);
    expect(eventsIn(String(await office.download('Calendar of Chess Club')))).toHaveLength(2);
  });

  await test.step('the timetable is also a spreadsheet, and a page for each room', async () => {
    const holders = ['Dr Okafor', 'Jazz Band', 'Chess Club', '(free)', 'Chess Club', '(free)'];
    expect(rowsOf(await office.download('CSV')).map(({ Holder }) => Holder)).toEqual(holders);
    expect(String(await office.download('CSV with groups and slots'))).toMatch(
      /^Name,Accepted[^]*^Room,.*Units/m,
    );
    const [{ data }] = await readXlsxFile(await office.download('Excel'));
    expect(data.slice(1).map((row) => row[data[0].indexOf('Holder')])).toEqual(holders);

    await office.choose('By room');
    const pdf = await host.page.pdf({ format: 'A4' });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
  });
});
