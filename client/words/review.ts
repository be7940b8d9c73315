// Adjusting a split, accepting it, and ending the session.
import { messages } from '../../shared/language/messages.ts';

export const words = messages('review', {
  aside: 'Nobody',

  adjust: {
    title: 'Swap or give',
    hint: 'You can swap or give whole items or parts of them. A change happens only if everyone it affects accepts, and then everyone is asked to accept the split again.',
    propose: 'Propose a change',
    history: 'Earlier proposals',
  },

  attention: '{count, plural, one {# proposal} other {# proposals}} to answer',

  composer: {
    title: 'Propose a change',
    partner: 'With whom?',
    oneSide: 'One side',
    otherSide: 'The other side',
    youGive: 'You give',
    youGet: 'You get',
    gives: '{name} gives',
    fromAside: 'From what nobody has',
    onlyPart: 'Only a part',
    all: 'Make it all',
    allOf: 'Make it all of {item}',
    onlyPartOf: 'Only a part of {item}',
    howMuch: 'How much of {item}',
    sum: 'Sum from {item}',
    sumUpTo: 'Enter a sum above 0 and up to {most}.',
    which: 'Which part',
    start: 'The first part',
    end: 'The last part',
    nothingChosen: 'Tick what should change hands. For a gift, tick on one side only.',
    changed: 'The split has just changed. Check what is ticked before you send this.',
    send: 'Send the proposal',
  },

  effect: {
    title: 'Private',
    better: 'You gain {amount}',
    worse: 'You lose {amount}',
    same: 'No change for you',
    fromTo: 'Your part goes from {before} to {after}.',
    ofShare: 'That is {part} of your fair share.',
    worthless: 'You would hold something that is worth nothing to you: {items}.',
  },

  proposal: {
    byPerson: {
      swap: '{name} proposes a swap',
      gift: '{name} proposes a gift',
      request: '{name} asks for a gift',
      change: '{name} proposes a change',
    },
    byHost: {
      swap: 'The host proposes a swap',
      gift: 'The host proposes a gift',
      change: 'The host proposes a change',
    },
    offer: 'A change that leaves nobody worse off',
    offerHint: 'Evenhand found this from everyone’s private values. At least one of you gains by it.',
    gives: '{giver} gives {receiver} the following:',
    givesUp: '{name} gives up the following, which then goes to nobody:',
    takes: '{name} takes the following, which nobody has now:',
    handover: '{giver} gives {items} to {receiver}.',
    released: '{giver} gives up {items}.',
    taken: '{receiver} takes {items}, which nobody had.',
    waiting: 'Waiting for {names}.',
    accepted: 'Accepted by {names}.',
    collides: 'Another open proposal moves some of the same things. Only the first to be agreed can happen.',
    accept: 'Accept the change',
    decline: 'Decline',
    withdraw: 'Withdraw',
    applied: 'Agreed',
    declined: 'Declined by {name}',
    withdrawn: 'Withdrawn',
    overtaken: 'Lapsed',
    overtakenWhy: 'Another change came first, or the session ended.',
  },

  accept: {
    tally: '{accepted, number} of {all, number} accepted',
    changed: 'There was a change.',
    action: 'Accept this split',
    title: 'Accept this split?',
    youGet: 'You get:',
    last: 'Everyone else has accepted, so this makes it final.',
    notLast: 'You can take this back until everyone has accepted.',
    openProposals: 'Proposals that are still open lapse once everyone has accepted.',
    confirm: 'I accept',
    mine: 'You have accepted',
    undo: 'Take it back',
  },

  close: {
    action: 'Close without agreement',
    title: 'Close without agreement?',
    why: 'The split stays as it is, open proposals lapse, and the record says who had not accepted.',
  },
  publish: {
    action: 'Publish the timetable',
    title: 'Publish the timetable?',
    why: 'It becomes final as it is now, and open proposals lapse.',
  },
  reopen: {
    action: 'Reopen the values',
    title: 'Reopen the values?',
    why: 'The split, its changes and all acceptances are dropped. Everyone keeps their values, can change them, and is told.',
  },
  erase: {
    action: 'Erase the private values',
    title: 'Erase the private values?',
    why: 'Everyone’s values and private explanations are gone for good. The record of who gets what stays.',
  },
  delete: {
    action: 'Delete the session',
    title: 'Delete the session?',
    why: 'Everything is gone for good, for everyone: items, photos, values and this record. Save a copy first.',
  },
  tools: 'For the host',
});
