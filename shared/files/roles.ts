// What a column can be to each kind of import. docs/files.md explains them.

const ITEM_TERMS = [
  'appraisal',
  'proceeds',
  'debt',
  'money',
  'kind',
  'fixedTo',
  'bequeathedTo',
  'fate',
] as const;
const VALUES = [
  'item',
  'person',
  'value',
  'values',
  'ranking',
  'divisible',
  'ownDivisible',
  'units',
] as const;

export const ROLES = {
  items: [
    'item',
    'description',
    ...ITEM_TERMS,
    'unitPrice',
    'quantity',
    'low',
    'high',
    'owned',
    'securedOn',
    'room',
    'units',
    'holder',
  ],
  people: [
    'person',
    'firstName',
    'lastName',
    'email',
    'share',
    'advance',
    'studentNumber',
    'size',
    'activity',
    'sessions',
    'length',
    'shortest',
    'longest',
    'differentDays',
    'room',
    'day',
    'start',
    'end',
    'firstChoice',
    'secondChoice',
    'thirdChoice',
    'grid',
  ],
  values: VALUES,
  instance: [...VALUES, ...ITEM_TERMS, 'share', 'advance', 'canPay'],
  slots: [
    'room',
    'building',
    'date',
    'day',
    'start',
    'end',
    'endDate',
    'length',
    'grid',
    'repeats',
    'weeks',
    'until',
    'except',
    'timeZone',
    'item',
    'description',
    'status',
    'allDay',
    'units',
    'capacity',
    'roomNotes',
    'parts',
    'holder',
    'activity',
    'fixed',
  ],
} as const;

export type Role = (typeof ROLES)[keyof typeof ROLES][number];

export const UNUSED = 'ignore';

/** A table may have many such columns. */
export function isRepeatable(role: string): boolean {
  return role === 'values' || role === 'ranking' || role === 'ownDivisible' || role === 'grid';
}
