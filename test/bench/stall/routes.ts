// Routes that take files, and messages that are too large.
import { randomBytes } from 'node:crypto';
import sharp from 'sharp';
import { SERVER_LIMITS } from '../../../server/input/limits.ts';
import { FILE_LIMITS } from '../../../shared/files/limits.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { request } from '../../support/client.ts';
import { longGoods, shortGoods } from './largest.ts';
import { many, type Meter, type Step } from './meter.ts';

export async function* routes(meter: Meter): AsyncGenerator<Step> {
  const { code, hostToken: token } = await meter.api('sessions', {
    body: { title: 'Files', goods: shortGoods(2) },
  });
  const host = await meter.connect(token);
  for (const path of ['/', '/healthz', '/api/config', `/api/join/${code}`]) {
    yield [`GET ${path.replace(code, 'CODE')}`, () => request(meter.server.url, path)];
  }

  const raw = { width: 4000, height: 3000, channels: 3 } as const;
  const photo = await sharp(randomBytes(raw.width * raw.height * 3), { raw })
    .jpeg({ quality: 95 })
    .toBuffer();
  let photoId: string;
  yield [
    `a photo of ${Math.round(photo.length / 2 ** 20)} MB`,
    async () => ({ photoId } = await meter.api('photos', { token, body: photo })),
  ];
  yield ['GET a photo', () => meter.api(`photos/${photoId}`, { token })];

  const items = ['Name,Description', ...longGoods().map(({ name, description }) => `${name},${description}`)];
  const values = many(
    LIMITS.people * LIMITS.goods,
    (row) => `Person ${row % LIMITS.people},Item ${Math.floor(row / LIMITS.people)},${row}`,
  );
  yield ['import the longest items', () => meter.api('import/items', { body: items.join('\n') })];
  yield [
    'import the most values',
    () => meter.servedOrRefused('import/instance', { body: ['Person,Item,Value', ...values].join('\n') }),
  ];
  yield [
    'import a file of noise',
    () => meter.servedOrRefused('import/items', { body: randomBytes(FILE_LIMITS.bytes) }),
  ];

  const { messageBytes, messageBrackets, messageColons, frameBytes } = SERVER_LIMITS;
  const junk = {
    'the most numbers': many(messageBytes / 2 - 100, () => 0),
    'the most objects': many(messageBrackets - 10, (place) => ({ [`key ${place}`]: place })),
    'the most keys': Object.fromEntries(many(messageColons - 10, (place) => [`k${place}`, 0])),
    'too many bytes': 'x'.repeat(frameBytes - 200),
  };
  for (const [kind, goods] of Object.entries(junk)) {
    yield [`a command with ${kind}`, () => meter.acceptedOrRefused(host, { type: 'editGoods', goods })];
    yield [
      `an answer with ${kind}`,
      () => meter.acceptedOrRefused(host, { type: 'answer', questionId: 'none', answer: goods }),
    ];
    yield [
      `a body with ${kind}`,
      () => meter.servedOrRefused('sessions', { body: { title: 'Junk', goods } }),
    ];
  }
  const wrong = many(LIMITS.goods, () => ({ value: 'x', profile: many(LIMITS.profileLength, () => 'x') }));
  yield [
    'a command in which every number is wrong',
    () => meter.acceptedOrRefused(host, { type: 'submit', valuations: wrong }),
  ];
}
