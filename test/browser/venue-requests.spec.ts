import { request } from '../support/client.ts';
import { eventsIn, scheduleOf } from '../support/venue-calendar.ts';
import {
  eveningSlots,
  makeTimetable,
  numberedRooms,
  openTerm,
  societyRequests,
} from '../support/venue-requests.ts';
import { TermPage } from './pages/venue-requests.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

const GROUPS = 'Group,Weight,Size\nChamber Choir,2,40\nChess Club,,\n';
const FOREIGN_WORDS = /\b(seat|seal|gift|split|fair share|pile)/i;

async function expectFit(...pages: TermPage[]) {
  for (const { tab } of pages) {
    await expect(tab.locator('body')).not.toContainText(FOREIGN_WORDS);
    await expectAccessible(tab);
  }
}

// As under a browser's own translation, which replaces the pages' text nodes.
test.use({ translated: !process.env.EVENHAND_SCREENSHOTS });

test('from a pattern and requests on a phone to an amended, subscribed calendar', async ({
  newVisitor,
  scripted,
  server,
}) => {
  test.slow();
  const [host, phone, reader] = [
    await newVisitor(),
    await newVisitor({ phone: true }),
    await newVisitor({ phone: true }),
  ];
  const [office, choir, other] = [host, phone, reader].map(({ page }) => new TermPage(page));
  const { dialog } = office;

  await test.step('the office sets up its rooms, groups and rules', async () => {
    await host.goto('/venue/new');
    await host.page.getByLabel('Name of the term').fill('Spring term');
    await office.press('Add from a pattern');
    const pattern = {
      Rooms: 'Main Hall\nNorth Half\nStudio',
      From: '17:00',
      Until: '22:00',
      'Minutes in a slot': '60',
      'First day': '2027-03-15',
      'Last day': '2027-04-09',
    };
    for (const [label, text] of Object.entries(pattern)) await dialog.getByLabel(label).fill(text);
    await office.press('Add 75 slots', 'Change Studio');
    await dialog.getByLabel('How many people it holds').fill('20');
    await office.press('Save the room', 'Change Main Hall');
    await dialog.getByLabel('Notes for groups').fill('Piano, step-free access');
    await dialog.getByLabel('It divides into smaller rooms').check();
    await office.press('North Half', 'Save the room');
    await office.chooseFile('Import groups from a file', 'groups.csv', GROUPS);
    await office.confirmImport();
    await office.press('Keep time back');
    await office.select({ Room: 'Studio', Day: 'Friday' });
    await office.press('Save the booking', 'Add a booking');
    await dialog.getByLabel('Who is it for?').fill('Staff yoga');
    await office.select({ Day: 'Monday' });
    await office.press('Save the booking');
    await host.page.getByLabel('Most hours a week for one group').selectOption('5 hours');
    await host.page.getByLabel('Alternatives that a group must mark').selectOption('At least 2');
    await expectFit(office);
    await office.press('Create the term');
    await expect(host.page.getByText('Priority 2')).toBeVisible();
  });

  await test.step('the choir asks for two activities', async () => {
    await choir.acceptInvitation(await office.invitationFor('Chamber Choir'));
    await choir.answer('How many sessions a week?', '2');
    await choir.answer('How long is a session?', '2 hours');
    await choir.answer('Would a shorter one do?', '90 min');
    await expectFit(choir);
    await choir.press('Next');
    await expect(phone.page.getByText(/Too small for your group: .?Studio/)).toBeVisible();
    await choir.tick('Main Hall');
    await expectFit(choir);
    await choir.press('Next');
    await expect(choir.slot('Monday 17:00')).toBeInViewport();
    await choir.mark('Monday 18:00');
    await expect(phone.page.getByText('There is no way to meet this request.')).toBeVisible();
    await choir.mark('Monday 19:00');
    await expect(phone.page.getByText(/asks for 2 alternatives/)).toBeVisible();
    await choir.mark('Wednesday 18:00', 'Wednesday 19:00');
    await expect(phone.page.getByText('6 ways to fit a session.')).toBeVisible();
    await choir.choose('Second choice');
    await choir.press('All of Thursday');
    await expectFit(choir);
    await choir.press('Send the request', 'Ask for another activity');
    await phone.page.getByLabel('What is this activity called?').fill('Committee');
    await phone.page.getByLabel('How many people come?').fill('6');
    await choir.press('Next');
    await choir.tick('North Half', 'Studio');
    await choir.press('Next');
    await choir.mark('Tuesday 17:00', 'Tuesday 21:00');
    await phone.page.getByLabel('Make an exception').selectOption({ index: 1 });
    await choir.press('Clear');
    await phone.page.getByLabel('Make an exception').selectOption({ index: 2 });
    await choir.choose('Last resort');
    await choir.mark('Tuesday 21:00');
    await choir.press('Send the request');
    await expect(phone.heading).toHaveText('Your request is in');
    await expectFit(choir, office);
  });

  await test.step('the chess club marks too few days, and is not offered what is booked in advance', async () => {
    await other.acceptInvitation(await office.invitationFor('Chess Club'));
    await other.answer('How many sessions a week?', '2');
    await reader.page.getByLabel('How many people come?').fill('12');
    await other.press('Next');
    await other.tick('Studio');
    await other.press('Next');
    await expect(other.slot('Monday 17:00')).toHaveCount(0);
    await other.mark('Thursday 18:00', 'Thursday 19:00');
    await expect(reader.page.getByText(/fit only 1 of your 2 sessions/)).toBeVisible();
    await other.press('Send the request');
    await expect(host.page.getByText('2 of 2 groups have asked.')).toBeVisible();
    await office.press('Make the timetable');
  });

  await test.step('each sees how it stands, and the club takes a free time', async () => {
    await expect(phone.heading).toHaveText('3 of 3 sessions, all at your first choice');
    await expect(reader.heading).toHaveText('1 of 2 sessions, at your first choice');
    await expect(reader.page.getByText(/do not leave room for another session/)).toBeVisible();
    await expect(host.page.getByText('Sessions given')).toBeVisible();
    await expect(host.page.getByRole('listitem').filter({ hasText: 'Chess Club' })).toContainText(
      '1 of 2 sessions',
    );
    await expectFit(office, choir, other);
    await choir.press('Accept');
    await other
      .button(/^Take .?(Wednes|Fri)day/)
      .first()
      .click();
    await expect(reader.heading).toHaveText('2 of 2 sessions, 1 at your first choice');
    await expect(host.page.getByText('1 of 2 groups have accepted.')).toBeVisible();
  });

  await test.step('the office publishes, and the choir subscribes', async () => {
    await office.press('Publish');
    await office.confirm('Publish');
    await office.show('Share');
    await office.press('Switch on its address', 'Switch on an address for every group');
    await reader.page.goto(await host.page.getByLabel('Address of the page').inputValue());
    await expect(other.day('Main Hall', 'Monday')).toHaveText(['18:00–20:00 Chamber Choir']);
    await expectFit(office, other);
  });
  const { pathname } = new URL(await phone.page.getByLabel('Address of the calendar').inputValue());
  const subscribed = async () => eventsIn((await request(server.url, pathname)).body);
  const before = await subscribed();

  await test.step('the office is warned of a clash, moves a session, and undoes a removal', async () => {
    await office.show('Rooms');
    await office.day('Main Hall', 'Wednesday').filter({ hasText: 'Choir' }).click();
    await office.select({ Room: 'Studio' });
    await expect(dialog).toContainText('The room holds 20, and the group brings 40.');
    await expectFit(office);
    await office.select({ Room: 'Main Hall', Day: 'Friday', From: '19:30' });
    await dialog.getByLabel('Note for the group').fill('Exams on Wednesdays');
    await office.confirm('Save');
    await expect(
      phone.page.getByText(/The office moved your session.*Friday 19:30–21:30.*Exams on Wednesdays/),
    ).toBeVisible();
    await office.day('Main Hall', 'Monday').filter({ hasText: 'Choir' }).click();
    await office.confirm('Remove the booking');
    await expect(phone.heading).toContainText('2 of 3 sessions');
    expect((await subscribed()).find(({ uid }) => uid === before[0].uid)?.status).toBe('CANCELLED');
    await office.press('Undo');
    await expect(phone.heading).toHaveText('3 of 3 sessions, 2 at your first choice');
    await expectFit(office, choir);
  });

  await test.step('the calendar follows, and keeps its clock times when the clocks change', async () => {
    const after = await subscribed();
    expect(after.map(({ uid }) => uid)).toEqual(before.map(({ uid }) => uid));
    expect(after.map(scheduleOf)).toMatchObject([
      { room: 'Main Hall', hours: ['18:00–20:00'] },
      { room: 'Studio', hours: ['17:00–18:00'] },
      {
        room: 'Main Hall',
        hours: ['19:30–21:30'],
        dates: ['2027-03-19', '2027-03-26', '2027-04-02', '2027-04-09'],
      },
    ]);
    const pdf = await host.page.pdf({ format: 'A4' });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(3);
  });

  await test.step('a revoked page is gone, and the next term starts from this one', async () => {
    await office.show('Share');
    await office.press('Revoke this address');
    await office.confirm('Revoke');
    await expect(office.button('Switch on its address')).toBeVisible();
    await reader.page.reload();
    await expect(reader.heading).toHaveText('This timetable is not here');
    await office.show('Overview');
    await office.press('Start next term from this one');
    await dialog.getByLabel('Name of the term').fill('Summer term');
    await office.press('Continue', 'Create the term');
    await expect(host.heading).toHaveText('Summer term');
    const { goods, seats, venue } = (await scripted.watch(host.token)).view;
    expect([goods.length, goods[0].start]).toEqual([75, '2027-05-03T16:00:00Z']);
    expect(seats).toMatchObject([
      { name: 'Chamber Choir', entitlement: '2', size: 40 },
      { name: 'Chess Club' },
    ]);
    expect([venue.rules.rooms.length, venue.fixed.length]).toEqual([2, 2]);
  });
});

test('the office corrects the zone, keeps a booking through a reworking, books a late group and reopens', async ({
  newVisitor,
  server,
}) => {
  const goods = eveningSlots({ rooms: ['Hall'], weekdays: [0, 6] });
  const term = await openTerm(server.url, { goods, seats: [{ name: 'Judo' }, { name: 'Salsa' }] });
  const [host, phone] = [await newVisitor(), await newVisitor({ phone: true, locale: 'en-US' })];
  const [office, late] = [host, phone].map(({ page }) => new TermPage(page));
  const hall = (day: string, name: string) => office.day('Hall', day).filter({ hasText: name });
  await host.open(term.host.token);
  await office.press('Change the rooms, hours and rules');
  await host.page.getByLabel('Time zone').selectOption('Europe/Paris');
  await office.press('Save the changes');
  const { listVersion, goods: corrected } = await term.host.until(
    ({ settings }) => settings.timeZone === 'Europe/Paris',
  );
  expect(corrected[0].start).toBe('2027-03-01T16:00:00Z');

  for (const [slot, group] of term.groups.entries()) {
    const activities = [{ request: { sessions: 1, shortest: 60, longest: 60 }, values: [[slot, 1]] }];
    await group.do({ type: 'submit', activities, listVersion });
  }
  await makeTimetable(term);
  await office.show('Rooms');
  await hall('Monday', 'Judo').click();
  await office.select({ From: '21:00' });
  await office.confirm('Save');
  await hall('Monday', 'Salsa').click();
  await office.confirm('Remove the booking');
  await office.show('Overview');
  await office.press('Work it out again');
  await office.confirm('Work it out again');
  await expect(host.page.getByText('Every group that asked has all its sessions.')).toBeVisible();
  await office.show('Rooms');
  await expect(hall('Monday', 'Judo')).toHaveText('21:00–22:00 Judo');
  await phone.open(term.groups[1].token);
  await expect(phone.page.getByText('The office has changed your sessions.')).toBeVisible();
  await term.host.do({ type: 'close' });

  await office.show('Groups');
  await office.press('Add groups');
  await office.dialog.getByLabel('Names of the groups').fill('Origami');
  await office.confirm('Add groups');
  await late.acceptInvitation(await office.invitationFor('Origami'));
  await late.press('Next');
  await expect(phone.page.getByRole('columnheader')).toHaveText(['Sun', 'Mon']);
  await expect(late.slot('Monday 21:00')).toHaveCount(0);
  await late.press('Any time', 'Send the request');
  await expect(phone.heading).toHaveText('0 of 1 session');
  await office.press('Open Origami', 'Find free times for it');
  await expect(phone.heading).toHaveText('1 of 1 session, at your first choice');
  await office.confirm('Close');

  await office.show('Overview');
  await office.press('Reopen the requests');
  await expect(office.dialog).toContainText('The published one stays up');
  await office.confirm('Reopen the requests');
  await expect(phone.page.getByRole('heading', { name: 'Your published sessions' })).toBeVisible();
  term.close();
});

test('an office that collected requests in a spreadsheet makes the timetable from it', async ({
  newVisitor,
  scripted,
}) => {
  const sheet = `Group,Priority,Sessions,Length,Rooms,First choice
Choir,2,2,90-120,Hall,"Mon, Wed 18:00-20:00"
Chess,,1,2 h,,Fri 17:00-18:00
`;
  await scripted.create(eveningSlots({ rooms: ['Hall', 'Studio'] }), {
    preset: 'venue',
    requests: true,
    timeZone: 'Europe/London',
  });
  const host = await newVisitor();
  const office = new TermPage(host.page);
  await host.open(scripted.host.token);
  await office.chooseFile('Import requests from a file', 'requests.csv', sheet);
  await host.page.getByRole('radio', { name: 'A higher number counts for more' }).check();
  await office.press('Continue');
  await office.confirmImport();
  await expect(host.page.getByText(/No session fits .* for: Chess/)).toBeVisible();
  await expectFit(office);
  await office.press('Make the timetable');
  await office.show('Rooms');
  for (const day of ['Monday', 'Wednesday'])
    await expect(office.day('Hall', day).nth(1)).toHaveText('18:00–20:00 Choir');
});

test('the office stops a long search, and gets the best timetable so far', async ({ newVisitor, server }) => {
  const goods = eveningSlots({ rooms: numberedRooms(10) });
  const requests = societyRequests(goods, 100);
  const term = await openTerm(server.url, {
    goods,
    seats: requests.map((_, place) => ({ name: `Club ${place}` })),
  });
  await Promise.all(
    term.groups.map((group, place) => group.do({ type: 'submit', activities: [requests[place]] })),
  );
  const host = await newVisitor();
  const office = new TermPage(host.page);
  await host.open(term.host.token);
  await office.press('Make the timetable', 'Stop and use the best so far');
  await expect(host.page.getByText('Sessions given')).toBeVisible();
  const { venue } = await term.host.until(({ phase }) => phase === 'review');
  expect(venue.timetable.report.ended).toBe('stopped');
  expect(Object.keys(venue.timetable.bookings)).not.toEqual([]);
  term.close();
});
