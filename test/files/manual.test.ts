// The files that the manual shows are ordinary ones, so none needs a question.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { outcomeOf } from '../support/files.ts';

const shown = (page, pattern) =>
  [...readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8').matchAll(pattern)].map(([, text]) =>
    text.replaceAll('\\n', '\n'),
  );

test.each([
  ['README.md', /<<END\n(.*?)END/gs, ['instance']],
  [
    'docs/files.md',
    /```csv\n(.*?)```/gs,
    ['items', 'people', 'instance', 'instance', 'instance', 'slots', 'slots'],
  ],
  ['docs/files.md', /```json\n(.*?)```/gs, ['instance']],
  ['docs/command-line.md', /printf '(.*?)'/g, ['instance']],
  ['docs/command-line.md', /cat rooms\.csv\n(.*?)\$/gs, ['slots']],
])('%s, %s', async (page, pattern, kinds) => {
  const options = { guesses: 'ask', unreadable: 'refuse', from: '2027-01-11', until: '2027-03-21' };
  const outcomes = await Promise.all(
    shown(page, pattern).map((text, at) => outcomeOf(kinds[at], text, options)),
  );
  expect(outcomes.map(({ status, question, fault }) => question ?? fault ?? status)).toEqual(
    kinds.map(() => 'read'),
  );
});
