// What a result means for one person.
import { messages } from '../../shared/language/messages.ts';

export const words = messages('explanation', {
  part: {
    title: 'What you get',
    private: 'Private figures',
    ofShare: '{percent} of your fair share',
    ofTotal: '{percent} of your value for everything',
    yours: 'Yours, by your own values',
    share: 'Your fair share',
    between: '{low} to {high}',
    valuedNothing: 'You gave no item any value, so the method gave you none of them.',
  },

  share: {
    title: 'Your fair share is {share}',
    meaning:
      'It is the most you could be sure of if you made {piles, plural, one {# pile} other {# piles}} and picked last. These are the piles, by your own values.',
    meaningWeighted:
      'Imagine making piles of {parts} of everything, by your own values. Whole items rarely fit exactly, so some pile may fall short. Your fair share is your {own}, reduced in proportion to the pile that falls shortest.',
    numberedPile: 'Pile {place, number}: {contents}',
    weightedPile: 'Pile for {part}: {contents}',
    zero: 'The items that you want are too few to fill {piles, plural, one {# pile} other {# piles}}, so one pile would be empty. A fair share of 0 does not mean that you are meant to get nothing, only that no more could be promised.',
    bounds:
      'Working it out exactly would have taken too long. It is at least {low}, as these piles show, and at most {high}. The method’s promise is measured from {low}.',
    picture:
      '{piles, plural, one {# pile, worth {share}} other {# piles, the smallest of them worth {share}}}',
    poured: 'Parts',
    pouredKey: 'Parts of {items}',
    wholeKey: 'Whole items',
    lineKey: 'Your fair share',
    morePiles:
      '{count, plural, one {One more pile is not drawn. It is no smaller.} other {# more piles are not drawn. None of them is smaller.}}',
    list: 'List the piles',
    pile: 'Pile {place, number}, worth {worth}:',
    pouredWorth: 'parts worth {worth}',
  },

  compare: {
    title: 'Beside the others',
    hint: 'What each person gets, by your values. Their own values may differ.',
    hintWeighted: 'What each person gets, by your values. Some are entitled to more than others.',
    nothingOfUse: 'You got nothing of use to you, and nobody else’s part would be of use to you either.',
    noEnvyWeighted: 'For what they are entitled to, nobody does better than you.',
    envyWeighted:
      'By your values, more went to {names} than to you, even allowing for what each is entitled to.',
    noEnvy: 'You would not swap with anyone.',
    envy: 'By your values, you would rather have what went to {names}.',
    endsWithout:
      'To you, what {name} gets is worth {gap} more. The difference comes down to one thing: {item}.',
    beyondOneItem: 'To you, what {name} gets is worth {gap} more. No single item makes up that difference.',
  },

  checks: {
    title: 'What holds for you',
    hint: 'Checked again on this device, from your own values.',
    holds: 'Holds:',
    fails: 'Does not hold:',
    promiseLevel: 'The method’s promise: at least {level} of your fair share.',
    promiseEnvy:
      'The method’s promise: if you prefer what someone else gets, it is by no more than one item that is all or nothing for you.',
    promiseNone:
      'This method promises nothing. A safe one would give you at least {level} of your fair share.',
    promiseWeighted:
      'The method’s promise: as much of your fair share as everyone can have, and nothing useless.',
    proportional:
      '{holds, select, true {You get at least {part} of your value for everything.} other {You get less than {part} of your value for everything.}}',
    efWeighted:
      '{holds, select, true {For what they are entitled to, nobody does better than you, by your values.} other {For what they are entitled to, someone does better than you, by your values.}}',
    fullShare:
      '{holds, select, true {You get your full fair share.} other {You get less than your full fair share.}}',
    ef: '{holds, select, true {You value nobody’s items above your own.} other {You value someone else’s items above your own.}}',
    ef1: '{holds, select, true {The difference comes down to a single item.} other {The difference is more than any one item.}}',
    nonWasteful:
      '{holds, select, true {You get nothing that is useless to you.} other {Something that you get is worth nothing to you.}}',
    terms: 'The technical terms',
    notions: {
      fullShare: {
        term: 'Maximin share (MMS)',
        meaning: 'You get at least the worst pile of the best division that you could make yourself.',
      },
      proportional: {
        term: 'Proportional',
        meaning: 'With n people, you get at least 1/n of your value for everything.',
      },
      ef: { term: 'Envy-free (EF)', meaning: 'You value no other bundle above your own.' },
      ef1: { term: 'EF1', meaning: 'Any envy ends once some one item is taken out of the other bundle.' },
      efx: {
        term: 'EFX',
        meaning: 'Any envy ends whichever item that you value is taken out of the other bundle.',
      },
      ef1m: {
        term: 'EF1M',
        meaning: 'Any envy ends once one item that is indivisible for you is taken out.',
      },
      efm: {
        term: 'EFM',
        meaning: 'EF1 towards a bundle whose items are all indivisible for you, and no envy of any other.',
      },
      strongEfm: { term: 'Strong EFM', meaning: 'As EFM, with EFX in place of EF1.' },
      nonWasteful: { term: 'Non-wasteful', meaning: 'Everything that you hold is worth something to you.' },
    },
  },
});
