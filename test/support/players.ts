// Players for the live methods, and a short way to write down what they end up with.
import { ONE, fraction, fractionText, isZero, ratio } from '../../shared/division/fraction.ts';
import { readBundle } from '../../shared/division/json.ts';
import { pieceToMove, pilesMade } from '../../shared/division/methods/answers.ts';
import type { LiveMethodName } from '../../shared/division/methods/catalogue.ts';
import { play } from '../../shared/division/methods/live.ts';
import type { Answer, Ask, Prompt, Setup } from '../../shared/division/methods/steps.ts';
import type { Bundle, Valuation } from '../../shared/division/model.ts';
import { isWhole, whole } from '../../shared/division/pieces.ts';
import type { Dice } from './instances.ts';

function randomPiles(prompt: Prompt & { kind: 'piles' }, valuations: readonly Valuation[], roll: Dice) {
  const first = new Set(readBundle(prompt.pieces).flatMap(({ good }) => (roll.chance(0.5) ? [good] : [])));
  for (;;) {
    const answer = { first: [...first] };
    const piece = prompt.efx && pieceToMove(pilesMade(prompt, answer), valuations);
    if (!piece) return answer;
    if (!first.delete(piece.good)) first.add(piece.good);
  }
}

/** Any answer that is allowed, the extreme ones included. */
export function randomAnswer(prompt: Prompt, valuations: readonly Valuation[], roll: Dice): Answer {
  const twelfths = (low: number, high: number) => ratio(roll.int(low, high), 12);
  switch (prompt.kind) {
    case 'claim': {
      const from = fraction(prompt.from);
      const part = valuations[prompt.good].divisible ? twelfths(1, 12) : ONE;
      return { to: fractionText(from.add(ONE.sub(from).mul(part))) };
    }
    case 'piles':
      return randomPiles(prompt, valuations, roll);
    case 'cut':
      return { at: fractionText(twelfths(0, 12)) };
    case 'trim':
      return { at: fractionText(twelfths(0, 11)) };
    case 'slice':
      return { cuts: prompt.goods.map(() => fractionText(twelfths(0, 12))) };
    case 'choose':
      return { pile: roll.chance(0.5) ? 0 : 1 };
    case 'pick':
      return { good: roll.pick(prompt.goods.filter((good) => !isZero(valuations[good].value))) };
  }
}

/** `'1 3[0,1/2]'` is the first good and half of the third. */
export function written(bundle: Bundle): string {
  const stretch = ({ from, to }: Bundle[number]) => `[${fractionText(from)},${fractionText(to)}]`;
  return bundle.map((piece) => `${piece.good + 1}${isWhole(piece) ? '' : stretch(piece)}`).join(' ');
}

/** The reverse of `written`. */
export function bundleOf(text: string): Bundle {
  return (text.match(/\S+/g) ?? []).map((cell) => {
    const [good, from, to] = cell.split(/[[,\]]/);
    return { ...whole(Number(good) - 1), ...(from && { from: fraction(from), to: fraction(to) }) };
  });
}

/** Plays the recommendations, except where `instead` gives an answer. */
export function game(
  method: LiveMethodName,
  setup: Setup,
  instead: (prompt: Prompt, agent: number) => Answer | undefined = () => undefined,
) {
  const asks: Ask[] = [];
  const { allocation, announcements } = play(method, setup, (ask) => {
    asks.push(ask);
    return ask.asked.map(({ agent, recommended }) => instead(ask.prompt, agent) ?? recommended);
  });
  const gifts = announcements.filter((move) => move.kind === 'give');
  return {
    allocation,
    announcements,
    asks,
    gifts,
    questions: asks.map(({ prompt }) => prompt.kind),
    reasons: gifts.map(({ reason }) => reason),
    bundles: allocation.bundles.map(written),
    unallocated: written(allocation.unallocated),
  };
}
