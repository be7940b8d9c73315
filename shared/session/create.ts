import type { Written } from '../division/fraction.ts';
import type { ValuationJson } from '../division/json.ts';
import type { CreateSession } from './commands.ts';
import { Decision } from './decide/decision.ts';
import { listItems } from './decide/items.ts';
import { addSeat, inviteSeat, nextSeatId } from './decide/seats.ts';
import { settle } from './decide/settle.ts';
import { setDeadline } from './decide/setup.ts';
import { fittedToList, saveDraft, seal } from './decide/values.ts';
import { Refusal } from '../refusals/refusal.ts';
import { mapResumably, type Resumable } from '../resumable.ts';
import { checkEstateItems } from './estate/decide.ts';
import type { CreatedEvent, SessionEvent } from './events.ts';
import { evolve } from './evolve.ts';
import type { Context } from './state.ts';
import type { Settings } from './types.ts';

/** Entering values takes longer than one move. */
const STEPS_FOR_ENTERING_VALUES = 3;

/** A seat at a class's table. The class knows who holds it, so it has no token. */
export interface TableSeat {
  id: string;
  name: string;
  computer?: boolean;
  sealed?: ValuationJson[];
  draft?: ValuationJson[];
  /** Fills the gaps in the draft if time runs out, or the computer takes over, before the student seals. */
  standby?: ValuationJson[];
}

export interface SessionPlan extends CreateSession {
  code: string;
  seed: number;
  hostTokenHash: string;
  requests?: boolean;
  /** Makes it a class's table, with these seats in place of `seats`. */
  table?: { seats: TableSeat[]; reveal: boolean; paused: boolean };
}

function settingsOf(plan: SessionPlan): Settings {
  const invited = plan.table !== undefined || plan.seats.some((seat) => !seat.computer);
  return {
    preset: plan.table ? 'table' : plan.preset,
    method: plan.method,
    review: plan.review ?? plan.preset !== 'plain',
    joining: plan.joining ?? (invited ? 'invited' : 'open'),
    timeZone: plan.timeZone,
    currency: plan.currency,
    stepSeconds: plan.stepSeconds,
    hideRecommendations: plan.hideRecommendations,
    reveal: plan.table?.reveal ?? false,
    autoStart: plan.autoStart,
    requests: plan.requests,
  };
}

function dealDraft(decision: Decision, seatId: string, valuations: ValuationJson[], canPay?: Written): void {
  const { state } = decision;
  const fitted = fittedToList(state, valuations);
  const entries = fitted.map((valuation, good) => ({ itemId: state.goods[good].id, valuation }));
  saveDraft(decision, seatId, entries, canPay);
}

function addPlannedSeat(decision: Decision, planned: CreateSession['seats'][number]): void {
  const { name, computer, valuations, entitlement, advance, canPay } = planned;
  if (!computer) {
    const seatId = inviteSeat(decision, planned);
    if (valuations) dealDraft(decision, seatId, valuations, canPay);
    return;
  }
  if (!valuations) throw new Refusal('computerNeedsValues', { name });
  const seatId = nextSeatId(decision.state);
  addSeat(decision, { seatId, name, computer, entitlement, advance: decision.state.settlement && advance });
  seal(decision, seatId, valuations, canPay);
}

function layTable(decision: Decision, { seats, paused }: NonNullable<SessionPlan['table']>): void {
  const at = decision.context.now;
  if (paused) decision.add({ type: 'pauseSet', at, paused });
  for (const { id: seatId, name, computer, sealed, draft, standby } of seats) {
    addSeat(decision, { seatId, name, computer });
    if (sealed) seal(decision, seatId, sealed);
    else if (draft) dealDraft(decision, seatId, draft);
    if (standby && !sealed) {
      const valuations = fittedToList(decision.state, standby);
      decision.add({ type: 'standbyDealt', seatId, secret: { valuations } });
    }
  }
  const { stepSeconds } = decision.state.settings;
  if (stepSeconds && seats.every((seat) => seat.sealed ?? seat.standby)) {
    decision.add({ type: 'timerStarted', at, seconds: stepSeconds * STEPS_FOR_ENTERING_VALUES });
  }
}

/** `setUp` adds to the new session whatever `plan` has no field for. */
export function* create(
  plan: SessionPlan,
  context: Context,
  setUp?: (decision: Decision) => Resumable<void>,
): Resumable<SessionEvent[]> {
  if (plan.preset === 'plain' && plan.goods.length === 0) {
    throw new Refusal('noItems');
  }
  const { code, title, seed, hostTokenHash, settlement } = plan;
  const settings = settingsOf(plan);
  const goods = listItems(plan.goods, [], 0, settings);
  yield;
  const created: CreatedEvent = {
    type: 'created',
    at: context.now,
    code,
    title,
    seed,
    hostTokenHash,
    settings,
    goods,
    settlement,
  };
  if (settlement) checkEstateItems(goods);
  const decision = new Decision(evolve(undefined, created), context);
  if (plan.deadline !== undefined) setDeadline(decision, plan.deadline);
  if (plan.table) layTable(decision, plan.table);
  else yield* mapResumably(plan.seats, (seat) => addPlannedSeat(decision, seat));
  if (setUp) yield* setUp(decision);
  return [created, ...(yield* settle(decision))];
}
