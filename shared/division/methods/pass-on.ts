import { mapResumably } from '../../resumable.ts';
import { ZERO, isZero, type Fraction } from '../fraction.ts';
import type { Piece } from '../model.ts';
import { tidy } from '../pieces.ts';
import { bundleValue, pieceValue, totalValue } from '../valuation.ts';
import type { Ledger } from './ledger.ts';
import type { Setup, Steps } from './steps.ts';

interface Receiver {
  agent: number;
  /** Their share or, where that is 0, an equal part of their total. */
  due: Fraction;
  /** What they hold, as a part of `due`. */
  level: Fraction;
  gifts: Piece[];
  byLottery: boolean;
}

/** Gives what is left over, and what is worthless to its holder, to whoever is worst off and values it. */
export function* passOn({ instance: { agents }, shares, order }: Setup, ledger: Ledger): Steps<void> {
  const receivers = yield* mapResumably(order, (agent): Receiver => {
    const { valuations } = agents[agent];
    const held = tidy(ledger.bundles[agent]);
    ledger.takeBack(
      agent,
      held.filter((piece) => isZero(pieceValue(valuations, piece))),
    );
    const due = isZero(shares[agent].low) ? totalValue(valuations).div(agents.length) : shares[agent].low;
    const level = isZero(due) ? ZERO : bundleValue(valuations, held).div(due);
    return { agent, due, level, gifts: [], byLottery: false };
  });
  for (const piece of tidy(ledger.remaining)) {
    yield;
    const worth = ({ agent }: Receiver): Fraction => pieceValue(agents[agent].valuations, piece);
    // Someone wants it: the good is valued, and only those who can use a part ever cut one.
    const wanting = receivers.filter((receiver) => !isZero(worth(receiver)));
    const worstOff = wanting.reduce((worst, next) => (next.level.lt(worst.level) ? next : worst));
    worstOff.byLottery ||= wanting.some((other) => other !== worstOff && other.level.equals(worstOff.level));
    worstOff.gifts.push(piece);
    worstOff.level = worstOff.level.add(worth(worstOff).div(worstOff.due));
  }
  for (const { agent, gifts, byLottery } of receivers) {
    if (gifts.length > 0) yield ledger.give(agent, gifts, 'passed-on', byLottery);
  }
}
