// What only the holder of a seat sees.
import { ZERO, fraction, fractionText, sum } from '../../division/fraction.ts';
import { readBundle, readValuation, type PieceJson, type ValuationJson } from '../../division/json.ts';
import { bundleValue } from '../../division/valuation.ts';
import { finish, type Resumable } from '../../resumable.ts';
import { currentAccounts } from '../estate/accounts.ts';
import { hasResult, seatOf } from '../lookups.ts';
import { memo, memoResumably } from '../memo.ts';
import type { Done, Reviewing, Seat, SessionState, Turn } from '../state.ts';
import type { Move, You } from '../view-types.ts';
import { ownRequest } from './venue.ts';

const movesByAgent = memo((history: Turn[], people: number): Move[][] => {
  const moves = Array.from({ length: people }, (): Move[] => []);
  for (const turn of history) {
    const prompt = turn.prompt.kind === 'pick' ? { ...turn.prompt, goods: [] } : turn.prompt;
    turn.agents.forEach((agent, place) => {
      const { answer, by } = turn.replies[place] ?? {};
      const recommended = turn.recommended?.[place];
      if (answer && recommended) moves[agent].push({ prompt, answer, recommended, by });
    });
  }
  return moves;
});

/** Only the goods in the bundle are read, one at a time, since a bundle can hold many thousands of pieces. */
const bundleWorth = memoResumably(function* (
  bundle: PieceJson[],
  valuations: ValuationJson[],
): Resumable<string> {
  const byGood = new Map<number, PieceJson[]>();
  for (const piece of bundle) {
    if (!byGood.has(piece.good)) byGood.set(piece.good, []);
    byGood.get(piece.good)?.push({ ...piece, good: 0 });
  }
  let total = ZERO;
  for (const [good, pieces] of byGood) {
    yield;
    total = sum([total, bundleValue([readValuation(valuations[good])], readBundle(pieces))]);
  }
  return fractionText(total);
});

/** What their part is worth to one who took part, unless their values are erased. */
export function* utilityOf(state: Reviewing | Done, agent: number): Resumable<string | undefined> {
  const { attachments, participants } = state.run;
  const valuations = attachments?.[agent] ?? seatOf(state, participants[agent]).sealed?.valuations;
  return valuations && (yield* bundleWorth(state.split.allocation.bundles[agent], valuations));
}

function ownTurn(state: SessionState, turn: Turn, agent: number): Pick<You, 'question' | 'answered'> {
  const place = turn.agents.indexOf(agent);
  if (place < 0) return {};
  const reply = turn.replies[place];
  if (reply) return { answered: reply.answer };
  const recommended = state.settings.hideRecommendations ? undefined : turn.recommended?.[place];
  return { question: { ...turn.prompt, id: turn.id, recommended } };
}

function overLimit(state: Reviewing | Done, seat: Seat, heir: number): string | undefined {
  const { cash } = currentAccounts(state, state.split).accounts[heir];
  const excess = fraction(cash)
    .neg()
    .sub(fraction(seat.sealed?.canPay ?? 0));
  return excess.gt(0) ? fractionText(excess) : undefined;
}

export function ownView(state: SessionState, seat: Seat): You {
  const sealed = seat.veiled ? undefined : seat.sealed;
  const you: You = {
    seatId: seat.id,
    valuations: sealed?.valuations,
    canPay: sealed?.canPay,
    draft: seat.draft,
    draftCanPay: seat.draftCanPay,
    changes: seat.sealed?.changes,
    veiled: seat.veiled,
    autopilot: seat.autopilot,
  };
  if (sealed?.request) return { ...you, ...ownRequest(state, seat) };
  // Everything below is worked out from the values, so it is shown only with them.
  if (state.phase === 'collecting' || !sealed?.valuations) return you;
  const { run } = state;
  const agent = run.participants.indexOf(seat.id);
  if (agent < 0) return you;
  you.share = run.shares?.[agent];
  you.attachments = run.attachments?.[agent];
  if (state.phase === 'playing' && state.turn) Object.assign(you, ownTurn(state, state.turn, agent));
  if (hasResult(state) && !state.split.heldBack) {
    you.utility = finish(utilityOf(state, agent));
    you.moves = movesByAgent(run.history, run.participants.length)[agent];
    you.bestUtility = state.split.comparison?.utilities?.[agent];
    you.overLimit = state.settlement && overLimit(state, seat, agent);
  }
  return you;
}
