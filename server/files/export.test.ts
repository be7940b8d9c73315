import ical from 'node-ical';
import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { HOST, PureSession, values } from '../../test/support/pure-session.ts';
import { termSlots } from '../../test/support/venue.ts';
import { exportInvitations, exportSession } from './export.ts';
import { fileName } from './write/file-name.ts';
import { csvText, xlsxBytes } from './write/tables.ts';

const AWKWARD = [
  '=1+1',
  '<b>Bo</b>',
  '__proto__',
  'valueOf',
  'Zoë; "Z"',
  'ليلى',
  '李, 明',
  '@SUM(A1)',
  'a_x0041_\\n',
];

const csvRows = (body) => Papa.parse(body, { header: true, skipEmptyLines: true, delimiter: ',' }).data;
const sheetsOf = async (body) =>
  Object.fromEntries((await readXlsxFile(Buffer.from(body))).map(({ sheet, data }) => [sheet, data]));

function estate() {
  const goods = [
    { name: 'Savings', appraisal: 100 },
    { name: 'Piano', appraisal: '2500.5' },
    { name: 'Junk' },
  ];
  const people = {
    Ana: values('731001 div', 0, 0),
    Ben: values('731002 div', 0, 0),
    Cleo: values('731003 div', 731004, 0),
  };
  return PureSession.of(people, { goods, method: 'draft', currency: 'EUR' }).start().playOut();
}

describe('an agreement', () => {
  test('has a row for each item and holder, with percentages and appraisals that add up', async () => {
    const { body, fileName: name } = await exportSession(estate().view(), 'csv', {});
    const rows = csvRows(body).map((row) => [
      row.Item,
      row.Holder,
      row.Percent,
      row['Appraised value (EUR)'],
    ]);
    expect(name).toBe('Test.csv');
    expect(rows).toEqual([
      ['Savings', 'Ana', '33.4', '33.34'],
      ['Savings', 'Ben', '33.3', '33.33'],
      ['Savings', 'Cleo', '33.3', '33.33'],
      ['Piano', 'Cleo', '100', '2500.5'],
      ['Junk', '(unallocated)', '100', ''],
    ]);
  });

  test('as a workbook adds each person’s total and the record', async () => {
    const sheets = await sheetsOf((await exportSession(estate().view(), 'xlsx', {})).body);
    expect(Object.keys(sheets)).toEqual(['Agreement', 'People', 'Record']);
    expect(sheets.People.map((row) => row.at(-1))).toEqual(['Appraised total (EUR)', 33.34, 33.33, 2533.83]);
  });

  test('holds the values of its own reader, in JSON, and of nobody else', async () => {
    const session = estate();
    for (const who of [HOST, ...session.seatIds]) {
      const own = session.view(who).you?.valuations.map(({ value }) => String(value)) ?? [];
      for (const format of ['json', 'csv', 'xlsx', 'ics']) {
        const { body } = await exportSession(session.view(who), format, {});
        const text = format === 'xlsx' ? JSON.stringify(await sheetsOf(body)) : body;
        const shown = new Set(text.match(/\b73100\d\b/g));
        expect([...shown]).toEqual(format === 'json' ? own.filter((value) => value !== '0') : []);
      }
    }
  });

  test('lists the items before there is a result', async () => {
    const view = new PureSession({ goods: [{ name: 'Clock' }] }).view();
    expect(csvRows((await exportSession(view, 'csv', {})).body)).toMatchObject([
      { Item: 'Clock', Holder: '', Status: 'Not divided yet' },
    ]);
    expect(JSON.parse((await exportSession(view, 'json', {})).body).phase).toBe('collecting');
  });
});

describe('a calendar', () => {
  const hall = { name: 'Hall', room: 'Hall; East, 1', units: 8, weeks: [0, 1, 3] };
  const goods = [
    { ...hall, start: '2027-03-23T13:00:00Z', end: '2027-03-23T15:00:00Z' },
    { name: 'Lab', start: '2027-03-24T08:00:00Z', end: '2027-03-24T09:00:00Z' },
    { name: 'Spare', start: '2027-03-25T08:00:00Z', end: '2027-03-25T09:00:00Z' },
  ];
  const venue = (plan = {}, [first, second] = ['Chess', 'Choir']) =>
    PureSession.of(
      { [first]: values('5 div', 1, 0), [second]: values('5 div', 0, 0) },
      { goods, method: 'draft', timeZone: 'Europe/Berlin', ...plan },
    )
      .start()
      .playOut();
  const eventsOf = async (view, query = {}) =>
    Object.values(ical.sync.parseICS(String((await exportSession(view, 'ics', query)).body))).filter(
      ({ type }) => type === 'VEVENT',
    );
  const timesOf = (event) =>
    ical
      .expandRecurringEvent(event, { from: new Date('2027-01-01'), to: new Date('2028-01-01') })
      .map(({ start, end }) => `${start.toISOString().slice(5, 16)} ${end.toISOString().slice(11, 16)}`);

  test('keeps local times when the clocks change, skips weeks off, and leaves free slots out', async () => {
    expect((await eventsOf(venue().view())).map(timesOf)).toEqual([
      ['03-23T13:00 14:00', '03-30T12:00 13:00', '04-13T12:00 13:00'],
      ['03-23T14:00 15:00', '03-30T13:00 14:00', '04-13T13:00 14:00'],
      ['03-24T08:00 09:00'],
    ]);
  });

  test('words a made-up name in the language asked for', async () => {
    const view = venue({ goods: goods.with(0, { ...goods[0], name: 'Hall, Tue 13:00–15:00' }) }).view();
    expect((await eventsOf(view))[0].description).toContain('Hall, Tue 13:00–15:00');
    expect((await eventsOf(view, { lang: 'fr' }))[0].description).toContain('Hall, mar. 13:00–15:00');
  });

  test('describes the zone’s change itself', async () => {
    const { body } = await exportSession(venue().view(), 'ics', {});
    expect(body).toContain('DAYLIGHT\r\nDTSTART:20270328T020000\r\nTZOFFSETFROM:+0100\r\nTZOFFSETTO:+0200');
  });

  test('holds a group’s own bookings unless it asks for another’s or for all', async () => {
    const session = venue();
    const [chess, choir] = session.seatIds;
    const holders = async (who, query) =>
      (await eventsOf(session.view(who), query)).map(({ summary }) => summary.split(':')[0]);
    expect(await holders(choir)).toEqual(['Choir']);
    expect(await holders(HOST, { seat: chess })).toEqual(['Chess', 'Chess']);
    expect(await holders(choir, { scope: 'all' })).toHaveLength(3);
    await expect(holders(HOST, { seat: 'nobody' })).rejects.toThrow('not in this session');
  });

  test('keeps its UIDs from draft to final, and between one group’s file and the venue’s', async () => {
    const session = venue({ preset: 'venue' });
    const drafts = await eventsOf(session.view());
    session.send(HOST, { type: 'close' });
    const finals = await eventsOf(session.view());
    const uids = finals.map(({ uid }) => uid);
    expect(new Set(uids).size).toBe(3);
    expect(drafts.map(({ uid }) => uid)).toEqual(uids);
    expect(uids).toContain((await eventsOf(session.view(session.seatIds[1])))[0].uid);
    expect([drafts[0].status, finals[0].status]).toEqual(['TENTATIVE', 'CONFIRMED']);
    expect(Number(finals[0].sequence)).toBeGreaterThan(Number(drafts[0].sequence));
  });

  test('raises its SEQUENCE after the values are reopened', async () => {
    const session = venue({ preset: 'venue' });
    const [chess] = session.seatIds;
    const lab = { good: 1, from: '0', to: '1', giver: chess, receiver: null };
    session.send(chess, { type: 'propose', transfers: [lab] });
    const [before] = await eventsOf(session.view());
    session.send(HOST, { type: 'reopen' });
    const [after] = await eventsOf(session.start().playOut().view());
    expect(after.uid).toBe(before.uid);
    expect(Number(after.sequence)).toBeGreaterThan(Number(before.sequence));
  });

  test('describes the zone only for the years that have events', async () => {
    const late = { ...hall, name: 'Late', start: '9027-03-20T13:00:00Z', end: '9027-03-20T15:00:00Z' };
    const { body } = await exportSession(venue({ goods: goods.with(1, late) }).view(), 'ics', {});
    const years = [...body.matchAll(/(?:DAYLIGHT|STANDARD)\r\nDTSTART:(\d{4})/g)].map(([, year]) => year);
    expect([...new Set(years)].slice(0, 3)).toEqual(['2026', '2027', '9026']);
  });

  test('is made for a session that was stored with the zone PST', async () => {
    const { log, now } = venue();
    const stored = log.with(0, { ...log[0], settings: { ...log[0].settings, timeZone: 'PST' } });
    const [first] = await eventsOf(PureSession.fromLog(stored, now).view());
    expect(first.start.tz).toBe('America/Los_Angeles');
    expect(timesOf(first)[1]).toBe('03-30T13:00 14:00');
  });

  test('of many slots is written while the event loop goes on turning', async () => {
    const many = termSlots(200);
    const wanted = many.map(() => ({ value: 1 }));
    const session = PureSession.of({ A: wanted, B: wanted }, { goods: many, method: 'naive' });
    const view = session.start().playOut().view();
    let turned = false;
    setImmediate(() => (turned = true));
    expect((await eventsOf(view)).length).toBeGreaterThanOrEqual(200);
    expect(turned).toBe(true);
  });

  test.each([...AWKWARD.slice(0, -1), '合唱团'.repeat(30)])('keeps the name %s as text', async (name) => {
    const session = venue({ title: name }, ['Chess', name]);
    const view = session.view(session.seatIds[1]);
    const [{ summary, location }] = await eventsOf(view);
    expect([summary, location]).toEqual([`${name}: ${hall.room}`, hall.room]);
    const lines = (await exportSession(view, 'ics', {})).body.split('\r\n');
    expect(Math.max(...lines.map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
  });

  test('has a table beside it, in local times', async () => {
    const rows = csvRows((await exportSession(venue().view(), 'csv', {})).body);
    expect(rows[0]).toMatchObject({ Day: 'Tuesday', Start: '14:00', End: '15:00', Except: '2027-04-06' });
    expect(rows.at(-1)).toMatchObject({ Slot: 'Spare', Holder: '(free)' });
  });
});

describe('what people typed', () => {
  const table = { name: 'A/B: [c]', columns: AWKWARD, rows: [AWKWARD, [-1.5, true]] };

  test('cannot start a formula in a CSV file', () => {
    const [header, row, numbers] = Papa.parse(csvText(table), { delimiter: ',' }).data;
    expect(row).toEqual(AWKWARD.map((text) => (/^[=@]/.test(text) ? `'${text}` : text)));
    expect(header).toEqual(row);
    expect(numbers).toEqual(['-1.5', 'yes']);
  });

  test('is text in a workbook', async () => {
    const sheets = await sheetsOf(await xlsxBytes([table, table]));
    expect(Object.keys(sheets)).toEqual(['A B c', 'A B c 2']);
    expect(sheets['A B c'].slice(0, 2)).toEqual([AWKWARD, AWKWARD]);
  });

  test.each([
    ['../../etc/passwd', 'etc passwd.csv'],
    ['Zoë; "Z"\r\nX: 1', 'Zoë; Z X 1.csv'],
    ['遺産', '遺産.csv'],
    ['???', 'Evenhand.csv'],
  ])('%j makes a plain file name', (title, expected) => expect(fileName(title, 'csv')).toBe(expected));
});

test('the invitations sheet has a name and a link for each seat', async () => {
  const invitations = [{ name: 'Chess, Go', link: 'https://example.org/i#abc' }];
  const { body } = await exportInvitations('Spring', invitations, 'csv');
  expect(csvRows(body)).toEqual([{ Name: 'Chess, Go', Link: 'https://example.org/i#abc' }]);
  const addressed = await exportInvitations(
    'Spring',
    [...invitations, { name: 'Choir', email: 'c@example.org', link: 'x' }],
    'csv',
  );
  expect(csvRows(addressed.body).map((row) => row.Email)).toEqual(['', 'c@example.org']);
});
