import { mapResumably } from '../../../resumable.ts';
import { ONE, fraction, fractionText, isZero, min, type Fraction } from '../../fraction.ts';
import type { Piece } from '../../model.ts';
import { cutPoint, pieceValue } from '../../valuation.ts';
import type { Ledger } from '../ledger.ts';
import type { Answers, Setup, Steps } from '../steps.ts';

/**
 * Algorithm 1. Whoever claims least of a high-valued good leaves with that claim. Returns the agents who are
 * still waiting, in lottery order: none, or at least two with positive shares and no high-valued good.
 *
 * Any claim is safe for the others who follow the advice: the winning piece is no longer than their own
 * claim, or is not high-valued for them, so it costs them at most one share.
 */
export function* claimHighValued(
  { instance: { agents }, shares, order }: Setup,
  ledger: Ledger,
  level: Fraction,
): Steps<number[]> {
  const enough = shares.map(({ low }) => low.mul(level));
  const worth = (agent: number, piece: Piece): Fraction => pieceValue(agents[agent].valuations, piece);
  const isHigh = (agent: number, piece: Piece | undefined): piece is Piece => {
    const value = piece && worth(agent, piece);
    return value !== undefined && !isZero(value) && value.gte(enough[agent]);
  };
  // Pieces only shrink, so no other good can become high-valued later.
  const candidates = yield* mapResumably(agents, (_, agent) =>
    ledger.remaining.filter((piece) => isHigh(agent, piece)).map(({ good }) => good),
  );

  let waiting = [...order];
  let lastGood = -1;
  for (;;) {
    const left = new Map(ledger.remaining.map((piece) => [piece.good, piece]));
    const highFor = (agent: number): Piece[] =>
      candidates[agent].map((good) => left.get(good)).filter((piece) => isHigh(agent, piece));
    const wants = (agent: number): boolean => candidates[agent].some((good) => isHigh(agent, left.get(good)));
    // Not in the paper: someone with a share of 0 leaves once nothing that they value remains.
    waiting = waiting.filter((agent) => !isZero(enough[agent]) || wants(agent));
    if (waiting.length < 2) break;

    // Line 9 stays with the same good while it is high-valued. Otherwise line 4 finds another.
    let piece = left.get(lastGood);
    if (!piece || !waiting.some((agent) => isHigh(agent, piece))) {
      const next = waiting.find(wants);
      if (next === undefined) return waiting;
      piece = highFor(next).reduce((best, other) =>
        worth(next, other).gt(worth(next, best)) ? other : best,
      );
    }
    // Line 6.
    const { good, from } = piece;
    const claimants = waiting.filter((agent) => isHigh(agent, piece));
    const answers = yield {
      kind: 'ask',
      prompt: { kind: 'claim', good, from: fractionText(from), level: fractionText(level) },
      asked: claimants.map((agent) => {
        const least = isZero(enough[agent])
          ? ONE
          : cutPoint(agents[agent].valuations[good], from, enough[agent]);
        return { agent, recommended: { to: fractionText(least ?? ONE) } };
      }),
    };
    // Lines 7 and 8. The lottery order breaks ties.
    const claims = (answers as Answers['claim'][]).map(({ to }) => fraction(to));
    const to = claims.reduce(min);
    const [winner, ...tied] = claimants.filter((_, place) => claims[place].equals(to));
    yield ledger.give(winner, [{ good, from, to }], 'claim', tied.length > 0);
    waiting = waiting.filter((agent) => agent !== winner);
    lastGood = good;
  }
  // Lines 10 to 12.
  if (waiting.length === 1 && ledger.remaining.length > 0)
    yield ledger.give(waiting[0], ledger.remaining, 'last-left');
  return [];
}
