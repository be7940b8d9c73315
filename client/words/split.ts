// Who gets what, and the steps that led there.
import { messages } from '../../shared/language/messages.ts';

export const words = messages('split', {
  partOf: '{amount} of {item}',
  nothing: 'nothing',
  empty: 'Nothing',
  shortenedItems: '{items} and {count, plural, one {# more item} other {# more items}}',
  showAll: 'Show all {count, number}',
  showFewer: 'Show fewer',
  nobody: 'Nobody',
  notYet: 'On the table',
  setAside: 'Set aside',
  worthToYou: 'worth to you:',
  piles: { a: 'Pile A', b: 'Pile B' },
  arrange: 'Arrange',
  byItem: 'By item',
  byPerson: 'By person',

  step: {
    gifts: {
      claim: '{name} made the smallest claim, and leaves with {items}.',
      'last-left': '{name} is the last one left, and gets {items}.',
      reducible: '{name} leaves with {items}: enough for them, with enough left for the rest.',
      bag: 'The bag now holds enough for {name}, who takes it.',
      chosen: '{name} takes the pile with {items}.',
      'other-pile': '{name} gets the other pile: {items}.',
      rest: '{name} gets the rest: {items}.',
      'passed-on': 'So that nothing is wasted, {name} also gets {items}.',
      shared: '{name} gets an equal part of the things that several people would share: {items}.',
      pick: '{name} picks {items}.',
    },
    byLottery: 'The lottery settled it.',
    setAside: 'Set aside, so that neither envies the other: {items}.',
    roles: '{cutter} will divide, and {chooser} will choose.',
    piles: '{name} has made two piles.',
    prefers: '{name} prefers the pile with {items}.',
    bag: 'Into the bag, one by one: {items}.',
    round: 'Everyone points at an item for pick {round, number}.',
    host: 'The host played the recommended answer for {name}.',
    timer: 'Time ran out, so the recommended answer was played for {name}.',
  },

  replay: {
    slider: 'Step',
    position: 'Step {step, number} of {steps, number}',
    start: 'Everything is on the table.',
    back: 'Previous step',
    forward: 'Next step',
    play: 'Play',
    pause: 'Pause',
  },

  revealed: {
    table: 'Everyone’s values',
    item: 'Item',
    divisible: 'part of it is useful',
    holds: 'gets it, or part of it',
    share: 'Fair share',
    got: 'Got',
    reached: 'Part of fair share',
    noShare: 'no share',
  },
});
