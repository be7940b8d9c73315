import { expect, test } from 'vitest';
import { ratio } from '../../shared/division/fraction.ts';
import { readPiece, writePiece } from '../../shared/division/json.ts';
import { allOf, partOf } from './parts.ts';
import { collide } from './proposals.ts';

const piece = (from, to, good = 0) => ({ good, from, to });
const moving = (...pieces) => ({ transfers: pieces.map((each) => ({ ...each, giver: 'a', receiver: 'b' })) });

test('proposals collide only if they move some of the same stretch', () => {
  const half = moving(piece('0', '1/2'));
  expect(collide(half, moving(piece('0', '1', 1), piece('49/100', '1')))).toBe(true);
  expect(collide(half, moving(piece('1/2', '1')))).toBe(false);
  expect(collide(half, moving(piece('0', '1/2', 1)))).toBe(false);
});

test('a part comes off the side that joins what the receiver has, and never exceeds the piece', () => {
  const held = readPiece(piece('1/4', '3/4'));
  const given = (receivers, length) =>
    writePiece(partOf(held, { ...allOf(held, [readPiece(receivers)]), length }));
  expect(given(piece('0', '1/4'), ratio(1, 4))).toEqual(piece('1/4', '1/2'));
  expect(given(piece('3/4', '1'), ratio(1, 4))).toEqual(piece('1/2', '3/4'));
  expect(given(piece('0', '1/4'), ratio(9, 10))).toEqual(piece('1/4', '3/4'));
});
