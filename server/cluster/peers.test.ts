import { expect, it } from 'vitest';
import { Presence } from '../hub/presence.ts';
import { Peers } from './peers.ts';

const BULLETINS = [
  {
    number: 1,
    presence: [
      ['a', ['ana']],
      ['b', ['ben']],
    ],
    complete: false,
  },
  { number: 2, presence: [['a', ['ana', 'al']]], complete: true },
  {
    number: 3,
    presence: [
      ['a', ['al']],
      ['c', ['cy']],
    ],
    complete: false,
  },
  { number: 4, presence: [['c', []]], complete: false },
];

function orders(list) {
  if (list.length === 0) return [[]];
  return list.flatMap((first, place) => orders(list.toSpliced(place, 1)).map((rest) => [first, ...rest]));
}

it('knows who is present in whatever order bulletins arrive, until their server falls silent', () => {
  for (const order of orders(BULLETINS)) {
    const presence = new Presence();
    const peers = new Peers(presence);
    const present = () => ['a', 'b', 'c'].flatMap((topic) => [...presence.of(topic)]);
    for (const bulletin of order) peers.hear({ server: 'other', versions: [], ...bulletin });
    peers.beat();
    expect(present()).toEqual(['al']);
    for (let beat = 0; beat < 10; beat++) peers.beat();
    expect(present()).toEqual([]);
  }
});
