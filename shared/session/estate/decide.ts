// The mediator's commands.
import { fraction, fractionText, type Written } from '../../division/fraction.ts';
import { Refusal } from '../../refusals/refusal.ts';
import type { Resumable } from '../../resumable.ts';
import type { Decision } from '../decide/decision.ts';
import { announceNewTerms } from '../decide/notices.ts';
import { hasResult, splitOf } from '../lookups.ts';
import type { SessionState } from '../state.ts';
import type { Item, Time } from '../types.ts';
import { currentAccounts } from './accounts.ts';
import { askAgainIfPoorer } from './review.ts';
import type { Pricing } from './schemas.ts';
import { proceedsOf } from './terms.ts';
import type { Correction, EstateTerms } from './types.ts';

type Figure = Pick<Correction, 'what' | 'name'> & { amount: string };

/** Money is shared out by the will, so it is listed with the terms and not as an item. */
export function checkEstateItems(items: readonly Item[]): void {
  const money = items.find((item) => item.money);
  if (money) throw new Refusal('moneyAsItem', { item: money.name });
}

export function fixedItemFault({ goods, seats }: SessionState): Refusal | undefined {
  const names = new Set(seats.map(({ name }) => name));
  for (const { name: item, fixedTo: name } of goods) {
    if (name !== undefined && !names.has(name)) return new Refusal('fixedToStranger', { item, name });
  }
  return undefined;
}

/** Every public number that the accounts rest on. Lines of one kind and name count as one. */
function figuresOf({ settlement = {}, goods }: SessionState): Map<string, Figure> {
  const figures = new Map<string, Figure>();
  const add = (what: Figure['what'], name: string | undefined, amount: Written = 0): void => {
    const key = JSON.stringify([what, name]);
    figures.set(key, {
      what,
      name,
      amount: fractionText(fraction(amount).add(fraction(figures.get(key)?.amount ?? 0))),
    });
  };
  add('account', undefined, settlement.cash);
  add('debt', undefined, settlement.debts);
  for (const { kind, name, amount } of settlement.lines ?? []) add(kind, name, amount);
  for (const item of goods) {
    add('appraisal', item.name, item.appraisal);
    add('proceeds', item.name, proceedsOf(item, settlement));
  }
  return figures;
}

function correctionsBetween(before: SessionState, after: SessionState, at: Time): Correction[] {
  const [was, is] = [figuresOf(before), figuresOf(after)];
  return [...new Map([...was, ...is])]
    .map(([key, { what, name }]) => ({
      at,
      what,
      name,
      from: was.get(key)?.amount ?? '0',
      to: is.get(key)?.amount ?? '0',
    }))
    .filter(({ from, to }) => from !== to);
}

function repriced(goods: Item[], pricings: Pricing[]): Item[] {
  const byId = new Map(pricings.map((pricing) => [pricing.itemId, pricing]));
  const items = goods.map((item) => {
    const pricing = byId.get(item.id);
    byId.delete(item.id);
    return pricing
      ? { ...item, appraisal: pricing.appraisal, proceeds: pricing.proceeds, fate: pricing.fate }
      : item;
  });
  if (byId.size > 0) throw new Refusal('noSuchItem');
  return items;
}

/** In the review, who takes what stays as it is. The accounts follow, and everyone must accept again. */
export function* editEstate(
  decision: Decision,
  terms: EstateTerms | undefined,
  pricings: Pricing[] = [],
): Resumable<void> {
  decision.requirePhase('editEstate', 'collecting', 'review');
  const before = decision.state;
  if (!before.settlement) throw new Refusal('noSettlement');
  decision.add({ type: 'estateEdited', settlement: terms ?? before.settlement });
  if (pricings.length > 0) decision.add({ type: 'goodsEdited', goods: repriced(before.goods, pricings) });
  yield;
  const corrections = correctionsBetween(before, decision.state, decision.context.now);
  if (!hasResult(before)) return corrections.length > 0 ? announceNewTerms(decision) : undefined;

  yield;
  const offers = before.split.proposals.filter(({ by }) => by === 'server' && corrections.length > 0);
  decision.add({ type: 'corrected', corrections, overtaken: offers.map(({ id }) => id) });
  if (fraction(currentAccounts(decision.state, splitOf(decision.state)).estate).lt(0))
    throw new Refusal('debtsUnpaid');
  yield;
  askAgainIfPoorer(decision, before);
}

export function release(decision: Decision): void {
  decision.requirePhase('release', 'review');
  decision.add({ type: 'released' });
}
