// The record of a split, as it is printed.
import { messages } from '../../shared/language/messages.ts';

export const words = messages('agreement', {
  kind: { agreed: 'Agreement', draft: 'Draft agreement', other: 'Record of a split' },
  status: {
    agreed: 'Accepted by everyone, the last of them on {when}.',
    closed: 'Closed by the host on {when}, without agreement.',
    published: 'Published by the host on {when}.',
    computed: 'Worked out on {when}. Nobody was asked to accept it.',
  },
  notFinal: 'Not final: it can still change.',
  between: 'Between {names}.',
  item: 'Item',
  slot: 'Slot',
  part: 'Part',
  all: 'All',
  appraised: 'Appraised',
  notAppraised: 'none',
  total: 'Appraised total',
  nothing: 'Gets nothing.',
  unallocated: 'Not given to anyone',
  acceptances: 'Who has accepted',
  accepted: 'Accepted on {when}',
  notAccepted: 'Has not accepted',
  signature: 'Signature and date',
  method: 'Worked out with Evenhand by the method “{name}”.',
  methodAdjusted:
    'Worked out with Evenhand by the method “{name}”, then adjusted by {changes, plural, one {# agreed change} other {# agreed changes}}.',
  appraisals: 'Appraisals are the host’s figures, and items without one are left out of the totals.',
  rounded: 'Parts are rounded here, and exact in the downloads.',
  noPrivate: 'This record holds nobody’s private values.',
  zone: 'Times are in the time zone {zone}.',
  code: 'Session {code}.',

  save: {
    title: 'Keep a copy',
    print: 'Print or save as PDF',
    as: 'Download as {format}',
    ownValues: 'The JSON file also holds what you entered in private, so keep that one to yourself.',
  },
});
