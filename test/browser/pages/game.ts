// People at a session whose values are in, each with a browser of their own.
import { expect } from '@playwright/test';
import { gather } from '../../support/client.ts';
import { instanceOf } from '../../support/instances.ts';
import type { Visitor, VisitorOptions } from '../support/fixtures.ts';
import { PlayPage } from './play.ts';
import { ResultPage } from './result.ts';

export type Player = Visitor & { name: string; play: PlayPage; result: ResultPage };

export function playerOf(visitor: Visitor, name: string): Player {
  return Object.assign(visitor, {
    name,
    play: new PlayPage(visitor.page),
    result: new ResultPage(visitor.page),
  });
}

export interface Game {
  items: string[];
  /** By name, a row of values such as `'90d 10'`. */
  people: Record<string, string>;
  /** The rest of the session's plan. */
  [setting: string]: unknown;
}

/** Creates and starts the session by script. The host has a browser only once `openHost` is called. */
export async function startGame(
  url: string,
  newVisitor: (options?: VisitorOptions) => Promise<Visitor>,
  { items, people, ...plan }: Game,
) {
  const names = Object.keys(people);
  const { agents } = instanceOf(...Object.values(people));
  const values = Object.fromEntries(names.map((name, agent) => [name, agents[agent].valuations]));
  const { host, seats, close } = await gather(url, values, {
    goods: items.map((name) => ({ name })),
    ...plan,
  });
  await host.do({ type: 'start' });
  close();

  async function arrive(name: string, token: string) {
    const player = playerOf(await newVisitor({ phone: true }), name);
    await player.open(token);
    await player.page.getByRole('banner').waitFor();
    return player;
  }
  const players: Player[] = [];
  for (const [agent, name] of names.entries()) players.push(await arrive(name, seats[agent].token));
  return { players, openHost: () => arrive('Host', host.token) };
}

/** The lottery decides who is asked. This gives that person first, and then the others. */
export async function whoIsAsked(players: Player[], title: string | RegExp) {
  let asked: Player | undefined;
  await expect(async () => {
    const found = await Promise.all(players.map(({ heading }) => heading.filter({ hasText: title }).count()));
    asked = players[found.indexOf(1)];
    expect(asked, `someone is asked "${title}"`).toBeDefined();
  }).toPass({ intervals: [50], timeout: 30_000 });
  return [asked!, ...players.filter((player) => player !== asked)];
}
