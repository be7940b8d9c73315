// What the reader has chosen lives in the address, so that Back, a reload and a shared link all work.
import { useSearchParams } from 'wouter';
import * as z from 'zod/mini';
import { METHODS_WITH_NAIVE } from '../../shared/division/methods/catalogue.ts';
import { SCENARIO_NAMES } from './scenarios.ts';

const countSchema = z.catch(z.pipe(z.coerce.number(), z.uint32()), 0);

const choicesSchema = z.object({
  scenario: z.catch(z.enum(SCENARIO_NAMES), 'opening'),
  view: z.catch(z.enum(['play', 'compare', 'game']), 'play'),
  method: z.catch(z.optional(z.enum(METHODS_WITH_NAIVE)), undefined),
  seat: countSchema,
  seed: countSchema,
});

export type Choices = z.output<typeof choicesSchema>;

export type Choose = (change: Partial<Choices>) => void;

export function useChoices(): [Choices, Choose] {
  const [query, setQuery] = useSearchParams();
  const choices = choicesSchema.parse({ seat: 0, seed: 0, ...Object.fromEntries(query) });
  const choose: Choose = (change) => {
    const chosen = Object.entries({ ...choices, ...change }).flatMap(([key, value]) =>
      value ? [[key, String(value)]] : [],
    );
    const turnsPage = change.view !== undefined && [change.view, choices.view].includes('game');
    setQuery(new URLSearchParams(chosen), { replace: !turnsPage });
  };
  return [choices, choose];
}
