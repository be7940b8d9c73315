// An estate's agreement, as it is printed.
import { messages } from '../../shared/language/messages.ts';

export const words = messages('estate-agreement', {
  kind: { agreed: 'Agreement', draft: 'Draft, not yet agreed', record: 'A proposal that was not agreed' },
  what: {
    agreed:
      '{heirs} agree to settle this estate as set out here: each takes the things listed under their name, at their appraisals, and the payments bring each to exactly what they are due.',
    draft:
      '{heirs} are asked to settle this estate as set out here: each takes the things listed under their name, at their appraisals, and the payments bring each to exactly what they are due.',
    record:
      'This settlement was proposed to {heirs}. It has not been accepted by all of them, and is kept here as a record.',
  },
  notLegal: 'This is not a legal instrument. It transfers nothing by itself, and takes no account of tax.',
  mediatedBy: 'Mediator: {name}',
  gets: 'What {name} gets',
  sharedWith: 'Shared with {names}.',
  exactly: 'The exact part is {part}.',
  receives: 'Receives in cash',
  paysIn: 'Pays in',
  due: 'Due',
  fates: { sold: 'To be sold', given: 'To be given away', common: 'To be left in common' },
  salesNote:
    'These amounts are estimates, after selling costs. If the sales bring more or less, the difference is shared by the will, and the payments change to match.',
  bequestsNote: 'A bequest counts towards nobody’s share.',
  terms: 'Further terms',
  payments: 'Payments',
  paidFirst:
    'An heir who pays in gets their things once they have paid, unless the further terms say otherwise.',
  noDate: 'No date has been set',
  paysOff: 'The estate pays off “{debt}”',
  signatures: 'Signatures',
  signed: 'By signing, each heir confirms that they accept the whole of this settlement of “{title}”.',
  signsReceiving: 'Takes {things} in things, and {cash} in cash.',
  signsPaying: 'Takes {things} in things, and pays in {cash}.',
  mediator: 'Mediator',
  foot: 'Drawn up with Evenhand, from figures that the mediator entered. It holds nobody’s private answers. Times are in {zone}. Reference {code}.',

  edit: {
    title: 'Dates and further terms',
    hint: 'Set these before the heirs accept. After any change they are asked again.',
    action: 'Set dates and terms',
    payBy: 'Payments are made by',
    ownDates: 'A different date for one payer',
    paysBy: '{name} pays by',
    estatePaysBy: 'The estate pays by',
    termsHint: 'Anything else that is agreed, such as who clears the house, or who may borrow the albums.',
  },
});
