import { describe, expect, it } from 'vitest';
import { api, request } from '../support/client.ts';
import { values } from '../support/pure-session.ts';
import { PROVIDERS } from '../support/server.ts';
import { GOODS, join, PAIR, session, testServer } from '../support/server-fixtures.ts';

describe.each(PROVIDERS)('everyone at once, on %s', (provider) => {
  it('counts 100 submissions and 100 claims, and advances the step once', async () => {
    const server = await testServer({ provider });
    const { code, host } = await session(server.url, {}, { method: 'maximin', goods: [{ name: 'Field' }] });
    const names = Array.from({ length: 100 }, (_, place) => `Heir ${place}`);
    const seats = await Promise.all(names.map((name) => join(server.url, code, name)));
    await Promise.all(seats.map((seat) => seat.do({ type: 'submit', valuations: values('100 div') })));
    await host.do({ type: 'start' });
    const asked = await Promise.all(seats.map((seat) => seat.until((view) => view.you.question)));
    const outcomes = await Promise.all(
      asked.map(({ you: { question } }, place) =>
        seats[place].try({ type: 'answer', questionId: question.id, answer: question.recommended }),
      ),
    );
    expect(outcomes).toEqual(names.map(() => 'accepted'));
    const events = await server.events(code);
    const count = (type) => events.filter((event) => event.type === type).length;
    expect(['sealed', 'answered', 'asked'].map(count)).toEqual([100, 100, 2]);
  });

  it('applies a command once, however often it arrives', async () => {
    const server = await testServer({ provider });
    const { code, host, seats } = await session(server.url, PAIR);
    const command = { id: 'same', type: 'invite', seats: [{ name: 'Cy' }] };
    const replies = await Promise.all([1, 2, 3].map(() => host.send(command)));
    replies.push(await host.send(command));
    expect(replies).toEqual(replies.map(() => ({ ok: true, version: replies[0].version })));
    expect(await server.events(code)).toHaveLength(replies[0].version);
    const another = await seats[0].send({ id: 'same', type: 'autopilot', on: true });
    expect(another).toEqual({ ok: true, version: replies[0].version + 1 });
  });

  it('seats 300 people from one address, with typos and namesakes', async () => {
    const { url } = await testServer({ provider });
    const { code } = await api(url, 'classes', {
      body: { title: 'Hall', method: 'maximin', goods: GOODS, tableSize: 3 },
    });
    const arrive = async (place: number) => {
      const body = { name: `Student ${place % 290}` };
      if (place % 3 === 0)
        expect((await request(url, `/api/join/${code.slice(1)}`, { body })).status).toBe(404);
      return (await api(url, `join/${code}`, { body })).seatId;
    };
    const seatIds = await Promise.all(Array.from({ length: 300 }, (_, place) => arrive(place)));
    expect(new Set(seatIds).size).toBe(300);
  });
});
