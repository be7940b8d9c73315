import { describe, expect, test } from 'vitest';
import { faultOf, previewOf, questionOf } from '../../../test/support/files.ts';
import { PureSession, values } from '../../../test/support/pure-session.ts';
import { exportInvitations, exportSession } from '../export.ts';

const named = (...names) => names.map((name) => ({ name }));

describe('items', () => {
  const appraised = [
    { name: 'Piano', appraisal: '2500' },
    { name: 'Clock', appraisal: '40.5' },
  ];

  test.each([
    ['Piano\n\nClock', named('Piano', 'Clock')],
    ['Table, oak\nChairs; painted\n"Irises" print', named('Table, oak', 'Chairs; painted', '"Irises" print')],
    ['Table, oak\nDesk, pine', named('Table, oak', 'Desk, pine')],
    ['Item\nTable, oak\nChairs, 6', named('Table, oak', 'Chairs, 6')],
    ['Contents of the house\nItem\nTable, oak\nDesk, pine', named('Table, oak', 'Desk, pine')],
    ['Piano\nNotes\nClock', named('Piano', 'Notes', 'Clock')],
    ['1. Piano\n2. Clock', named('Piano', 'Clock')],
    ['• Piano\n• Clock', named('Piano', 'Clock')],
    ['Piano, 2500\nClock, 40.5', appraised],
    ['1\tPiano\t2500\n2\tClock\t40,50', appraised],
    ['Objet;Prix\nPiano;2500\nClock;40,5', appraised],
    ['Estimated value,Description\n2500,Piano\n40.5,Clock', appraised],
    [
      'Name,Notes,Money,Units\nSavings,"two\r\nlines",x,100',
      [{ name: 'Savings', description: 'two\nlines', money: true, units: 100 }],
    ],
  ])('%j', async (text, items) => {
    expect((await previewOf('items', text)).items).toEqual(items);
  });

  test('carry their currency only where it is certain', async () => {
    const read = (first, second) => previewOf('items', `Item;Appraisal\nPiano;${first}\nClock;${second}`);
    expect(await read('€2,500', '40 EUR')).toMatchObject({
      currency: 'EUR',
      items: [{ appraisal: '2500' }, {}],
    });
    expect((await read('$25', '$40')).currency).toBeUndefined();
    expect(await read('€25', '£40')).toMatchObject({
      currency: undefined,
      notes: [expect.stringContaining('have not been converted')],
    });
  });

  test.each([
    [`Item,Notes\nPiano,${'x'.repeat(1001)}`, { row: 2, column: 'B' }],
    [`Piano\n${'x'.repeat(121)}`, { row: 2, column: 'A' }],
    ['Item,Appraisal\n,40', { row: 2, column: 'A' }],
    ['Piano\tsoon\nClock\t40\nVase\tabout 5\nRug\t7', { row: 1, column: 'B' }],
  ])('fault %# has its place', async (text, place) => {
    expect(await faultOf('items', text, { unreadable: 'refuse' })).toMatchObject(place);
  });

  test.each(['csv', 'xlsx'])('read back from an agreement in %s', async (format) => {
    const goods = [
      { name: '=1+1', appraisal: '100' },
      { name: 'Zoë; "Z"', description: '-a\nb' },
      { name: '__proto__' },
    ];
    const people = { Ana: values('1 div', 1, 0), Ben: values('1 div', 0, 0), Cleo: values('1 div', 0, 0) };
    const session = PureSession.of(people, { goods, method: 'draft', currency: 'CHF' }).start().playOut();
    const { body } = await exportSession(session.view(), format, {});
    const { items, currency } = await previewOf('items', body, { sheet: 'Agreement' });
    expect({ items, currency }).toEqual({ items: goods, currency: 'CHF' });
  });
});

describe('people', () => {
  const addressed = [{ name: 'Jo Smith', email: 'jo@example.org' }, { name: 'Choir' }];

  test.each([
    ['Smith, Jo\nOkafor, Ada', named('Smith, Jo', 'Okafor, Ada')],
    ['Contact name,Group,E-mail\nAda,Jo Smith,jo@example.org\nBo,Choir,', addressed],
    ['Surname;First name;Email address\nSmith;Jo;jo@example.org\n;Choir;', addressed],
    ['jo@example.org, Jo Smith\n, Choir', addressed],
    ['Jo Smith <jo@example.org>\nChoir', addressed],
  ])('%j', async (text, people) => {
    expect((await previewOf('people', text)).people).toEqual(people);
  });

  test('need an address that is one', async () => {
    expect(await faultOf('people', 'Name,Email\nJo,jo at home')).toMatchObject({ row: 2, column: 'B' });
  });

  test.each(['csv', 'xlsx'])('read back from invitations in %s', async (format) => {
    const { body } = await exportInvitations(
      'Spring',
      addressed.map((each) => ({ ...each, link: 'x' })),
      format,
    );
    expect((await previewOf('people', body)).people).toEqual(addressed);
  });
});

describe('one person’s values', () => {
  const own = [
    { name: 'Piano', value: '2/3', divisible: true },
    { name: 'Clock', value: '0', divisible: false },
  ];

  test.each([
    'Item,Value,Divisible\nPiano,2/3,yes\nClock,,',
    'Piano\t2/3\tx\nClock\t0\t',
    'Item,Ana\nPiano,2/3 div\nClock,0',
    'person,good,value,divisible\nAna,Piano,2/3,true\nAna,Clock,0,false',
  ])('%j', async (text) => {
    expect((await previewOf('values', text)).values).toEqual(own);
  });

  test('leave divisibility open where the file does not give it', async () => {
    expect((await previewOf('values', 'Piano, 40%')).values).toEqual([{ name: 'Piano', value: '0.4' }]);
  });

  test('are asked for from a table of several people, and the question holds no values', async () => {
    const text = 'Item,Ana,Ben\nPiano,731,2/3 div\nClock,5,0';
    const question = await questionOf('values', text);
    expect(question.choices.map(({ value }) => value)).toEqual(['Ana', 'Ben']);
    expect(JSON.stringify(question)).not.toContain('731');
    expect((await previewOf('values', text, { person: 'Ben' })).values).toEqual(own);
  });
});

test('goods whose names differ only in case stay apart where one person values both', async () => {
  const { instance } = await previewOf('instance', 'person,good,value\nAna,a,1\nAna,A,2');
  expect(instance.goods).toEqual(named('a', 'A'));
});

test.each(['High,Medium,Low', 'hoch,mittel,niedrig', 'Élevée,Moyenne,Basse', 'alta,media,baja', '高,中,低'])(
  'the priorities %s are weights, and are asked about',
  async (levels) => {
    const file = `Group,Priority\n${levels
      .split(',')
      .map((level, at) => `Club ${at},${level}`)
      .join('\n')}`;
    const { people, questions } = await previewOf('people', file);
    expect(people.map(({ entitlement }) => entitlement)).toEqual(['3', '2', '1']);
    const [{ key, choices }] = questions;
    const answered = (choice) => previewOf('people', file, { guesses: 'ask', [key]: choice.value });
    expect((await answered(choices[0])).people).toEqual(people);
    expect((await answered(choices[1])).people[0].entitlement).toBeUndefined();
  },
);

test('Chinese amounts may go on after 万', async () => {
  const { items } = await previewOf('items', '物品,估价\n钢琴,1万2\n汽车,¥3万5千\n手表,1万0500元');
  expect(items.map(({ appraisal }) => appraisal)).toEqual(['12000', '35000', '10500']);
});
