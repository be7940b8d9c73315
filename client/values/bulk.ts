import { fraction, type Fraction, type Written } from '../../shared/division/fraction.ts';
import type { Item } from '../../shared/session/types.ts';
import { editableText, writtenText } from '../../shared/text/numbers.ts';
import { isValued, typedEdit, type Edit, type Entry } from './entries.ts';

export const BULK_KINDS = ['set', 'fill', 'multiply', 'appraisals', 'divisible', 'whole', 'clear'] as const;

export type BulkKind = (typeof BULK_KINDS)[number];

/** Nothing, where the change does not apply to this item. Only some kinds use `amount`. */
export function bulkEdit(kind: BulkKind, item: Item, entry: Entry, amount: Fraction): Edit | undefined {
  const { valuation } = entry;
  const valued = (value: Written): Edit => typedEdit(item, valuation, editableText(value));
  switch (kind) {
    case 'set':
      return valued(writtenText(amount));
    case 'fill':
      return isValued(entry) || entry.unclear ? undefined : valued(writtenText(amount));
    case 'multiply':
      return isValued(entry) ? valued(writtenText(fraction(valuation.value).mul(amount))) : undefined;
    case 'appraisals':
      return item.appraisal === undefined ? undefined : valued(item.appraisal);
    case 'clear':
      return typedEdit(item, valuation, '');
    case 'divisible':
    case 'whole':
      return item.money
        ? undefined
        : { ...entry, itemId: item.id, valuation: { ...valuation, divisible: kind === 'divisible' } };
  }
}
