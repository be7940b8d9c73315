import type { Context } from '../../../../shared/files/read/context.ts';
import { Ambiguity } from '../../../../shared/files/read/faults.ts';
import { say } from '../../../../shared/files/sayings.ts';

/** Whose values to take from a file that may hold several people's. */
export function chosenPerson<Person extends { name: string }>(
  people: readonly Person[],
  { options }: Context,
): Person {
  const person = people.length === 1 ? people[0] : people.find(({ name }) => name === options.person);
  if (person) return person;
  throw new Ambiguity({
    key: 'person',
    text: say('askPerson'),
    choices: people.map(({ name }) => ({ value: name, label: name })),
  });
}
